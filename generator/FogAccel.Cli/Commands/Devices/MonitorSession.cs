using System.Diagnostics;
using FogAccel.Board;
using FogAccel.Model;
using FogAccel.Model.Settings;

namespace FogAccel.Cli.Commands.Devices;

/// <summary>Streams a node's samples for a time, showing a live score bar and counting freezes and cues.</summary>
internal sealed class MonitorSession(Device device, double seconds)
{
    private const int BarWidth = 20;

    // A node that has just been plugged in needs a moment to start its sensor.
    private const double StartSeconds = 1;

    private readonly Stopwatch _watch = Stopwatch.StartNew();
    private DeviceSample? _last;
    private string _shown = "";

    public int Samples { get; private set; }

    public int FogSamples { get; private set; }

    public int Cues { get; private set; }

    /// <summary>
    /// The error that ended the session, if samples had come before it. The caller saves those first.
    /// </summary>
    public FogAccelException? Failure { get; private set; }

    public void Watch(Action<DeviceSample>? record, CancellationToken cancellation)
    {
        try
        {
            Follow(record, cancellation);
        }
        catch (OperationCanceledException) when (Samples > 0)
        {
            // Ctrl-C is the usual way to end.
        }
        catch (FogAccelException error) when (Samples > 0)
        {
            Failure = error;
        }
        finally
        {
            Console.Error.Write(Console.IsErrorRedirected ? "" : $"\r{new string(' ', _shown.Length)}\r");
        }
    }

    private void Follow(Action<DeviceSample>? record, CancellationToken cancellation)
    {
        string? warned = null;
        foreach (var (status, sample) in device.Monitor(cancellation))
        {
            string? fault = status.Faults is [var first, ..] ? first : null;
            if (fault != warned)
            {
                Output.WarnIfAny(fault);
                warned = fault;
            }

            if (sample is null && _watch.Elapsed.TotalSeconds > seconds + StartSeconds)
            {
                throw FogAccelException.CheckFailed(
                    $"no samples come: {fault ?? "the sensor is still starting."}");
            }

            if (sample?.Time >= seconds)
            {
                return;
            }

            if (sample is not null)
            {
                // A press's label says what to learn from the seconds before it, and is no label of this sample.
                bool isPress = sample.Learning == LearningMode.Button;
                record?.Invoke(isPress ? sample with { Input = sample.Input with { Label = Label.Unknown } } : sample);
                ShowAndCount(sample);
            }
        }
    }

    // A terminal redraws one line ten times a second; a log gets a line a second.
    private void ShowAndCount(DeviceSample sample)
    {
        int linesPerSecond = Console.IsErrorRedirected ? 1 : 10;
        if ((int)(sample.Time * linesPerSecond) != (int?)(_last?.Time * linesPerSecond))
        {
            string bar = new string('#', (int)Math.Round(sample.Score * BarWidth)).PadRight(BarWidth, '.');
            string label = sample.Learning != LearningMode.Button ? $"label {Key.SnakeCase($"{sample.Input.Label}")}"
                : sample.Input.Label switch { Label.Freeze => "call", Label.NoFreeze => "dismissal", _ => "" };
            _shown = $"{sample.Time,8:F1} s  {sample.Score:F2} {bar} {(sample.Fog ? "freeze" : ""),-6} "
                + $"{(sample.Cue ? "cue" : ""),-3} {label,-15}";
            Console.Error.Write(Console.IsErrorRedirected ? $"{_shown.TrimEnd()}\n" : $"\r{_shown}");
        }

        bool cueStarts = sample.Cue && _last?.Cue != true;
        Samples++;
        FogSamples += sample.Fog ? 1 : 0;
        Cues += cueStarts ? 1 : 0;
        _last = sample;
    }
}
