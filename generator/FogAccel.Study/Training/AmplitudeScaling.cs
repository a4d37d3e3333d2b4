using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Training;

/// <summary>
/// Data augmentation for <c>training.vigour</c>: scales an example's features as if the movement had been stronger or
/// weaker. A few dozen patients do not span that range, and a model that leans on a movement's size carries over badly.
/// </summary>
internal sealed class AmplitudeScaling(Design design)
{
    // How far the rotation may part from the acceleration, as a share of the whole spread.
    private const double GyroSpread = 0.35;

    private readonly double _octaves = Math.Log2(design.Training.Vigour);

    public ReadOnlySpan<long> Vary(ReadOnlySpan<long> features, Random random)
    {
        if (_octaves == 0)
        {
            return features;
        }

        double Spread() => _octaves * ((2 * random.NextDouble()) - 1);
        double accel = Spread(), gyro = accel + (GyroSpread * Spread());
        long[] varied = [.. features];
        for (int i = 0; i < varied.Length; i++)
        {
            var feature = design.Features[i];
            double octaves = Degree(feature) * (feature.Signal.IsGyro() ? gyro : accel);
            varied[i] = feature.Log
                ? varied[i] + (long)Math.ScaleB(octaves, Fixed.LogFraction)
                : (long)(varied[i] * double.Exp2(octaves));
        }

        return varied;
    }

    /// <summary>
    /// A movement k times as strong multiplies the feature by k to this power: 1 for an amplitude, 2 for a power, and 0
    /// for a ratio or a time. A feature that is mostly gravity or the wearer's weight has 0 too.
    /// </summary>
    private static int Degree(Feature feature)
    {
        if (feature.Signal.IsInsole())
        {
            return 0;
        }

        // Only these signals swing about zero. The others rest at an offset, which a stronger movement does not scale.
        int aboutZero = feature.Signal.IsGyro() || feature.Source.Derivation == Derivation.Detail ? 1 : 0;
        return feature.Kind switch
        {
            FeatureKind.BandPower or FeatureKind.TotalPower or FeatureKind.Variance => 2,
            FeatureKind.StandardDeviation or FeatureKind.Range or FeatureKind.StrideLength or FeatureKind.Velocity
                or FeatureKind.LargestAmplitude or FeatureKind.LeastAmplitude or FeatureKind.MeanAmplitude => 1,
            FeatureKind.Mean or FeatureKind.Rms or FeatureKind.Maximum or FeatureKind.Minimum
                or FeatureKind.StridePeak => aboutZero,
            FeatureKind.LargestEnergy or FeatureKind.LeastEnergy or FeatureKind.MeanEnergy => 2 * aboutZero,

            FeatureKind.FreezeIndex or FeatureKind.MeanFrequency or FeatureKind.DominantFrequency
                or FeatureKind.SpectralEntropy or FeatureKind.CoefficientOfVariation or FeatureKind.Kurtosis
                or FeatureKind.StrideTime or FeatureKind.FogCriterion => 0,
            FeatureKind.Reversals or FeatureKind.ReversalTime or FeatureKind.ReversalLength or FeatureKind.Deviations
                or FeatureKind.DeviationTime or FeatureKind.DeviationLength or FeatureKind.WeightShifts => 0,
        };
    }
}
