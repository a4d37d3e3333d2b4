using FogAccel.Model;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Network;

internal sealed class NetworkTrainer(Design design) : ClassifierTrainer(design)
{
    public override IEnumerable<string> QuickKeys => ["training.steps=4000"];

    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) =>
        new TrainingPlan(Design, tracks, seed);
}
