namespace FogAccel.Study.Selection;

/// <summary>Minimum-redundancy maximum-relevance ranking by mutual information, as Pardoel uses it.</summary>
internal static class Mrmr
{
    private const int Levels = 8;

    public static byte[] Discretise(IReadOnlyList<double> values) => Quantiles.Of(values, Levels);

    /// <summary>
    /// The columns, best first: each has the highest ratio of what it tells of the labels to what it shares, on
    /// average, with those before it. The difference of the two would put noise first, as it shares nothing.
    /// </summary>
    public static IEnumerable<int> Rank(IReadOnlyList<byte[]> columns, byte[] labels)
    {
        // Keeps a column that tells almost nothing from winning by sharing even less.
        const double LeastShared = 0.05;
        double[] relevance = [.. columns.Select(column => MutualInformation(column, labels))];
        double[] shared = new double[columns.Count];
        var left = Enumerable.Range(0, columns.Count).ToList();
        for (int ranked = 0; left.Count > 0; ranked++)
        {
            int best = left.MaxBy(
                column => relevance[column] / (LeastShared + (shared[column] / Math.Max(ranked, 1))));
            yield return best;
            left.Remove(best);
            left.ForEach(column => shared[column] += MutualInformation(columns[column], columns[best]));
        }
    }

    /// <summary>In bits.</summary>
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
