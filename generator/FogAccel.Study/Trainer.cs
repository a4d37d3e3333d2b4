using FogAccel.Model;
using FogAccel.Study.Classifiers;

namespace FogAccel.Study;

/// <summary>Trains a design with the hardware's own arithmetic.</summary>
public static class Trainer
{
    /// <summary>The same recordings and seed always give the same model, here or on a device.</summary>
    /// <exception cref="FogAccelException">The recordings lack a class, or a sensor that the design needs.</exception>
    public static TrainedModel Train(
        Design design, IEnumerable<Recording> recordings, int seed = 1,
        IProgress<double>? progress = null, CancellationToken cancellation = default) =>
        TrainingRun.For(design, recordings, seed, cancellation).Run(progress, cancellation);

    /// <summary>What <see cref="Train"/> would learn from, for a device to learn in its place.</summary>
    /// <exception cref="FogAccelException">The recordings lack a class, or a sensor that the design needs.</exception>
    public static TrainingCourse Prepare(
        Design design, IEnumerable<Recording> recordings, int seed = 1, CancellationToken cancellation = default) =>
        TrainingRun.For(design, recordings, seed, cancellation).ToCourse(cancellation);

    /// <summary>
    /// A model for a design that was given none: a preset's, if one fits. Else one trained on the synthetic
    /// walk, which lets the hardware be generated and verified but is of no use to a patient.
    /// </summary>
    internal static TrainedModel DefaultModel(Design design, Action<string> warn)
    {
        var models = Design.PresetNames.Select(TrainedModel.Shipped);
        if (models.FirstOrDefault(model => model.WhyUnfitFor(design) is null) is { } shipped)
        {
            return shipped.For(design);
        }

        if (design.Classifier.NeedsData)
        {
            warn("no shipped model fits this design, so it gets one trained on the synthetic walk. "
                + "For people, train one with `fogaccel train` and pass it with --model.");
        }

        return OnSyntheticWalk(design);
    }

    internal static TrainedModel OnSyntheticWalk(Design design)
    {
        // Ungated and at every sample, so that any design finds both classes; and long enough for any window.
        const int Seed = 0, LeastSamples = 3000;
        var open = design.With(
        [
            "gate.enabled=false", "decision.every=1", "training.pre_onset_s=0", "training.merge_gap_s=0",
            "training.vigour=1", .. ClassifierTrainer.Of(design).ShortTrainingKeys,
        ]);
        double seconds = Math.Max(60, (double)LeastSamples / design.SampleRate);
        return Train(open, [SyntheticWalk.Record(design, Seed, seconds)]).For(design);
    }
}
