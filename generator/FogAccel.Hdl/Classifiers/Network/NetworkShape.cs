using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Classifiers.Network;

/// <summary>The widths and constants of the neural core.</summary>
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

    public int ColumnBits => Fixed.Exponent(Batch);

    public int WeightBits => design.Network.WeightBits;

    public int WeightCount => design.WeightCount;

    public int AddressBits => Fixed.BitsFor(WeightCount - 1);

    public int OutputBias => Hidden * (_inputs + 1);

    public int UnitBits => Fixed.BitsFor(Hidden - 1);

    /// <summary>Numbers an input or a hidden unit, and times the FFPU's pause.</summary>
    public int IndexBits => Fixed.BitsFor(Math.Max(Math.Max(_inputs, Hidden), Pause) - 1);

    /// <summary>A cache address is a two-bit kind and an index.</summary>
    public int CacheBits => 2 + IndexBits;

    public int CacheWords => 2 << CacheBits;

    /// <summary>Clocks that the output unit waits, so that it reads no activation before it is written.</summary>
    public int Pause => Math.Max(ForwardLatency - Hidden, 0);

    public int One => 1 << _formats.Fraction;

    public int CellBits => Fixed.Exponent(design.Network.TableSize);

    public int TableShift => _formats.TableShift;

    public int ProductBits => 2 * _word;

    public int SumBits => ProductBits - 1 + Fixed.BitsFor(Math.Max(_inputs, Hidden) + 1);

    /// <summary>The derivative is at most 1/4.</summary>
    public int SlopeBits => _formats.Fraction - 1;

    /// <summary>One vector's share is within ±8, which takes one bit less than a product.</summary>
    public int GradientBits => ProductBits - 1 + ColumnBits;

    public int TrainingShift => _formats.UpdateShift(design.Training.Rate);

    public int SupervisedShift => _formats.UpdateShift(design.Learning.Rate);

    public int UnsupervisedShift => _formats.UpdateShift(design.Learning.UnsupervisedRate);

    public int LeastShift => Math.Min(TrainingShift, Math.Min(SupervisedShift, UnsupervisedShift));

    /// <summary>The change of a weight, with one more bit below to round by.</summary>
    public int ChangeBits => GradientBits + 1 - LeastShift;

    public int MovedBits => Math.Max(ChangeBits, WeightBits + 1) + 1;
}
