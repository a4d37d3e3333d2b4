namespace FogAccel.Study.Classifiers.Trees;

/// <summary>
/// The training examples for trees, with each input reduced to one of 128 quantile bins. The best split can then be
/// found from histograms, without sorting.
/// </summary>
internal sealed class BinnedInputs
{
    public const int Bins = 128;

    /// <param name="columns">For each input, its value in every example.</param>
    /// <param name="freezes">How many of the examples, from the first, are freezes.</param>
    public BinnedInputs(short[][] columns, int freezes)
    {
        Freezes = freezes;
        Edges = [.. columns.Select(EdgesOf)];
        Columns = [.. columns.Zip(Edges, Bin)];
    }

    /// <summary>The examples before this index are freezes, and the rest are not.</summary>
    public int Freezes { get; }

    /// <summary>For each input, the least value in each bin.</summary>
    public short[][] Edges { get; }

    /// <summary>For each input, its bin in every example.</summary>
    public byte[][] Columns { get; }

    // Each class gives half of the edges, or the rarer would have few. An edge lies midway between two quantiles.
    private short[] EdgesOf(short[] column)
    {
        short[] values = [.. Quantiles(column[..Freezes]).Union(Quantiles(column[Freezes..])).Order()];
        return [short.MinValue, .. values.Zip(values.Skip(1), (low, high) => (short)((low + high + 1) >> 1))];
    }

    private static IEnumerable<short> Quantiles(short[] values)
    {
        const int Count = Bins / 2;
        Array.Sort(values);
        return Enumerable.Range(0, Count).Select(n => values[(long)n * (values.Length - 1) / (Count - 1)]);
    }

    private static byte[] Bin(short[] column, short[] edges)
    {
        byte[] binOf = new byte[1 << 16];
        foreach (var (bin, edge) in edges.Index())
        {
            int end = bin + 1 < edges.Length ? edges[bin + 1] : short.MaxValue + 1;
            binOf.AsSpan(edge - short.MinValue, end - edge).Fill((byte)bin);
        }

        return Array.ConvertAll(column, value => binOf[value - short.MinValue]);
    }
}
