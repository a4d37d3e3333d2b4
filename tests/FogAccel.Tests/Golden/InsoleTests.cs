using FogAccel.Model.Golden;
using FogAccel.Model.Reference;
using FogAccel.Model.Sensors;

namespace FogAccel.Tests.Golden;

/// <summary>Three sensors a foot: at the heel, and at each side of the ball. There are 100 samples a second.</summary>
public class InsoleTests
{
    private const string Insoles = "sample_rate = 100\ninsoles = { left = [[0, -100], [-30, 50], [30, 50]] }\n";

    // The left foot lands on its heel, and rolls forward and outward; the right is lifted throughout.
    [TestCase("force", 300, 300, 400)]
    [TestCase("cop_y", -100, -50, 12.5)]
    [TestCase("cop_x", 0, -10, -7.5)]
    [TestCase("cop_vy", 0, 5000, 6250)]
    [TestCase("cop_vx", 0, -1000, 250)]
    [TestCase("cop_ay", 0, 0, 125_000)]
    [TestCase("cop_ax", 0, 0, 125_000)]
    public void A_signal_has_the_values_worked_by_hand(string signal, params double[] expected) =>
        AssertSignal(signal, expected, [300, 0, 0, 0, 0, 0], [200, 100, 0, 0, 0, 0], [100, 200, 100, 0, 0, 0]);

    [Test]
    public void The_right_foot_is_the_left_s_mirror_image() =>
        AssertSignal("cop_x", [30], "insole_r", [0, 0, 0, 0, 100, 0]);

    // Down; under a twentieth of the weight; under 10 N; pulling; and down again somewhere else
    [TestCase("force", 100, 0, 0, 0, 100)]
    [TestCase("cop_y", -100, 0, 0, 0, 50)]
    [TestCase("cop_vy", 0, 0, 0, 0, 0)]
    [TestCase("cop_ay", 0, 0, 0, 0, 0)]
    public void A_foot_in_the_air_has_zeros_and_lands_without_a_jump(string signal, params double[] expected) =>
        AssertSignal(
            signal, expected, [100, 0, 0, 0, 0, 0], [20, 0, 0, 381, 0, 0], [9.9, 0, 0, 0, 0, 0], [-50, 0, 0, 0, 0, 0],
            [0, 100, 0, 0, 0, 0]);

    // Forward by 75, back by 15 and 30, still, and back by 15 mm; sideways by 15, -3, -6, 0 and -3 mm
    [TestCase("reversals", 2)]
    [TestCase("reversal_time", 0.03)]
    [TestCase("reversal_length", 60)]
    [TestCase("deviations", 2)]
    [TestCase("deviation_time", 0.04)]
    [TestCase("deviation_length", 27)]
    public void A_path_has_the_reversals_and_deviations_counted_by_hand(string kind, double expected) =>
        AssertFeature(
            $"kind = '{kind}', sensor = 'insole_l'", expected,
            [.. new[] { 0, 50, 40, 20, 20, 10 }.Select(ball => new double[] { 100 - ball, 0, ball, 0, 0, 0 })]);

    [Test]
    public void Weight_shifts_count_changes_of_foot_and_not_level_feet_or_the_first_step()
    {
        (double Left, double Right)[] loads =
            [(0, 0), (400, 300), (350, 350), (400, 300), (300, 400), (0, 0), (300, 400), (350, 350), (700, 0)];

        AssertFeature(
            "kind = 'weight_shifts'", 2, [.. loads.Select(load => new[] { load.Left, 0, 0, load.Right, 0, 0 })]);
    }

    [Test]
    public void A_total_past_full_scale_is_clipped_and_counted_and_moves_no_centre()
    {
        var design = Design.Parse(
            Insoles + "feature = [{ kind = 'mean', sensor = 'insole_l', signal = 'force' }, "
            + "{ kind = 'mean', sensor = 'insole_l', signal = 'cop_y' }]", "heavy");
        var saturations = new Saturations();
        var frontEnd = new FrontEnd(design, saturations);

        frontEnd.Step(Standing([3000, 3000, 0, 0, 0, 0]));

        Assert.That(frontEnd.SignalValues.ToArray(), Is.EqualTo(new short[] { short.MaxValue, -25 * 32 }));
        Assert.That(saturations.Magnitude, Is.EqualTo(1));
    }

    private static LabelledSample Standing(double[] newtons) =>
        LabelledSample.Of([.. new short[6], .. newtons.Select(force => (short)Math.Round(10 * force))]);

    private static Design With(string feature) => Design.Parse($"{Insoles}feature = [{{ {feature} }}]", "feet");

    private static void AssertSignal(string signal, double[] expected, params double[][] rows) =>
        AssertSignal(signal, expected, "insole_l", rows);

    private static void AssertSignal(string signal, double[] expected, string foot, params double[][] rows)
    {
        var design = With($"kind = 'mean', sensor = '{foot}', signal = '{signal}'");
        var (frontEnd, reference, source) = (new FrontEnd(design), new FloatInsoles(design), design.Sources[0]);
        foreach (var (row, value) in rows.Zip(expected))
        {
            frontEnd.Step(Standing(row));
            reference.Add(Standing(row));

            Assert.That(frontEnd.SignalValues[0] * source.Signal.Count(100).Size, Is.EqualTo(value).Within(1e-6));
            Assert.That(reference.ValueOf(source), Is.EqualTo(value).Within(1e-6), "the reference");
        }
    }

    private static void AssertFeature(string keys, double expected, double[][] rows)
    {
        var design = With(keys);
        var (frontEnd, insoles) = (new FrontEnd(design), new FloatInsoles(design));
        var reference = new FloatFeature(design.Features[0], design.SampleRate);
        foreach (var sample in rows.Select(Standing))
        {
            frontEnd.Step(sample);
            insoles.Add(sample);
            reference.Add(sample, insoles);
        }

        Assert.That(design.Features[0].ToPhysical(frontEnd.Features[0]), Is.EqualTo(expected).Within(1e-6));
        Assert.That(reference.Value(), Is.EqualTo(expected).Within(1e-6), "the reference");
    }
}
