using FogAccel.Model;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Trees;

internal sealed class TreeTrainer(Design design, TreeClassifier classifier) : ClassifierTrainer(design)
{
    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) =>
        new RusBoost(Design, classifier, tracks, seed);
}
