using FogAccel.Model.Classifiers.Trees;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>A node of a decision tree during training.</summary>
/// <param name="FreezeShare">The share of freezes among the examples that reach it.</param>
/// <param name="Pair">0 for a leaf. A split's children are the nodes 2 * Pair - 1 and 2 * Pair.</param>
/// <param name="Input">The input that a split tests.</param>
/// <param name="Bin">The lowest bin of that input which goes to the second child.</param>
internal readonly record struct GrownNode(double FreezeShare, int Pair = 0, int Input = 0, int Bin = 0);

/// <summary>A decision tree during training, with its nodes in the order in which they will be stored.</summary>
internal sealed record GrownTree(GrownNode[] Nodes)
{
    /// <summary>The node at which each example ends.</summary>
    public byte[] LeavesOf(BinnedInputs data)
    {
        // Children come after their parent, so a pass for each split takes every example to its leaf.
        byte[] places = new byte[data.Columns[0].Length];
        foreach (var (place, (_, pair, input, bin)) in Nodes.Index().Where(each => each.Item.Pair > 0))
        {
            byte[] bins = data.Columns[input];
            for (int row = 0; row < places.Length; row++)
            {
                if (places[row] == place)
                {
                    places[row] = (byte)((2 * pair) - (bins[row] < bin ? 1 : 0));
                }
            }
        }

        return places;
    }

    /// <summary>
    /// The nodes as the hardware stores them, given the tree's share of the ensemble's weight. Votes are rounded toward
    /// 0, so that their sum never saturates.
    /// </summary>
    public IEnumerable<StoredNode> Store(BinnedInputs data, double weight, TreeLayout layout) =>
        Nodes.Select(node => node.Pair > 0
                ? new StoredNode(node.Pair, node.Input, data.Edges[node.Input][node.Bin])
                : StoredNode.Leaf((int)(weight * ((2 * node.FreezeShare) - 1) * short.MaxValue)))
            .Concat(new StoredNode[layout.TreeNodes - Nodes.Length]);
}
