using FogAccel.Model.Arithmetic;

namespace FogAccel.Study.Evaluation;

/// <summary>
/// How many freezes, and how many other samples, got each score. Scores are integers, so this is exact.
/// </summary>
internal sealed class Ranking(int levels = (1 << Formats.ScoreBits) + 1)
{
    private readonly int[] _freezes = new int[levels];
    private readonly int[] _others = new int[levels];

    /// <summary>The chance that a freeze outscores another sample, ties counting half. Null without both.</summary>
    public double? Auroc => Area((before, after, all) =>
        (double)(after.Others - before.Others) * (before.Freezes + after.Freezes) / 2 / all.Others / all.Freezes);

    /// <summary>
    /// The precision at each threshold, weighted by the recall that it adds. Null without both classes.
    /// </summary>
    public double? AveragePrecision => Area((before, after, all) =>
        (double)(after.Freezes - before.Freezes) / all.Freezes * after.Freezes / (after.Freezes + after.Others));

    public static Ranking Pool(IReadOnlyList<Ranking> parts)
    {
        var pool = new Ranking(parts[0]._freezes.Length);
        foreach (var part in parts)
        {
            for (int level = 0; level < pool._freezes.Length; level++)
            {
                pool._freezes[level] += part._freezes[level];
                pool._others[level] += part._others[level];
            }
        }

        return pool;
    }

    /// <summary>
    /// The same rankings over a few shared levels, each of which holds an equal share of their pool.
    /// </summary>
    public static Ranking[] Coarsen(IReadOnlyList<Ranking> parts, int levels)
    {
        var pool = Pool(parts);
        long total = (long)pool._freezes.Sum() + pool._others.Sum(), below = 0;
        Ranking[] coarse = [.. parts.Select(_ => new Ranking(levels))];
        for (int level = 0; level < pool._freezes.Length && below < total; level++)
        {
            long share = below * levels / total;
            for (int i = 0; i < coarse.Length; i++)
            {
                coarse[i]._freezes[share] += parts[i]._freezes[level];
                coarse[i]._others[share] += parts[i]._others[level];
            }

            below += pool._freezes[level] + pool._others[level];
        }

        return coarse;
    }

    public void Add(int score, bool freeze) => (freeze ? _freezes : _others)[score]++;

    /// <summary>The samples that are flagged as the threshold falls, from none to all.</summary>
    public List<Flagged> Curve()
    {
        List<Flagged> curve = [default];
        for (int level = _freezes.Length - 1; level >= 0; level--)
        {
            if (_freezes[level] + _others[level] > 0)
            {
                curve.Add(new Flagged(curve[^1].Freezes + _freezes[level], curve[^1].Others + _others[level]));
            }
        }

        return curve;
    }

    private double? Area(Func<Flagged, Flagged, Flagged, double> strip)
    {
        var curve = Curve();
        var all = curve[^1];
        return all.Freezes == 0 || all.Others == 0
            ? null
            : curve.Zip(curve.Skip(1), (before, after) => strip(before, after, all)).Sum();
    }

    internal readonly record struct Flagged(long Freezes, long Others);
}
