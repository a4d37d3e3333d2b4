namespace FogAccel.Study.Selection;

/// <summary>Discretises a feature's values into bins of equal counts, for the methods that rank features.</summary>
internal static class Quantiles
{
    /// <summary>Replaces each value by the number of its quantile. Equal values stay equal.</summary>
    public static byte[] Of(IReadOnlyList<double> values, int levels)
    {
        double[] sorted = [.. values];
        Array.Sort(sorted);
        double[] edges =
            [.. Enumerable.Range(1, levels - 1).Select(level => sorted[(long)level * sorted.Length / levels])];
        return [.. values.Select(value => (byte)(Array.FindLastIndex(edges, edge => value >= edge) + 1))];
    }
}
