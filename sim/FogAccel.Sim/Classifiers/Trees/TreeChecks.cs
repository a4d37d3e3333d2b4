using FogAccel.Hdl.Core;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Core.ClosingChecks;

namespace FogAccel.Sim.Classifiers.Trees;

/// <summary>Trees are steered by loading others: with thresholds on the inputs' edges, or with no splits.</summary>
internal sealed class TreeChecks(Design design, TreeLayout layout) : ClassifierChecks(design)
{
    // With few trees, it takes more ensembles to meet every edge.
    private const int LeastEnsembles = 6, LeastTrees = 300;

    public override string Stage => "trees";

    public override string Describe(int index) =>
        index % 2 == 0 ? $"the address of tree {index / 2}'s leaf" : $"the votes up to tree {index / 2}";

    public override ScoreLever Lever(StimulusWriter pilot) => new FirstVote(pilot, layout);

    public override IEnumerable<(string Name, Action Run)> Checks(StimulusWriter pilot) =>
        [("the trees' splits", () => Splits(pilot)), ("the sum of the votes", () => Sums(pilot))];

    // The first tree is one leaf, and the others abstain.
    public override long Deciding(bool freeze, Register memory, int index, long value) =>
        memory.Name != TreeClassifier.Memory ? value
        : index > 0 ? 0
        : layout.Pack(StoredNode.Leaf(freeze ? short.MaxValue : short.MinValue));

    private void Load(StimulusWriter pilot, Func<int, StoredNode> nodeAt) =>
        pilot.Load(TreeClassifier.Memory, Enumerable.Range(0, layout.Words).Select(nodeAt).Select(layout.Pack));

    // Any pair and any index, so that walks run in circles and meet words that name nothing.
    private void Splits(StimulusWriter pilot)
    {
        var random = pilot.Random;
        int step = 1 << Math.Max(TreeLayout.ValueBits - Design.Network.WordBits, 0);
        for (int n = 0; n < Math.Max(LeastEnsembles, LeastTrees / layout.Trees); n++)
        {
            int[] inputs = [.. pilot.AnyInputs().Select(input => input & -step)];
            bool wild = n % 2 == 1;
            Load(pilot, _ =>
            {
                int pair = wild ? random.Next(1 << layout.PairBits) : random.Next(1, layout.Splits + 1);
                int input = random.Next(wild ? 1 << layout.InputBits : layout.Inputs);
                int near = inputs[input % inputs.Length] + random.Next(-1, 2);
                return new StoredNode(pair, input, random.Next(3) == 0 ? pilot.AnyCount() : StimulusWriter.Count(near));
            });
            pilot.Decide(inputs);
        }
    }

    // As far as the sum can go, and then onto each end of the score and one past it.
    private void Sums(StimulusWriter pilot)
    {
        foreach (var (end, beyond) in new[] { (short.MaxValue, 1), (short.MinValue, -1) })
        {
            foreach (var (second, rest) in new (int, int)[] { (end, end), (0, 0), (beyond, 0) })
            {
                Load(pilot, at => StoredNode.Leaf(at == 0 ? end : at == layout.TreeNodes ? second : rest));
                pilot.Decide(pilot.AnyInputs());
            }
        }
    }

    private sealed class FirstVote(StimulusWriter pilot, TreeLayout layout) : ScoreLever
    {
        private bool _othersAbstain;

        public override int[] Scores { get; } = Useful(pilot.Design, step: 1);

        public override void Decide(int score)
        {
            int[] words = new int[_othersAbstain ? 1 : layout.Words];
            (words[0], _othersAbstain) = (layout.Pack(StoredNode.Leaf(score - Half)), true);
            pilot.Load(TreeClassifier.Memory, words);
            pilot.Add(pilot.Approach());
        }
    }
}
