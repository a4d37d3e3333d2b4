using System.Text.Json.Nodes;
using FogAccel.Hdl;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Project;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Files;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Sim.Reports;
using FogAccel.Study;
using FogAccel.Tools;

namespace FogAccel.Tests.Generation;

[NeedsTools]
internal sealed class BusTests
{
    private static readonly TrainedModel Learner = TrainedModel.Shipped("wearable");
    private static readonly TrainedModel Thresholds = TrainedModel.Shipped("baechlin");

    // g++ would take all but the first of several C files for C++.
    private static readonly Tool Gcc = Toolbox.Compiler with { Name = "gcc" };

    private static readonly string[] StrictC =
        ["-std=c99", "-Wall", "-Wextra", "-Wpedantic", "-Wconversion", "-Wshadow", "-Werror"];

    [Test]
    public async Task A_wrapper_and_its_driver_are_clean_under_a_prefix_and_drive_no_X_after_reset(
        [Values(BusKind.Axi, BusKind.Wishbone)] BusKind bus)
    {
        using var scratch = new Scratch();
        var files = Prefix.Parse("left").On(Generate(bus == BusKind.Axi ? Thresholds : Learner, bus));
        AtomicFile.WriteFolder(scratch.Folder, files);

        string said = await Linters.RunAsync(scratch.Folder, "-f files.f") + await Gcc.RunAsync(
            scratch.Folder, [.. StrictC, "-fsyntax-only", "left_driver.c", "left_model.c"]);

        Assert.That(said, Is.Empty);
        Assert.That(files["left_driver.h"], Does.Not.Contain("fog_").IgnoreCase);
        Assert.That(RtlGenerator.Modules(Generate(Learner, bus)).SelectMany(file => file.Value.Split('\n')),
            Has.None.Length.GreaterThan(100));
        Assert.That(await Icarus.UnknownOutputsAsync(scratch, $"left_{bus.Name()}"), Is.Empty);
    }

    [Test]
    public async Task The_Wishbone_wrapper_passes_through_its_bus_and_each_fault_is_named_by_its_stage()
    {
        var model = Trainer.OnSyntheticWalk(TestDesigns.Tiny);
        var verifier = Verifier(model, BusKind.Wishbone);
        Mutant Fault(string module, string good, string bad) => Mutant.Find(verifier.Rtl, module, good, bad);
        var faults = new Dictionary<string, Mutant>
        {
            ["stream"] = Fault("fog_peripheral", @"fed_q \? fed_flags : sample_flags_i", "$0 & 5'b11110"),
            ["feed"] = Fault("fog_host_registers", @"at_sample \|\| addr_i == FEED", "at_sample"),
            ["registers"] = Fault("fog_wishbone", "(?<=wb_dat_o <= )rdata", "rdata | 1"),
            ["refusals"] = Fault("fog_wishbone", "&wb_sel_i", "|wb_sel_i"),
            ["interrupt"] = Fault("fog_host_registers", "events_q & interrupts_q", "events_q"),
            ["handshakes"] = Fault("fog_wishbone", "(?<=wb_stall_o = )strobed", "!strobed"),
        };
        using var schema = new MutantSchema([.. faults.Values]);
        await schema.BuildAsync(verifier.CreateSimulator());
        Task<BusOutcome> Run(string program) =>
            (verifier with { Program = program }).RunAsync(Walk(model), LearningMode.Supervised);

        var sound = await Run(schema.Sound);

        Assert.That((sound.FirstMismatch, sound.Compared.Count), Is.EqualTo(((Mismatch)null, 5)));
        Assert.That(sound.Note, Does.Not.Contain("No freeze"));
        foreach (var (stage, fault) in faults)
        {
            Assert.That((await Run(schema.With(fault))).FirstMismatch?.Stage, Is.EqualTo($"wishbone_{stage}"));
        }
    }

    [Test]
    public async Task Verify_finds_a_folders_prefix_and_its_wrapper_and_a_fault_in_that()
    {
        using var scratch = new Scratch();
        await scratch.Run("generate", "--design", "baechlin", "--bus", "axi", "--prefix", "u", "--out", "ip");
        var sound = await scratch.Run("verify", "--rtl", "ip", "--samples", "300", "--json");
        scratch.Write("ip/u_axi.v", File.ReadAllText(scratch["ip/u_axi.v"]).Replace(" && !s_axi_rready", " && 1'b0"));

        var broken = await scratch.Run("verify", "--rtl", "ip", "--samples", "300");

        Assert.That((sound.ExitCode, broken.ExitCode), Is.EqualTo((0, 1)), sound.StandardError);
        Assert.That((int)JsonNode.Parse(sound.StandardOutput)["compared"]["axi_stream"], Is.GreaterThan(50));
        Assert.That(broken.StandardOutput, Does.Contain("axi_handshakes, the read data: it changed before it was"));
    }

