using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Training;

namespace FogAccel.Study.Onnx;

/// <summary>
/// A CNN that has been read from an ONNX file, still in floating point. <see cref="Fit"/> quantises it into a model.
/// </summary>
/// <param name="Path">The ONNX file.</param>
/// <param name="Design">The design that was given, with the graph's layers.</param>
/// <param name="Cnn">Their weights.</param>
/// <param name="Note">What had to be assumed, if anything.</param>
internal sealed record OnnxImport(string Path, Design Design, FloatCnn Cnn, string? Note)
{
    /// <summary>
    /// Replaces a CNN design's layers by placeholders that fit any window, so that the design can be checked before the
    /// file's layers are known.
    /// </summary>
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

    /// <summary>
    /// Chooses the fixed-point ranges from recordings. Returns the model, and its quantisation error by layer.
    /// </summary>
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
