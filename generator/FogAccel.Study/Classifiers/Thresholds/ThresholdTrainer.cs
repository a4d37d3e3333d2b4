using FogAccel.Model;
using FogAccel.Model.Models;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Thresholds;

/// <summary>Fits the thresholds that a design leaves open, to a data set or to one patient.</summary>
internal sealed class ThresholdTrainer(Design design) : ClassifierTrainer(design)
{
    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) => new Fitted(Fit(
        tracks.Select(track => track.Whole), Credits.Describe([.. tracks.Select(track => track.Recording)], seed)));

    public override string? CannotAdapt(AdaptMode mode) =>
        !Design.Classifier.NeedsData ? $"Design {Design.Name} gives every threshold, so there is nothing to "
            + "adapt. Leave out a feature's threshold to have it fitted to each patient."
        : mode == AdaptMode.Unsupervised
            ? $"Design {Design.Name} has thresholds, which are fitted from labels. Use --adapt supervised."
        : null;

    /// <summary>The open thresholds are fitted anew, to this subject alone.</summary>
    public override (TrainedModel Model, string? Warning) Adapt(
        TrainedModel model, IReadOnlyList<Stretch> stretches, LearningMode mode, CancellationToken cancellation) =>
        (Fit(stretches, model.Provenance), null);

    private TrainedModel Fit(IEnumerable<Stretch> stretches, Provenance provenance) =>
        new(Design, ThresholdFitter.Fit(Design, new Examples(stretches)), [], [], [], provenance);

    private sealed class Fitted(TrainedModel model) : TrainingRun
    {
        public override TrainedModel Run(IProgress<double>? progress, CancellationToken cancellation) => model;
    }
}
