using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Golden;
using FogAccel.Model.Models;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Trees;
using FogAccel.Study.Evaluation;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Classifiers;

public class TreeTests
{
    /// <summary>Few trees on few features, at the made-up people's rate.</summary>
    internal static Design Small { get; } = Design.Load(
        "wearable", "decision.classifier=trees", "trees.count=12", "decision.every=5", "decision.smoothing=1");

    [Test]
    public void Trees_tell_the_freezes_of_people_they_have_not_seen() => Assert.That(
        new Evaluator(new Protocol()).CrossValidate(Small, MadeUp.People(3)).Mean.Auroc, Is.GreaterThan(0.9));

    [Test]
    public void A_seed_fixes_the_ensemble()
    {
        string Train(int seed) => ModelFile.Checksum(Trainer.Train(Small, MadeUp.People(2, seconds: 30), seed));

        var (first, again, other) = (Train(1), Train(1), Train(2));

        Assert.That(first, Is.EqualTo(again).And.Not.EqualTo(other));
    }

    [TestCase(5, 5, 5, 3)]
    [TestCase(9, 2, 3, 2)]
    [TestCase(1, 5, 1, 1)]
    public void Trees_grow_to_the_splits_and_the_depth_allowed(int splits, int depth, int mostSplits, int leastDepth)
    {
        static int Splits(TreeNode node) => node is TreeNode.Split s ? 1 + Splits(s.Below) + Splits(s.Above) : 0;
        static int Depth(TreeNode node) => node is TreeNode.Split s ? 1 + Math.Max(Depth(s.Below), Depth(s.Above)) : 0;

        var model = Trainer.Train(Small.With($"trees.splits={splits}", $"trees.depth={depth}"), MadeUp.People(2));

        var (trees, layout) = (Ensemble.Of(model).Trees, ((TreeClassifier)model.Design.Classifier).Layout);
        Assert.That(trees, Has.Count.EqualTo(12));
        Assert.That(trees.Max(Splits), Is.EqualTo(mostSplits));
        Assert.That(trees.Max(Depth), Is.InRange(leastDepth, depth));
        Assert.That(layout.NodesOf(model).Count(node => node.Pair > 0), Is.EqualTo(trees.Sum(Splits)), "unreachable");
    }

    [Test]
    public void Boosting_lets_stumps_find_what_no_single_one_can()
    {
        double Auroc(int count)
        {
            var design = Small.With("trees.splits=1", "trees.rate=1", $"trees.count={count}", "gate.enabled=false");
            var model = Trainer.Train(design, MadeUp.People(2));
            return new Evaluator(new Protocol()).Score(model, MadeUp.People(2)).Pooled.Auroc.Value;
        }

        Assert.That(1 - Auroc(40), Is.LessThan((1 - Auroc(1)) / 2));
    }

    [Test]
    public void Each_tree_sees_both_classes_alike_and_the_heavy_examples_most()
    {
        double[] weights = [3, 1, 0, 0, .. Enumerable.Repeat(1.0, 100), 100];

        int[] sample = RusBoost.Undersample(weights, freezes: 4, new Random(1));

        Assert.That(sample[..4], Is.EqualTo([0, 0, 0, 1]));
        Assert.That(sample[4..6], Is.Unique.And.All.InRange(4, 103));
        Assert.That(sample[6..], Is.EqualTo([104, 104]));
    }

    [Test]
    public void Data_that_no_split_can_part_gives_trees_that_abstain()
    {
        var still = MadeUp.Person(1).Changed((sample, _) => sample with { Sample = default });

        var model = Trainer.Train(Small.With("gate.enabled=false"), [still]);

        Assert.That(Ensemble.Of(model).Trees, Is.All.EqualTo(new TreeNode.Leaf(0)));
    }

    [Test]
    public void The_integer_walk_agrees_with_the_floating_point_one([Values(12, 16, 20)] int wordBits)
    {
        var model = Trainer.Train(
            Small.With($"network.word_bits={wordBits}", "network.weight_bits=22"), MadeUp.People(2));
        var (scorer, ensemble) = (model.Design.Classifier.CreateScorer(model, new Saturations()), Ensemble.Of(model));
        var (random, scores) = (new Random(1), new HashSet<int>());

        for (int n = 0; n < 2000; n++)
        {
            int[] inputs = [.. model.Normalisation.Select(_ => random.Next(-1 << (wordBits - 2), 1 << (wordBits - 2)))];
            int score = scorer.Score(inputs, []);
            double[] deviations = [.. inputs.Select(input => Math.ScaleB(input, 3 - wordBits))];
            Assert.That(Math.ScaleB(score, -16), Is.EqualTo(ensemble.Score(deviations)));
            scores.Add(score);
        }

        Assert.That(scores, Has.Count.GreaterThan(10));
    }

    [Test]
    public void A_model_file_whose_nodes_were_changed_or_lost_is_refused()
    {
        string text = ModelFile.Write(TrainedModel.Shipped("pardoel"));
        int digit = text.IndexOf(',', text.IndexOf("\"nodes\"", StringComparison.Ordinal)) - 1;
        string changed = text.Remove(digit, 1).Insert(digit, text[digit] == '1' ? "2" : "1");

        Assert.That(() => ModelFile.Parse(changed, "m"), Throws.Exception.Message.Contains("checksum"));
        Assert.That(
            () => ModelFile.Parse(text.Replace("\"nodes\"", "\"knots\""), "m"),
            Throws.Exception.Message.Contains("parameters.nodes must be"));
    }

    [Test]
    public void The_trees_keys_belong_to_trees_alone()
    {
        Assert.That(
            () => Design.Load("everyday", "trees.count=5"),
            Throws.Exception.Message.Contains("unless decision.classifier is \"trees\""));
        Assert.That(Design.Load("pardoel", "decision.classifier=network").ToToml(), Does.Not.Contain("[trees]"));
    }

    [Test]
    public void The_preset_cues_at_the_third_window_in_a_row_and_then_rests()
    {
        var design = Design.Load("pardoel");
        int every = design.Decision.Every;
        var trigger = new Trigger(design);
        bool[] Windows(bool fog, int count) => [.. Enumerable.Range(0, count * every).Select(_ => trigger.Step(fog))];

        Assert.That(Windows(true, 2).Concat(Windows(false, 1)), Is.All.False);
        Assert.That(Array.IndexOf(Windows(true, 3), true), Is.EqualTo(2 * every));
        Assert.That(TriggerTimes.Of(design).Rest, Is.EqualTo(2.5 * design.SampleRate));
    }
}
