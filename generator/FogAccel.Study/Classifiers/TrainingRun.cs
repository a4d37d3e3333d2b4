using FogAccel.Model;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers;

/// <summary>A training run of any classifier, fixed by its data and its seed.</summary>
internal abstract class TrainingRun
{
    /// <summary>The gradient steps, or the rounds, that it takes.</summary>
    public virtual int StepCount => 0;

    /// <summary>A warning about the data that the user should read before trusting the model; or null.</summary>
    public virtual string? Warning => null;

    public static TrainingRun For(
        Design design, IEnumerable<Recording> recordings, int seed = 1, CancellationToken cancellation = default) =>
        ClassifierTrainer.Of(design).Plan(FeatureTrack.OfAll(design, recordings, cancellation), seed);

    public abstract TrainedModel Run(IProgress<double>? progress = null, CancellationToken cancellation = default);

    /// <summary>The run as a node takes it. A classifier that cannot learn on the chip is trained here first.</summary>
    public virtual TrainingCourse ToCourse(CancellationToken cancellation = default) =>
        new(Run(cancellation: cancellation), [], 0);

    /// <summary>A warning if the run's result shows that it learned nothing; else null.</summary>
    public virtual string? NoProgressWarning(TrainedModel result) => null;

    protected static string? DailyLifeWarning(Design design, ExampleList daily) =>
        design.Training.DailyShare > 0 && daily.Count == 0
            ? $"design {design.Name} learns rest and stops from people who never freeze, and the data has none. The "
                + "model may cue in daily life: add such recordings"
                + (design.Learner is null ? "." : ", or calibrate the shipped model instead.")
            : null;
}
