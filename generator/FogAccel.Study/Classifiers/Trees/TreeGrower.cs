using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>
/// Grows one decision tree best first: of all its leaves, it always splits the one that lowers the Gini impurity most.
/// </summary>
internal sealed class TreeGrower(BinnedInputs data, TreeLayout layout)
{
    /// <param name="sample">The indices of the examples to learn from, in rising order, perhaps with repeats.</param>
    public GrownTree Grow(int[] sample)
    {
        List<GrownNode> nodes = [];
        var open = new PriorityQueue<Split, (double Loss, int Place)>();
        void AddLeaf(int[] rows, int level, bool last)
        {
            int freezes = rows.Count(row => row < data.Freezes);
            if (!last && level < layout.Depth && BestSplit(nodes.Count, rows, freezes, level) is { } split)
            {
                open.Enqueue(split, (-split.Gain, split.Place));
            }

            nodes.Add(new GrownNode((double)freezes / rows.Length));
        }

        AddLeaf(sample, 0, last: false);
        for (int pair = 1; pair <= layout.Splits && open.TryDequeue(out var split, out _); pair++)
        {
            nodes[split.Place] = nodes[split.Place] with { Pair = pair, Input = split.Input, Bin = split.Bin };
            var (bins, last) = (data.Columns[split.Input], pair == layout.Splits);
            AddLeaf(Array.FindAll(split.Rows, row => bins[row] < split.Bin), split.Level + 1, last);
            AddLeaf(Array.FindAll(split.Rows, row => bins[row] >= split.Bin), split.Level + 1, last);
        }

        return new GrownTree([.. nodes]);
    }

    /// <summary>The Gini impurity times half the number of examples.</summary>
    private static double Impurity(int freezes, int others) => (double)freezes * others / (freezes + others);

    private static void Count(byte[] bins, ReadOnlySpan<int> rows, Span<int> counts)
    {
        counts.Clear();
        foreach (int row in rows)
        {
            counts[bins[row]]++;
        }
    }

    // Null if no split lowers the impurity.
    private Split? BestSplit(int place, int[] rows, int freezes, int level)
    {
        int others = rows.Length - freezes;
        Span<int> freezesIn = stackalloc int[BinnedInputs.Bins], othersIn = stackalloc int[BinnedInputs.Bins];
        var best = new Split(place, rows, level, 0, 0, Gain: 1e-9);
        for (int input = 0; input < data.Columns.Length; input++)
        {
            Count(data.Columns[input], rows.AsSpan(..freezes), freezesIn);
            Count(data.Columns[input], rows.AsSpan(freezes..), othersIn);
            for (int bin = 1, freezesBelow = 0, othersBelow = 0; bin < BinnedInputs.Bins; bin++)
            {
                freezesBelow += freezesIn[bin - 1];
                othersBelow += othersIn[bin - 1];
                int below = freezesBelow + othersBelow;
                if (below == 0 || below == rows.Length)
                {
                    continue;
                }

                double gain = Impurity(freezes, others) - Impurity(freezesBelow, othersBelow)
                    - Impurity(freezes - freezesBelow, others - othersBelow);
                if (gain > best.Gain)
                {
                    best = best with { Input = input, Bin = bin, Gain = gain };
                }
            }
        }

        return best.Bin > 0 ? best : null;
    }

    private readonly record struct Split(int Place, int[] Rows, int Level, int Input, int Bin, double Gain);
}
