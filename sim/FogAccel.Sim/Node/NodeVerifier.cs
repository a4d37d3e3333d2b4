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
/// Wears a simulated node through a recording, and holds it to the golden model from the I2C pins to the cue
/// pins. Then it takes the node through each of its functions.
/// </summary>
/// <param name="Model">The model that the Verilog has built in.</param>
internal sealed record NodeVerifier(TrainedModel Model)
{
    private const int TracedSamples = 3;

    /// <summary>Existing Verilog, in place of freshly generated.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Gets a waveform of the last samples before the first mismatch, or before the end.</summary>
    public string? TracePath { get; init; }

    /// <summary>A simulation that is built already, from <see cref="CreateSimulator"/> or a variant of it.</summary>
    public string? Program { get; init; }

    public IReadOnlyList<Action<NodeTrial>> Exercises { get; init; } = Course.Exercises;

    /// <summary>Whether the verdict says which lines outside the core were reached.</summary>
    public bool Coverage { get; init; }

    /// <summary>Whether a second build gets a short run with the Verilog's own parameters.</summary>
    public bool RealClock { get; init; } = true;

    /// <summary>The simulations that may run at once.</summary>
    public int Workers { get; init; } = Environment.ProcessorCount;

    /// <summary>The shortened clock, with saves as close together as leaves time to learn between them.</summary>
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
        using var tally = new CoverageTally();
        string program = Program ?? await CreateSimulator().BuildAsync(cancellation);
        var bench = quick.Built(program, cancellation) with { Tally = Coverage ? tally : null };
        var watch = Stopwatch.StartNew();
        var course = new Course(Model, bench) { Real = RealClock ? real : null, Workers = Workers };
        double end = 0;
        var verdict = course.Run(
            share =>
            {
                using var node = bench.Start();
                return Wear(node, samples, mode, share, cancellation, out end);
            },
            samples.Count > 0 && quick != real ? Exercises : [], progress);
        string[] notes = !real.FirstRelease ? []
            : quick == real ? ["Edits hide this Verilog's clock, so no function was exercised. Generate it again."]
            : ["An earlier release wrote this Verilog. It fails with a gyroscope that is slow to start, "
                + "which was not tried. Generate it again."];
        verdict = verdict with
        {
            Notes = [.. verdict.Notes, .. notes],
            Seconds = watch.Elapsed.TotalSeconds,
            Coverage = verdict.Ok ? tally.Read(real.Verilog, apartFrom: "u_core") : null,
        };
        if (TracePath is not null)
        {
            // A waveform of a whole run takes gigabytes, so the run is repeated and only its end is written.
            var tracer = quick.Built(await (quick.Simulator with { Trace = true }).BuildAsync(cancellation),
                cancellation);
            await AtomicFile.WriteThroughAsync(TracePath, draft =>
            {
                double seconds = (double)TracedSamples / design.SampleRate;
                if (!course.TraceFailure(tracer, draft, seconds))
                {
                    using var traced = tracer.Start(waveform: draft);
                    traced.TraceFrom(end - seconds);
                    Wear(traced, samples, mode, null, cancellation, out _);
                }

                return Task.CompletedTask;
            });
        }

        return verdict;
    }

    /// <summary>
    /// The same on a node that has just been powered up. <paramref name="end"/> is the time of the last
    /// sample.
    /// </summary>
    public Verdict Wear(
        SimulatedNode node, IReadOnlyList<LabelledSample> samples, LearningMode mode,
        IProgress<double>? progress, CancellationToken cancellation, out double end)
    {
        var watch = Stopwatch.StartNew();
        var referee = new NodeScoreboard(Model, mode, node);
        try
        {
            // The sensor is plugged in last, so that the host misses no sample, and the recording starts with
            // the first.
            node.SetSwitches((int)mode << 2);
            node.SetSensor(SensorFault.Unplugged);
            using var device = new Device(new SimulatedLine(node), cancellation);
            var playback = new Playback(samples, Model.Design.SampleRate);
            double start = double.PositiveInfinity;
            node.SensorRead += (time, _) => start = Math.Min(start, time);
            node.Wearer = time => referee.Feel(time, playback.At(time - start));
            node.SetSensor(SensorFault.None);
            if (samples.Count > 0 && Follow(node, device, referee, samples.Count, progress, cancellation))
            {
                referee.JudgeEnd(device.ReadModel(cancellation));
            }
        }
        catch (FogAccelException error) when (error.Kind == FailureKind.CheckFailed)
        {
            referee.Fail("buses", error.Message.TrimEnd('.'));
        }

        end = referee.FirstMismatch is null ? referee.LastSampleTime : node.Seconds;
        return referee.Conclude(watch.Elapsed.TotalSeconds);
    }

    private (NodeSource Real, NodeSource Quick) Sources()
    {
        var real = new NodeSource(Model.Design, Rtl ?? RtlSource.Generate(Model));
        return (real, real.At(ClockFor(Model.Design)) ?? real);
    }

    // Stalling the sensor ends the run, so that the model stands still to be compared.
    private static bool Follow(
        SimulatedNode node, Device device, NodeScoreboard referee, int count, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        double patience = 1 + (2.0 / device.Design.SampleRate);
        double heard = node.Seconds;
        foreach (var (status, sample) in device.Monitor(cancellation))
        {
            if (sample is not null)
            {
                referee.Judge(sample, status, counted: referee.Samples < count);
                progress?.Report((double)referee.Samples / count);
                heard = node.Seconds;
                if (referee.Samples == count)
                {
                    node.SetSensor(SensorFault.NoProgressWarning);
                }
            }
            else if (referee.Samples == count && status.Sensor == SensorState.Stale)
            {
                return true;
            }

            if (node.Seconds - (referee.Samples == count ? referee.LastSampleTime : heard) > patience)
            {
                referee.Fail("samples", referee.Samples == count
                    ? "they go on from a stalled sensor"
                    : $"none comes; the sensor is {status.Sensor}");
            }

            if (referee.FirstMismatch is not null)
            {
                break;
            }
        }

        return false;
    }
}
