using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Trees;

/// <summary>
/// How verification controls the tree ensemble: it loads made-up trees, with thresholds next to the inputs or with no
/// splits at all.
/// </summary>
internal sealed class TreeChecks(Design design, TreeLayout layout) : ClassifierChecks(design)
{
    // A design with few trees gets more random ensembles, so that every case of a comparison comes up.
    private const int LeastEnsembles = 6, LeastTrees = 300;

    public override string Stage => "trees";

    public override string Describe(int index) =>
        index % 2 == 0 ? $"the address of tree {index / 2}'s leaf" : $"the votes up to tree {index / 2}";

    public override ScoreDriver CreateScoreDriver(StimulusWriter stimulus) => new TreeScoreDriver(stimulus, layout);

    public override IEnumerable<(string Name, Action Run)> Checks(StimulusWriter stimulus) =>
        [("the trees' splits", () => TrySplits(stimulus)), ("the sum of the votes", () => TryVoteSums(stimulus))];

    // The first tree becomes one leaf with the strongest vote, and the others vote 0.
    public override long ForceDecision(bool freeze, Register memory, int index, long value)
    {
        if (memory.Name != TreeClassifier.Memory)
        {
            return value;
        }

        return index == 0 ? layout.Pack(StoredNode.Leaf(freeze ? short.MaxValue : short.MinValue)) : 0;
    }

    private void Load(StimulusWriter stimulus, Func<int, StoredNode> nodeAt) =>
        stimulus.Load(TreeClassifier.Memory, Enumerable.Range(0, layout.Words).Select(nodeAt).Select(layout.Pack));

    // Random trees whose thresholds mostly lie within one of their input. Every other ensemble has arbitrary child and
    // input indices, so that walks loop and meet nodes and inputs that do not exist.
    private void TrySplits(StimulusWriter stimulus)
    {
        var random = stimulus.Random;
        int step = 1 << Math.Max(TreeLayout.ValueBits - Design.Network.WordBits, 0);
        for (int n = 0; n < Math.Max(LeastEnsembles, LeastTrees / layout.Trees); n++)
        {
            int[] inputs = [.. stimulus.RandomInputs().Select(input => input & -step)];
            bool anyBits = n % 2 == 1;
            Load(stimulus, _ =>
            {
                int pair = anyBits ? random.Next(1 << layout.PairBits) : random.Next(1, layout.Splits + 1);
                int input = random.Next(anyBits ? 1 << layout.InputBits : layout.Inputs);
                int near = inputs[input % inputs.Length] + random.Next(-1, 2);
                short threshold = random.Next(3) == 0 ? stimulus.RandomCount() : StimulusWriter.ToCount(near);
                return new StoredNode(pair, input, threshold);
            });
            stimulus.Decide(inputs);
        }
    }

    // The largest sum of votes of each sign, a sum on each end of the score's range, and one just past it.
    private void TryVoteSums(StimulusWriter stimulus)
    {
        foreach (var (end, beyond) in new[] { (short.MaxValue, 1), (short.MinValue, -1) })
        {
            foreach (var (second, rest) in new (int, int)[] { (end, end), (0, 0), (beyond, 0) })
            {
                Load(stimulus, at => StoredNode.Leaf(at == 0 ? end : at == layout.TreeNodes ? second : rest));
                stimulus.Decide(stimulus.RandomInputs());
            }
        }
    }

    // The first tree is one leaf, whose vote is the score. The other trees are zeroed once.
    private sealed class TreeScoreDriver(StimulusWriter stimulus, TreeLayout layout) : ScoreDriver
    {
        private bool _othersAreZeroed;

        public override int[] Scores { get; } = SpreadOfScores(stimulus.Design, step: 1);

        public override void Decide(int score)
        {
            int[] words = new int[_othersAreZeroed ? 1 : layout.Words];
            words[0] = layout.Pack(StoredNode.Leaf(score - Half));
            _othersAreZeroed = true;
            stimulus.Load(TreeClassifier.Memory, words);
            stimulus.Add(stimulus.PlayUpToDecision());
        }
    }
}
