using MathNet.Numerics.Statistics;

namespace FogAccel.Study.Evaluation;

/// <summary>A 95% interval.</summary>
internal sealed record Interval(double Low, double High);

/// <summary>Percentile intervals from drawing whole subjects: one person's samples are far from independent.</summary>
internal static class Bootstrap
{
    private const int Draws = 1000;

    /// <summary>Groups of as many subjects, drawn with replacement. One subject gives none.</summary>
    public static IEnumerable<T[]> Resample<T>(IReadOnlyList<T> subjects, int seed)
    {
        var random = new Random(seed);
        T[] all = [.. subjects];
        return Enumerable.Range(0, all.Length < 2 ? 0 : Draws).Select(_ => random.GetItems(all, all.Length));
    }

    /// <summary>The middle 95% of a figure over the draws that have it; null if it never varies.</summary>
    public static Interval? IntervalOf(IEnumerable<double?> draws)
    {
        const double Rounding = 1e-12;
        double[] values = [.. draws.OfType<double>().Order()];
        return values.Length == 0 || values[^1] - values[0] < Rounding
            ? null
            : new Interval(
                SortedArrayStatistics.Quantile(values, 0.025), SortedArrayStatistics.Quantile(values, 0.975));
    }
}

/// <summary>A figure of all subjects together, with its interval.</summary>
internal sealed record Estimate(double? Value, Interval? Interval)
{
    public static Estimate Of<T>(IReadOnlyList<T> subjects, int seed, Func<IReadOnlyList<T>, double?> figure) =>
        new(figure(subjects), Bootstrap.IntervalOf(Bootstrap.Resample(subjects, seed).Select(figure)));
}
