using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Classifiers.Network;

/// <summary>The widths and constants of fog_network and the modules within it.</summary>
internal sealed class NetworkShape(Design design)
{
    /// <summary>Clocks from a unit's last product being issued to its activation being in the cache.</summary>
    public const int ForwardLatency = 5;

    private readonly Formats _formats = design.Formats;
    private readonly int _inputs = design.Classifier.Inputs;
    private readonly int _word = design.Network.WordBits;

    public int Hidden => design.Network.Hidden;

    public int Lanes => design.Network.Lanes;

    public int Batch => design.Learning.Batch;

    /// <summary>Bits for a vector's place in the batch.</summary>
    public int ColumnBits => Fixed.Exponent(Batch);

    public int WeightBits => design.Network.WeightBits;

    /// <summary>Null unless the wearer's button teaches the network.</summary>
    public PressLayout? Presses => design.Learner?.Presses;

    /// <summary>Bits of a word of the weights' memory: a weight and, where presses teach, its drift.</summary>
    public int StoredBits => WeightBits + (Presses is null ? 0 : PressLayout.DriftBits);

    public int WeightCount => design.WeightCount;

    public int AddressBits => Fixed.BitsFor(WeightCount - 1);

    /// <summary>The address of the output unit's bias, which follows the hidden units' weights.</summary>
    public int OutputBias => Hidden * (_inputs + 1);

    public int UnitBits => Fixed.BitsFor(Hidden - 1);

    /// <summary>Bits for the number of an input or a hidden unit, and for timing <see cref="Pause"/>.</summary>
    public int IndexBits => Fixed.BitsFor(Math.Max(Math.Max(_inputs, Hidden), Pause) - 1);

    /// <summary>Bits of a cache address: two for the kind of word, and an index.</summary>
    public int CacheBits => 2 + IndexBits;

    public int CacheWords => 2 << CacheBits;

    /// <summary>Clocks that the output unit waits, so that it reads no activation before it is written.</summary>
    public int Pause => Math.Max(ForwardLatency - Hidden, 0);

    /// <summary>The value 1 as a word.</summary>
    public int One => 1 << _formats.Fraction;

    /// <summary>Bits of an address in the sigmoid's table.</summary>
    public int CellBits => Fixed.Exponent(design.Network.TableSize);

    /// <summary>The shift from a unit's sum to an address in the sigmoid's table.</summary>
    public int TableShift => _formats.TableShift;

    public int ProductBits => 2 * _word;

    public int SumBits => ProductBits - 1 + Fixed.BitsFor(Math.Max(_inputs, Hidden) + 1);

    /// <summary>Bits of the sigmoid's derivative, which is at most 1/4.</summary>
    public int SlopeBits => _formats.Fraction - 1;

    /// <summary>Bits of a batch's gradient. One vector's share is within ±8, a bit less than a product.</summary>
    public int GradientBits => ProductBits - 1 + ColumnBits;

    /// <summary>The shift from a gradient to the change of a weight, at <c>training.rate</c>.</summary>
    public int TrainingShift => _formats.UpdateShift(design.Training.Rate);

    public int SupervisedShift => _formats.UpdateShift(design.Learning.Rate);

    public int UnsupervisedShift => _formats.UpdateShift(design.Learning.UnsupervisedRate);

    /// <summary>A design that no press teaches never has this rate, and shares another's shift at no cost.</summary>
    public int PressShift => Presses is null ? UnsupervisedShift : _formats.UpdateShift(Presses.Settings.Rate);

    public int LeastShift => new[] { TrainingShift, SupervisedShift, UnsupervisedShift, PressShift }.Min();

    /// <summary>Bits of a weight's change, with one more below to round by.</summary>
    public int ChangeBits => GradientBits + 1 - LeastShift;

    /// <summary>Bits of a changed weight, before it is clipped.</summary>
    public int MovedBits => Math.Max(ChangeBits, WeightBits + 1) + 1;
}
