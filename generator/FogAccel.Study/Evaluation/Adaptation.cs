using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Study.Classifiers;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>How a model is fitted to each subject before it is scored on them.</summary>
internal enum AdaptMode
{
    Off,
    Supervised,
    Unsupervised,
    Calibrate,
    Button,
}

/// <summary>Fits a model to the start of a subject's recordings, so that the rest can be scored.</summary>
internal sealed class Adaptation
{
    public const double LeastSecondsOfEachClass = 2;

    private readonly Subject _subject;
    private readonly AdaptMode _mode;
    private readonly List<Stretch> _first = [];
    private readonly List<Stretch> _rest = [];

    /// <summary>
    /// Takes the recordings one after another. Learning gets half of the labelled samples, and calibration the
    /// first half minute of those without a freeze.
    /// </summary>
    public Adaptation(Subject subject, AdaptMode mode)
    {
        (_subject, _mode) = (subject, mode);
        int left = mode == AdaptMode.Calibrate
            ? (int)(CalibrationWalk.AdvisedS * subject.Tracks[0].Recording.SampleRate)
            : subject.Tracks.Sum(track => track.Whole.Labelled.Count()) / 2;
        foreach (var track in subject.Tracks)
        {
            int[] counted =
                [.. track.Whole.Labelled.Where(n => mode != AdaptMode.Calibrate || track.Targets[n] == Label.NoFreeze)];
            int cut = left == 0 || track.Recording.IsQuietStanding ? 0
                : left < counted.Length ? counted[left]
                : track.Length;
            left = Math.Max(left - counted.Length, 0);
            _first.Add(new Stretch(track, 0, cut));
            _rest.Add(new Stretch(track, cut, track.Length));
        }
    }

    /// <summary>The parts of the recordings that the model is not fitted to, and is scored on.</summary>
    public IEnumerable<Stretch> Rest => _rest.Where(stretch => stretch.To > stretch.From);

    /// <summary>Whether there is enough to fit to, and to score.</summary>
    public bool IsPossible => _mode switch
    {
        AdaptMode.Calibrate => Holds(_rest, Label.NoFreeze) && Walk.Fault is null,
        AdaptMode.Button => Holds(_rest, Label.NoFreeze) || Holds(_rest, Label.Freeze),
        _ => new[] { _first, _rest }.All(part => Holds(part, Label.Freeze) && Holds(part, Label.NoFreeze)),
    };

    /// <summary>After <see cref="Adapt"/>: a warning if the steps moved no weight; else null.</summary>
    public string? Warning { get; private set; }

    private CalibrationWalk Walk =>
        new(_subject.Name, _first.Where(stretch => stretch.To > 0), leaveOutFreezes: true);

    /// <summary>The data that a mode needs, as the end of the message "Adaptation needs a subject with".</summary>
    public static string Needs(AdaptMode mode) => mode switch
    {
        AdaptMode.Calibrate => $"more than {CalibrationWalk.AdvisedS} s without a freeze, and "
            + $"{CalibrationWalk.LeastWalkingS} s of walking in those",
        AdaptMode.Button => $"{LeastSecondsOfEachClass} labelled seconds in the second half of their recordings",
        _ => $"{LeastSecondsOfEachClass} s of both classes, freeze and no freeze, in each half of their recordings",
    };

    public TrainedModel Adapt(TrainedModel model, CancellationToken cancellation)
    {
        if (_mode == AdaptMode.Calibrate)
        {
            return Calibration.Fit(model, Walk).Model;
        }

        var learning = _mode == AdaptMode.Supervised ? LearningMode.Supervised : LearningMode.Unsupervised;
        (var adapted, Warning) = ClassifierTrainer.Of(model.Design).Adapt(model, _first, learning, cancellation);
        return adapted;
    }

    private static bool Holds(List<Stretch> part, Label target) =>
        part.Sum(stretch => stretch.Count(target) / stretch.Track.Recording.SampleRate) >= LeastSecondsOfEachClass;
}
