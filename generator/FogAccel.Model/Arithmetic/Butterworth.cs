using System.Numerics;
using MathNet.Numerics;

namespace FogAccel.Model.Arithmetic;

/// <summary>y = B0 x + B1 x' + B0 x'' + A1 y' + A2 y'', where a prime is one sample ago.</summary>
internal readonly record struct Biquad<T>(T B0, T B1, T A1, T A2);

/// <summary>Designs the stride filter: a 4th-order Butterworth low-pass in two sections.</summary>
internal static class Butterworth
{
    public const int CoefficientFraction = 16;

    /// <summary>The better-damped section comes first, so that the signal between the two overshoots less.</summary>
    public static Biquad<double>[] Design(double cutoff, int sampleRate)
    {
        double warped = Trig.Tan(Math.PI * cutoff / sampleRate);
        var analoguePoles = FindRoots.Polynomial([1, 0, 0, 0, 0, 0, 0, 0, 1])
            .Where(pole => pole is { Real: < 0, Imaginary: > 0 }).OrderBy(pole => pole.Real);
        return [.. analoguePoles.Select(pole => Section((1 + (warped * pole)) / (1 - (warped * pole))))];
    }

    /// <summary>The integer coefficients. B1 takes up the rounding, so that the gain at 0 Hz is exactly 1.</summary>
    public static Biquad<int>[] Quantise(double cutoff, int sampleRate) =>
        [.. Design(cutoff, sampleRate).Select(Quantise)];

    private static Biquad<int> Quantise(Biquad<double> section)
    {
        static int Round(double coefficient) => (int)Math.Round(Math.ScaleB(coefficient, CoefficientFraction));
        var (b0, a1, a2) = (Round(section.B0), Round(section.A1), Round(section.A2));
        return new Biquad<int>(b0, Round(1) - a1 - a2 - (2 * b0), a1, a2);
    }

    private static Biquad<double> Section(Complex pole)
    {
        var (a1, a2) = (2 * pole.Real, -pole.MagnitudeSquared());
        double gain = (1 - a1 - a2) / 4;
        return new Biquad<double>(gain, 2 * gain, a1, a2);
    }
}
