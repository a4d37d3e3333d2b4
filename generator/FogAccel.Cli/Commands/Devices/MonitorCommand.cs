using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Recordings.Formats;

namespace FogAccel.Cli.Commands.Devices;

/// <summary>
/// <c>fogaccel device monitor</c>: shows a node's live score and cue, and can record its samples as CSV.
/// </summary>
internal static class MonitorCommand
{
    private static readonly Option<string> Out = new("--out")
    {
        Description = "Record the samples in this file, which `train` can read.",
        HelpName = "CSV",
    };
    private static readonly Option<double?> Seconds = new("--seconds")
    {
        Description = "Stop after this long. Default: at Ctrl-C.",
        HelpName = "S",
    };

    public static Command Create() => DeviceCommand.Create(
        "monitor",
        "Watch the node's score and cue, and record its sensor's samples.",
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
        var session = new MonitorSession(device, seconds);
        if (path is null)
        {
            session.Watch(null, cancellation);
        }
        else
        {
            AtomicFile.WriteText(path, csv =>
            {
                var writer = new MonitorWriter(csv, device.Design.SensorSet);
                session.Watch(
                    each => writer.Write(each.Time, each.Input, each.Score, each.Fog, each.Cue), cancellation);
            });
        }

        var result = new { session.Samples, session.FogSamples, session.Cues, Recording = path };
        Output.Result(parsed, result, () => Console.WriteLine(
            $"{result.Samples:N0} samples, {result.FogSamples:N0} of them frozen; "
                + $"{result.Cues} cues.{(path is null ? "" : $" Wrote {path}.")}"));
        return session.Failure is { } failure ? throw failure : true;
    }
}
