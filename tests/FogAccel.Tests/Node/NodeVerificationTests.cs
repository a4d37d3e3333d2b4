using FogAccel.Board;
using FogAccel.Hdl.Node;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Network;

namespace FogAccel.Tests.Node;

internal sealed class NodeVerificationTests
{
    [Test]
    [NeedsTools]
    [NeedsData]
    public async Task The_node_equals_the_golden_model_from_pin_to_pin_through_a_real_freeze_while_it_learns()
    {
        var recording = Recording.Read(PublicData.Require("turning/SUB01_1.txt"), 50).Samples.ToList();
        int onset = recording.FindIndex(250, sample => sample.Label == Label.Freeze);
        using var node = (await Rig.Simulator).Start();

        var verdict = new NodeVerifier(Rig.Model)
            .CheckRecording(node, recording.GetRange(onset - 200, 600), LearningMode.Supervised, null, default, out _);

        Assert.That((verdict.Failure, verdict.Samples), Is.EqualTo(((string)null, 600L)));
        Assert.That(verdict.Learning.Steps, Is.GreaterThan(400));
        Assert.That(verdict.Notes[0], Does.Not.Contain(" 0 edges"));
    }

    [Test]
    [NeedsTools]
    public async Task The_node_runs_at_its_real_12_MHz_with_a_stretching_sensor_and_the_bridges_latency()
    {
        var model = TrainedModel.Shipped("wearable");
        var source = new NodeSource(model.Design, RtlSource.Generate(model));
        using var node = (await source.BuildAsync(default)).Start();
        node.SetSensorStretch(30e-6);

        var verdict = new NodeVerifier(model).CheckRecording(node, [.. SyntheticWalk.Samples(50).Take(36)],
            LearningMode.Supervised, null, default, out _);

        Assert.That((verdict.Failure, verdict.Samples, verdict.Learning.Steps > 0),
            Is.EqualTo(((string)null, 36L, true)));

        using var device = new Device(new SimulatedLine(node) { Latency = TimeSpan.FromMilliseconds(16) });
        device.Load(Rig.Marked(1));
        Assert.That((device.ReadStatus().ModelStored, device.Bus.Link.Retries), Is.EqualTo((true, 0)));
    }

    [Test]
    [NeedsTools]
    public async Task A_bare_node_keeps_standard_mode_timing_at_12_MHz_and_talks_at_115200_baud()
    {
        var design = Design.Load("baechlin", "node.sensor_bus_hz=100000", "node.usb_baud=115200",
            "node.ble=false", "node.store=false");
        var model = TrainedModel.Shipped("baechlin").For(design);
        using var rig = new Rig(await NodeSimulator.BuildAsync(model, NodeClock.Of(design)));

        var verdict = new NodeVerifier(model).CheckRecording(rig.Node, [.. SyntheticWalk.Samples(64).Take(4)],
            LearningMode.Off, null, default, out _);
        rig.Device.Load(model);

        Assert.That((verdict.Failure, verdict.Samples), Is.EqualTo(((string)null, 4L)));
        Assert.That(() => rig.Device.Save(), Throws.Exception.Message.Contains("node.store"));
    }

    [Test]
    [NeedsTools]
    public async Task A_fast_node_with_the_widest_words_and_another_clock_trains_stores_and_cues_exactly()
    {
        var design = Design.Load(
            "wearable", "sample_rate=500", "feature.1.band=[10,20]", "feature.2.band=[20,40]",
            "feature.4.band=[10,20]",
            "gate.enabled=false", "decision.smoothing=1", "decision.threshold=0.001", "network.word_bits=24",
            "network.weight_bits=32", "network.lanes=8", "learning.anchors=4", "training.steps=200",
            "trigger.run_s=0", "cue.beat_hz=4", "cue.duty=0.05");
        var plan = NetworkTraining.Of(design, [SyntheticWalk.Record(500, seconds: 25)]);
        var simulator = await NodeSimulator.BuildAsync(plan.Start, NodeClock.Of(design, hz: 15_000_000));
        using var teacher = new Rig(simulator);

        var trained = teacher.Device.Train(plan.ToCourse());
        using var restarted = simulator.Start(teacher.Node.Flash);
        var verdict = new NodeVerifier(plan.Run())
            .CheckRecording(
                restarted, [.. SyntheticWalk.Samples(500).Take(60)], LearningMode.Supervised, null, default, out _);

        Rig.AssertSame(trained, plan.Run());
        Assert.That(teacher.Device.Bus.Link.Retries, Is.Zero);
        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Notes[0], Does.Contain(" 4 edges"), "the cue and its first beat, on and off");
    }

    [TestCase(12e6, "node.usb_baud=2500000", "node.usb_baud", "2400000")]
    [TestCase(10e6, "node.store=true", "node.usb_baud", "2500000")]
    [TestCase(12e6, "node.ble_baud=960000", "node.ble_baud", "923076")]
    [TestCase(12e6, "sample_rate=500 node.sensor_bus_hz=100000 feature.2.band=[1,249] feature.2.signal=accel",
        "node.sensor_bus_hz", "in time")]
    public void What_a_clock_cannot_make_is_refused_by_its_key(double hz, string keys, string key, string hint)
    {
        var design = Design.Load("baechlin", ["feature.1.window=512", "feature.2.window=512", .. keys.Split(' ')]);

        Assert.That(() => NodeClock.Of(design, (long)hz),
            Throws.TypeOf<FogAccelException>().With.Message.Contains(key).And.Message.Contains(hint));
    }
}
