using FogAccel.Model;
using FogAccel.Model.Designs;
using FogAccel.Model.Sensors;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>Scores the cues given in a stretch of a recording against its labelled episodes of freezing.</summary>
internal sealed class CueScorer
{
    private readonly Stretch _stretch;
    private readonly int _labelled;
    private readonly int _unfrozen;
    private readonly List<(int Opens, int Onset, int End)> _episodes = [];

    public CueScorer(Stretch stretch, TrainingSettings target)
    {
        _stretch = stretch;
        _unfrozen = stretch.Count(Label.NoFreeze);
        _labelled = _unfrozen + stretch.Count(Label.Freeze);
        var rated = Target.Of(stretch.Track.Recording, target with { PreOnsetS = 0 });
        foreach (var (onset, end) in Runs([.. rated.Select(label => label == Label.Freeze)]))
        {
            int opens = onset;
            while (stretch.IsLabelled(opens - 1) && rated[opens - 1] == Label.NoFreeze
                && stretch.Track.Targets[opens - 1] == Label.Freeze)
            {
                opens--;
            }

            _episodes.Add((opens, onset, end));
        }
    }

    /// <summary>Counts caught episodes, false cues and time cued, given whether each sample is cued.</summary>
    public CueTally Tally(bool[] cued)
    {
        var recording = _stretch.Track.Recording;
        var (caught, alreadyCued, delays) = (0, 0, new List<double>());
        foreach (var (opens, onset, end) in _episodes)
        {
            int cue = Array.IndexOf(cued, true, opens, end - opens);
            bool running = cue > 0 && cued[cue - 1];
            caught += cue >= 0 ? 1 : 0;
            alreadyCued += running ? 1 : 0;
            if (cue >= 0 && !running && _stretch.IsLabelled(onset - 1) && !recording.HasCoarseLabels)
            {
                delays.Add((cue - onset) / recording.SampleRate);
            }
        }

        var cues = Runs(cued);
        return new CueTally
        {
            Episodes = _episodes.Count,
            Caught = caught,
            AlreadyCued = alreadyCued,
            Delays = delays,
            Cues = cues.Count,
            FalseCues = cues.Count(IsFalse),
            LabelledS = _labelled / recording.SampleRate,
            UnfrozenS = _unfrozen / recording.SampleRate,
            UnfrozenCuedS = cues.Sum(cue => Count(Label.NoFreeze, cue)) / recording.SampleRate,
        };
    }

    public IEnumerable<int> FalseCueStarts(bool[] cued) => Runs(cued).Where(IsFalse).Select(cue => cue.Start);

    private bool IsFalse((int Start, int End) cue) => Count(Label.Freeze, cue) == 0;

    private int Count(Label label, (int Start, int End) run) =>
        _stretch.Track.Targets.AsSpan(run.Start..run.End).Count(label);

    // The runs of labelled samples that are true. None spans a jump in time, as the window after a jump is unlabelled.
    private List<(int Start, int End)> Runs(bool[] holds)
    {
        var runs = new List<(int Start, int End)>();
        for (int n = 0; (n = Array.IndexOf(holds, true, n)) >= 0;)
        {
            int start = n;
            while (_stretch.IsLabelled(n) && holds[n])
            {
                n++;
            }

            if (n > start)
            {
                runs.Add((start, n));
            }
            else
            {
                n++;
            }
        }

        return runs;
    }
}
