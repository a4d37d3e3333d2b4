namespace FogAccel.Study.Selection;

/// <summary>
/// Ranks features by minimum redundancy and maximum relevance (mRMR), measured by mutual information, as Pardoel et al.
/// do.
/// </summary>
internal static class Mrmr
{
    private const int Levels = 8;

    public static byte[] Discretise(IReadOnlyList<double> values) => Quantiles.Of(values, Levels);

    /// <summary>
    /// The columns' indices, best first. Each has the highest ratio of its information about the labels to its mean
    /// information about the columns before it. A difference, in place of the ratio, would favour pure noise.
    /// </summary>
    public static IEnumerable<int> Rank(IReadOnlyList<byte[]> columns, byte[] labels)
    {
        // Keeps a column of almost no relevance from winning through even less redundancy.
        const double LeastRedundancy = 0.05;
        double[] relevance = [.. columns.Select(column => MutualInformation(column, labels))];
        double[] redundancy = new double[columns.Count];
        var remaining = Enumerable.Range(0, columns.Count).ToList();
        for (int ranked = 0; remaining.Count > 0; ranked++)
        {
            int best = remaining.MaxBy(
                column => relevance[column] / (LeastRedundancy + (redundancy[column] / Math.Max(ranked, 1))));
            yield return best;
            remaining.Remove(best);
            remaining.ForEach(column => redundancy[column] += MutualInformation(columns[column], columns[best]));
        }
    }

    /// <summary>The mutual information of two discretised columns, in bits.</summary>
    public static double MutualInformation(byte[] first, byte[] second)
    {
        double[] joint = new double[Levels * Levels], ofFirst = new double[Levels], ofSecond = new double[Levels];
        for (int i = 0; i < first.Length; i++)
        {
            joint[(first[i] * Levels) + second[i]]++;
            ofFirst[first[i]]++;
            ofSecond[second[i]]++;
        }

        double Entropy(double[] counts) =>
            -counts.Where(count => count > 0).Sum(count => count / first.Length * Math.Log2(count / first.Length));

        return Entropy(ofFirst) + Entropy(ofSecond) - Entropy(joint);
    }
}
