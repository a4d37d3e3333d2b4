namespace FogAccel.Study.Evaluation;

/// <summary>One metric over the subjects. Pooling puts all samples together, and flatters.</summary>
internal sealed record Figure(
    double? Mean, Interval? MeanInterval, double? Pooled, Interval? PooledInterval, double? MeanBefore,
    double? PooledBefore);

/// <summary>The sample-by-sample metrics of a group of subjects.</summary>
internal sealed class Figures
{
    // Pooling 65,537 levels for each of a thousand draws would be slow, and would move no interval visibly.
    private const int BootstrapLevels = 512;

    private readonly Views _all;
    private readonly Views? _before;
    private readonly Views[] _draws;

    public Figures(IReadOnlyList<SubjectScore> subjects, int seed, bool tolerant = false)
    {
        Part PartOf(SubjectScore score) => tolerant
            ? new Part(Metrics.Of(score.TolerantCounts), score.TolerantCounts, null)
            : new Part(score.Metrics, score.Counts, score.Ranking);

        Part[] parts = [.. subjects.Select(PartOf)];
        _all = Combine(parts);
        _before = subjects[0].Before is null
            ? null
            : Combine([.. subjects.Select(subject => PartOf(subject.Before!))]);
        if (!tolerant)
        {
            var coarse = Ranking.Coarsen([.. subjects.Select(subject => subject.Ranking)], BootstrapLevels);
            parts = [.. parts.Zip(coarse, (part, ranking) => part with { Ranking = ranking })];
        }

        _draws = [.. Bootstrap.Resample(parts, seed).Select(Combine)];
    }

    public Figure Of(Func<Metrics, double?> metric) => new(
        metric(_all.Mean),
        Bootstrap.IntervalOf(_draws.Select(draw => metric(draw.Mean))),
        metric(_all.Pooled),
        Bootstrap.IntervalOf(_draws.Select(draw => metric(draw.Pooled))),
        _before is null ? null : metric(_before.Mean),
        _before is null ? null : metric(_before.Pooled));

    private static Views Combine(Part[] parts) => new(
        Metrics.Mean([.. parts.Select(part => part.Metrics)]),
        Metrics.Of(
            Confusion.Sum(parts.Select(part => part.Counts)),
            parts[0].Ranking is null ? null : Ranking.Pool([.. parts.Select(part => part.Ranking!)])));

    private sealed record Part(Metrics Metrics, Confusion Counts, Ranking? Ranking);

    private sealed record Views(Metrics Mean, Metrics Pooled);
}
