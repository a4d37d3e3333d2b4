using System.CommandLine;
using FogAccel.Board;
using FogAccel.Board.Host;
using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Model.Settings;

namespace FogAccel.Cli.Commands.Devices;

/// <summary>
/// <c>fogaccel device</c>: the group of commands that talk to a node over USB, and how they connect to it.
/// </summary>
internal static class DeviceCommand
{
    private static readonly Option<string> Port = new("--port")
    {
        Description = "The node's serial port, such as /dev/ttyUSB1 or COM4, or the link that `emulate` made.",
        HelpName = "P",
        Required = true,
    };

    private static readonly Option<int?> Baud = new("--baud")
    {
        Description = $"Default: the design's node.usb_baud, which is {NodeSettings.DefaultUsbBaud} unless set.",
        HelpName = "N",
    };

    public static Command Create() => new("device", "Talk to a node over USB.")
    {
        InfoCommand.Create(),
        DeviceTrainCommand.Create(),
        DeviceCalibrateCommand.Create(),
        LoadCommand.Create(),
        SaveCommand.Create(),
        ReplayCommand.Create(),
        MonitorCommand.Create(),
        SelfTestCommand.Create(),
    };

    /// <summary>A subcommand. Each takes a port and, for the port's rate if nothing else, a design.</summary>
    public static Command Create(
        string name, string description, string example, IEnumerable<Symbol> symbols,
        Func<ParseResult, CancellationToken, bool> run)
    {
        Symbol[] all = [Port, Baud, .. symbols, .. DesignOptions.ForDesign, Output.JsonOption];
        var command = CommandFactory.Create(
            name, description, $"fogaccel device {example} --port /dev/ttyUSB1", all.Distinct());
        command.SetAction((parsed, cancellation) =>
            Task.FromResult(run(parsed, cancellation) ? 0 : (int)FailureKind.CheckFailed));
        return command;
    }

    /// <summary>
    /// Connects. The design is read from the node, so any that the user names is only checked against it.
    /// </summary>
    public static Device Open(ParseResult parsed, CancellationToken cancellation, Design? design = null)
    {
        design ??= DesignOptions.ReadForLink(parsed);
        var device = Connect(parsed.GetRequiredValue(Port), parsed.GetValue(Baud) ?? design.Node.UsbBaud, cancellation);
        try
        {
            if (parsed.GetValue(DesignOptions.DesignName) is not null)
            {
                device.RequireDesign(design);
            }

            // --set cannot change a node's hardware, so an override that differs from it is refused.
            var requested = device.Design.With(parsed.GetValue(DesignOptions.Set) ?? []);
            if (requested.DifferencesFrom(device.Design, Reach.Hardware).ToList() is [var (key, set, built), ..])
            {
                throw FogAccelException.BadInput(
                    $"--set {key}={set}: the node is built with {built}. To change it, build and flash a bitstream.");
            }

            return device;
        }
        catch
        {
            device.Dispose();
            throw;
        }
    }

    private static Device Connect(string port, int baud, CancellationToken cancellation)
    {
        using var notice = new Timer(
            _ => Console.Error.WriteLine(
                $"Waiting up to {Link.BootTimeout.TotalSeconds} s for {port}: a board may still be starting."),
            null, Link.ReplyTimeout, Timeout.InfiniteTimeSpan);
        return Device.Open(port, baud, cancellation);
    }
}
