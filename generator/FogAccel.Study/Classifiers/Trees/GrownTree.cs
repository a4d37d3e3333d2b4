using FogAccel.Model.Classifiers.Trees;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>A node in training. A split sends bins from <paramref name="Bin"/> up to its second child.</summary>
internal readonly record struct GrownNode(double FreezeShare, int Pair = 0, int Input = 0, int Bin = 0);

/// <summary>A tree in training, with its nodes in the order in which they will be stored.</summary>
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

    /// <summary>Its words, given its share of the say. Votes are cut toward 0, so that no sum is clipped.</summary>
    public IEnumerable<StoredNode> Store(BinnedInputs data, double say, TreeLayout layout) =>
        Nodes.Select(node => node.Pair > 0
                ? new StoredNode(node.Pair, node.Input, data.Edges[node.Input][node.Bin])
                : StoredNode.Leaf((int)(say * ((2 * node.FreezeShare) - 1) * short.MaxValue)))
            .Concat(new StoredNode[layout.TreeNodes - Nodes.Length]);
}
