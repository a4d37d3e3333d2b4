using System.Diagnostics;
using FogAccel.Board;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node;

/// <summary>
/// Verifies the whole node in simulation. It plays a recording into the sensor and compares the node with the golden
/// model, from the I2C pins to the cue pins. It also runs the exercises, which are directed tests of each of the node's
/// functions.
/// </summary>
/// <param name="Model">The model that the Verilog has built in.</param>
internal sealed record NodeVerifier(TrainedModel Model)
{
    private const int TracedSamples = 3;

    /// <summary>Existing Verilog, in place of freshly generated.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Where to write a waveform of the last samples before the first mismatch, or before the end.</summary>
    public string? TracePath { get; init; }

    /// <summary>A simulation that is built already, from <see cref="CreateSimulator"/> or a variant of it.</summary>
    public string? Program { get; init; }

    public IReadOnlyList<Action<NodeTestbench>> Exercises { get; init; } = ExerciseRunner.All;

    /// <summary>Whether the verdict says which lines outside the core were reached.</summary>
    public bool Coverage { get; init; }

    /// <summary>
    /// Whether to add a short run at the Verilog's own clock. The other runs use a slower one, to save time.
    /// </summary>
    public bool RealClock { get; init; } = true;

    /// <summary>The simulations that may run at once.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>
    /// A clock of fewer cycles a second, which simulates faster. Its automatic saves come as often as still leaves time
    /// to learn between them.
    /// </summary>
    public static NodeClock ClockFor(Design design)
    {
        const int LearningSeconds = 2, SavedWordClocks = 500;
        var clock = NodeClock.Shortened(design);
        long saving = SavedWordClocks * new CoreRegisters(design).ModelMemories.Sum(memory => memory.Count);
        return clock with { SaveSeconds = LearningSeconds + (int)Math.Ceiling((double)saving / clock.Hz) };
    }

    public Simulator CreateSimulator() => Sources().Quick.Simulator with { Coverage = Coverage };

    public async Task<Verdict> RunAsync(
        IReadOnlyList<LabelledSample> samples, LearningMode mode, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var design = Model.Design;
        var (real, quick) = Sources();
        using var collector = new CoverageCollector();
        string program = Program ?? await CreateSimulator().BuildAsync(cancellation);
        var simulator = quick.Built(program, cancellation) with { Collector = Coverage ? collector : null };
        var watch = Stopwatch.StartNew();
        var runner = new ExerciseRunner(Model, simulator) { RealClock = RealClock ? real : null, Workers = Workers };
        double end = 0;
        var verdict = runner.Run(
            recordingProgress =>
            {
                using var node = simulator.Start();
                return CheckRecording(node, samples, mode, recordingProgress, cancellation, out end);
            },
            samples.Count > 0 && quick != real ? Exercises : [], progress);
        verdict = verdict with
        {
            Notes = [.. verdict.Notes, .. NotesOn(real, quick)],
            Seconds = watch.Elapsed.TotalSeconds,
            Coverage = verdict.Ok ? collector.Read(real.Verilog, apartFrom: "u_core") : null,
        };
        if (TracePath is not null)
        {
            // A waveform of a whole run takes gigabytes, so the run is repeated and only its end is written.
            var tracer = quick.Built(await (quick.Simulator with { Trace = true }).BuildAsync(cancellation),
                cancellation);
            await AtomicFile.WriteThroughAsync(TracePath, draft =>
            {
                double seconds = (double)TracedSamples / design.SampleRate;
                if (!runner.TraceFailure(tracer, draft, seconds))
                {
                    using var traced = tracer.Start(waveform: draft);
                    traced.TraceFrom(end - seconds);
                    CheckRecording(traced, samples, mode, null, cancellation, out _);
                }

                return Task.CompletedTask;
            });
        }

        return verdict;
    }

    /// <summary>
    /// Plays samples into a node that has just been powered up, and compares it with the golden model.
    /// <paramref name="end"/> gets the time of the last sample, or of the mismatch.
    /// </summary>
    public Verdict CheckRecording(
        SimulatedNode node, IReadOnlyList<LabelledSample> samples, LearningMode mode,
        IProgress<double>? progress, CancellationToken cancellation, out double end)
    {
        var watch = Stopwatch.StartNew();
        var scoreboard = new NodeScoreboard(Model, mode, node);
        try
        {
            // The sensor is plugged in once the host is connected, so that the host misses no sample. The recording
            // starts at the first reading.
            node.SetSwitches(NodeScoreboard.SwitchesFor(Model.Design, mode) << 2);
            node.SetSensor(SensorFault.Unplugged);
            using var device = new Device(new SimulatedLine(node), cancellation);
            var playback = new Playback(samples, Model.Design.SampleRate);
            double start = double.PositiveInfinity;
            node.SensorRead += (time, _) => start = Math.Min(start, time);
            node.Movement = time => scoreboard.NoteButton(time, playback.At(time - start));
            node.SetSensor(SensorFault.None);
            if (samples.Count > 0 && MonitorSamples(node, device, scoreboard, samples.Count, progress, cancellation))
            {
                scoreboard.CheckEnd(device.ReadModel(cancellation));
            }
        }
        catch (FogAccelException error) when (error.Kind == FailureKind.CheckFailed)
        {
            scoreboard.Fail("buses", error.Message.TrimEnd('.'));
        }

        end = scoreboard.FirstMismatch is null ? scoreboard.LastSampleTime : node.Seconds;
        return scoreboard.ToVerdict(watch.Elapsed.TotalSeconds);
    }

    private static string[] NotesOn(NodeSource real, NodeSource quick)
    {
        if (!real.FirstRelease)
        {
            return [];
        }

        return quick == real
            ? ["Edits hide this Verilog's clock, so no function was exercised. Generate it again."]
            : ["An earlier release wrote this Verilog. It fails with a gyroscope that is slow to start, "
                + "which was not tried. Generate it again."];
    }

    // The Verilog at its own clock, and at the one that simulates faster. They are the same if that cannot be set.
    private (NodeSource Real, NodeSource Quick) Sources()
    {
        var real = new NodeSource(Model.Design, Rtl ?? RtlSource.Generate(Model));
        return (real, real.At(ClockFor(Model.Design)) ?? real);
    }

    // Checks each sample that the node reports. After the last, it stalls the sensor so that the model stops changing.
    // Returns true once the node has noticed that, and false at a mismatch.
    private static bool MonitorSamples(
        SimulatedNode node, Device device, NodeScoreboard scoreboard, int count, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        double timeLimit = 1 + (2.0 / device.Design.SampleRate);
        double lastHeard = node.Seconds;
        foreach (var (status, sample) in device.Monitor(cancellation))
        {
            if (sample is not null)
            {
                scoreboard.Check(sample, status, counted: scoreboard.Samples < count);
                progress?.Report((double)scoreboard.Samples / count);
                lastHeard = node.Seconds;
                if (scoreboard.Samples == count)
                {
                    node.SetSensor(SensorFault.Stalled);
                }
            }
            else if (scoreboard.Samples == count && status.Sensor == SensorState.Stale)
            {
                return true;
            }

            if (node.Seconds - (scoreboard.Samples == count ? scoreboard.LastSampleTime : lastHeard) > timeLimit)
            {
                scoreboard.Fail("samples", scoreboard.Samples == count
                    ? "samples keep coming although the sensor has stalled"
                    : $"no sample comes; the sensor is {status.Sensor}");
            }

            if (scoreboard.FirstMismatch is not null)
            {
                break;
            }
        }

        return false;
    }
}
