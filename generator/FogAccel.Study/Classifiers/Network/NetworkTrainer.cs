using FogAccel.Model;
using FogAccel.Study.Training;

namespace FogAccel.Study.Classifiers.Network;

/// <summary>Trains the network as the chip does, step by step in its own arithmetic.</summary>
internal sealed class NetworkTrainer(Design design) : ClassifierTrainer(design)
{
    public override IEnumerable<string> ShortTrainingKeys => ["training.steps=4000"];

    public override TrainingRun Plan(IReadOnlyList<FeatureTrack> tracks, int seed) =>
        new NetworkTraining(Design, tracks, seed);
}
