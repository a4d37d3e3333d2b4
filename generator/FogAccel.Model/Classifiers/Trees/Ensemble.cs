using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Classifiers.Trees;

/// <summary>A decision tree in floating point.</summary>
internal abstract record TreeNode
{
    public abstract double VoteOn(double[] inputs);

    internal sealed record Leaf(double Vote) : TreeNode
    {
        public override double VoteOn(double[] inputs) => Vote;
    }

    /// <summary>An input that equals the threshold, in standard deviations, goes above.</summary>
    internal sealed record Split(int Input, double Threshold, TreeNode Below, TreeNode Above) : TreeNode
    {
        public override double VoteOn(double[] inputs) => (inputs[Input] < Threshold ? Below : Above).VoteOn(inputs);
    }
}

/// <summary>A model's trees in floating point, for the reference and for export.</summary>
internal sealed record Ensemble(IReadOnlyList<TreeNode> Trees)
{
    /// <summary>The score before any vote.</summary>
    public const double Undecided = 0.5;

    public static Ensemble Of(TrainedModel model)
    {
        var layout = ((TreeClassifier)model.Design.Classifier).Layout;
        TreeNode Read(StoredNode[] tree, StoredNode node, int level) => layout.IsSplit(node, level)
            ? new TreeNode.Split(
                node.Input, Math.ScaleB(node.Value, -TreeLayout.ThresholdFraction),
                Read(tree, tree[(2 * node.Pair) - 1], level + 1), Read(tree, tree[2 * node.Pair], level + 1))
            : new TreeNode.Leaf(Math.ScaleB(node.Value, -Formats.ScoreBits));

        return new([.. layout.NodesOf(model).Chunk(layout.TreeNodes).Select(tree => Read(tree, tree[0], 0))]);
    }

    public double Score(double[] inputs) => Math.Clamp(Undecided + Trees.Sum(tree => tree.VoteOn(inputs)), 0, 1);
}
