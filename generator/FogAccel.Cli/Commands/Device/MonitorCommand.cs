using System.CommandLine;
using System.Diagnostics;
using FogAccel.Board;
using FogAccel.Model;
using FogAccel.Study;

namespace FogAccel.Cli;

/// <summary><c>device monitor</c>.</summary>
internal static class MonitorCommand
{
    private const int BarWidth = 20;

    // A node that has just been plugged in needs a moment to start its sensor.
    private const double StartSeconds = 1;

    private static readonly Option<string> Out = new("--out")
    {
        Description = "Record a table that `train` reads.",
        HelpName = "CSV",
    };
    private static readonly Option<double?> Seconds = new("--seconds")
    {
        Description = "Stop after this long. Default: at Ctrl-C.",
        HelpName = "S",
    };

    public static Command Create() => DeviceCommand.Create(
        "monitor",
        "Watch the node's score and cue, and record what its sensor feels.",
        "monitor --out walk.csv",
        [Out, Seconds],
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (path, seconds) = (parsed.GetValue(Out), parsed.GetValue(Seconds) ?? double.PositiveInfinity);
        if (seconds is not > 0)
        {
            throw FogAccelException.BadInput($"--seconds {seconds}: it must be above 0.");
        }

        DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed));
        using var device = DeviceCommand.Open(parsed, cancellation);
        var session = new Session(device, seconds);
        if (path is null)
        {
            session.Watch(null, cancellation);
        }
        else
        {
            AtomicFile.WriteText(path, csv => session.Watch(new MonitorWriter(csv), cancellation));
        }

        var result = new { session.Samples, session.FogSamples, session.Cues, Recording = path };
        Output.Result(parsed, result, () => Console.WriteLine(
            $"{result.Samples:N0} samples, {result.FogSamples:N0} of them frozen; "
                + $"{result.Cues} cues.{(path is null ? "" : $" Wrote {path}.")}"));
        return session.Failure is { } failure ? throw failure : true;
    }

    private sealed class Session(Device device, double seconds)
    {
        private readonly Stopwatch _watch = Stopwatch.StartNew();
        private DeviceSample? _last;
        private string _shown = "";

        public int Samples { get; private set; }

        public int FogSamples { get; private set; }

        public int Cues { get; private set; }

        /// <summary>What cut the session short, after it had samples that are worth keeping.</summary>
        public FogAccelException? Failure { get; private set; }

        public void Watch(MonitorWriter? writer, CancellationToken cancellation)
        {
            try
            {
                Follow(writer, cancellation);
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

        private void Follow(MonitorWriter? writer, CancellationToken cancellation)
        {
            string? warned = null;
            foreach (var (status, sample) in device.Monitor(cancellation))
            {
                string? fault = status.Faults is [var first, ..] ? first : null;
                if (fault != warned && (warned = fault) is not null)
                {
                    Output.Warn(warned);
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
                    writer?.Write(sample.Time, sample.Input, sample.Score, sample.Fog, sample.Cue);
                    Count(sample);
                }
            }
        }

        // A terminal redraws one line ten times a second; a log gets a line a second.
        private void Count(DeviceSample sample)
        {
            int linesPerSecond = Console.IsErrorRedirected ? 1 : 10;
            if ((int)(sample.Time * linesPerSecond) != (int?)(_last?.Time * linesPerSecond))
            {
                string bar = new string('#', (int)Math.Round(sample.Score * BarWidth)).PadRight(BarWidth, '.');
                _shown = $"{sample.Time,8:F1} s  {sample.Score:F2} {bar} {(sample.Fog ? "freeze" : ""),-6} "
                    + $"{(sample.Cue ? "cue" : ""),-3} label {Key.SnakeCase($"{sample.Input.Label}"),-9}";
                Console.Error.Write(Console.IsErrorRedirected ? $"{_shown.TrimEnd()}\n" : $"\r{_shown}");
            }

            (Samples, FogSamples) = (Samples + 1, FogSamples + (sample.Fog ? 1 : 0));
            (Cues, _last) = (Cues + (sample.Cue && _last?.Cue != true ? 1 : 0), sample);
        }
    }
}
