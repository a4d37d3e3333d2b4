using System.Collections.Immutable;
using FogAccel.Model;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>
/// A training run, fixed by its data and its seed: the model to start from and the vectors to learn. The
/// golden model and a device follow the same plan, and so end with the same weights.
/// </summary>
internal sealed class TrainingPlan
{
    private const int ReferenceExamples = 1024;

    private readonly Design _design;
    private readonly Examples _examples;
    private readonly ImmutableArray<Normalisation> _normalisation;
    private readonly Urn[] _urns = [];
    private readonly int _orderSeed;

    public TrainingPlan(Design design, IReadOnlyList<FeatureTrack> tracks, int seed)
    {
        (_design, _examples) = (design, new Examples(tracks.Select(track => track.Whole)));
        var provenance = Credits.Describe([.. tracks.Select(track => track.Recording)], seed);
        if (!design.HasNetwork)
        {
            Start = new TrainedModel(design, ThresholdFitter.Fit(design, _examples), [], [], [], provenance);
            return;
        }

        var random = new Random(seed);
        bool[] classes = [false, true];
        _urns = [.. classes.Select(freeze => new Urn(_examples.Of(freeze)))];
        _normalisation = [.. design.Features.Select(Standardise)];
        Start = new TrainedModel(
            design,
            _normalisation,
            [.. Enumerable.Range(0, design.WeightCount).Select(_ => RandomWeight(random))],
            [.. classes.SelectMany(freeze =>
                Draw(freeze, design.AnchorsPerClass, random).SelectMany(vector => vector))],
            [.. classes.SelectMany(freeze => Mean(Draw(freeze, ReferenceExamples, random)))],
            provenance);
        _orderSeed = random.Next();
    }

    /// <summary>The model before the first step. Thresholds take no steps, so for them it is the result.</summary>
    public TrainedModel Start { get; }

    public int StepCount => _design.HasNetwork ? _design.Training.Steps : 0;

    public static TrainingPlan Of(
        Design design, IEnumerable<Recording> recordings, int seed = 1, CancellationToken cancellation = default) =>
        new(design, FeatureTrack.OfAll(design, recordings, cancellation), seed);

    /// <summary>The classes in turn, shuffled: in time order a batch would hold a third of a second of gait.</summary>
    public IEnumerable<TrainingStep> Steps()
    {
        var random = new Random(_orderSeed);
        double settleFrom = StepCount * (1 - _design.Training.Settle);
        for (int step = 0; step < StepCount; step++)
        {
            bool freeze = step % 2 == 1;
            yield return new TrainingStep(Draw(freeze, random), freeze, step >= settleFrom);
        }
    }

    /// <summary>The plan as a device takes it.</summary>
    public TrainingCourse ToCourse() => new(Start, Steps(), StepCount);

    /// <summary>Follows the plan in the golden model.</summary>
    public TrainedModel Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var backEnd = new BackEnd(Start);
        foreach (var (done, step) in Steps().Index())
        {
            backEnd.Learner!.Train(step);
            if (done % 1024 == 0)
            {
                cancellation.ThrowIfCancellationRequested();
                progress?.Report((double)done / StepCount);
            }
        }

        return backEnd.Snapshot();
    }

    private static IEnumerable<int> Mean(List<int[]> vectors) =>
        vectors[0].Select((_, input) => (int)Math.Round(vectors.Average(vector => vector[input])));

    private Normalisation Standardise(Feature feature, int index)
    {
        var (mean, deviation) = _examples.Column(index).MeanStandardDeviation();
        return Normalisation.Fit(feature, mean, deviation);
    }

    private int RandomWeight(Random random) =>
        (int)Math.ScaleB(random.NextDouble() - 0.5, _design.Formats.WeightFraction);

    private List<int[]> Draw(bool freeze, int count, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => Draw(freeze, random))];

    private int[] Draw(bool freeze, Random random)
    {
        var features = _urns[freeze ? 1 : 0].Draw(random).Features;
        int[] inputs = new int[features.Length];
        long clipped = 0;
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = _normalisation[i].Apply(features[i], _design.Network.WordBits, ref clipped);
        }

        return inputs;
    }
}
