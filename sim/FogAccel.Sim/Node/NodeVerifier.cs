using System.Diagnostics;
using FogAccel.Board;
using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>
/// Wears a simulated node through a recording, and holds it to the golden model from the I2C pins to the cue
/// pins.
/// </summary>
/// <param name="Model">The model that the Verilog has built in.</param>
internal sealed record NodeVerifier(TrainedModel Model)
{
    private const int TracedSamples = 3;

    /// <summary>Existing Verilog for a 12 MHz clock, in place of freshly generated for a shortened one.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Gets a waveform of the last samples before the first mismatch, or before the end.</summary>
    public string? TracePath { get; init; }

    public async Task<Verdict> RunAsync(
        IReadOnlyList<LabelledSample> samples, LearningMode mode, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var design = Model.Design;
        var clock = Rtl is null ? NodeClock.Shortened(design) : NodeClock.Of(design);
        var simulator = Rtl is null ? NodeSimulator.Around(Model, clock) : NodeSimulator.Around(Rtl);
        using var node = new NodeSimulator(await simulator.BuildAsync(cancellation), design, clock).Start();
        var verdict = Wear(node, samples, mode, progress, cancellation, out double end);
        if (TracePath is not null)
        {
            // A waveform of a whole run takes gigabytes, so the run is repeated and only its end is written.
            var tracer = new NodeSimulator(await (simulator with { Trace = true }).BuildAsync(cancellation),
                design, clock);
            await AtomicFile.WriteThroughAsync(TracePath, draft =>
            {
                using var traced = tracer.Start(waveform: draft);
                traced.TraceFrom(end - ((double)TracedSamples / design.SampleRate));
                Wear(traced, samples, mode, null, cancellation, out _);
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
        var referee = new NodeReferee(Model, mode, node);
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

    // Stalling the sensor ends the run, so that the model stands still to be compared.
    private static bool Follow(
        SimulatedNode node, Device device, NodeReferee referee, int count, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        const double Patience = 1;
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
                    node.SetSensor(SensorFault.Stalled);
                }
            }
            else if (referee.Samples == count && status.Sensor == SensorState.Stale)
            {
                return true;
            }

            if (node.Seconds - (referee.Samples == count ? referee.LastSampleTime : heard) > Patience)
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
