using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Reference;

/// <summary>A feature as a textbook computes it: in doubles, in physical units, afresh each time.</summary>
internal sealed class FloatFeature(Feature feature, int sampleRate)
{
    private readonly Source[] _axes = feature.Source.Whole.Axes();
    private readonly double[][] _windows = [.. feature.Source.Axes().Select(_ => new double[feature.Window])];
    private readonly FloatStride? _stride =
        feature.Settings.IsStride ? new FloatStride(feature.Stride, sampleRate) : null;

    /// <param name="sample">The next one.</param>
    /// <param name="insoles">They have taken it already. Null in a design without any.</param>
    public void Add(LabelledSample sample, FloatInsoles? insoles = null)
    {
        foreach (var (axis, window) in _axes.Zip(_windows))
        {
            Array.Copy(window, 1, window, 0, window.Length - 1);
            window[^1] = axis.Signal.IsInsole() ? insoles!.ValueOf(axis) : Counts(sample, axis) * axis.Signal.Count();
        }

        _stride?.Add(_windows[0][^1]);
    }

    /// <summary>As <see cref="Feature.ToPhysical"/> gives it.</summary>
    public double Value()
    {
        double value = feature.Settings.Family switch
        {
            FeatureFamily.Spectral => new FloatSpectrum(feature, sampleRate, _windows).Value(),
            FeatureFamily.Temporal => FloatStatistics.Of(feature, _windows[0], feature.Signal.Count(sampleRate).Size),
            FeatureFamily.Stride => _stride!.ValueOf(feature),
            _ => _windows[0].Sum(),
        };

        // The hardware cannot tell anything below one step from zero, which has no logarithm.
        double floor = feature.Kind == FeatureKind.FreezeIndex ? 1e-12 : feature.Step;
        return feature.Log ? Math.Log2(Math.Max(value, floor)) : value;
    }

    private static double Counts(LabelledSample sample, Source source) => source.Signal.IsMagnitude()
        ? Math.Sqrt(source.Components().Sum(axis => Math.Pow(sample.Word(axis.Word), 2)))
        : sample.Word(source.Word);
}
