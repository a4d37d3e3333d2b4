using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Models;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>
/// Trains a tree ensemble by RUSBoost: AdaBoost.M2 in which the commoner class is undersampled for each tree. The
/// ensemble's score is the weighted mean, over the trees, of the share of freezes in the leaf reached.
/// </summary>
internal sealed class RusBoost : TrainingRun
{
    // Keeps a tree that makes no mistake from getting an infinite weight.
    private const double LeastLoss = 1e-6;

    private readonly Design _design;
    private readonly TreeClassifier _classifier;
    private readonly Provenance _provenance;
    private readonly Examples _examples;
    private readonly (ExampleList Examples, double Share)[] _groups;

    public RusBoost(Design design, TreeClassifier classifier, IReadOnlyList<FeatureTrack> tracks, int seed)
    {
        _design = design;
        _classifier = classifier;
        _provenance = Credits.Describe([.. tracks.Select(track => track.Recording)], seed);
        _examples = new Examples(tracks.Select(track => track.Whole));
        var (patients, daily) =
            design.Training.DailyShare > 0 ? _examples.SplitOthers() : (_examples.Others, ExampleList.Empty);
        double dailyShare = daily.Count > 0 ? design.Training.DailyShare : 0;
        _groups = [(_examples.Freezes, 1), (patients, 1 - dailyShare), (daily, dailyShare)];
        Warning = DailyLifeWarning(design, daily);
    }

    public override int StepCount => _classifier.Layout.Trees;

    public override string? Warning { get; }

    public override TrainedModel Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var (layout, random) = (_classifier.Layout, new Random(_provenance.Seed));
        var normalisation = _examples.Standardise(_design);
        var (data, weights) = Prepare(normalisation, random);
        var grower = new TreeGrower(data, layout);
        var trees = new List<(GrownTree Tree, double Weight)>();
        for (int round = 0; round < layout.Trees; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report((double)round / layout.Trees);
            var tree = grower.Grow(Undersample(weights, data.Freezes, random));
            trees.Add((tree, Reweight(tree, data, weights)));
        }

        // If no tree is better than chance, none votes.
        double totalWeight = Math.Max(trees.Sum(each => each.Weight), double.Epsilon);
        var nodes = trees.SelectMany(each => each.Tree.Store(data, each.Weight / totalWeight, layout));
        var words = nodes.Select(layout.Pack);
        return new TrainedModel(_design, normalisation, [], [], [], _provenance)
        {
            Parameters = ImmutableDictionary<string, ImmutableArray<int>>.Empty.Add(TreeClassifier.Memory, [.. words]),
        };
    }

    /// <summary>
    /// Draws as many examples of each class as the rarer class has, by systematic sampling on the weights. An example
    /// may be drawn more than once.
    /// </summary>
    /// <param name="weights">Each example's weight. The freezes come first.</param>
    /// <param name="freezes">How many of the examples are freezes.</param>
    /// <param name="random">Shifts the evenly spaced marks at which the weights are sampled.</param>
    internal static int[] Undersample(double[] weights, int freezes, Random random)
    {
        int each = Math.Min(freezes, weights.Length - freezes), drawn = 0;
        int[] sample = new int[2 * each];
        foreach (var (from, to) in new[] { (0, freezes), (freezes, weights.Length) })
        {
            double spacing = new ArraySegment<double>(weights, from, to - from).Sum() / each;
            double toNextMark = (random.NextDouble() * spacing) - weights[from];
            for (int n = 0, at = from; n < each; n++, toNextMark += spacing)
            {
                while (toNextMark >= 0 && at < to - 1)
                {
                    toNextMark -= weights[++at];
                }

                sample[drawn++] = at;
            }
        }

        return sample;
    }

    // Each class starts with half of the weight. Within it, a subject's share grows with the square root of their
    // number of examples.
    private (BinnedInputs Data, double[] Weights) Prepare(ImmutableArray<Normalisation> normalisation, Random random)
    {
        var scaling = new AmplitudeScaling(_design);
        var (layout, wordBits) = (_classifier.Layout, _design.Network.WordBits);
        int count = _groups.Sum(group => group.Examples.Count), row = 0;
        short[][] columns = [.. normalisation.Select(_ => new short[count])];
        double[] weights = new double[count];
        long clipped = 0;
        foreach (var (examples, share) in _groups)
        {
            var subjects = examples.Split(example => example.Subject).Values;
            double roots = subjects.Sum(own => Math.Sqrt(own.Count));
            foreach (var own in subjects)
            {
                weights.AsSpan(row, own.Count).Fill(share / 2 / roots / Math.Sqrt(own.Count));
                foreach (var example in own)
                {
                    var features = scaling.Vary(example.Features, random);
                    for (int i = 0; i < columns.Length; i++)
                    {
                        columns[i][row] = (short)layout.Top(normalisation[i].Apply(features[i], wordBits, ref clipped));
                    }

                    row++;
                }
            }
        }

        return (new BinnedInputs(columns, _examples.Freezes.Count), weights);
    }

    /// <summary>
    /// AdaBoost's update: shifts the examples' weights, which sum to 1, toward those that a tree gets wrong. Returns
    /// the tree's own weight.
    /// </summary>
    private double Reweight(GrownTree tree, BinnedInputs data, double[] weights)
    {
        byte[] leaves = tree.LeavesOf(data);
        double loss = 0;
        for (int row = 0; row < weights.Length; row++)
        {
            double share = tree.Nodes[leaves[row]].FreezeShare;
            loss += weights[row] * (row < data.Freezes ? 1 - share : share);
        }

        loss = Math.Clamp(loss, LeastLoss, 0.5);
        double treeWeight = _classifier.Settings.Rate * Math.Log((1 - loss) / loss);
        double[] ofFreeze = [.. tree.Nodes.Select(node => Math.Exp(-treeWeight * node.FreezeShare))];
        double[] ofOther = [.. tree.Nodes.Select(node => Math.Exp(-treeWeight * (1 - node.FreezeShare)))];
        double total = 0;
        for (int row = 0; row < weights.Length; row++)
        {
            double[] factors = row < data.Freezes ? ofFreeze : ofOther;
            weights[row] *= factors[leaves[row]];
            total += weights[row];
        }

        for (int row = 0; row < weights.Length; row++)
        {
            weights[row] /= total;
        }

        return treeWeight;
    }
}
