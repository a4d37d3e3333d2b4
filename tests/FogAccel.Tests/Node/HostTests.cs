using FogAccel.Board;
using FogAccel.Board.Host;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;
using FogAccel.Sim.Node;
using FogAccel.Study;

namespace FogAccel.Tests.Node;

[NeedsTools]
internal sealed class HostTests
{
    private static readonly List<LabelledSample> Walk = [.. SyntheticWalk.Samples(50).Skip(350).Take(400)];

    [Test]
    public async Task Training_over_a_very_bad_line_gives_exactly_the_golden_weights()
    {
        using var rig = await Rig.StartAsync();
        var plan = Rig.Plan(steps: 500, seed: 7);
        rig.Line.Noise = new LineNoise(1 / 200.0);

        var trained = rig.Device.Train(plan.ToCourse());

        Rig.AssertSame(trained, plan.Run());
        Assert.That(rig.Device.Bus.Link.Retries, Is.GreaterThan(20));
    }

    // The emulator's port claims 3 Mbaud whatever the node gets done, and its replies may come in bursts.
    [TestCase(0)]
    [TestCase(16)]
    public async Task A_node_that_runs_very_slowly_is_trained_with_no_frame_sent_twice(int latency)
    {
        using var rig = await Rig.StartAsync();
        var plan = Rig.Plan(steps: 1200);
        var line = new SimulatedLine(rig.Node)
        {
            Baud = NodeSettings.DefaultUsbBaud,
            Slowdown = 60,
            Latency = TimeSpan.FromMilliseconds(latency),
        };
        using var device = new Device(line);

        Rig.AssertSame(device.Train(plan.ToCourse()), plan.Run());
        Assert.That((device.Bus.Link.Retries, device.ReadStatus().ModelStored), Is.EqualTo((0, true)));
    }

    [TestCase(0.05)]
    [TestCase(0.5)]
    public async Task A_line_that_lets_no_frame_through_is_blamed(double noise)
    {
        using var rig = await Rig.StartAsync();
        var course = Rig.Plan(steps: 2000).ToCourse();

        Assert.That(() => rig.Device.Train(course, new AtOnce(() => rig.Line.Noise = new LineNoise(noise))),
            Throws.TypeOf<FogAccelException>().With.Message.Contains("cable"));
    }

    [Test]
    public async Task A_self_test_straight_after_flashing_waits_for_the_boot_and_for_a_slow_gyroscope()
    {
        const double Slowdown = 20;
        using var booting = await Rig.StartAsync();
        using var booted = await Rig.StartAsync();
        booted.Node.SetGyroscopeStart(0.8);

        using var device = new Device(
            new SimulatedLine(booting.Node) { BootedAt = TimeSpan.FromSeconds(9), Slowdown = Slowdown });

        Assert.That(booting.Node.Seconds * Slowdown, Is.GreaterThan(9));
        Assert.That(device.SelfTest().Concat(booted.Device.SelfTest()).Where(check => !check.Ok), Is.Empty);
    }

    [Test]
    public async Task The_public_classes_train_a_node_as_they_train_the_golden_model()
    {
        using var rig = await Rig.StartAsync();
        var design = rig.Device.Design.With("training.steps=100");
        Recording[] recordings = [SyntheticWalk.Record(design.SampleRate, seconds: 30)];

        var trained = rig.Device.Train(Trainer.Prepare(design, recordings, seed: 2));

        Rig.AssertSame(trained, Trainer.Train(design, recordings, seed: 2));
    }

    [Test]
    public async Task A_sound_line_needs_no_frame_sent_twice()
    {
        using var rig = await Rig.StartAsync();

        rig.Device.Train(Rig.Plan(steps: 1000).ToCourse());
        var result = rig.Device.Replay(Walk);

        Assert.That((result.Ok, rig.Device.Bus.Link.Retries), Is.EqualTo((true, 0)));
    }

    [TestCase(LearningMode.Off, 0)]
    [TestCase(LearningMode.Supervised, 0)]
    [TestCase(LearningMode.Supervised, 0.004)]
    public async Task Replay_equals_the_golden_model_and_leaves_the_node_as_it_was(LearningMode mode, double noise)
    {
        using var rig = await Rig.StartAsync();
        rig.Line.Noise = new LineNoise(noise);
        List<LabelledSample> twice = [.. Walk, Walk[0] with { StartsSegment = true }, .. Walk[..50]];

        var result = rig.Device.Replay(twice, mode);

        Assert.That((result.FirstMismatch, result.Samples + result.Unchecked),
            Is.EqualTo(((ReplayMismatch)null, 451L)));
        Assert.That(result.Steps > 0, Is.EqualTo(mode != LearningMode.Off));
        Assert.That(result.Unchecked > 0, Is.EqualTo(noise > 0));
        Assert.That(rig.Pulses(Pins.Cue), Is.Not.Empty);
        Assert.That(rig.Pulses(Pins.Motor), Is.Empty, "a replay is not felt");
        Assert.That(rig.Node.Flash.Changes, Is.Zero);
        Rig.AssertSame(rig.Device.ReadModel(), Rig.Model);
    }

