using FogAccel.Model;

namespace FogAccel.Study;

internal sealed class TreeTrainer(Design design, TreeClassifier classifier) : ClassifierTrainer(design)
{
    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) =>
        new RusBoost(Design, classifier, tracks, seed);
}
