using FogAccel.Model;
using FogAccel.Study.Onnx;
using static FogAccel.Study.Onnx.GraphWriter;

namespace FogAccel.Study.Classifiers.Thresholds;

/// <summary>Writes thresholds as ONNX: the feature that is furthest below its threshold gives the score.</summary>
internal sealed class ThresholdExporter : ClassifierExporter
{
    public override GraphWriter Write(TrainedModel model)
    {
        var graph = NormalisedFeatures(model);
        graph.Then("ReduceMin").With("axes", [1]);
        graph.Then("Add", Floats([InputLimit]));
        graph.Then("Div", Floats([2 * InputLimit]));
        return graph;
    }
}
