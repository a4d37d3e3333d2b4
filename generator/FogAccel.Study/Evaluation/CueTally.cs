using FogAccel.Model;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>What the wearer feels: the node's cues, set against the raters' episodes.</summary>
internal sealed record CueTally
{
    public int Episodes { get; init; }

    /// <summary>Episodes with a cue at some moment, counting the design's seconds before onset.</summary>
    public int Caught { get; init; }

    /// <summary>Of those caught, the ones that met a cue which was running already. They have no delay.</summary>
    public int AlreadyCued { get; init; }

    /// <summary>Of those caught, the ones whose cue started in the design's seconds before onset.</summary>
    public int CuedBeforeOnset => Delays.Count(delay => delay < 0);

    public double? MedianDelayS => Delays.Count > 0 ? Delays.Median() : null;

    public int Cues { get; init; }

    /// <summary>Cues that touch no episode.</summary>
    public int FalseCues { get; init; }

    public double? FalseCuesPerHour => Metrics.Share(FalseCues, LabelledS / 3600);

    public double LabelledS { get; init; }

    /// <summary>Labelled seconds outside episodes, and how many of them had a cue.</summary>
    public double UnfrozenS { get; init; }

    public double UnfrozenCuedS { get; init; }

    /// <summary>Seconds from onset to cue, for each episode whose onset is known and that started a cue.</summary>
    internal IReadOnlyList<double> Delays { get; init; } = [];

    public static CueTally Sum(IEnumerable<CueTally> tallies)
    {
        var all = tallies.ToList();
        return new CueTally
        {
            Episodes = all.Sum(each => each.Episodes),
            Caught = all.Sum(each => each.Caught),
            AlreadyCued = all.Sum(each => each.AlreadyCued),
            Cues = all.Sum(each => each.Cues),
            FalseCues = all.Sum(each => each.FalseCues),
            LabelledS = all.Sum(each => each.LabelledS),
            UnfrozenS = all.Sum(each => each.UnfrozenS),
            UnfrozenCuedS = all.Sum(each => each.UnfrozenCuedS),
            Delays = [.. all.SelectMany(each => each.Delays)],
        };
    }

    /// <summary>Tallies a stretch, given whether each sample of its recording is cued.</summary>
    public static CueTally Of(Stretch stretch, bool[] cued, TrainingSettings target)
    {
        var (recording, targets) = (stretch.Track.Recording, stretch.Track.Targets);
        var rated = Target.Of(recording, target with { PreOnsetS = 0 });
        var episodes = Runs(stretch, n => rated[n] == Label.Freeze);
        var (caught, alreadyCued, delays) = (0, 0, new List<double>());
        foreach (var (onset, end) in episodes)
        {
            int opens = onset;
            while (stretch.IsLabelled(opens - 1) && rated[opens - 1] == Label.NoFreeze
                && targets[opens - 1] == Label.Freeze)
            {
                opens--;
            }

            int cue = Array.IndexOf(cued, true, opens, end - opens);
            bool running = cue > 0 && cued[cue - 1];
            caught += cue >= 0 ? 1 : 0;
            alreadyCued += running ? 1 : 0;
            if (cue >= 0 && !running && stretch.IsLabelled(onset - 1) && !recording.HasCoarseLabels)
            {
                delays.Add((cue - onset) / recording.SampleRate);
            }
        }

        var cues = Runs(stretch, n => cued[n]);
        return new CueTally
        {
            Episodes = episodes.Count,
            Caught = caught,
            AlreadyCued = alreadyCued,
            Delays = delays,
            Cues = cues.Count,
            FalseCues = cues.Count(cue => Array.IndexOf(targets, Label.Freeze, cue.Start, cue.End - cue.Start) < 0),
            LabelledS = stretch.Labelled.Count() / recording.SampleRate,
            UnfrozenS = stretch.Count(Label.NoFreeze) / recording.SampleRate,
            UnfrozenCuedS =
                stretch.Labelled.Count(n => cued[n] && targets[n] == Label.NoFreeze) / recording.SampleRate,
        };
    }

    // No run spans a jump in time, since a first window follows each.
    private static List<(int Start, int End)> Runs(Stretch stretch, Func<int, bool> holds)
    {
        var runs = new List<(int Start, int End)>();
        foreach (int n in stretch.Labelled.Where(holds))
        {
            if (runs.Count > 0 && runs[^1].End == n)
            {
                runs[^1] = (runs[^1].Start, n + 1);
            }
            else
            {
                runs.Add((n, n + 1));
            }
        }

        return runs;
    }
}
