using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Reference;

/// <summary>A feature as a textbook computes it: in doubles, in physical units, afresh each time.</summary>
internal sealed class FloatFeature(Feature feature, int sampleRate)
{
    private readonly Source[] _axes = feature.Source.PreWavelet.Axes();
    private readonly double[][] _windows = [.. feature.Source.Axes().Select(_ => new double[feature.Window])];
    private readonly FloatStride? _stride =
        feature.Settings.IsStride ? new FloatStride(feature.Stride, sampleRate) : null;

    /// <summary>Slides the feature's windows on by one sample.</summary>
    /// <param name="sample">The newest sample.</param>
    /// <param name="insoles">The design's insoles, which must have taken this sample already; or null.</param>
    public void Add(LabelledSample sample, FloatInsoles? insoles = null)
    {
        foreach (var (axis, window) in _axes.Zip(_windows))
        {
            Array.Copy(window, 1, window, 0, window.Length - 1);
            window[^1] = axis.Signal.IsInsole() ? insoles!.ValueOf(axis) : Counts(sample, axis) * axis.Signal.Count();
        }

        _stride?.Add(_windows[0][^1]);
    }

    /// <summary>The feature's present value in its unit, or the base-2 logarithm of that.</summary>
    public double Value()
    {
        double value = feature.Settings.Family switch
        {
            FeatureFamily.Spectral => new FloatSpectrum(feature, sampleRate, _windows).Value(),
            FeatureFamily.Temporal => FloatStatistics.Of(feature, _windows[0], feature.Signal.Count(sampleRate).Size),
            FeatureFamily.Stride => _stride!.ValueOf(feature),
            FeatureFamily.Pressure => _windows[0].Sum(),
        };

        // The hardware cannot tell anything below one step from zero, which has no logarithm.
        double floor = feature.Kind == FeatureKind.FreezeIndex ? 1e-12 : feature.Step;
        return feature.Log ? Math.Log2(Math.Max(value, floor)) : value;
    }

    private static double Counts(LabelledSample sample, Source source) => source.Signal.IsMagnitude()
        ? Math.Sqrt(source.Components().Sum(axis => Math.Pow(sample.Word(axis.Word), 2)))
        : sample.Word(source.Word);
}
