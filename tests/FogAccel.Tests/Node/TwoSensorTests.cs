using FogAccel.Board.Boards;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Network;

namespace FogAccel.Tests.Node;

internal sealed class TwoSensorTests
{
    // More inputs than one command of the link can carry
    private static readonly Design Design = TestDesigns.Tiny
        .WithFeatures(Enumerable.Range(1, 9).Select(step => TestDesigns.Tiny.Features[0].Settings with
        {
            AverageS = step,
        }))
        .With("trigger.longest_s=3", "decision.every=4").OnSensors("ankle_r", "ankle_l");

    private static readonly TrainedModel Model = Trainer.OnSyntheticWalk(Design);

    private static readonly Lazy<Task<NodeSimulator>> Bench = new(() =>
        new NodeSource(Design, RtlSource.Generate(Model)).At(NodeVerifier.ClockFor(Design)).BuildAsync(default));

    [Test]
    [NeedsTools]
    public async Task The_node_equals_the_golden_model_from_the_pins_and_either_sensor_may_fail()
    {
        var verifier = new NodeVerifier(Model)
        {
            Program = (await Bench.Value).Program,
            RealClock = false,
            Exercises = [RegisterExercises.Registers, SensorExercises.Start, SensorExercises.Faults],
        };

        var verdict = await verifier.RunAsync([.. SyntheticWalk.Samples(Design).Take(100)], LearningMode.Supervised);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Compared["samples"], Is.AtLeast(100 * 12));
        Assert.That(verdict.Exercised, Does.Contain("sensor_fault_ends_cue").And.Contain("sensor_stale"));
    }

    [TestCase(0, "6A (ankle_r)")]
    [TestCase(1, "6B (ankle_l)")]
    [NeedsTools]
    public async Task The_self_test_names_the_sensor_that_is_lost(int sensor, string name)
    {
        using var rig = await StartAsync();
        rig.Node.SetSensor(SensorFault.Unplugged, sensor);

        Assert.That(rig.Device.SelfTest().Single(check => !check.Ok).Detail, Does.Contain($"answers at {name}"));
        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault));
    }

    [Test]
    [NeedsTools]
    public async Task The_host_sees_both_sensors_and_trains_the_node_as_it_would_itself()
    {
        using var rig = await StartAsync();
        var plan = NetworkTraining.Of(Design.With("training.steps=50"), [SyntheticWalk.Record(Design, seconds: 40)], 1);

        var checks = rig.Device.SelfTest();

        Assert.That(checks.Select(check => check.Ok), Is.All.True);
        Assert.That(checks[1].Detail, Does.Contain("6A (ankle_r)").And.Contain("6B (ankle_l)"));
        Rig.AssertSame(rig.Device.Train(plan.ToCourse(default)), plan.Run());

        rig.Node.Movement = _ => Design.SensorSet.Fill(word => (short)(100 * word));
        Assert.That(
            rig.Samples(3)[^1].Input.Words,
            Is.EqualTo(new[] { -1, 100, 200, 299, 400, 500, 599, 700, 800, 899, 1000, 1100 }));
    }

    [Test]
    public void The_wiring_page_gives_each_its_address() =>
        Assert.That(
            BoardProject.Generate(Model, BoardFile.Load(BoardFile.Default))["wiring.md"],
            Does.Contain("ankle_r has SDO_AG low, for address 6A").And.Contain("ankle_l has it high"));

    private static async Task<Rig> StartAsync() => new(await Bench.Value);
}
