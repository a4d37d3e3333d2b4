using FogAccel.Model;
using FogAccel.Model.Learning;
using FogAccel.Study.Onnx;

namespace FogAccel.Study.Classifiers.Network;

/// <summary>Writes the network as ONNX: two dense layers, each with a sigmoid.</summary>
internal sealed class NetworkExporter : ClassifierExporter
{
    /// <summary>Adds the model's network to a graph that ends in the network's inputs.</summary>
    public static void Append(GraphWriter graph, TrainedModel model, LearnerLayout learner)
    {
        int fraction = model.Design.Formats.WeightFraction;
        double[] weights = [.. model.Weights.Select(weight => Math.ScaleB(weight, -fraction))];
        graph.Dense([.. weights[..learner.HiddenWeightCount].Chunk(learner.Inputs + 1)]);
        graph.Then("Sigmoid");
        graph.Dense([weights[learner.HiddenWeightCount..]]);
        graph.Then("Sigmoid");
    }

    public override GraphWriter Write(TrainedModel model)
    {
        var graph = NormalisedFeatures(model);
        Append(graph, model, model.Design.Learner!);
        return graph;
    }
}
