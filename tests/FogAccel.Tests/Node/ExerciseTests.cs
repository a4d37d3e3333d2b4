using System.IO.Compression;
using System.Text.Json.Nodes;
using FogAccel.Hdl;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Study;

namespace FogAccel.Tests.Node;

/// <summary>A sound node passes each exercise, and a broken one is told which of its functions is at fault.</summary>
[NeedsTools]
internal sealed class ExerciseTests
{
    // No fault here disturbs the exercise that finds another, so one build holds them all.
    private static readonly Fault[] Faults =
    [
        new("fog_deframer", " && crc == RESIDUE", "", FrameExercises.Frames, "usb_corrupt_frames"),
        new("fog_record", "32'h04c11db7", "32'h1edc6f41", StoreExercises.Saving, "saving"),
        new("fog_ble_labels", "\"N\" ? LETTER_N", "\"N\" ? LETTER_F", BleExercises.Labels, "ble_labels"),
        new("fog_cue", "kind_i == BUZZER && tone_i", "1'b0", CueExercises.Kinds, "buzzer_cue"),
        new("fog_motor_guard", "cue_i && !expired &&", "cue_i &&", TriggerExercises.MotorGuard, "motor_guard"),
        new("fog_trigger", "age_o == LAST_AGE || ", "", TriggerExercises.Trigger, "longest_cue"),
        new("fog_debounce", "steady_q <= differs & steady_q", "steady_q <= steady_q", ContactExercises.Contacts,
            "bouncing_contacts"),
        new("fog_decimator", "== GX", "== 3'd4", SensorExercises.Start, "sensor_readings"),
        new("fog_lsm9ds1", "heard != WHO_AM_I", "heard[6:0] != WHO_AM_I[6:0]", SensorExercises.Faults,
            "sensor_wrong_identity"),
        new("fog_node_registers", "addr_i == DROPPED", "addr_i[11:0] == DROPPED[11:0]", RegisterExercises.Registers,
            "registers"),
        new("fog_keeper", " || silence_q[LAPSE_BIT]", "", HostExercises.Lapse, "host_silence"),
    ];

    private static readonly Lazy<Task<NodeSimulator>> Broken = new(() => Rig.BuildAsync(BrokenVerilog()));

    // This node has a rater's button. ButtonTests runs the exercises of the wearer's.
    private static IEnumerable<TestCaseData> Exercises =>
        from exercise in ExerciseRunner.All.Except([ButtonExercises.Presses, TeachingExercises.Presses])
        let name = $"{exercise.Method.DeclaringType.Name}.{exercise.Method.Name}"
        select new TestCaseData(exercise).SetArgDisplayNames(name);

    [TestCaseSource(nameof(Exercises))]
    public async Task A_sound_node_passes(Action<NodeTestbench> exercise)
    {
        var trial = new NodeTestbench(Rig.Model, new TestModels(Rig.Model), await Rig.Simulator);

        trial.Run(exercise);

        Assert.That(trial.Failure, Is.Null, trial.CurrentFunction);
        Assert.That((trial.Checks.Count > 0, trial.Untried.Count), Is.EqualTo((true, 0)));
    }

    [TestCaseSource(nameof(Faults))]
    public async Task A_fault_is_named_by_its_function(Fault fault)
    {
        var trial = new NodeTestbench(Rig.Model, new TestModels(Rig.Model), await Broken.Value);

        Assert.That(
            (trial.Run(fault.FoundBy), trial.CurrentFunction), Is.EqualTo((false, fault.Function)), trial.Failure);
    }

    [Test]
    public async Task The_verdict_names_the_first_failure_and_lists_only_what_passed()
    {
        var verifier = new NodeVerifier(Rig.Model) { Rtl = BrokenVerilog(), Program = (await Broken.Value).Program };
        var course = new ExerciseRunner(Rig.Model, await Broken.Value) { Workers = 2 };

        var worn = await verifier.RunAsync([.. SyntheticWalk.Samples(50).Take(4)], LearningMode.Off);
        var passed = worn with { Samples = 1, Mismatches = 0, FirstMismatch = null };
        var exercised = course.Run(_ => passed, ExerciseRunner.All, null);

        Assert.That((worn.FirstMismatch.Stage, worn.FirstMismatch.Item), Is.EqualTo(("samples", "axis 3")));
        Assert.That(worn.Exercised, Is.Empty);
        Assert.That((exercised.Ok, exercised.FirstMismatch.Stage), Is.EqualTo((false, "usb_corrupt_frames")));
        Assert.That(exercised.Exercised, Is.EqualTo(new[] { "usb_frames" }));
    }

