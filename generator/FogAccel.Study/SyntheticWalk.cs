using FogAccel.Model;
using MathNet.Numerics.Distributions;

namespace FogAccel.Study;

/// <summary>
/// A made-up ankle that walks, freezes, stands, stops, sits and fidgets, the same for the same seed. It exercises
/// the hardware without a download, and says nothing about accuracy on people.
/// </summary>
public static class SyntheticWalk
{
    private const double DefaultSeconds = 120;

    // In radians: a seated shank leans forward.
    private const double SeatedTilt = 0.45;

    private static readonly Gait[] Course =
    [
        Gait.Walking, Gait.Frozen, Gait.Walking, Gait.Standing, Gait.Walking, Gait.Frozen,
        Gait.Walking, Gait.Stopping, Gait.Walking, Gait.Frozen, Gait.Walking, Gait.Sitting, Gait.Fidgeting,
    ];

    private enum Gait
    {
        Walking,
        Frozen,
        Standing,
        Stopping,
        Sitting,
        Fidgeting,
    }

    /// <summary>Labelled samples without end.</summary>
    public static IEnumerable<LabelledSample> Samples(int sampleRate, int seed = 1)
    {
        var random = new Random(seed);
        double Between(double low, double high) => low + ((high - low) * random.NextDouble());

        // Phases in turns, and amplitudes that ease toward each stretch's own.
        double stride = 0, tremor = 0, swing = 0, tremble = 0, tilt = 0;
        double easing = Math.Min(5.0 / sampleRate, 1);
        for (int stretch = 0; ; stretch++)
        {
            var gait = Course[stretch % Course.Length];
            var (strideHz, tremorHz, vigour) = (Between(0.8, 1.1), Between(4.5, 6.5), Between(0.7, 1.2));
            int length = (int)(sampleRate * gait switch
            {
                Gait.Walking => Between(7, 12),
                Gait.Stopping => Between(1.5, 3),
                _ => Between(5, 8),
            });
            for (int n = 0; n < length; n++)
            {
                (stride, tremor) = ((stride + (strideHz / sampleRate)) % 1, (tremor + (tremorHz / sampleRate)) % 1);

                // A fidgeting leg swings a little in every other second.
                double wanted = gait switch
                {
                    Gait.Walking => vigour,
                    Gait.Frozen => 0.06,
                    Gait.Fidgeting => 0.15 * vigour * (1 - (n / sampleRate % 2)),
                    _ => 0,
                };
                swing += easing * (wanted - swing);
                tremble += easing * ((gait == Gait.Frozen ? vigour : 0) - tremble);
                tilt += easing * ((gait is Gait.Sitting or Gait.Fidgeting ? SeatedTilt : 0) - tilt);
                yield return new LabelledSample(
                    Ankle(swing, stride, tremble, tremor, tilt, random),
                    gait == Gait.Frozen ? Label.Freeze : Label.NoFreeze);
            }
        }
    }

    /// <summary>The start of <see cref="Samples"/>, as a recording.</summary>
    internal static Recording Record(int sampleRate, int seed = 1, double seconds = DefaultSeconds)
    {
        var samples = Samples(sampleRate, seed).Take((int)(seconds * sampleRate));
        return new Recording("the synthetic walk", $"synthetic/{seed}", sampleRate, samples);
    }

    /// <summary>An ankle at rest, without end: noise of this many g, and a hundred times that in deg/s.</summary>
    internal static IEnumerable<LabelledSample> Still(double noise)
    {
        var random = new Random(1);
        short G(double g) => (short)Math.Round(Normal.Sample(random, g, noise) / Sample.GPerCount);
        short Dps() => (short)Math.Round(Normal.Sample(random, 0, 100 * noise) / Sample.DegreesPerSecondPerCount);
        while (true)
        {
            yield return new LabelledSample(new Sample(G(1), G(0), G(0), Dps(), Dps(), Dps()), Label.NoFreeze);
        }
    }

    private static Sample Ankle(double swing, double stride, double tremble, double tremor, double tilt, Random random)
    {
        double Step(int harmonic, double lag) => swing * double.SinPi(2 * ((harmonic * stride) + lag));
        double Shake(double lag) => tremble * double.SinPi(2 * (tremor + lag));
        double Noise(double size) => Normal.Sample(random, 0, size * (1 + (8 * (swing + tremble))));
        short G(double g) => (short)Math.Round((g + Noise(0.003)) / Sample.GPerCount);
        short Dps(double dps) => (short)Math.Round((dps + Noise(0.4)) / Sample.DegreesPerSecondPerCount);

        return new Sample(
            G(Math.Cos(tilt) + (0.2 * Step(1, 0.1)) + (0.3 * Step(2, 0)) + (0.1 * Step(4, 0.2)) + (0.22 * Shake(0))),
            G(Math.Sin(tilt) + (0.55 * Step(1, 0.25)) + (0.3 * Step(2, 0.4)) + (0.12 * Step(5, 0))
                + (0.28 * Shake(0.2))),
            G((0.12 * Step(1, 0.6)) + (0.08 * Step(3, 0.1)) + (0.1 * Shake(0.5))),
            Dps((45 * Step(1, 0.3)) + (15 * Step(3, 0)) + (18 * Shake(0.1))),
            Dps((20 * Step(2, 0.7)) + (9 * Shake(0.6))),
            Dps((170 * Step(1, 0)) + (75 * Step(2, -0.25)) + (18 * Step(3, 0.5)) + (35 * Shake(0.3))));
    }
}
