namespace FogAccel.Study.Evaluation;

/// <summary>The intraclass correlation (ICC): how well two raters agree, such as the node and a clinician.</summary>
internal static class IntraclassCorrelation
{
    /// <summary>
    /// ICC(1,1) of two ratings of each item: one-way random effects, single rating, absolute agreement, as
    /// O'Day et al. (2022) use. It runs from -1 to 1. Null for fewer than two items, or where nothing varies.
    /// </summary>
    public static double? Of(IReadOnlyList<(double First, double Second)> items)
    {
        if (items.Count < 2)
        {
            return null;
        }

        // The mean squares of a one-way analysis of variance: between the items, and within each item's two ratings.
        double mean = items.Average(item => (item.First + item.Second) / 2);
        double between =
            2 * items.Sum(item => Math.Pow(((item.First + item.Second) / 2) - mean, 2)) / (items.Count - 1);
        double within = items.Average(item => Math.Pow(item.First - item.Second, 2) / 2);
        return between + within > 0 ? (between - within) / (between + within) : null;
    }
}
