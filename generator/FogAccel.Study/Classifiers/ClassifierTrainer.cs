using FogAccel.Model;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Classifiers.Network;
using FogAccel.Study.Classifiers.Thresholds;
using FogAccel.Study.Classifiers.Trees;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers;

/// <summary>How a kind of classifier is trained.</summary>
internal abstract class ClassifierTrainer(Design design)
{
    /// <summary>Assignments that cut training short, for a model that only has to exercise the hardware.</summary>
    public virtual IEnumerable<string> ShortTrainingKeys => [];

    protected Design Design => design;

    public static ClassifierTrainer Of(Design design) => design.Decision.Classifier switch
    {
        ClassifierKind.Network => new NetworkTrainer(design),
        ClassifierKind.Thresholds => new ThresholdTrainer(design),
        ClassifierKind.Trees => new TreeTrainer(design),
        ClassifierKind.Cnn => new CnnTrainer(design),
    };

    /// <exception cref="FogAccelException">The tracks lack a class.</exception>
    public abstract TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed);

    /// <summary>Why it cannot be adapted to a subject in this way; null if it can.</summary>
    public virtual string? CannotAdapt(AdaptMode mode) => Design.Classifier.CannotLearn is { } reason
        ? $"There is nothing to adapt: {reason}. Leave out --adapt, or `train` on the person's own recordings."
        : null;

    /// <summary>Fits a model to some of one subject's recordings, as the node would learn from them.</summary>
    /// <returns>The result, and a warning if it is no different.</returns>
    public virtual (TrainedModel Model, string? Warning) Adapt(
        TrainedModel model, IReadOnlyList<Stretch> stretches, LearningMode mode, CancellationToken cancellation)
    {
        var backEnd = new BackEnd(model);
        long steps = 0;
        foreach (var (track, from, to) in stretches)
        {
            for (int n = from; n < to; n++)
            {
                cancellation.ThrowIfCancellationRequested();
                steps += track.Feed(backEnd, n, track.Targets[n], mode).Lesson == Lesson.Learned ? 1 : 0;
            }
        }

        var adapted = backEnd.Snapshot();
        return (adapted, LostSteps.AfterRun(model, adapted, mode, steps));
    }
}
