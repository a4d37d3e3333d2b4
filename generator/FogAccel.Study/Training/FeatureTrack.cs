using FogAccel.Model;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;
using FogAccel.Model.Threading;

namespace FogAccel.Study.Training;

/// <summary>A recording after the front end. No model affects this half, so it is computed once and reused.</summary>
internal sealed class FeatureTrack
{
    // A row for each decision, and for each sample the row that is in force.
    private readonly long[] _features;
    private readonly int[] _rows;
    private readonly int _width;
    private readonly int _window;

    public FeatureTrack(Design design, Recording recording)
    {
        design.RequireSensors(recording.Path, recording.HasGyroscope, recording.HasAccelerometer);
        if (recording.SampleRate != design.SampleRate)
        {
            throw FogAccelException.BadInput($"{recording.Path}: it was read at {recording.SampleRate} Hz, "
                + $"and the design runs at {design.SampleRate} Hz.");
        }

        (Recording, _width) = (recording, design.Features.Count);
        _window = design.Classifier.Window?.Length ?? 0;
        Targets = Target.Of(recording, design.Training);
        Activities = new Activity[recording.Samples.Length];
        Ready = new bool[Length];
        _rows = new int[Length];
        int segments = recording.Samples.Count(sample => sample.StartsSegment) + 1;
        _features = new long[((Length / design.Decision.Every) + segments) * _width];
        var frontEnd = new FrontEnd(design);
        for (int n = 0, row = -1; n < Length; n++)
        {
            Activities[n] = frontEnd.Step(recording.Samples[n]);
            Ready[n] = Activities[n] == Activity.Held ? Ready[n - 1] : Activities[n] != Activity.Filling;
            if (Activities[n] != Activity.Held)
            {
                frontEnd.Features.CopyTo(_features.AsSpan(++row * _width));
            }

            _rows[n] = row;
        }

        int[] Moving(Label target) =>
            [.. Enumerable.Range(0, Length).Where(n => Activities[n] == Activity.Moving && Targets[n] == target)];
        (FreezeExamples, OtherExamples) = (Moving(Label.Freeze), Moving(Label.NoFreeze));
    }

    private FeatureTrack(FeatureTrack track, int width, Measurement measure)
    {
        (Recording, Activities, Ready, Targets) = (track.Recording, track.Activities, track.Ready, track.Targets);
        (FreezeExamples, OtherExamples) = (track.FreezeExamples, track.OtherExamples);
        (_rows, _window, _width) = (track._rows, track._window, width);
        _features = new long[(_rows.LastOrDefault() + 1) * width];
        foreach (int n in Enumerable.Range(0, Length).Where(n => Activities[n] == Activity.Moving))
        {
            var values = measure(n);
            for (int i = 0; i < width; i++)
            {
                _features[(_rows[n] * width) + i] = values[i];
            }
        }
    }

    public delegate ReadOnlySpan<short> Measurement(int sample);

    public Recording Recording { get; }

    /// <summary>For each sample, whether a decision is due and whether it is scored.</summary>
    public Activity[] Activities { get; }

    /// <summary>Whether the decision in force came after its segment's first window.</summary>
    public bool[] Ready { get; }

    /// <summary>The labels as the design wants them learned.</summary>
    public Label[] Targets { get; }

    /// <summary>The samples, in order, that have a decision of their own, an open gate and a freeze.</summary>
    public int[] FreezeExamples { get; }

    /// <summary>The samples, in order, that have a decision of their own, an open gate and no freeze.</summary>
    public int[] OtherExamples { get; }

    public int Length => Activities.Length;

    public Stretch Whole => new(this, 0, Length);

    public static FeatureTrack[] OfAll(
        Design design, IEnumerable<Recording> recordings, CancellationToken cancellation = default) =>
        AllCores.Map([.. recordings], each => new FeatureTrack(design, each), null, cancellation);

    /// <summary>A copy of this track whose features are other values, such as a CNN's outputs.</summary>
    public FeatureTrack Measuring(int width, Measurement measure) => new(this, width, measure);

    public ReadOnlySpan<long> FeaturesAt(int sample) => _features.AsSpan(_rows[sample] * _width, _width);

    /// <summary>The raw samples that the classifier reads at a decision; fewer while the window fills.</summary>
    public ReadOnlySpan<LabelledSample> WindowAt(int sample) =>
        Recording.Samples.AsSpan()[Math.Max(sample + 1 - _window, 0)..(sample + 1)];

    /// <summary>Gives a sample's features to the golden model's back end, which scores them and may learn.</summary>
    public Detection Feed(BackEnd backEnd, int sample, Label label, LearningMode mode)
    {
        if (Recording.Samples[sample].StartsSegment)
        {
            backEnd.Restart();
        }

        return backEnd.Step(FeaturesAt(sample), WindowAt(sample), Activities[sample], label, mode);
    }
}
