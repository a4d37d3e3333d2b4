using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Trees;

/// <summary>Trains a design whose classifier is a tree ensemble, with <see cref="RusBoost"/>.</summary>
internal sealed class TreeTrainer(Design design) : ClassifierTrainer(design)
{
    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) =>
        new RusBoost(Design, (TreeClassifier)Design.Classifier, tracks, seed);
}
