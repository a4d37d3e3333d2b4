using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Golden.Features;

/// <summary>The definition of each feature in integers. <see cref="Feature.Step"/> converts them to units.</summary>
internal static class GoldenFeatures
{
    /// <summary>
    /// A function that gives the feature's value at the latest sample, before any running average. Each call reads the
    /// spectra, the history or the stride trackers afresh, so the caller must keep those up to date.
    /// </summary>
    public static Func<long> Define(
        Feature feature, SlidingDft[] spectra, Func<Source, History> historyOf, StrideTracker[] strides)
    {
        var measure = feature.Settings.Family switch
        {
            FeatureFamily.Spectral => SpectralFeatures.Define(feature, spectra),
            FeatureFamily.Stride => strides.Single(stride => stride.Source == feature.Stride).Define(feature),
            FeatureFamily.Temporal or FeatureFamily.Pressure =>
                TemporalFeatures.Define(feature, historyOf(feature.Source)),
        };

        // A freeze index is a logarithm already if it should be one: the difference of its two bands' logarithms.
        return feature.Log && feature.Kind != FeatureKind.FreezeIndex ? () => Fixed.Log2(measure()) : measure;
    }

    /// <summary>
    /// A part over a whole, with <see cref="Feature.ShareBits"/> fraction bits, clipped just below 1. A whole of 0
    /// counts as 1.
    /// </summary>
    public static long Share(long part, long whole) =>
        Math.Min((part << Feature.ShareBits) / Math.Max(whole, 1), (1 << Feature.ShareBits) - 1);
}
