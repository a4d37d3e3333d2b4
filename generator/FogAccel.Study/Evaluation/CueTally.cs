using FogAccel.Model.Sensors;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study.Evaluation;

/// <summary>What the wearer feels: the node's cues, set against the raters' episodes.</summary>
internal sealed record CueTally
{
    public int Episodes { get; init; }

    /// <summary>Episodes with a cue at some moment, counting the design's seconds before onset.</summary>
    public int Caught { get; init; }

    public double? CaughtShare => Metrics.Share(Caught, Episodes);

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

    public double? CuedShare => Metrics.Share(UnfrozenCuedS, UnfrozenS);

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
}
