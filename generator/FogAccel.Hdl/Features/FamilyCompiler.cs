using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using static FogAccel.Hdl.Features.Instruction;

namespace FogAccel.Hdl.Features;

/// <summary>
/// Compiles one feature's measure, which is its value before any running average and before normalisation. Each family
/// of features has a compiler of its own. A feature's code starts with every register at zero.
/// </summary>
internal abstract class FamilyCompiler(Feature feature)
{
    /// <summary>The largest square of a sample.</summary>
    protected const double FullSquare = 1L << (2 * (Formats.SampleBits - 1));

    /// <summary>The largest value that the accumulator can take while the feature is worked out.</summary>
    public abstract double Largest { get; }

    /// <summary>The largest that the finished measure can be.</summary>
    public virtual double LargestMeasure => Largest;

    /// <summary>The widest operand that the feature brings to the multiplier.</summary>
    public virtual int OperandBits => Formats.SampleBits;

    protected Feature Feature => feature;

    /// <summary>Whether the measure can be below zero.</summary>
    protected virtual bool IsSigned => false;

    public static FamilyCompiler Of(Design design, Feature feature) => feature.Settings.Family switch
    {
        FeatureFamily.Spectral => new SpectralCompiler(design, feature),
        FeatureFamily.Stride => new StrideCompiler(design, feature),
        FeatureFamily.Temporal or FeatureFamily.Pressure => new TemporalCompiler(design, feature),
        var other => throw new NotSupportedException($"The family {other} has no compiler."),
    };

    /// <summary>The code that leaves the measure, or its logarithm, in an accumulator of this width.</summary>
    public virtual Instruction[] Measure(int bits)
    {
        if (!feature.Log)
        {
            return Linear(bits);
        }

        Instruction[] rectify = IsSigned ? [Operation.Rectify] : [];
        return [.. Linear(bits), .. rectify, .. Log(bits)];
    }

    /// <summary>The code that leaves the measure in an accumulator of this width, with no logarithm taken.</summary>
    protected abstract Instruction[] Linear(int bits);

    /// <summary>Replaces the accumulator by its logarithm.</summary>
    protected static Instruction[] Log(int bits) => [Repeat(Operation.Align, bits - 2), Operation.Log];

    /// <summary>Divides the accumulator by the spare.</summary>
    protected static Instruction[] Divide(int bits, int fraction = Feature.QuotientFraction) =>
        [Repeat(Operation.Double, fraction), Repeat(Operation.Divide, bits)];

    /// <summary>Replaces the accumulator by its square root. The spare must be zero, and is so afterwards.</summary>
    protected static Instruction[] Root(int bits) => [Repeat(Operation.Root, bits / 2), Operation.Swap];

    /// <summary>Runs a body for each element, <paramref name="step"/> words apart, and loads the total.</summary>
    protected static Instruction[] Loop(int count, int step, params Instruction[] body) =>
    [
        At(Operation.Each, (count - 1) * step),
        .. body.Append(At(Operation.Again, step)).Select(instruction => instruction with { Laps = count }),
        Operation.Gathered,
    ];

    /// <summary>What to throw for a kind of feature that its family's compiler has no code for.</summary>
    protected NotSupportedException UnknownKind() => new($"{GetType().Name} has no code for {feature.Kind}.");
}
