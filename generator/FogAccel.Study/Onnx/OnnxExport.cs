using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Classifiers.Thresholds;
using FogAccel.Model.Classifiers.Trees;
using FogAccel.Model.Models;
using FogAccel.Model.Reference;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using Onnx;
using static FogAccel.Study.Onnx.GraphWriter;

namespace FogAccel.Study.Onnx;

/// <summary>A model's classifier as ONNX, in floating point: from features, or a window, to the score.</summary>
internal static class OnnxExport
{
    private const double Limit = FloatReference.InputLimit;

    /// <summary>What lies along the input's second axis.</summary>
    public static IReadOnlyList<string> InputNames(Design design) =>
        design.Classifier.Window?.Signals.Select(signal => signal.Name).ToList() ?? design.FeatureNames;

    public static ModelProto Of(TrainedModel model)
    {
        var design = model.Design;
        var graph = design.Classifier is CnnClassifier cnn ? Cnn(model, cnn.Layout) : Normalised(model);
        if (design.Classifier.Learns)
        {
            Network(graph, model);
        }
        else if (design.Classifier is ThresholdClassifier)
        {
            graph.Then("ReduceMin").With("axes", [1]);
            graph.Then("Add", Floats([Limit]));
            graph.Then("Div", Floats([2 * Limit]));
        }
        else if (design.Classifier is TreeClassifier)
        {
            Trees(graph, Ensemble.Of(model));
        }

        var onnx = graph.Finish($"The classifier of the FogAccel design \"{design.Name}\", before the gate, the "
            + "smoothing and the threshold. The score is from 0, no freeze, to 1.");
        (string Key, string Value)[] properties =
        [
            ("inputs", string.Join(',', InputNames(design))), ("sample_rate", Key.Spell(design.SampleRate)),
            ("threshold", Key.Spell(design.Decision.Threshold)), ("checksum", ModelFile.Checksum(model)),
            ("credits", string.Join('\n', model.Provenance.Credits)),
        ];
        onnx.MetadataProps.Add(
            properties.Select(each => new StringStringEntryProto { Key = each.Key, Value = each.Value }));
        return onnx;
    }

    private static GraphWriter Normalised(TrainedModel model)
    {
        var lines = model.Design.Features.Zip(model.Normalisation, (feature, by) => (
            Mean: feature.ToPhysical(Math.ScaleB(by.Offset, by.Shift)),
            Gain: Math.ScaleB(by.Gain, -Formats.NormalFraction - by.Shift)
                * (feature.FromPhysical(1) - feature.FromPhysical(0)))).ToList();
        var graph = new GraphWriter("features", lines.Count);
        graph.Then("Sub", Floats(lines.Select(line => line.Mean), lines.Count));
        graph.Then("Mul", Floats(lines.Select(line => line.Gain), lines.Count));
        graph.Clip(-Limit, Limit);
        return graph;
    }

    private static void Network(GraphWriter graph, TrainedModel model)
    {
        var design = model.Design;
        double[] weights = [.. model.Weights.Select(weight => Math.ScaleB(weight, -design.Formats.WeightFraction))];
        int output = design.Network.Hidden + 1;
        graph.Dense([.. weights[..^output].Chunk(design.Classifier.Inputs + 1)]);
        graph.Then("Sigmoid");
        graph.Dense([weights[^output..]]);
        graph.Then("Sigmoid");
    }

    private static void Trees(GraphWriter graph, Ensemble ensemble)
    {
        // Numbered level by level within each tree, so that a split's branches come after it, side by side.
        List<(int Tree, int Id, TreeNode Node, int Below)> nodes = [];
        foreach (var (tree, root) in ensemble.Trees.Index())
        {
            List<TreeNode> found = [root];
            for (int id = 0; id < found.Count; id++)
            {
                nodes.Add((tree, id, found[id], found[id] is TreeNode.Split ? found.Count : 0));
                found.AddRange(found[id] is TreeNode.Split split ? [split.Below, split.Above] : []);
            }
        }

        var leaves = nodes.Where(each => each.Node is TreeNode.Leaf).ToList();
        graph.Then("TreeEnsembleRegressor").With("n_targets", 1).With("base_values", [Ensemble.Undecided])
            .With("nodes_treeids", nodes.Select(each => each.Tree))
            .With("nodes_nodeids", nodes.Select(each => each.Id))
            .With("nodes_modes", nodes.Select(each => each.Below > 0 ? "BRANCH_LT" : "LEAF"))
            .With("nodes_featureids", nodes.Select(each => (each.Node as TreeNode.Split)?.Input ?? 0))
            .With("nodes_values", nodes.Select(each => (each.Node as TreeNode.Split)?.Threshold ?? 0))
            .With("nodes_truenodeids", nodes.Select(each => each.Below))
            .With("nodes_falsenodeids", nodes.Select(each => each.Below > 0 ? each.Below + 1 : 0))
            .With("target_treeids", leaves.Select(each => each.Tree))
            .With("target_nodeids", leaves.Select(each => each.Id))
            .With("target_ids", leaves.Select(_ => 0))
            .With("target_weights", leaves.Select(each => ((TreeNode.Leaf)each.Node).Vote));
        graph.Clip(0, 1);
    }

    private static GraphWriter Cnn(TrainedModel model, CnnLayout layout)
    {
        var graph = new GraphWriter("window", layout.Channels, layout.Window);
        if (!layout.Settings.Standardise)
        {
            var scales = layout.Signals.Select(signal => FloatCnn.PerCount / signal.Signal.Count());
            graph.Then("Mul", Floats(scales, layout.Channels, 1));
        }

        bool flat = false;
        foreach (var (layer, weights) in layout.Layers.Zip(FloatCnn.Of(layout, CnnClassifier.Unpack(model)).Weights))
        {
            if (flat != (layer.Kind == LayerKind.Dense))
            {
                flat = !flat;
                _ = flat ? graph.Then("Flatten") : graph.Then("Unsqueeze", Integers(2));
            }

            Add(graph, layer, weights);
        }

        if (!flat)
        {
            graph.Then("Flatten");
        }

        if (layout.Settings.Learns)
        {
            graph.Clip(-Limit, Limit);
        }

        return graph;
    }

    private static void Add(GraphWriter graph, Layer layer, double[] weights)
    {
        // ONNX keeps each channel's steps together, where the engine keeps each step's channels.
        double[][] rows =
        [
            .. weights.Chunk(layer.Row).Select(row => Enumerable.Range(0, layer.Taps)
                .Select(i => row[1 + (i % layer.Kernel * layer.Channels) + (i / layer.Kernel)])
                .Prepend(row[0]).ToArray()),
        ];
        if (layer.Kind == LayerKind.Dense)
        {
            graph.Dense(rows);
        }
        else
        {
            var node = layer.Kind switch
            {
                LayerKind.MaxPool => graph.Then("MaxPool"),
                LayerKind.AveragePool => graph.Then("AveragePool").With("count_include_pad", 1),
                _ => graph.Then(
                    "Conv", Floats(rows.SelectMany(row => row.Skip(1)), layer.Units, layer.Channels, layer.Kernel),
                    Floats(rows.Select(row => row[0]), layer.Units)),
            };
            node.With("kernel_shape", [layer.Kernel]).With("strides", [layer.Stride])
                .With("pads", [layer.Settings.PadBefore, layer.Settings.PadAfter]);
        }

        if (layer.Activation != Activation.None)
        {
            graph.Then($"{layer.Activation}");
        }
    }
}
