using System.Diagnostics;
using FogAccel.Board;
using FogAccel.Board.Boards;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Node;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Netlist;

/// <summary>
/// Simulates the netlist that Yosys makes for a board, through its pins and at its real clock, and compares it with the
/// golden model.
/// </summary>
/// <remarks>
/// A sample from the sensor takes a hundred times the clocks of one over USB. So the samples go over USB,
/// and the sensor and the flash are tested briefly afterwards.
/// </remarks>
internal sealed record NetlistVerifier(TrainedModel Model, BoardFile Board)
{
    private const int BootClocks = 300;
    private const int SensorSamples = 2;

    /// <summary>Files that stand in for the freshly generated ones of the same names.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Whether the sensor and the flash are tested too.</summary>
    public bool Peripherals { get; init; } = true;

    public async Task<Verdict> RunAsync(
        IReadOnlyList<LabelledSample> samples, LearningMode mode, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var design = Model.Design;
        var netlist = await NetlistSimulator.PrepareAsync(Project(), Board.For(design), cancellation);
        var simulator = new NodeSimulator(
            await netlist.BuildAsync(cancellation), design, NodeClock.Of(design, Board.ClockHz));

        var watch = Stopwatch.StartNew();
        var run = new Run(Model, simulator, cancellation);
        try
        {
            run.Check(samples, mode, Peripherals, progress);
        }
        catch (FogAccelException error) when (error.Kind == FailureKind.CheckFailed)
        {
            run.Fail(new Mismatch(run.Samples, "buses", error.Message.TrimEnd('.'), null, null));
        }

        return new Verdict
        {
            Design = design.Name,
            Level = "netlist",
            Samples = run.Samples,
            Mismatches = run.Mismatches,
            FirstMismatch = run.FirstMismatch,
            Compared = run.Compared,
            Clocks = Clocks.Counted(design),
            Learning = run.Learning,
            Saturations = run.Saturations,
            Seconds = watch.Elapsed.TotalSeconds,
            Notes =
            [
                $"This is Yosys's netlist of fog_top for {Board.Name}, before placing and without delays. "
                + "The clocks above are counted, not measured.",
                Board.Fpga.Family == Family.Xc7
                    ? "Cells run as mapped, on Yosys's models, except: RAMB18E1 on a model of our own, "
                        + "and IOBUF and STARTUPE2 as plain wires. "
                        + "It is the netlist for openXC7. Vivado makes its own, which this does not cover."
                    : "Cells run as mapped, on Yosys's models, except the two open-drain pads, which are plain wires.",
            ],
        };
    }

    private OrderedDictionary<string, string> Project()
    {
        var project = new OrderedDictionary<string, string>(BoardProject.Generate(Model, Board));
        foreach (var (name, text) in Rtl ?? [])
        {
            if (!project.ContainsKey(name))
            {
                throw FogAccelException.BadInput(
                    $"{name}: the flow for {Board.Name} reads only the files that `fogaccel generate` writes.");
            }

            project[name] = text;
        }

        return project;
    }

    // One run's steps and counts: the built-in model, the samples over USB, a save, a power cut and the sensor.
    private sealed class Run(TrainedModel model, NodeSimulator simulator, CancellationToken cancellation)
    {
        private readonly ModelImage _image = new(model.Design);

        public long Samples { get; private set; }

        public long Mismatches { get; private set; }

        public Mismatch? FirstMismatch { get; private set; }

        public Dictionary<string, long> Compared { get; } = [];

        public LearningCounts Learning { get; private set; } = new(0, 0, 0);

        public SaturationCounts Saturations { get; private set; } = new(0, 0, 0, 0);

        public void Check(
            IReadOnlyList<LabelledSample> samples, LearningMode mode, bool peripherals, IProgress<double>? progress)
        {
            var flash = new FlashImage();
            using (var node = PowerUp(flash))
            using (var device = new Device(new SimulatedLine(node), cancellation))
            {
                device.RequireDesign(model.Design);
                CompareModel("built-in model", device.ReadModel(cancellation));
                if (FirstMismatch is null)
                {
                    Replay(device, samples, mode, progress);
                }

                if (FirstMismatch is not null || !peripherals)
                {
                    return;
                }

                if (model.Design.Node.Store)
                {
                    device.Save(cancellation);
                }
            }

            CheckSensorAfterPowerCut(flash, [.. samples.Take(SensorSamples)], mode);
        }

        public void Fail(Mismatch mismatch, long count = 1)
        {
            FirstMismatch ??= mismatch;
            Mismatches += count;
        }

        private SimulatedNode PowerUp(FlashImage flash)
        {
            var node = simulator.Start(flash);
            node.RunClocks(BootClocks);
            return node;
        }

        private void Replay(
            Device device, IReadOnlyList<LabelledSample> samples, LearningMode mode, IProgress<double>? progress)
        {
            var result = device.Replay(samples, mode, progress, cancellation);
            Samples = result.Samples;
            Compared["decisions"] = result.Samples;
            Compared["learned model"] = _image.Words(model).Count();
            if (result.FirstMismatch is { } first)
            {
                string stage = first.Sample < samples.Count ? "decisions" : "learned model";
                Fail(new Mismatch(first.Sample, stage, first.Item, first.Golden, first.Node), result.Mismatches);
            }

            var golden = new GoldenModel(model);
            var lessons = samples.CountBy(sample => golden.Step(sample, mode).Lesson).ToDictionary();
            Learning = LearningCounts.Of(
                lessons.GetValueOrDefault(Lesson.Learned), lessons.GetValueOrDefault(Lesson.TurnedDown),
                model, golden.Weights);
            Saturations = SaturationCounts.Of(golden);
        }

        private void CheckSensorAfterPowerCut(FlashImage flash, List<LabelledSample> samples, LearningMode mode)
        {
            using var node = PowerUp(flash);
            var verdict = new NodeVerifier(model).CheckRecording(node, samples, mode, null, cancellation, out _);
            Compared["sensor to pins"] = verdict.Compared.Values.Sum();
            if (verdict.FirstMismatch is { } first)
            {
                string item = $"{first.Stage}, {first.Item}";
                Fail(first with { Stage = "sensor to pins", Item = item }, verdict.Mismatches);
            }
            else if (model.Design.Node.Store)
            {
                using var device = new Device(new SimulatedLine(node), cancellation);
                Compare("flash", "a whole model is found after a power cut", 1,
                    device.ReadStatus(cancellation).ModelStored ? 1 : 0);
            }
        }

        private void CompareModel(string stage, TrainedModel found)
        {
            foreach (var (golden, netlist) in _image.Words(model).Zip(_image.Words(found)))
            {
                Compare(stage, $"the word at {golden.Address:x4}", golden.Value, netlist.Value);
            }
        }

        private void Compare(string stage, string item, long golden, long netlist)
        {
            Compared[stage] = Compared.GetValueOrDefault(stage) + 1;
            if (golden != netlist)
            {
                Fail(new Mismatch(Samples, stage, item, golden, netlist));
            }
        }
    }
}
