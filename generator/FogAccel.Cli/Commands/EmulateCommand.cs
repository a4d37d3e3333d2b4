using System.CommandLine;
using System.Runtime.InteropServices;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Study;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel emulate</c>: simulates a node behind a serial port, so that the device commands work without a board.
/// </summary>
internal static class EmulateCommand
{
    private static readonly Argument<string?> File = new("FILE")
    {
        Description = "A recording for the sensor to play, over and over. Default: a synthetic walk.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    private static readonly Option<string> Link = new("--link")
    {
        Description = "The name to give the serial port. It appears when the node is ready.",
        HelpName = "PATH",
        Required = true,
    };

    private static readonly Option<string> Flash = new("--flash")
    {
        Description = "Keep the flash in this file between runs.",
        HelpName = "FILE",
    };
    private static readonly Option<int> Switches = new("--switches")
    {
        Description = "The four switches as a number: 0 to 3 chooses the kind of cue. "
            + "Add 4 to learn from the recording's labels, or 8 to learn without labels.",
        HelpName = "0..15",
    };

    private static readonly Option<string> Press = new("--press")
    {
        Description = "Press the wearer's button at these seconds since power-up; 20:5 holds it from 20 s for 5 s. "
            + "The signal USR1 presses it at any time.",
        HelpName = "SECONDS,...",
    };

    private static readonly Option<double> Corrupt = new("--corrupt")
    {
        Description = "Corrupt this share of the bytes in each direction, as a bad cable would.",
        HelpName = "SHARE",
    };

    private static readonly Option<string> Rtl = new("--rtl")
    {
        Description = "Run the Verilog in this folder, perhaps edited, with the model that is built into it.",
        HelpName = "DIR",
    };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "emulate",
            "Run the node's Verilog behind a serial port, with a simulated sensor and flash, until Ctrl-C.",
            "fogaccel emulate walk.csv --link node.port --flash node.flash",
            [
                File, Link, Flash, Switches, Press, Corrupt, Rtl, .. DesignOptions.ForModel, DesignOptions.Seed,
                .. DataOptions.All, Output.JsonOption,
            ]);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        int switches = parsed.GetValue(Switches);
        double share = parsed.GetValue(Corrupt);
        int seed = parsed.GetValue(DesignOptions.Seed);
        if (switches is < 0 or > 15)
        {
            throw FogAccelException.BadInput($"--switches {switches}: it must be from 0 to 15.");
        }

        if (share is not (>= 0 and <= 1))
        {
            throw FogAccelException.BadInput($"--corrupt {share}: it must be from 0 to 1.");
        }

        string? folder = parsed.GetValue(Rtl);
        if (folder is not null && parsed.GetValue(DesignOptions.ModelPath) is not null)
        {
            throw FogAccelException.BadInput($"--model: the Verilog in {folder} has its model built in. "
                + "Give the running node another with `fogaccel device load`.");
        }

        var rtl = folder is null ? null : RtlSource.Read(folder);
        var model = RtlOptions.ReadModel(parsed, folder);
        NodeSensors.Require(model.Design);
        var movement = SyntheticWalk.Samples(model.Design, seed);
        if (parsed.GetValue(File) is { } file)
        {
            var options = DataOptions.Read(parsed, model.Design);
            var recording = Recording.Read(file, model.Design.SampleRate, options, cancellation);
            model.Design.RequireSensors(file, recording.HasGyroscope, recording.HasAccelerometer);
            movement = Enumerable.InfiniteSequence(0, 0).SelectMany(_ => recording.Samples);
        }

        string link = parsed.GetRequiredValue(Link);
        var presses = ReadPresses(parsed.GetValue(Press), model.Design);
        using var signal = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(UserSignal, context =>
        {
            context.Cancel = true;
            presses.PressNow();
        });
        var emulator = new Emulator(model, link)
        {
            Presses = presses,
            Rtl = rtl,
            FlashPath = parsed.GetValue(Flash),
            Switches = switches,
            Noise = new LineNoise(share, seed),
        };
        await emulator.RunAsync(movement, node => Announce(parsed, node, model.Design, link), cancellation);
    }

    // SIGUSR1, which .NET does not name
    private static PosixSignal UserSignal => (PosixSignal)(OperatingSystem.IsLinux() ? 10 : 30);

    private static PressSchedule ReadPresses(string? text, Design design)
    {
        if (text is not null && design.Button is null)
        {
            throw FogAccelException.BadInput($"--press: design {design.Name} has a rater's button, which follows the "
                + "recording's labels. Use --design home, or --set node.button=wearer.");
        }

        (double, double) Parse(string press) => NumberList.Parse(press, ':') switch
        {
            [>= 0 and var start] => (start, PressSchedule.UsualLengthS),
            [>= 0 and var start, > 0 and var length] => (start, length),
            _ => throw FogAccelException.BadInput(
                $"--press {text}: \"{press}\" is no time. Write seconds with commas between them, such as 12.5,40:5."),
        };
        return new PressSchedule([.. text?.Split(',').Select(Parse) ?? []]);
    }

    private static void Announce(ParseResult parsed, SimulatedNode node, Design design, string link)
    {
        Output.Result(parsed, new { Design = design.Name, Link = link }, () =>
            Console.WriteLine($"The {design.Name} node is on {link}. Ctrl-C cuts its power."));
        var before = Pins.None;
        node.PinsChanged += (time, pins) =>
        {
            foreach (var pin in new[] { Pins.Cue, Pins.Fault }.Where(pin => (pins ^ before).HasFlag(pin)))
            {
                Console.Error.WriteLine(
                    $"{time,9:F2} s  {Key.SnakeCase($"{pin}")} {(pins.HasFlag(pin) ? "on" : "off")}");
            }

            before = pins;
        };
    }
}
