using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Learning on a subject's first half, so that the second half can be scored with learning off.</summary>
internal sealed class Adaptation
{
    public const double LeastSecondsOfEachClass = 2;

    private readonly List<Stretch> _first = [];
    private readonly List<Stretch> _second = [];

    /// <summary>Halves the subject's labelled samples, taking the recordings one after another.</summary>
    public Adaptation(Subject subject)
    {
        int left = subject.Tracks.Sum(track => track.Whole.Labelled.Count()) / 2;
        foreach (var track in subject.Tracks)
        {
            int[] labelled = [.. track.Whole.Labelled];
            int cut = left == 0 || track.Recording.IsQuietStanding ? 0
                : left < labelled.Length ? labelled[left]
                : track.Length;
            left = Math.Max(left - labelled.Length, 0);
            _first.Add(new Stretch(track, 0, cut));
            _second.Add(new Stretch(track, cut, track.Length));
        }
    }

    public IEnumerable<Stretch> SecondHalf => _second.Where(stretch => stretch.To > stretch.From);

    /// <summary>Whether each half holds enough of each class to learn from and to score.</summary>
    public bool IsPossible => HoldsBothClasses(_first) && HoldsBothClasses(_second);

    /// <summary>A network learns as the node does. Open thresholds are fitted anew, to this subject alone.</summary>
    public TrainedModel Adapt(TrainedModel model, LearningMode mode, CancellationToken cancellation)
    {
        if (!model.Design.HasNetwork)
        {
            var thresholds = ThresholdFitter.Fit(model.Design, new Examples(_first));
            return new TrainedModel(model.Design, thresholds, [], [], [], model.Provenance);
        }

        var backEnd = new BackEnd(model);
        foreach (var (track, from, to) in _first)
        {
            for (int n = from; n < to; n++)
            {
                cancellation.ThrowIfCancellationRequested();
                backEnd.Step(track.FeaturesAt(n), track.Activities[n], track.Targets[n], mode);
            }
        }

        return backEnd.Snapshot();
    }

    private static bool HoldsBothClasses(List<Stretch> half) => new[] { Label.Freeze, Label.NoFreeze }.All(target =>
        half.Sum(stretch => stretch.Count(target) / stretch.Track.Recording.SampleRate) >= LeastSecondsOfEachClass);
}
