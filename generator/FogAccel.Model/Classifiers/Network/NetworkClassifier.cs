using FogAccel.Model.Golden;
using FogAccel.Model.Learning;

namespace FogAccel.Model.Classifiers.Network;

/// <summary>Mikos's network of one hidden layer, which learns on the chip.</summary>
internal sealed class NetworkClassifier(Design design) : Classifier(design)
{
    public override string Noun => "a network";

    public override string SizeKeys => "network.hidden, learning.anchors or the number of features";

    public override LearnerLayout Learner { get; } = new(design);

    public override Scorer CreateScorer(TrainedModel model, Saturations saturations) =>
        new NetworkScorer(model, saturations);

    public override FloatScorer CreateReference(TrainedModel model)
    {
        var network = FloatNetwork.Of(model);
        return (inputs, _) => network.Forward(inputs);
    }
}
