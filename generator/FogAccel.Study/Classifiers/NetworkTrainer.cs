using FogAccel.Model;

namespace FogAccel.Study;

internal sealed class NetworkTrainer(Design design) : ClassifierTrainer(design)
{
    public override IEnumerable<string> QuickKeys => ["training.steps=4000"];

    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) =>
        new TrainingPlan(Design, tracks, seed);
}
