using FogAccel.Model;
using FogAccel.Model.Sensors;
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
    public static IEnumerable<LabelledSample> Samples(int sampleRate, int seed = 1) =>
        Walk(sampleRate, seed, SensorSet.OneSensor);

    /// <summary>Labelled samples without end, with a value for each of a design's sensors.</summary>
    internal static IEnumerable<LabelledSample> Samples(Design design, int seed = 1) =>
        Walk(design.SampleRate, seed, design.SensorSet);

    /// <summary>The start of the walk, as a recording.</summary>
    internal static Recording Record(int sampleRate, int seed = 1, double seconds = DefaultSeconds) =>
        Record(sampleRate, seed, seconds, SensorSet.OneSensor);

    internal static Recording Record(Design design, int seed = 1, double seconds = DefaultSeconds) =>
        Record(design.SampleRate, seed, seconds, design.SensorSet);

    /// <summary>A wearer at rest, without end: noise of this many g, and a hundred times that in deg/s.</summary>
    internal static IEnumerable<LabelledSample> Still(SensorSet sensorSet, double noise)
    {
        var random = new Random(1);
        int inertial = sensorSet.Inertial.Count * SensorSet.Axes;
        double Word(int word) => (word >= inertial, (Signal)(word % SensorSet.Axes)) switch
        {
            (true, _) => Normal.Sample(random, 1, noise) * Pose.WeightN / (sensorSet.Words - inertial)
                / InsoleSettings.NewtonsPerCount,
            (_, < Signal.Gx and var axis) => Normal.Sample(random, axis == Signal.Ax ? 1 : 0, noise) / Sample.GPerCount,
            _ => Normal.Sample(random, 0, 100 * noise) / Sample.DegreesPerSecondPerCount,
        };
        while (true)
        {
            yield return sensorSet.Fill(word => (short)Math.Round(Word(word)), Label.NoFreeze);
        }
    }

    private static Recording Record(int sampleRate, int seed, double seconds, SensorSet sensorSet) => new(
        "the synthetic walk", $"synthetic/{seed}", sampleRate,
        Walk(sampleRate, seed, sensorSet).Take((int)(seconds * sampleRate)));

    private static IEnumerable<LabelledSample> Walk(int sampleRate, int seed, SensorSet sensorSet)
    {
        // The first sensor has random numbers of its own, so that it is the same with any others.
        var (random, others) = (new Random(seed), new Random(~seed));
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
                var pose = new Pose(swing, stride, tremble, tremor, tilt);
                yield return new LabelledSample(pose.Ankle(random), gait == Gait.Frozen ? Label.Freeze : Label.NoFreeze)
                {
                    More = sensorSet.Words == SensorSet.Axes
                        ? default
                        : new ExtraWords([.. pose.Others(sensorSet, others)]),
                };
            }
        }
    }
}
