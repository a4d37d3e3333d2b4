using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Learning;

namespace FogAccel.Hdl.Core;

/// <summary>The widths and constants of the OLBC and its memories.</summary>
internal sealed class BatchShape(Design design, CoreRegisters registers)
{
    private readonly LearningSettings _learning = design.Learning;

    public bool HasReservoir => _learning.Policy == BatchPolicy.Reservoir;

    public int Anchors => design.AnchorsPerClass;

    public int AnchorBits => Fixed.Exponent(Anchors);

    public int AnchorsPerBatch => _learning.AnchorsPerBatch;

    public int Reservoir => _learning.Reservoir;

    public int ReservoirBits => Fixed.Exponent(Reservoir);

    public int LevelBits { get; } = Fixed.BitsFor(Formats.LastReservoirLevel);

    public int PlaceBits => Fixed.Exponent(_learning.Batch / 2);

    public int PickBits => Math.Max(AnchorBits, ReservoirBits);

    public int RunBits => Math.Min(PlaceBits, PickBits);

    public int Stride => registers.VectorStride;

    /// <summary>A database row is an anchor (0, class, number), or one of three rows above the anchors.</summary>
    public int RowBits => AnchorBits + 2;

    public int DatabaseWords => ((2 * Anchors) + 3) * Stride;

    public int DatabaseBits => RowBits + Fixed.Exponent(Stride);

    public int KeptBits => 1 + ReservoirBits + Fixed.Exponent(Stride);

    public uint Seed { get; } = Formats.RandomSeed;

    public long FreezeAbove => design.Formats.FreezeAbove;

    public long NoFreezeBelow => design.Formats.NoFreezeBelow;

    public long DistanceLimit => design.Formats.SquaredDistanceLimit;

    /// <summary>Each input adds a square of up to 12 bits.</summary>
    public int DistanceBits => 12 + Fixed.BitsFor(design.Classifier.Inputs - 1);
}
