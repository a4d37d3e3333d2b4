using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Model.Models;

/// <summary>Turns a feature into standard deviations from its mean: shift right, subtract, multiply.</summary>
internal readonly record struct Normalisation(int Shift, int Offset, int Gain)
{
    private const int Largest = (1 << (Formats.NormalBits - 1)) - 1;

    /// <summary>For a feature of this mean and deviation, both in its integer steps.</summary>
    public static Normalisation Fit(Feature feature, double mean, double deviation)
    {
        // A logarithm always fits. Anything else is shifted until four deviations either way do.
        double reach = Math.Abs(mean) + (4 * deviation);
        int shift = feature.Log || reach <= Largest ? 0 : (int)Math.Ceiling(Math.Log2(reach / Largest));
        double gain = Math.ScaleB(1 / deviation, Formats.NormalFraction + shift);
        return new Normalisation(
            shift,
            (int)Math.Clamp(Math.Round(Math.ScaleB(mean, -shift)), -Largest, Largest),
            (int)Math.Clamp(Math.Round(gain), 1, Largest));
    }

    /// <summary>Puts 0 at a threshold in the feature's integer steps, and 1 at twice that quantity.</summary>
    public static Normalisation AtThreshold(Feature feature, double threshold) =>
        Fit(feature, threshold, feature.Log ? 1 << Fixed.LogFraction : Math.Abs(threshold));

    public int Apply(long value, int wordBits, ref long saturations)
    {
        long scaled = Fixed.Saturate(value >> Shift, Formats.NormalBits);
        long product = Fixed.Saturate(scaled - Offset, Formats.NormalBits) * Gain;
        return (int)Fixed.Saturate(product >> (Formats.NormalFraction - (wordBits - 3)), wordBits, ref saturations);
    }
}
