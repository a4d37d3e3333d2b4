using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Designs;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Model.Models;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Network;

/// <summary>
/// A network's training run: the model to start from and the vectors to learn. The
/// golden model and a device follow the same plan, and so end with the same weights.
/// </summary>
internal sealed class NetworkTraining : TrainingRun
{
    private const int ReferenceExamples = 1024;

    private readonly Design _design;
    private readonly Examples _examples;
    private readonly ImmutableArray<Normalisation> _normalisation;
    private readonly SubjectSampler[] _samplers;
    private readonly ExampleList _patients;
    private readonly ExampleList _daily;
    private readonly int _orderSeed;

    /// <summary>After a CNN, pass its <paramref name="parameters"/>; the tracks then hold the CNN's outputs.</summary>
    public NetworkTraining(
        Design design, IReadOnlyList<FeatureTrack> tracks, int seed,
        ImmutableDictionary<string, ImmutableArray<int>>? parameters = null)
    {
        (_design, _examples) = (design, new Examples(tracks.Select(track => track.Whole)));
        var provenance = Credits.Describe([.. tracks.Select(track => track.Recording)], seed);
        var random = new Random(seed);
        bool[] classes = [false, true];
        (_patients, _daily) =
            design.Training.DailyShare > 0 ? _examples.SplitOthers() : (_examples.Others, ExampleList.Empty);
        _samplers = [new SubjectSampler(_patients), new SubjectSampler(_examples.Freezes)];
        _normalisation = _examples.Standardise(design);
        Start = new TrainedModel(
            design,
            _normalisation,
            [.. Enumerable.Range(0, design.WeightCount).Select(_ => RandomWeight(random))],
            [.. classes.SelectMany(freeze =>
                Draw(freeze, design.AnchorsPerClass, random).SelectMany(vector => vector))],
            [.. classes.SelectMany(freeze => Mean(Draw(freeze, ReferenceExamples, random)))],
            provenance).With(parameters: parameters);
        _orderSeed = random.Next();
    }

    /// <summary>The model before the first step.</summary>
    public TrainedModel Start { get; }

    public override int StepCount => _design.Training.Steps;

    public override string? Warning => DailyLifeWarning(_design, _daily);

    public static NetworkTraining Of(
        Design design, IEnumerable<Recording> recordings, int seed = 1, CancellationToken cancellation = default) =>
        new(design, FeatureTrack.OfAll(design, recordings, cancellation), seed);

    /// <summary>The vectors to learn, in order. Each enumeration gives the same ones.</summary>
    public IEnumerable<TrainingStep> Steps()
    {
        foreach (var step in Follow(new BackEnd(Start)))
        {
            yield return step;
        }
    }

    public override TrainingCourse ToCourse(CancellationToken cancellation = default) => new(Start, Steps(), StepCount);

    public override string? NoProgressWarning(TrainedModel result) =>
        LostSteps.AfterRun(Start, result, null, StepCount);

    /// <summary>Follows the plan in the golden model.</summary>
    public override TrainedModel Run(IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var backEnd = new BackEnd(Start);
        foreach (var (done, _) in Follow(backEnd).Index())
        {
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

    // The classes in turn, shuffled: in time order a batch would hold a third of a second of gait. Later draws
    // depend on what has been learned, so the golden model keeps step even where a node does the learning.
    private IEnumerable<TrainingStep> Follow(BackEnd backEnd)
    {
        var (random, settings, vigour) = (new Random(_orderSeed), _design.Training, new AmplitudeScaling(_design));
        var daily = _daily.Count > 0 ? new GroupSampler(_daily, each => each.Subject, random) : null;
        Func<Example> Source(SubjectSampler bySubject, ExampleList examples) => settings.Balance == Balance.DataSets
            ? new GroupSampler(examples, each => each.DataSet, random).Draw
            : () => bySubject.Draw(random);
        var (drawOther, drawFreeze) = (Source(_samplers[0], _patients), Source(_samplers[1], _examples.Freezes));
        double settleFrom = StepCount * (1 - settings.Settle), dailyDue = 0;
        int roundSteps = (StepCount + settings.Rounds - 1) / settings.Rounds;
        for (int number = 0; number < StepCount; number++)
        {
            var learner = backEnd.Learner!;
            if (number > 0 && number % roundSteps == 0)
            {
                daily?.FavourMistakes(each => learner.Network.Score(Normalise(each.Features)));
            }

            // By turns rather than by chance, so that the last steps leave the anchors their exact share.
            bool freeze = number % 2 == 1;
            dailyDue = (dailyDue % 1) + (freeze || daily is null ? 0 : settings.DailyShare);
            var example = dailyDue >= 1 ? daily!.Draw() : freeze ? drawFreeze() : drawOther();
            var step = new TrainingStep(Normalise(vigour.Vary(example.Features, random)), freeze, number >= settleFrom);
            learner.Train(step);
            yield return step;
        }
    }

    private int RandomWeight(Random random) =>
        (int)Math.ScaleB(random.NextDouble() - 0.5, _design.Formats.WeightFraction);

    private List<int[]> Draw(bool freeze, int count, Random random) =>
        [.. Enumerable.Range(0, count).Select(_ => Normalise(_samplers[freeze ? 1 : 0].Draw(random).Features))];

    private int[] Normalise(ReadOnlySpan<long> features)
    {
        int[] inputs = new int[features.Length];
        long clipped = 0;
        for (int i = 0; i < inputs.Length; i++)
        {
            inputs[i] = _normalisation.IsEmpty ? (int)features[i]
                : _normalisation[i].Apply(features[i], _design.Network.WordBits, ref clipped);
        }

        return inputs;
    }
}
