namespace FogAccel.Study.Evaluation;

/// <summary>The sample-by-sample figures. Each is null where a class that it needs is missing.</summary>
internal sealed record Metrics(
    double? Auroc,
    double? AveragePrecision,
    double? Sensitivity,
    double? Specificity,
    double? BalancedAccuracy,
    double? F1)
{
    public static Metrics Of(Confusion counts, Ranking? ranking = null)
    {
        var (sensitivity, specificity) = (Share(counts.Tp, counts.Freezes), Share(counts.Tn, counts.Others));
        double? balanced = (sensitivity + specificity) / 2;
        double? f1 = balanced is null ? null : Share(2 * counts.Tp, (2 * counts.Tp) + counts.Fp + counts.Fn);
        return new Metrics(ranking?.Auroc, ranking?.AveragePrecision, sensitivity, specificity, balanced, f1);
    }

    /// <summary>Each figure's mean over the subjects that have it.</summary>
    public static Metrics Mean(IReadOnlyList<Metrics> subjects) => new(
        subjects.Average(each => each.Auroc),
        subjects.Average(each => each.AveragePrecision),
        subjects.Average(each => each.Sensitivity),
        subjects.Average(each => each.Specificity),
        subjects.Average(each => each.BalancedAccuracy),
        subjects.Average(each => each.F1));

    public static double? Share(double part, double whole) => whole > 0 ? part / whole : null;
}
