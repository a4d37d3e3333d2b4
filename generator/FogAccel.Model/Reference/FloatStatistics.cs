using FogAccel.Model.Features;
using MathNet.Numerics.Statistics;

namespace FogAccel.Model.Reference;

/// <summary>The features of a window's samples, or of their Haar coefficients, in doubles.</summary>
internal static class FloatStatistics
{
    /// <param name="feature">The feature to compute.</param>
    /// <param name="window">Its signal in physical units, oldest first.</param>
    /// <param name="count">The size of one sensor count. A sum is taken to be at least this far from zero.</param>
    public static double Of(Feature feature, double[] window, double count)
    {
        int sign = feature.Settings.Haar == Haar.Detail ? -1 : 1;
        double[] values = feature.Settings.Haar is null
            ? window
            : [.. window.Chunk(2).Select(pair => (pair[0] + (sign * pair[1])) / Math.Sqrt(2))];
        var energies = values.Select(value => value * value);
        return feature.Kind switch
        {
            FeatureKind.Mean => values.Mean(),
            FeatureKind.Rms => values.RootMeanSquare(),
            FeatureKind.Variance => values.PopulationVariance(),
            FeatureKind.StandardDeviation => values.PopulationStandardDeviation(),
            FeatureKind.CoefficientOfVariation =>
                values.PopulationStandardDeviation() / Math.Max(Math.Abs(values.Mean()), count / window.Length),

            // MathNet gives the excess over a normal distribution's 3.
            FeatureKind.Kurtosis => values.Maximum() > values.Minimum() ? values.PopulationKurtosis() + 3 : 0,
            FeatureKind.Maximum => values.Maximum(),
            FeatureKind.Minimum => values.Minimum(),
            FeatureKind.Range => values.Maximum() - values.Minimum(),
            FeatureKind.LargestEnergy => energies.Max(),
            FeatureKind.LeastEnergy => energies.Min(),
            FeatureKind.MeanEnergy => energies.Average(),
            _ => throw feature.Settings.Undefined(nameof(FloatStatistics)),
        };
    }
}
