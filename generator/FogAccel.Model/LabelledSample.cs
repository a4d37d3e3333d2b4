using FogAccel.Model.Sensors;

namespace FogAccel.Model;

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

    /// <summary>
    /// Labels are presses of the wearer's button: no freeze dismisses a cue, and freeze calls for one. When a run of
    /// labelled samples ends, the core learns from the moments before it. A design without that button learns nothing.
    /// </summary>
    Button,
}

/// <summary>One beat of the core's input stream.</summary>
/// <param name="Sample">The reading.</param>
/// <param name="Label">Its label.</param>
/// <param name="StartsSegment">Time jumped before this sample, so the windows start afresh.</param>
public readonly record struct LabelledSample(Sample Sample, Label Label = Label.Unknown, bool StartsSegment = false)
{
    /// <summary>The words after the first sensor's six, if there are more; see <see cref="SensorSet"/>.</summary>
    internal ExtraWords More { get; init; }

    internal int WordCount => SensorSet.Axes + More.Span.Length;

    internal short[] Words => [.. Sample.Axes, .. More.Span];

    internal static LabelledSample Of(ReadOnlySpan<short> words, Label label = Label.Unknown, bool first = false) =>
        new(Sample.Of(words), label, first) { More = new ExtraWords(words[SensorSet.Axes..]) };

    internal short Word(int index) =>
        index < SensorSet.Axes ? Sample.On((Signal)index) : More.Span[index - SensorSet.Axes];
}
