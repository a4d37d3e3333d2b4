using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Learning;

/// <summary>
/// The widths and constants of fog_olbc, the online batch creator, and of fog_self_labeller. A batch is drawn from
/// two memories: the database of anchors, which came with the model, and the reservoir of the wearer's own vectors.
/// </summary>
internal sealed class BatchShape(Design design)
{
    private readonly LearningSettings _learning = design.Learning;

    public bool HasReservoir => _learning.Policy == BatchPolicy.Reservoir;

    /// <summary>The anchors of each class.</summary>
    public int Anchors => design.AnchorsPerClass;

    public int AnchorBits => Fixed.Exponent(Anchors);

    public int AnchorsPerBatch => _learning.AnchorsPerBatch;

    /// <summary>The reservoir's vectors of each class.</summary>
    public int Reservoir => _learning.Reservoir;

    public int ReservoirBits => Fixed.Exponent(Reservoir);

    /// <summary>Bits for how often the chance of entering the reservoir has halved.</summary>
    public int LevelBits { get; } = Fixed.BitsFor(Formats.LastReservoirLevel);

    /// <summary>Bits for a place in one class's half of a batch.</summary>
    public int PlaceBits => Fixed.Exponent(_learning.Batch / 2);

    /// <summary>Bits for a row among the anchors, or in the reservoir.</summary>
    public int PickBits => Math.Max(AnchorBits, ReservoirBits);

    /// <summary>Bits for a step along the run of rows that a batch takes.</summary>
    public int RunBits => Math.Min(PlaceBits, PickBits);

    /// <summary>Words from one vector to the next.</summary>
    public int Stride => CoreRegisters.VectorStrideOf(design);

    /// <summary>A database row is an anchor (0, class, number), or one of three rows above the anchors.</summary>
    public int RowBits => AnchorBits + 2;

    public int DatabaseWords => ((2 * Anchors) + 3) * Stride;

    /// <summary>Bits of an address in the database.</summary>
    public int DatabaseBits => RowBits + Fixed.Exponent(Stride);

    /// <summary>Bits of an address in the reservoir: class, vector and input.</summary>
    public int KeptBits => 1 + ReservoirBits + Fixed.Exponent(Stride);

    /// <summary>The first state of the random numbers.</summary>
    public uint Seed { get; } = Formats.RandomSeed;

    /// <summary>The sum of recent scores above which a vector labels itself a freeze.</summary>
    public long FreezeAbove => design.Formats.FreezeAbove;

    /// <summary>The sum of recent scores below which a vector labels itself no freeze.</summary>
    public long NoFreezeBelow => design.Formats.NoFreezeBelow;

    /// <summary>A self-labelled vector's squared distance from its class's mean must be below this.</summary>
    public long DistanceLimit => design.Formats.SquaredDistanceLimit;

    /// <summary>Bits of a squared distance, to which each input adds a square of up to 12 bits.</summary>
    public int DistanceBits => 12 + Fixed.BitsFor(design.Classifier.Inputs - 1);
}
