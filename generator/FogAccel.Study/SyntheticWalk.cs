using FogAccel.Model;
using MathNet.Numerics.Distributions;

namespace FogAccel.Study;

/// <summary>
/// A made-up ankle that walks, freezes and stands, the same for the same seed. It exercises the hardware
/// without a download, and says nothing about accuracy on people.
/// </summary>
public static class SyntheticWalk
{
    private const double DefaultSeconds = 120;

    private static readonly Gait[] Course =
        [Gait.Walking, Gait.Frozen, Gait.Walking, Gait.Standing, Gait.Walking, Gait.Frozen];

    private enum Gait
    {
        Walking,
        Frozen,
        Standing,
    }

    /// <summary>Labelled samples without end.</summary>
    public static IEnumerable<LabelledSample> Samples(int sampleRate, int seed = 1)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());

        // Phases in turns, and amplitudes that ease toward each stretch's own.
        double stride = 0, tremor = 0, swing = 0, tremble = 0;
        double easing = Math.Min(5.0 / sampleRate, 1);
        for (int stretch = 0; ; stretch++)
        {
            var gait = Course[stretch % Course.Length];
            var (strideHz, tremorHz, vigour) = (Between(0.8, 1.1), Between(4.5, 6.5), Between(0.7, 1.2));
            int length = (int)(sampleRate * (gait == Gait.Walking ? Between(7, 12) : Between(5, 8)));
            for (int n = 0; n < length; n++)
            {
                (stride, tremor) = ((stride + (strideHz / sampleRate)) % 1, (tremor + (tremorHz / sampleRate)) % 1);
                swing += easing * ((gait switch { Gait.Walking => vigour, Gait.Frozen => 0.06, _ => 0 }) - swing);
                tremble += easing * ((gait == Gait.Frozen ? vigour : 0) - tremble);
                yield return new LabelledSample(
                    Ankle(swing, stride, tremble, tremor, random), gait == Gait.Frozen ? Label.Freeze : Label.NoFreeze);
            }
        }
    }

    /// <summary>The start of <see cref="Samples"/>, as a recording.</summary>
    internal static Recording Record(int sampleRate, int seed = 1, double seconds = DefaultSeconds)
    {
        var samples = Samples(sampleRate, seed).Take((int)(seconds * sampleRate));
        return new Recording("the synthetic walk", $"synthetic/{seed}", sampleRate, samples);
    }

    private static Sample Ankle(double swing, double stride, double tremble, double tremor, Random random)
    {
        double Step(int harmonic, double lag) => swing * double.SinPi(2 * ((harmonic * stride) + lag));
        double Shake(double lag) => tremble * double.SinPi(2 * (tremor + lag));
        double Noise(double size) => Normal.Sample(random, 0, size * (1 + (8 * (swing + tremble))));
        short G(double g) => (short)Math.Round((g + Noise(0.003)) / Sample.GPerCount);
        short Dps(double dps) => (short)Math.Round((dps + Noise(0.4)) / Sample.DegreesPerSecondPerCount);

        return new Sample(
            G(1 + (0.2 * Step(1, 0.1)) + (0.3 * Step(2, 0)) + (0.1 * Step(4, 0.2)) + (0.22 * Shake(0))),
            G((0.55 * Step(1, 0.25)) + (0.3 * Step(2, 0.4)) + (0.12 * Step(5, 0)) + (0.28 * Shake(0.2))),
            G((0.12 * Step(1, 0.6)) + (0.08 * Step(3, 0.1)) + (0.1 * Shake(0.5))),
            Dps((45 * Step(1, 0.3)) + (15 * Step(3, 0)) + (18 * Shake(0.1))),
            Dps((20 * Step(2, 0.7)) + (9 * Shake(0.6))),
            Dps((170 * Step(1, 0)) + (75 * Step(2, -0.25)) + (18 * Step(3, 0.5)) + (35 * Shake(0.3))));
    }
}
