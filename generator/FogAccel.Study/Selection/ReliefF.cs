using System.Numerics;
using FogAccel.Model.Threading;

namespace FogAccel.Study.Selection;

/// <summary>
/// Ranks features by Kononenko's Relief-F. A feature gains weight where an example differs from its nearest neighbours
/// of the other class, and loses weight where it differs from those of its own. Distance is over all features, so two
/// that matter only together are found.
/// </summary>
internal static class ReliefF
{
    private const int Levels = 16;

    // Pardoel's numbers. In a small class at most a tenth of the examples count as neighbours, so that they are near.
    private const int Probes = 2000, MostNeighbours = 200, NeighbourParts = 10;

    // The most examples of each class, since every probe is compared with all of them.
    private const int MostExamples = 4000;

    /// <summary>
    /// Bins by quantile. Equal shares of the range would let one outlier put all other values in one bin.
    /// </summary>
    public static byte[] Discretise(IReadOnlyList<double> values) => Quantiles.Of(values, Levels);

    /// <summary>The columns, best first.</summary>
    public static IEnumerable<int> Rank(
        IReadOnlyList<byte[]> columns, byte[] labels, int seed, CancellationToken cancellation = default) =>
        Weights(columns, labels, seed, cancellation).Index().OrderByDescending(each => each.Item)
            .Select(each => each.Index);

    /// <summary>For each column, from -1 to 1: its mean difference to near misses, less that to near hits.</summary>
    public static double[] Weights(
        IReadOnlyList<byte[]> columns, byte[] labels, int seed, CancellationToken cancellation = default)
    {
        var random = new Random(seed);
        int lanes = Vector<short>.Count;
        int padded = (columns.Count + lanes - 1) / lanes * lanes;
        short[] RowOf(int example) =>
            [.. columns.Select(column => (short)column[example]), .. new short[padded - columns.Count]];

        // Shuffled, so that equal distances favour no stretch of the recordings.
        short[][][] classes =
        [
            .. Enumerable.Range(0, labels.Length).GroupBy(example => labels[example])
                .Select(same => same.OrderBy(_ => random.Next()).Take(MostExamples).Select(RowOf).ToArray()),
        ];

        // Both classes probe equally often, as freezes are the rarer and matter as much.
        var probes = classes.SelectMany((rows, label) => rows.Take(Probes / classes.Length).Select(row => (row, label)))
            .ToList();
        double[][] gains = AllCores.Map(probes, probe =>
        {
            double[] gain = new double[columns.Count];
            foreach (var (label, rows) in classes.Index())
            {
                double share = 1.0 / classes.Length / Math.Min(classes[probe.label].Length, Probes / classes.Length);
                AddDifferences(gain, probe.row, rows, (label == probe.label ? -share : share) / (Levels - 1));
            }

            return gain;
        }, null, cancellation);
        return [.. Enumerable.Range(0, columns.Count).Select(column => gains.Sum(gain => gain[column]))];
    }

    private static void AddDifferences(double[] gain, short[] probe, short[][] rows, double weight)
    {
        int count = Math.Clamp(rows.Length / NeighbourParts, 1, MostNeighbours);
        short[][] nearest = [.. rows.Where(row => row != probe).OrderBy(row => Distance(row, probe)).Take(count)];
        foreach (short[] row in nearest)
        {
            for (int column = 0; column < gain.Length; column++)
            {
                gain[column] += weight / nearest.Length * Math.Abs(row[column] - probe[column]);
            }
        }
    }

    // Manhattan. No lane overflows below 2,000 vectors of columns, far more than there are candidates.
    private static int Distance(short[] first, short[] second)
    {
        var sums = Vector<short>.Zero;
        for (int i = 0; i < first.Length; i += Vector<short>.Count)
        {
            sums += Vector.Abs(new Vector<short>(first, i) - new Vector<short>(second, i));
        }

        Vector.Widen(sums, out var low, out var high);
        return Vector.Sum(low + high);
    }
}
