using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>Compiles one family of features. A feature's code starts with every register at zero.</summary>
internal abstract class FamilyCompiler(Feature feature)
{
    /// <summary>The largest square of a sample.</summary>
    protected const double FullSquare = 1L << (2 * (Formats.SampleBits - 1));

    /// <summary>The largest value that the accumulator takes on the way.</summary>
    public abstract double Largest { get; }

    /// <summary>The largest that the finished measure can be.</summary>
    public virtual double LargestMeasure => Largest;

    /// <summary>The widest operand that it brings to the multiplier.</summary>
    public virtual int OperandBits => Formats.SampleBits;

    protected Feature Feature => feature;

    /// <summary>Whether the measure can be below zero.</summary>
    protected virtual bool IsSigned => false;

    public static FamilyCompiler Of(Design design, Feature feature) => feature.Settings.Family switch
    {
        FeatureFamily.Spectral => new SpectralCompiler(design, feature),
        FeatureFamily.Stride => new StrideCompiler(design, feature),
        _ => new TemporalCompiler(design, feature),
    };

    /// <summary>The code that leaves the measure, or its logarithm, in an accumulator of this width.</summary>
    public virtual Instruction[] Measure(int bits) => !feature.Log ? Linear(bits)
        : IsSigned ? [.. Linear(bits), Operation.Rectify, .. Log(bits)]
        : [.. Linear(bits), .. Log(bits)];

    protected abstract Instruction[] Linear(int bits);

    protected static Instruction[] Log(int bits) => [Repeat(Operation.Align, bits - 2), Operation.Log];

    /// <summary>Divides the accumulator by the spare.</summary>
    protected static Instruction[] Divide(int bits, int fraction = Feature.QuotientFraction) =>
        [Repeat(Operation.Double, fraction), Repeat(Operation.Divide, bits)];

    /// <summary>The spare must be zero, and is so afterwards.</summary>
    protected static Instruction[] Root(int bits) => [Repeat(Operation.Root, bits / 2), Operation.Swap];

    /// <summary>Gathers a term from each of some elements, which lie <paramref name="step"/> words apart.</summary>
    protected static Instruction[] Loop(int count, int step, params Instruction[] body) =>
    [
        At(Operation.Each, (count - 1) * step),
        .. body.Append(At(Operation.Again, step)).Select(instruction => instruction with { Laps = count }),
        Operation.Gathered,
    ];
}
