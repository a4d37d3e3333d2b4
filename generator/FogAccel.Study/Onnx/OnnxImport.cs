using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Training;

namespace FogAccel.Study.Onnx;

/// <summary>A CNN from another trainer, before the data has set its ranges.</summary>
/// <param name="Path">The ONNX file.</param>
/// <param name="Design">The design that was given, with the graph's layers.</param>
/// <param name="Cnn">Their weights.</param>
/// <param name="Note">What had to be assumed, if anything.</param>
internal sealed record OnnxImport(string Path, Design Design, FloatCnn Cnn, string? Note)
{
    /// <summary>A CNN's design with the least layers, which fit any window, also before the learning network.</summary>
    public static Design WithoutLayers(Design design) => design.Classifier is not CnnClassifier ? design
        : design.WithList<LayerSettings>(
            "layer",
            [new() { Kind = LayerKind.Dense }, new() { Kind = LayerKind.Dense, Activation = Activation.Sigmoid }]);

    public static OnnxImport Read(string path, Design design)
    {
        if (design.Classifier is not CnnClassifier { Layout: var layout })
        {
            throw FogAccelException.BadInput($"Design {design.Name} has {design.Classifier.Noun}, and import needs one "
                + "with a CNN, for its signals, rate and window. Use --design oday, or a file made from it.");
        }

        var (cnn, note) = OnnxReader.Read(path, layout);
        return new OnnxImport(path, design.WithList("layer", cnn.Layers.Select(layer => layer.Settings)), cnn, note);
    }

    /// <summary>The model, and what fixed point loses on some of the recordings' windows.</summary>
    public (TrainedModel Model, List<FixedPointLoss> Losses) Fit(
        IReadOnlyList<Recording> recordings, int seed = 1, CancellationToken cancellation = default)
    {
        var layout = CnnClassifier.LayoutOf(Design);
        var tracks = FeatureTrack.OfAll(Design, recordings, cancellation);
        var (model, quantised) = new CnnTrainer(Design).Finish(Cnn, tracks, seed, cancellation);
        string source = $"{System.IO.Path.GetFileName(Path)}, with ranges from {model.Provenance.Source}";

        // Mostly other windows than those that set the ranges, so that a range which is too tight shows.
        var windows = Window.Spread(recordings, layout.Window, CnnTrainer.RangeWindows * 3 / 4);
        return (model.With(provenance: model.Provenance with { Source = source }),
            FixedPointLoss.Measure(layout, Cnn, quantised, windows));
    }
}
