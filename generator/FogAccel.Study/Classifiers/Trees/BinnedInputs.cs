using FogAccel.Model.Features;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>The examples' inputs by quantile, so that the best split is found from counts and not by sorting.</summary>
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

    public int Freezes { get; }

    /// <summary>For each input, the least value in each bin.</summary>
    public short[][] Edges { get; }

    /// <summary>For each input, its bin in every example.</summary>
    public byte[][] Columns { get; }

    // Half of the edges follow each class, or the rarer would have few. Each lies midway between two values.
    private short[] EdgesOf(short[] column)
    {
        short[] all = [.. column];
        all.AsSpan(..Freezes).Sort();
        all.AsSpan(Freezes..).Sort();
        short[] values = [.. new[] { all[..Freezes], all[Freezes..] }.SelectMany(sorted =>
            Enumerable.Range(0, Bins / 2).Select(n => sorted[(long)n * (sorted.Length - 1) / ((Bins / 2) - 1)]))
            .Distinct().Order()];
        return [short.MinValue, .. values.Zip(values.Skip(1), (low, high) => (short)((low + high + 1) >> 1))];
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
