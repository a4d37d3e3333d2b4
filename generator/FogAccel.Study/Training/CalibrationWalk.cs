using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Study.Evaluation;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study.Training;

/// <summary>The walking in one person's recordings, which needs no labels.</summary>
internal sealed class CalibrationWalk
{
    public const double AdvisedS = 30, LeastS = 12, LeastWalkingS = 10;

    // In g², over a second and three axes. Turning on the spot has more, and nearly all sitting and standing less.
    private const double WalkingVariance = 0.003;

    // In N², of one foot's force. Stepping on the spot has far more, and swaying less.
    private const double WalkingForceVariance = 100 * 100;

    private readonly List<(Stretch Stretch, int[] Walking)> _parts;
    private readonly bool _freezesAreLeftOut;

    /// <param name="name">What to call it in a message.</param>
    /// <param name="stretches">The parts of recordings to take it from; at least one.</param>
    /// <param name="leaveOutFreezes">Pass over labelled freezes, rather than refuse them.</param>
    public CalibrationWalk(string name, IEnumerable<Stretch> stretches, bool leaveOutFreezes = false)
    {
        (Name, _freezesAreLeftOut) = (name, leaveOutFreezes);
        _parts = [.. stretches.Select(stretch => (stretch, WalkingIn(stretch).ToArray()))];
    }

    public string Name { get; }

    public IEnumerable<string> Files => _parts.Select(part => Path.GetFileName(part.Stretch.Track.Recording.Path));

    public double WalkingS => Seconds(_parts.Sum(part => part.Walking.Length));

    /// <summary>Why a model cannot be calibrated on this walk, and what is needed; null if it can.</summary>
    public string? Fault
    {
        get
        {
            double seconds = Seconds(_parts.Sum(part => part.Stretch.To - part.Stretch.From));
            FormattableString? cause = FirstFreeze() is var (path, time)
                ? $"it holds a labelled freeze, at {time:F1} s of {Path.GetFileName(path)}."
                : seconds < LeastS ? $"it is too short, at {seconds:0.#} s; the least is {LeastS} s."
                : WalkingS < LeastWalkingS
                    ? $"it holds {WalkingS:0.#} s of walking in {seconds:F0} s; the least is {LeastWalkingS} s."
                : (FormattableString?)null;
            return cause is null ? null : $"{FormattableString.Invariant(cause)} "
                + $"Calibration needs about {AdvisedS} s of this person's ordinary walking, without a freeze.";
        }
    }

    /// <summary>A model's score at each sample of walking.</summary>
    public IEnumerable<double> Scores(TrainedModel model) =>
        from part in _parts
        let replay = new Replay(model, part.Stretch)
        from n in part.Walking
        select replay.Detections[n].Score;

    private static bool Walks(Recording recording, int[] samples)
    {
        double Variance(Func<LabelledSample, double> of) =>
            samples.Select(n => of(recording.Samples[n])).PopulationVariance();
        static double LeftFoot(LabelledSample sample) =>
            sample.More.Span[..(sample.More.Span.Length / 2)].ToArray().Sum(force => (double)force);

        return recording.Sensor == SensorNames.Insoles
            ? Variance(sample => LeftFoot(sample) * InsoleSettings.NewtonsPerCount) >= WalkingForceVariance
            : Enumerable.Range(0, 3).Sum(axis => Variance(sample => sample.Word(axis) * Sample.GPerCount))
                >= WalkingVariance;
    }

    private IEnumerable<int> WalkingIn(Stretch stretch)
    {
        var track = stretch.Track;
        return Enumerable.Range(stretch.From, stretch.To - stretch.From).Chunk((int)track.Recording.SampleRate)
            .Where(second => Walks(track.Recording, second)).SelectMany(second => second)
            .Where(n => track.Ready[n] && (!_freezesAreLeftOut || track.Targets[n] == Label.NoFreeze));
    }

    private (string Path, double Time)? FirstFreeze() => _freezesAreLeftOut ? null :
        (from part in _parts
         let recording = part.Stretch.Track.Recording
         from n in Enumerable.Range(part.Stretch.From, part.Stretch.To - part.Stretch.From)
         where recording.Samples[n].Label == Label.Freeze
         select ((string, double)?)(recording.Path, recording.Times[n])).FirstOrDefault();

    private double Seconds(int samples) => samples / _parts[0].Stretch.Track.Recording.SampleRate;
}
