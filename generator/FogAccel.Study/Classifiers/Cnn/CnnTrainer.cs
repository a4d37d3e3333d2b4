using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;
using FogAccel.Model.Threading;
using FogAccel.Study.Classifiers.Network;
using FogAccel.Study.Training;
using MathNet.Numerics.Statistics;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>Trains a CNN in floating point, and then fits it to the hardware.</summary>
internal sealed class CnnTrainer(Design design) : ClassifierTrainer(design)
{
    /// <summary>How many windows are run to find each layer's range of values, for quantising.</summary>
    public const int RangeWindows = 1024;

    // A unit that seldom fires would otherwise be far out of range whenever it does.
    private const double LeastDeviation = 0.1;

    private readonly CnnLayout _layout = CnnClassifier.LayoutOf(design);

    public override IEnumerable<string> ShortTrainingKeys => ["cnn.steps=40", "cnn.batch=32", "training.steps=4000"];

    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) => new Course(this, tracks, seed);

    /// <summary>The model for a trained network. The tracks set its ranges, and train any learning network.</summary>
    public (TrainedModel Model, Quantised Quantised) Finish(
        FloatCnn cnn, IReadOnlyList<FeatureTrack> tracks, int seed, CancellationToken cancellation)
    {
        Recording[] recordings = [.. tracks.Select(track => track.Recording)];
        var runs = AllCores.Map(
            Window.Spread(recordings, _layout.Window, RangeWindows),
            window => cnn.Run(FloatCnn.Prepare(_layout, window.Samples)), null, cancellation);
        var run = _layout.Settings.Learns ? Normalising(cnn, runs) : cnn;
        var quantised = Quantiser.Quantise(run, runs, _layout.LastFraction);
        var parameters = ImmutableDictionary<string, ImmutableArray<int>>.Empty
            .Add(CnnClassifier.Memory, CnnClassifier.Pack(_layout, quantised.Parameters));
        if (!_layout.Settings.Learns)
        {
            var provenance = Credits.Describe(recordings, seed);
            return (new TrainedModel(Design, [], [], [], [], provenance) { Parameters = parameters }, quantised);
        }

        FeatureTrack Measured(FeatureTrack track)
        {
            var golden = new GoldenCnn(_layout, quantised.Parameters, new Saturations());
            return track.Measuring(Design.Classifier.Inputs, sample => golden.Run(track.WindowAt(sample)));
        }

        var plan = new NetworkTraining(Design, AllCores.Map(tracks, Measured, null, cancellation), seed, parameters);
        return (plan.Run(cancellation: cancellation), quantised);
    }

    // The last layer gives way to one that turns each of its inputs into deviations from the mean.
    private FloatCnn Normalising(FloatCnn cnn, double[][][] runs)
    {
        var last = _layout.Layers[^1];
        var spreads = Enumerable.Range(0, last.Units)
            .Select(unit => runs.Select(run => run[^2][unit]).ToList())
            .Select(values => (Mean: values.Mean(), Deviation: values.PopulationStandardDeviation())).ToList();
        double least = LeastDeviation * spreads.Max(spread => spread.Deviation);
        double[] weights = new double[last.WeightCount];
        foreach (var (unit, (mean, deviation)) in spreads.Index())
        {
            double gain = least > 0 ? 1 / Math.Max(deviation, least) : 0;
            (weights[unit * last.Row], weights[(unit * last.Row) + 1 + unit]) = (-mean * gain, gain);
        }

        return new FloatCnn(_layout.Layers, [.. cnn.Weights.SkipLast(1), weights]);
    }

    private sealed class Course(CnnTrainer trainer, IReadOnlyList<FeatureTrack> tracks, int seed) : TrainingRun
    {
        private readonly Adam _adam = new(trainer._layout, new WindowSampler(trainer._layout, tracks), seed);

        public override int StepCount => trainer._layout.Settings.Steps;

        public override TrainedModel Run(IProgress<double>? progress, CancellationToken cancellation) =>
            trainer.Finish(_adam.Run(progress, cancellation), tracks, seed, cancellation).Model;
    }
}
