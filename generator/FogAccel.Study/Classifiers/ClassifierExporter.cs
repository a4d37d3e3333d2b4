using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Reference;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Classifiers.Network;
using FogAccel.Study.Classifiers.Thresholds;
using FogAccel.Study.Classifiers.Trees;
using FogAccel.Study.Onnx;
using static FogAccel.Study.Onnx.GraphWriter;

namespace FogAccel.Study.Classifiers;

/// <summary>How a kind of classifier is written as an ONNX graph, in floating point.</summary>
internal abstract class ClassifierExporter
{
    /// <summary>The core clips a normalised input at this many standard deviations.</summary>
    protected const double InputLimit = FloatReference.InputLimit;

    public static ClassifierExporter Of(Design design) => design.Decision.Classifier switch
    {
        ClassifierKind.Network => new NetworkExporter(),
        ClassifierKind.Thresholds => new ThresholdExporter(),
        ClassifierKind.Trees => new TreeExporter(),
        ClassifierKind.Cnn => new CnnExporter(),
    };

    /// <summary>The graph from the classifier's input, features or a window, to its score.</summary>
    public abstract GraphWriter Write(TrainedModel model);

    /// <summary>Starts a graph that takes the features in their units, and normalises them as the core does.</summary>
    protected static GraphWriter NormalisedFeatures(TrainedModel model)
    {
        List<double> means = [], gains = [];
        foreach (var (feature, normalisation) in model.Design.Features.Zip(model.Normalisation))
        {
            double stepsPerUnit = feature.FromPhysical(1) - feature.FromPhysical(0);
            means.Add(feature.ToPhysical(Math.ScaleB(normalisation.Offset, normalisation.Shift)));
            gains.Add(Math.ScaleB(normalisation.Gain, -Formats.NormalFraction - normalisation.Shift) * stepsPerUnit);
        }

        var graph = new GraphWriter("features", means.Count);
        graph.Then("Sub", Floats(means, means.Count));
        graph.Then("Mul", Floats(gains, gains.Count));
        graph.Clip(-InputLimit, InputLimit);
        return graph;
    }
}
