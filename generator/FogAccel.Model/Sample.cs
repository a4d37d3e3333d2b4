using FogAccel.Model.Sensors;

namespace FogAccel.Model;

/// <summary>One reading in LSM9DS1 counts: 0.244 mg and 70 mdeg/s each.</summary>
/// <param name="Ax">Acceleration along the shank.</param>
/// <param name="Ay">Acceleration forward.</param>
/// <param name="Az">Acceleration sideways.</param>
/// <param name="Gx">Rate about the shank.</param>
/// <param name="Gy">Rate about the forward axis.</param>
/// <param name="Gz">Rate about the sideways axis: the swing of the leg, forward positive.</param>
public readonly record struct Sample(short Ax, short Ay, short Az, short Gx, short Gy, short Gz)
{
    /// <summary>The size of an accelerometer count in g.</summary>
    public const double GPerCount = 0.000244;

    /// <summary>The size of a gyroscope count in deg/s.</summary>
    public const double DegreesPerSecondPerCount = 0.07;

    /// <summary>From ax to gz.</summary>
    internal short[] Axes => [Ax, Ay, Az, Gx, Gy, Gz];

    /// <summary>One of the six axes.</summary>
    internal short On(Signal axis) => axis switch
    {
        Signal.Ax => Ax,
        Signal.Ay => Ay,
        Signal.Az => Az,
        Signal.Gx => Gx,
        Signal.Gy => Gy,
        _ => Gz,
    };

    internal static Sample Of(ReadOnlySpan<short> axes) => new(axes[0], axes[1], axes[2], axes[3], axes[4], axes[5]);
}

/// <summary>What a rater, or the wearer's button, says about a sample.</summary>
public enum Label : byte
{
    /// <summary>Nobody said: the sample is neither learned from under supervision nor scored.</summary>
    Unknown,

    /// <summary>Anything but a freeze.</summary>
    NoFreeze,

    /// <summary>A freeze.</summary>
    Freeze,
}

/// <summary>Whether and how the core learns from the samples that it detects on.</summary>
public enum LearningMode : byte
{
    /// <summary>The model stays as it is.</summary>
    Off,

    /// <summary>The core learns from labelled samples.</summary>
    Supervised,

    /// <summary>The core labels the samples that it is sure of, and learns from those.</summary>
    Unsupervised,
}

/// <summary>One beat of the core's input stream.</summary>
/// <param name="Sample">The reading.</param>
/// <param name="Label">Its label.</param>
/// <param name="StartsSegment">Time jumped before this sample, so the windows start afresh.</param>
public readonly record struct LabelledSample(Sample Sample, Label Label = Label.Unknown, bool StartsSegment = false)
{
    /// <summary>The words after the first sensor's six, if there are more; see <see cref="SensorSet"/>.</summary>
    internal MoreWords More { get; init; }

    internal int WordCount => SensorSet.Axes + More.Span.Length;

    internal short[] Words => [.. Sample.Axes, .. More.Span];

    internal static LabelledSample Of(ReadOnlySpan<short> words, Label label = Label.Unknown, bool first = false) =>
        new(Sample.Of(words), label, first) { More = new MoreWords(words[SensorSet.Axes..]) };

    internal short Word(int index) =>
        index < SensorSet.Axes ? Sample.On((Signal)index) : More.Span[index - SensorSet.Axes];
}

/// <summary>Words that are compared by value. Having none takes no memory but the reference's.</summary>
internal readonly record struct MoreWords
{
    private readonly short[]? _words;

    public MoreWords(ReadOnlySpan<short> words) => _words = words.IsEmpty ? null : words.ToArray();

    public ReadOnlySpan<short> Span => _words;

    public bool Equals(MoreWords other) => Span.SequenceEqual(other.Span);

    public override int GetHashCode() => _words?.Aggregate(0, HashCode.Combine) ?? 0;
}
