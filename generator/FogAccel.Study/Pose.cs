using FogAccel.Model;
using FogAccel.Model.Sensors;
using MathNet.Numerics.Distributions;

namespace FogAccel.Study;

/// <summary>A moment of the synthetic walk, and what each sensor feels of it.</summary>
/// <param name="Swing">How strongly the legs swing; about 1 in walking.</param>
/// <param name="Stride">The right leg's phase, in turns.</param>
/// <param name="Tremble">How strongly they tremble.</param>
/// <param name="Tremor">The trembling's phase.</param>
/// <param name="Tilt">The shank's lean, in radians.</param>
internal readonly record struct Pose(double Swing, double Stride, double Tremble, double Tremor, double Tilt)
{
    public const double WeightN = 700;

    private Pose OtherLeg => this with { Stride = Stride + 0.5, Tremor = Tremor + 0.5 };

    public Sample Ankle(Random random)
    {
        var (swing, stride, tremble, tremor, tilt) = this;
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

    /// <summary>The words after the first sensor's: of the other ankle, of a calmer place, and of the feet.</summary>
    public IEnumerable<short> Others(SensorSet sensorSet, Random random)
    {
        Pose[] inertial = [OtherLeg, this with { Swing = Swing / 3, Tremble = Tremble / 3 }];
        Pose[] feet = [OtherLeg, this];
        return inertial.Take(sensorSet.Inertial.Count - 1).SelectMany(pose => pose.Ankle(random).Axes).Concat(
            feet.Take(sensorSet.Feet.Count)
                .SelectMany((pose, foot) => pose.Sole(sensorSet.Insoles!.PlacesOf(foot), random)));
    }

    // The foot is off the ground while its leg swings forward, and rolls from heel to toe in between.
    private IEnumerable<short> Sole(IReadOnlyList<(double X, double Y)> places, Random random)
    {
        double shake = Tremble * double.SinPi(2 * Tremor);
        double load = WeightN * Math.Clamp(0.5 - (Swing * double.SinPi(2 * Stride)) + (0.2 * shake), 0, 1);
        double roll = Math.Clamp(0.8 * Swing * double.CosPi(2 * Stride), -1, 1);
        double Across(double value, IEnumerable<double> all) =>
            (value - all.Average()) / Math.Max(all.Max() - all.Min(), 1);
        double[] shares =
        [
            .. places.Select(place => Math.Exp((4 * (roll + (0.2 * shake)) * Across(place.Y, places.Select(at => at.Y)))
                + (shake * Across(place.X, places.Select(at => at.X))))),
        ];
        return shares.Select(share => (short)Math.Round(
            ((load * share / shares.Sum()) + Normal.Sample(random, 0, 0.3)) / InsoleSettings.NewtonsPerCount));
    }
}
