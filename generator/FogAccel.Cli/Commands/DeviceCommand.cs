using System.CommandLine;
using FogAccel.Board;
using FogAccel.Model;

namespace FogAccel.Cli;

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
        Info(), Train(), Load(), Save(), Replay(), MonitorCommand.Create(), SelfTest(),
    };

    /// <summary>A subcommand. Each takes a port and, for the port's rate if nothing else, a design.</summary>
    public static Command Create(
        string name, string description, string example, IEnumerable<Symbol> symbols, Func<ParseResult, CancellationToken, bool> run)
    {
        Symbol[] all = [Port, Baud, .. symbols, .. DesignOptions.ForDesign, Output.JsonOption];
        var command = CommandFactory.Create(name, description, $"fogaccel device {name} {example}--port /dev/ttyUSB1", all.Distinct());
        command.SetAction((parsed, cancellation) =>
            Task.Run(() => run(parsed, cancellation) ? 0 : (int)FailureKind.CheckFailed, CancellationToken.None));
        return command;
    }

    /// <summary>Connects. The node tells its own design, so one that the user names is only checked against it.</summary>
    public static Device Open(ParseResult parsed, CancellationToken cancellation, Design? design = null)
    {
        design ??= DesignOptions.ReadDesign(parsed);
        var device = Device.Open(parsed.GetRequiredValue(Port), parsed.GetValue(Baud) ?? design.Node.UsbBaud, cancellation);
        try
        {
            if (parsed.GetValue(DesignOptions.DesignName) is not null)
            {
                device.RequireDesign(design);
            }

            return device;
        }
        catch
        {
            device.Dispose();
            throw;
        }
    }

    private static Command Info() => Create("info", "Show which design and model a node holds, and its state.", "", [], (parsed, cancellation) =>
    {
        using var device = Open(parsed, cancellation);
        var status = device.ReadSettledStatus(cancellation);
        var result = new
        {
            Design = device.Design.Name,
            Fingerprint = $"{device.Design.Fingerprint:x8}",
            Protocol = Hdl.Wire.Version,
            device.Design.SampleRate,
            Features = device.Design.FeatureNames,
            ModelChecksum = status.ModelUnfinished ? null : ModelFile.Checksum(device.PeekModel(cancellation)),
            DroppedFrames = device.Bus.Read(Hdl.NodeRegisters.Dropped, cancellation)[0],
            Status = status,
        };
        string[] learning = ["off", "from the button", "unsupervised", "from BLE labels"];
        Output.Result(parsed, result, () => Console.WriteLine($"""
            Design    {result.Design} ({result.Fingerprint}), {result.SampleRate} samples a second, protocol {result.Protocol}
            Features  {string.Join(", ", result.Features)}
            Model     {result.ModelChecksum ?? "unfinished"}{(status.ModelUnsaved ? ", with learning that is not saved yet" : "")}
            Flash     {(!device.Design.Node.Store ? "not in this design" : status.ModelStored ? "holds a model" : "holds no model")}
            Sensor    {Key.SnakeCase($"{status.Sensor}").Replace('_', ' ')}{(status.SensorAddress is { } address ? $" at {address:X2}" : "")}
            Switches  cue {Key.SnakeCase($"{(CueKind)(status.Switches & 3)}")}, learning {learning[status.Switches >> 2]}
            Link      {result.DroppedFrames} frames dropped{string.Concat(status.Faults.Select(fault => $"\nFault     {fault}"))}
            """));
        return true;
    });

    private static Command Train() => Create(
        "train", "Train the node on labelled recordings: the chip learns, and stores the result.", "recordings/ --out patient.json ",
        TrainCommand.Symbols, (parsed, cancellation) =>
    {
        // A wrong port or design is found before the recordings are read.
        using var device = Open(parsed, cancellation);
        device.RequireDesign(DesignOptions.ReadDesign(parsed));
        var course = TrainCommand.Plan(parsed, cancellation).ToCourse();
        TrainedModel model;
        using (var progress = new ProgressLine("Training"))
        {
            model = device.Train(course, progress, cancellation);
        }

        TrainCommand.Save(parsed, model, course.StepCount);
        return true;
    });

    private static Command Load()
    {
        var file = new Argument<string?>("MODEL") { Description = "A model file; the same as --model.", Arity = ArgumentArity.ZeroOrOne };
        return Create("load", "Give the node a model, and store it.", "patient.json ", [file, DesignOptions.ModelPath], (parsed, cancellation) =>
        {
            if (parsed.GetValue(file) is null == parsed.GetValue(DesignOptions.ModelPath) is null
                && (parsed.GetValue(file) is not null || parsed.GetValue(DesignOptions.DesignName) is null))
            {
                throw FogAccelException.BadInput("name one model file, or a --design whose shipped model the node is to get.");
            }

            var model = parsed.GetValue(file) is { } path ? TrainedModel.Load(path) : DesignOptions.ReadModel(parsed);
            using var device = Open(parsed, cancellation, parsed.GetValue(DesignOptions.DesignName) is null ? model.Design : null);
            device.Load(model, cancellation);
            var result = new { Design = device.Design.Name, Checksum = ModelFile.Checksum(model.For(device.Design)), Stored = device.Design.Node.Store };
            Output.Result(parsed, result, () => Console.WriteLine(
                $"The node runs model {result.Checksum}{(result.Stored ? ", and has stored it" : " until its power is cut")}."));
            return true;
        });
    }

    private static Command Save()
    {
        var output = new Option<string>("--out") { Description = "The model file to write. Without it, the node's flash.", HelpName = "MODEL" };
        return Create("save", "Save the node's model, with all that it has learned.", "--out learned.json ", [output], (parsed, cancellation) =>
        {
            string? path = parsed.GetValue(output);
            DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed));
            using var device = Open(parsed, cancellation);
            if (path is null)
            {
                device.Save(cancellation);
            }

            var model = device.ReadModel(cancellation);
            if (path is not null)
            {
                model.Save(path);
            }

            var result = new { Design = device.Design.Name, Model = path, Checksum = ModelFile.Checksum(model) };
            Output.Result(parsed, result, () => Console.WriteLine($"Saved model {result.Checksum} to {path ?? "the node's flash"}."));
            return true;
        });
    }

    private static Command Replay() => Create(
        "replay", "Stream recordings through the node, and compare it with the golden model. Its model is left as it was.", "walk.csv ",
        [DataOptions.OptionalData, VerifyCommand.Learn, VerifyCommand.Samples, DesignOptions.Seed, .. DataOptions.All], (parsed, cancellation) =>
    {
        using var device = Open(parsed, cancellation);
        var samples = VerifyCommand.ReadSamples(parsed, device.Design, cancellation);
        ReplayResult result;
        using (var progress = new ProgressLine("Replaying"))
        {
            result = device.Replay(samples, parsed.GetValue(VerifyCommand.Learn), progress, cancellation);
        }

        if (result.Unchecked > 0)
        {
            Output.Warn($"the line lost the answers to {result.Unchecked} samples. The node took them all the same.");
        }

        Output.Result(parsed, result, () => Console.WriteLine(result.Ok
            ? $"PASS: the node equals the golden model on {result.Samples:N0} samples and {result.Steps:N0} learning steps, 0 mismatches."
            : $"FAIL: {(result.FirstMismatch is { } first ? $"{result.Mismatches:N0} mismatches, first at {first}" : "no sample was compared")}."));
        return result.Ok;
    });

    private static Command SelfTest() => Create("selftest", "Check the link, the sensor, the flash and the core.", "", [], (parsed, cancellation) =>
    {
        using var device = Open(parsed, cancellation);
        var checks = device.SelfTest(cancellation);
        var result = new { Ok = checks.All(check => check.Ok), Checks = checks };
        Output.Result(parsed, result, () => Console.WriteLine(
            string.Join('\n', checks.Select(check => $"{(check.Ok ? "PASS" : "FAIL")}  {check.Name,-7} {check.Detail}"))));
        return result.Ok;
    });
}