    [Test]
    public async Task Replay_names_the_first_sample_at_which_a_node_differs()
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Bus.Control(default, NodeRegisters.Hold);
        rig.Device.Bus.Control(default, NodeRegisters.Reset);

        var result = new Replayer(rig.Device.Bus, Rig.AlwaysFreezing, LearningMode.Off).Run(Walk[..40], null, default);

        Assert.That((result.Ok, result.FirstMismatch.Sample, result.FirstMismatch.Item),
            Is.EqualTo((false, 31L, "score")));
    }

    [Test]
    public async Task A_cable_pulled_during_training_is_named_in_seconds_and_the_node_goes_back_to_its_stored_model()
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Load(Rig.Marked(1));
        int changes = rig.Node.Flash.Changes;
        rig.Line.PulledAt = rig.Line.Now + TimeSpan.FromSeconds(0.8);

        Assert.That(() => rig.Device.Train(Rig.Plan(steps: 5000).ToCourse()),
            Throws.TypeOf<FogAccelException>().With.Message.Contains("cable pulled"));
        Assert.That(rig.Line.Now - rig.Line.PulledAt, Is.LessThan(TimeSpan.FromSeconds(4)));

        rig.Node.Run(1.8);
        rig.Line.PulledAt = TimeSpan.MaxValue;
        Assert.That(rig.StatusAfter(0), Has.Property("Faults").Empty.And.Property("ModelUnfinished").False);
        Assert.That(rig.Samples(1), Is.Not.Empty);
        Assert.That(rig.Node.Flash.Changes, Is.EqualTo(changes));
        Rig.AssertSame(rig.Device.ReadModel(), Rig.Marked(1));
    }

    [Test]
    public async Task Half_a_model_with_nothing_stored_is_a_fault_and_is_never_used_saved_or_read()
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Bus.Control(default, NodeRegisters.Hold);
        rig.Device.Bus.WriteModel(Rig.AlwaysFreezing, default);
        rig.Device.Bus.Control(default, NodeRegisters.Save);

        // The next host finds the node still held by the one that died.
        var next = new Device(rig.Line);

        Assert.That(next.ReadStatus().Faults.Single(), Does.Contain("unfinished"));
        Assert.That(next.Monitor().Take(20).Select(each => each.Sample).ToList(), Is.All.Null);
        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault));
        Assert.That(() => next.Save(), Throws.Exception.Message.Contains("unfinished"));
        Assert.That(() => next.ReadModel(), Throws.Exception.Message.Contains("unfinished"));
        Assert.That(rig.Node.Flash.Changes, Is.Zero);
        next.Load(Rig.Marked(1));
        Assert.That(next.ReadStatus().Faults, Is.Empty);
    }

    [Test]
    public async Task Training_that_is_cancelled_puts_the_model_back()
    {
        using var rig = await Rig.StartAsync();
        using var cancel = new CancellationTokenSource();

        Assert.That(
            () => rig.Device.Train(Rig.Plan(steps: 2000).ToCourse(), new AtOnce(cancel.Cancel), cancel.Token),
            Throws.InstanceOf<OperationCanceledException>());

        Assert.That(rig.StatusAfter(0.01), Has.Property("Faults").Empty.And.Property("ModelStored").False);
        Rig.AssertSame(rig.Device.ReadModel(), Rig.Model);
    }

    [Test]
    public async Task A_node_that_restarts_during_training_is_not_taken_for_trained()
    {
        using var rig = await Rig.StartAsync();

        Assert.That(
            () => rig.Device.Train(Rig.Plan(steps: 2000).ToCourse(), new AtOnce(rig.Node.Reset)),
            Throws.TypeOf<FogAccelException>().With.Message.Contains("restarted"));
        Assert.That(rig.Node.Flash.Changes, Is.Zero);
    }

    [Test]
    public async Task The_node_tells_its_design_and_a_model_of_another_is_refused_by_the_key_that_differs()
    {
        using var rig = await Rig.StartAsync();
        var wider = Trainer.OnSyntheticWalk(Rig.Model.Design.With("network.hidden=6"));

        Assert.That(rig.Device.Design.DifferencesFrom(Rig.Model.Design, Reach.Hardware), Is.Empty);
        Assert.That(() => rig.Device.Load(wider),
            Throws.Exception.Message.Contains("network.hidden is 6 in the model and 5"));
        Assert.That(() => rig.Device.RequireDesign(Rig.Model.Design.With("training.rate=0.5")),
            Throws.Exception.Message.Contains("training.rate"));
        Assert.That(() => rig.Device.RequireDesign(Rig.Model.Design.With("cue.beat_hz=2", "training.steps=9")),
            Throws.Nothing);
    }

    [Test]
    public async Task The_self_test_blames_a_bad_line_on_the_link_alone()
    {
        using var rig = await Rig.StartAsync();
        rig.Line.Noise = new LineNoise(0.002);

        Assert.That(rig.Device.SelfTest().Where(check => !check.Ok).Select(check => check.Name),
            Is.EqualTo(new[] { "link" }));
    }

    // Acts on the first report.
    private sealed class AtOnce(Action act) : IProgress<double>
    {
        private Action _act = act;

        public void Report(double value) => Interlocked.Exchange(ref _act, null)?.Invoke();
    }
}
