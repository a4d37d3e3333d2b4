using FogAccel.Model;
using FogAccel.Model.Models;
using FogAccel.Model.Settings;
using FogAccel.Study.Classifiers;
using Onnx;

namespace FogAccel.Study.Onnx;

/// <summary>A model's classifier as ONNX, in floating point: from features, or a window, to the score.</summary>
internal static class OnnxExport
{
    /// <summary>The names of the features, or of the window's channels, in the order of the graph's input.</summary>
    public static IReadOnlyList<string> InputNames(Design design) =>
        design.Classifier.Window?.Signals.Select(signal => signal.Name).ToList() ?? design.FeatureNames;

    public static ModelProto Of(TrainedModel model)
    {
        var design = model.Design;
        var graph = ClassifierExporter.Of(design).Write(model);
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
}
