using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Node;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Study;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Verification;

public class SensorSetTests
{
    [TestCase("two-ankles", "stanford/pt1_visit_24_tbc_walklr_0_trial_2.csv", Category = "Bench")]
    [TestCase("insoles", "insoles/JuPt01_01.txt")]
    [NeedsTools]
    [NeedsData]
    public async Task An_example_is_bit_exact_on_a_real_walk(string example, string recording)
    {
        using var scratch = new Scratch();

        var verdict = await scratch.Json(
            "verify", PublicData.Require(recording), "--design", Example(example), "--samples", "2000");

        Assert.That(verdict.At("mismatches").GetInt32(), Is.Zero);
        Assert.That(verdict.At("samples").GetInt32(), Is.GreaterThan(1000));
        Assert.That(verdict.At("coverage.lines").GetDouble(), Is.GreaterThan(0.97));
    }

    [Test]
    [NeedsTools]
    public async Task An_example_is_generated_with_no_further_flags_and_only_insoles_lack_a_node()
    {
        using var scratch = new Scratch();

        var ankles = await scratch.Run("generate", "--design", Example("two-ankles"), "--out", "ankles");
        var feet = await scratch.Run("generate", "--design", Example("insoles"), "--out", "feet");
        var node = await scratch.Run("verify", "--rtl", "feet", "--level", "node");

        Assert.That((ankles.ExitCode, feet.ExitCode, node.ExitCode), Is.EqualTo((0, 0, 2)));
        Assert.That(File.Exists(scratch["ankles/fog_node.v"]) && !File.Exists(scratch["feet/fog_node.v"]));
        Assert.That(feet.StandardOutput, Does.Contain("core alone").And.Contain("it has insoles"));
        Assert.That(node.StandardError, Does.Contain("can have no node"));
        Assert.That(await Linters.RunAsync(scratch["ankles"], "-f files.f"), Is.Empty);
    }

    [Test]
    public void Three_sensors_get_no_node_and_are_told_why() =>
        Assert.That(
            () => NodeClock.Of(TestDesigns.Tiny.OnSensors("a", "b", "c")),
            Throws.Exception.Message.Contain("only two addresses"));

    [Test]
    [NeedsTools]
    public async Task A_bus_wrapper_carries_every_sensor_s_words()
    {
        var design = TestDesigns.EverySensor;
        var model = Trainer.OnSyntheticWalk(design);
        var verifier = new BusVerifier(model, BusKind.Axi, RtlSource.Generate(model, BusKind.Axi))
        {
            Optimisation = "-O0",
        };

        var outcome = await verifier.RunAsync([.. SyntheticWalk.Samples(design).Take(150)], LearningMode.Off);

        Assert.That(outcome.FirstMismatch, Is.Null);
        Assert.That(outcome.Compared["axi_feed"], Is.GreaterThan(50 * design.SensorSet.Words));
    }

    private static string Example(string name) => Path.Combine(Checkout.Root, "examples", $"{name}.toml");
}
