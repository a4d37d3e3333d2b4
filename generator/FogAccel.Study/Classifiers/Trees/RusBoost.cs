using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Models;
using FogAccel.Recordings.Layouts;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>
/// RUSBoost: AdaBoost.M2 in which each tree sees as many examples of the commoner class as of the rarer. The score is
/// the trees' weighted mean of the share of freezes in the leaf that each reaches.
/// </summary>
internal sealed class RusBoost : TrainingRun
{
    // Keeps a tree that makes no mistake from having all the say.
    private const double LeastLoss = 1e-6;

    private readonly Design _design;
    private readonly TreeClassifier _classifier;
    private readonly Provenance _provenance;
    private readonly Examples _examples;
    private readonly (ExampleList Examples, double Share)[] _groups;

    public RusBoost(Design design, TreeClassifier classifier, IReadOnlyList<FeatureTrack> tracks, int seed)
    {
        (_design, _classifier) = (design, classifier);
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
        var (grower, trees) = (new TreeGrower(data, layout), new List<(GrownTree Tree, double Say)>());
        for (int round = 0; round < layout.Trees; round++)
        {
            cancellation.ThrowIfCancellationRequested();
            progress?.Report((double)round / layout.Trees);
            var tree = grower.Grow(Undersample(weights, data.Freezes, random));
            trees.Add((tree, Reweigh(tree, data, weights)));
        }

        // If no tree is better than chance, none votes.
        double all = Math.Max(trees.Sum(each => each.Say), double.Epsilon);
        var words = trees.SelectMany(each => each.Tree.Store(data, each.Say / all, layout)).Select(layout.Pack);
        return new TrainedModel(_design, normalisation, [], [], [], _provenance)
        {
            Parameters = ImmutableDictionary<string, ImmutableArray<int>>.Empty.Add(TreeClassifier.Memory, [.. words]),
        };
    }

    /// <summary>As many of each class as the rarer has, by weight. An example may come more than once.</summary>
    /// <param name="weights">Of every example, the freezes first.</param>
    /// <param name="freezes">How many those are.</param>
    /// <param name="random">Shifts the evenly spaced marks at which the weights are sampled.</param>
    internal static int[] Undersample(double[] weights, int freezes, Random random)
    {
        int each = Math.Min(freezes, weights.Length - freezes), drawn = 0;
        int[] sample = new int[2 * each];
        foreach (var (from, to) in new[] { (0, freezes), (freezes, weights.Length) })
        {
            double spacing = new ArraySegment<double>(weights, from, to - from).Sum() / each;
            double ahead = (random.NextDouble() * spacing) - weights[from];
            for (int n = 0, at = from; n < each; n++, ahead += spacing)
            {
                while (ahead >= 0 && at < to - 1)
                {
                    ahead -= weights[++at];
                }

                sample[drawn++] = at;
            }
        }

        return sample;
    }

    // Each class starts with half of the weight, and a subject with the share that an urn would give them.
    private (BinnedInputs Data, double[] Weights) Prepare(ImmutableArray<Normalisation> normalisation, Random random)
    {
        var (vigour, layout, wordBits) = (new AmplitudeScaling(_design), _classifier.Layout, _design.Network.WordBits);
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
                    var features = vigour.Vary(example.Features, random);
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

    /// <summary>Moves the weights, which sum to 1, toward what a tree gets wrong. Returns the tree's say.</summary>
    private double Reweigh(GrownTree tree, BinnedInputs data, double[] weights)
    {
        byte[] leaves = tree.LeavesOf(data);
        double loss = 0;
        for (int row = 0; row < weights.Length; row++)
        {
            double share = tree.Nodes[leaves[row]].FreezeShare;
            loss += weights[row] * (row < data.Freezes ? 1 - share : share);
        }

        loss = Math.Clamp(loss, LeastLoss, 0.5);
        double say = _classifier.Settings.Rate * Math.Log((1 - loss) / loss), total = 0;
        double[] ofFreeze = [.. tree.Nodes.Select(node => Math.Exp(-say * node.FreezeShare))];
        double[] ofOther = [.. tree.Nodes.Select(node => Math.Exp(-say * (1 - node.FreezeShare)))];
        for (int row = 0; row < weights.Length; row++)
        {
            total += weights[row] *= (row < data.Freezes ? ofFreeze : ofOther)[leaves[row]];
        }

        for (int row = 0; row < weights.Length; row++)
        {
            weights[row] /= total;
        }

        return say;
    }
}
