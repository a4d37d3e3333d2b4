using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Study;
using FogAccel.Study.Training;

namespace FogAccel.Cli.Commands.Devices;

/// <summary>
/// <c>fogaccel device calibrate</c>: records the wearer walking normally, adapts the node's model to that, and loads
/// it.
/// </summary>
internal static class DeviceCalibrateCommand
{
    // Somewhat more than a walk needs, as a busy host can miss a few samples.
    private const double ShortestS = 15, LongestS = 3600;

    private static readonly Option<double> Seconds = new("--seconds")
    {
        Description = "How long the wearer walks.",
        HelpName = "S",
        DefaultValueFactory = _ => CalibrationWalk.AdvisedS,
    };

    private static readonly Option<string> Out = new("--out")
    {
        Description = "Also write the result as a model file.",
        HelpName = "MODEL",
    };

    public static Command Create() => DeviceCommand.Create(
        "calibrate",
        "Fit the node's model to its wearer, and store it. The wearer must walk normally, without a freeze.",
        "calibrate --seconds 30",
        [Seconds, Out],
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (seconds, path) = (parsed.GetValue(Seconds), parsed.GetValue(Out));
        if (seconds is not (>= ShortestS and <= LongestS))
        {
            throw FogAccelException.BadInput($"--seconds {seconds}: it must be from {ShortestS} to "
                + $"{LongestS}. Calibration needs about {CalibrationWalk.AdvisedS} s of walking.");
        }

        DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed));
        if (path is not null)
        {
            AtomicFile.RequireWritable(path);
        }

        using var device = DeviceCommand.Open(parsed, cancellation);
        var design = device.Design;
        Calibration.RequireNetwork(design);
        Console.Error.WriteLine($"Walk as usual for {seconds} s.");

        // The node is only watched until the walk has been accepted, so an interruption changes nothing.
        var samples = new List<LabelledSample>();
        var session = new MonitorSession(device, seconds);
        session.Watch(sample => samples.Add(sample.Input), cancellation);
        cancellation.ThrowIfCancellationRequested();
        if (session.Failure is { } failure)
        {
            throw failure;
        }

        const string Name = "the node's sensor";
        var track = new FeatureTrack(design, new Recording(Name, "wearer", design.SampleRate, samples));
        var calibration = Calibration.Fit(device.ReadModel(cancellation), new CalibrationWalk(Name, [track.Whole]));
        device.Load(calibration.Model, cancellation);
        if (path is not null)
        {
            calibration.Model.Save(path);
        }

        string stored = design.Node.Store ? "The node has stored it." : "The node runs it until power-off.";
        CalibrateCommand.Print(parsed, calibration, path, path is null ? stored : $"{stored} Wrote {path}.");
        return true;
    }
}
