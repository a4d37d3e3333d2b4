using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;
using FogAccel.Study.Classifiers.Network;
using FogAccel.Study.Onnx;
using static FogAccel.Study.Onnx.GraphWriter;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>Writes a CNN as ONNX, layer by layer, followed by its learning network if it has one.</summary>
internal sealed class CnnExporter : ClassifierExporter
{
    public override GraphWriter Write(TrainedModel model)
    {
        var layout = CnnClassifier.LayoutOf(model.Design);
        var graph = new GraphWriter("window", layout.Channels, layout.Window);
        if (!layout.Settings.Standardise)
        {
            var scales = layout.Signals.Select(signal => FloatCnn.PerCount / signal.Signal.Count());
            graph.Then("Mul", Floats(scales, layout.Channels, 1));
        }

        // A dense layer takes a flat tensor, and every other kind takes one with an axis of time.
        bool flat = false;
        foreach (var (layer, weights) in layout.Layers.Zip(FloatCnn.Of(layout, CnnClassifier.Unpack(model)).Weights))
        {
            bool dense = layer.Kind == LayerKind.Dense;
            if (dense && !flat)
            {
                graph.Then("Flatten");
            }
            else if (flat && !dense)
            {
                graph.Then("Unsqueeze", Integers(2));
            }

            flat = dense;
            Append(graph, layer, weights);
        }

        if (!flat)
        {
            graph.Then("Flatten");
        }

        if (model.Design.Learner is { } learner)
        {
            graph.Clip(-InputLimit, InputLimit);
            NetworkExporter.Append(graph, model, learner);
        }

        return graph;
    }

    private static void Append(GraphWriter graph, Layer layer, double[] weights)
    {
        double[][] rows = [.. weights.Chunk(layer.Row).Select(row => ByChannel(layer, row))];
        var sliding = layer.Kind switch
        {
            LayerKind.Dense => null,
            LayerKind.MaxPool => graph.Then("MaxPool"),
            LayerKind.AveragePool => graph.Then("AveragePool").With("count_include_pad", 1),
            LayerKind.Conv => graph.Then(
                "Conv", Floats(rows.SelectMany(row => row.Skip(1)), layer.Units, layer.Channels, layer.Kernel),
                Floats(rows.Select(row => row[0]), layer.Units)),
        };
        if (sliding is null)
        {
            graph.Dense(rows);
        }
        else
        {
            sliding.With("kernel_shape", [layer.Kernel]).With("strides", [layer.Stride])
                .With("pads", [layer.Settings.PadBefore, layer.Settings.PadAfter]);
        }

        if (layer.Activation != Activation.None)
        {
            graph.Then($"{layer.Activation}");
        }
    }

    // A unit's bias and weights. ONNX keeps each channel's steps together, where the engine keeps each step's channels.
    private static double[] ByChannel(Layer layer, double[] row) =>
    [
        row[0],
        .. Enumerable.Range(0, layer.Taps)
            .Select(i => row[1 + (i % layer.Kernel * layer.Channels) + (i / layer.Kernel)]),
    ];
}
