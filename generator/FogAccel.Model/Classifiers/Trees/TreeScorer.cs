using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Classifiers.Trees;

/// <summary>Walks the ensemble in integers. Its trace is each tree's leaf, and the votes up to that tree.</summary>
internal sealed class TreeScorer(TreeLayout layout, TrainedModel model) : Scorer
{
    private readonly int[] _trace = new int[2 * layout.Trees];
    private StoredNode[] _nodes = layout.NodesOf(model);

    public override ReadOnlySpan<int> Trace => _trace;

    public override int Score(Span<int> inputs, ReadOnlySpan<LabelledSample> window)
    {
        int votes = 0;
        for (int tree = 0; tree < layout.Trees; tree++)
        {
            int root = tree * layout.TreeNodes, at = root;
            for (int level = 0; layout.IsSplit(_nodes[at], level); level++)
            {
                var (pair, input, threshold) = _nodes[at];
                at = root + (2 * pair) - (layout.Top(inputs[input]) < threshold ? 1 : 0);
            }

            votes += _nodes[at].Value;
            (_trace[2 * tree], _trace[(2 * tree) + 1]) = (at, votes);
        }

        // Trained votes cannot reach either end.
        return (int)Fixed.Saturate(votes, Formats.ScoreBits) + (1 << (Formats.ScoreBits - 1));
    }

    public override void Load(TrainedModel model) => _nodes = layout.NodesOf(model);
}