    [Test]
    public async Task The_C_driver_trains_the_core_and_presses_its_button_through_AXI_as_the_golden_model_does()
    {
        using var scratch = new Scratch();
        var built = Learner.For(Learner.Design.With("node.button=wearer"));

        // The core has another model built in, so nothing comes right without the load.
        var start = new TrainedModel(
            built.Design, [.. Learner.Normalisation.Select(each => each with { Offset = each.Offset - 1 })],
            [.. Learner.Weights.Select(weight => weight / 2)], [.. Learner.Anchors.Select(input => input / 2)],
            [.. Learner.References.Select(input => input / 2)], Learner.Provenance);
        AtomicFile.WriteFolder(scratch.Folder, Generate(start, BusKind.Axi));
        string Firmware(string name) => Path.Combine(Checkout.Root, "tests", "firmware", name);
        await Gcc.RunAsync(scratch.Folder,
        [
            .. StrictC, "-O2", "-shared", "-fPIC", "-I.", "-o", "firmware.so",
            "fog_driver.c", "fog_model.c", Firmware("train.c"),
        ]);
        var verifier = Verifier(built, BusKind.Axi);
        string[] sources = [Firmware("processor.cpp"), scratch["fog_driver.h"], scratch["fog_registers.h"]];
        var program = sources.Select(path => KeyValuePair.Create(Path.GetFileName(path), TextFile.Read(path)));
        string processor = await verifier.CreateSimulator([.. program]).BuildAsync(default);
        var (input, expected) = Course(start);

        var result = await Scratch.Run(scratch.Command(scratch["firmware.so"], $"{verifier.ClockLimit}")
            .WithTargetFile(processor).WithStandardInputPipe(CliWrap.PipeSource.FromString(string.Join(' ', input))));

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(result.StandardOutput.TrimEnd().Split('\n'), Is.EqualTo(expected));
    }

    // What tests/firmware/train.c is given, and what it must print.
    private static (List<int> Input, List<string> Expected) Course(TrainedModel start)
    {
        const int Steps = 100, CallAt = 300;
        var (golden, random, samples) = (new GoldenModel(start), new Random(1), Walk(start));
        var (input, expected) = (new List<int> { Steps }, new List<string>());
        void Expect(string name, ReadOnlySpan<int> values) =>
            expected.Add($"{name} {string.Join(' ', values.ToArray())}");
        void ExpectWeights() => Expect("weights", LearningRegisters.StoredWeights(golden.BackEnd.Snapshot()));

        for (int n = 0; n < Steps; n++)
        {
            int[] vector = [.. start.Design.Features.Select(_ => random.Next(short.MinValue, short.MaxValue))];
            golden.BackEnd.Learner.Train(new TrainingStep(vector, Freeze: n % 2 == 1, Settle: n % 3 == 1));
            input.AddRange([n % 2, n % 3 == 1 ? 1 : 0, .. vector]);
        }

        Assert.That(golden.Weights.ToArray(), Is.Not.EqualTo(start.Weights));
        ExpectWeights();
        input.Add(samples.Count);
        bool frozen = false;
        foreach (var (n, walked) in samples.Index())
        {
            var (sample, mode) = (walked with { StartsSegment = n == 50 }, (LearningMode)(n % 3));
            var answer = golden.Step(sample, mode);
            var turn = answer.Fog == frozen ? null : frozen ? HostRegisters.Recovery : HostRegisters.Onset;
            input.AddRange([n == 50 ? 1 : 0, (int)sample.Label, (int)mode, .. sample.Sample.Axes.Select(a => (int)a)]);
            expected.Add($"{answer.RawScore} {(answer.Fog ? 1 : 0)} {HostRegisters.Answered.Mask | (turn?.Mask ?? 0)}");
            frozen = answer.Fog;
        }

        Expect("vector", golden.Inputs);
        ExpectWeights();

        int[] unpressed = golden.Weights.ToArray();
        input.AddRange([2 * CallAt, CallAt]);
        foreach (var (n, sample) in samples.Take(2 * CallAt).Index())
        {
            var label = n == CallAt ? Label.Freeze : Label.Unknown;
            golden.Step(new LabelledSample(sample.Sample, label), LearningMode.Button);
            input.AddRange(sample.Sample.Axes.Select(axis => (int)axis));
        }

        Assert.That(golden.Weights.ToArray(), Is.Not.EqualTo(unpressed));
        ExpectWeights();
        return (input, expected);
    }

    private static IReadOnlyDictionary<string, string> Generate(TrainedModel model, BusKind bus) =>
        RtlGenerator.Generate(model, NodeClock.Of(model.Design), bus);

    private static BusVerifier Verifier(TrainedModel model, BusKind bus) =>
        new(model, bus, RtlSource.Generate(model, bus)) { Optimisation = "-O1" };

    private static List<LabelledSample> Walk(TrainedModel model) =>
        [.. SyntheticWalk.Samples(model.Design.SampleRate, seed: 1).Take(1000)];
}