    [TestCase("fog_i2c.v", "phase_q < RISE", "phase_q < RISE && (phase_q != 0 || bit_q == FIRST_BIT)", "low time")]
    [TestCase("fog_node.v", "= 1800,", "= 180,", "SAVE_SECONDS must be 1800")]
    public async Task A_fault_that_only_the_real_clock_shows_is_found(
        string file, string right, string wrong, string cause)
    {
        var model = TrainedModel.Shipped("baechlin");
        var rtl = RtlSource.Generate(model).ToDictionary();
        Assert.That(rtl[file], Does.Contain(right));
        rtl[file] = rtl[file].Replace(right, wrong);
        var trial = new NodeTestbench(model, new TestModels(model), await Rig.Simulator);

        trial.Run(_ => ClockExercises.RealClock(trial, new NodeSource(model.Design, rtl)));

        Assert.That(trial.Failure, Does.Contain(cause));
    }

    [Test]
    public async Task A_folder_of_the_first_release_is_still_exercised_and_shows_the_faults_that_were_mended()
    {
        using var scratch = new Scratch();
        ZipFile.ExtractToDirectory(
            Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Stored", "folder-1.zip"), scratch.Folder);
        var model = TrainedModel.Load(scratch[RtlGenerator.ModelFileName]);
        var verifier = new NodeVerifier(model)
        {
            Rtl = RtlSource.Read(scratch.Folder),
            Exercises = [SensorExercises.Start, HostExercises.Hold, ContactExercises.LearningSwitches],
            RealClock = false,
        };

        var verdict = await verifier.RunAsync([.. SyntheticWalk.Samples(50).Take(4)], LearningMode.Off);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Exercised, Does.Contain("host_hold").And.Not.Contain("slow_gyroscope"));
        Assert.That(verdict.Notes, Has.Some.Contain("slow to start"));

        var bench = await new NodeSource(model.Design, verifier.Rtl).At(NodeVerifier.ClockFor(model.Design))
            .BuildAsync(default);
        string Failure(NodeSimulator strict)
        {
            var trial = new NodeTestbench(model, new TestModels(model), strict);
            trial.Run(SensorExercises.Start);
            return trial.Failure;
        }

        Assert.That(Failure(bench with { FirstRelease = false }), Does.Contain("a burst began at STATUS_REG"));
        Assert.That(Failure(bench with { GyroscopeStart = 0.8 }), Is.Not.Null);
    }

    [Test]
    public async Task The_command_lists_what_it_exercised_in_a_bare_node()
    {
        using var scratch = new Scratch();
        await scratch.Run(
            "generate", "--out", "ip", "--design", "baechlin", "--set", "node.ble=false", "--set", "node.store=false",
            "--set", "trigger.longest_s=2", "--set", "feature.1.window=64", "--set", "feature.2.window=64");

        var result = await scratch.Run("verify", "--level", "node", "--rtl", "ip", "--samples", "4", "--json");

        Assert.That(result.ExitCode, Is.Zero, result.StandardOutput + result.StandardError);
        Assert.That(JsonNode.Parse(result.StandardOutput)["exercised"].AsArray().GetValues<string>(),
            Is.SupersetOf(new[] { "usb_corrupt_frames", "slow_gyroscope", "buzzer_cue", "motor_guard", "real_clock" })
                .And.None.AnyOf("saving", "ble_labels", "ble_cue"));
    }

    [TestCase("-GCLOCK_HZ=24000000", "")]
    [TestCase("-GCLOCK_HZ=100000000", "")]
    [TestCase("-GCLOCK_HZ=10000000", "cannot_make_USB_BAUD")]
    [TestCase("-GBLE_BAUD=960000", "cannot_make_BLE_BAUD")]
    [TestCase("-GSENSOR_BUS_HZ=50000", "is_too_low")]
    public async Task Another_clock_lints_clean_or_says_why_it_cannot_work(string parameter, string refusal)
    {
        using var scratch = new Scratch();
        RtlGenerator.Write(Rig.Model, scratch.Folder);

        var result = await Scratch.Run(scratch.Command("--lint-only", "-Wall", parameter, "-f", RtlGenerator.FileList)
            .WithTargetFile("verilator"));

        Assert.That(result.StandardError, refusal == "" ? Is.Empty : Does.Contain(refusal));
    }

    private static List<KeyValuePair<string, string>> BrokenVerilog()
    {
        var rtl = RtlSource.Generate(Rig.Model).ToDictionary();
        foreach (var (module, right, wrong, _, _) in Faults)
        {
            Assert.That(rtl[$"{module}.v"], Does.Contain(right));
            rtl[$"{module}.v"] = rtl[$"{module}.v"].Replace(right, wrong);
        }

        // What edited Verilog prints must not disturb the bench.
        rtl["fog_node.v"] = rtl["fog_node.v"].Replace("endmodule", "initial $display(\"\");\nendmodule");
        return [.. rtl];
    }

    internal sealed record Fault(
        string Module, string Right, string Wrong, Action<NodeTestbench> FoundBy, string Function)
    {
        public override string ToString() => Module;
    }
}
