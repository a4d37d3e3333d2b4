using System.CommandLine;
using FogAccel.Board;
using FogAccel.Model;
using FogAccel.Model.Settings;

namespace FogAccel.Cli.Commands.Devices;

/// <summary><c>fogaccel device train</c>: trains the node's chip on labelled recordings, and saves the model.</summary>
internal static class DeviceTrainCommand
{
    public static Command Create() => DeviceCommand.Create(
        "train",
        "Train the node on labelled recordings: the chip learns, and stores the result.",
        "train recordings/ --out patient.json",
        TrainCommand.Symbols,
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        // A wrong port or design is found before the recordings are read.
        using var device = DeviceCommand.Open(parsed, cancellation);
        var plan = TrainCommand.Plan(parsed, ChooseDesign(parsed, device), cancellation);
        if (device.Design.Classifier.CannotLearn is { } reason)
        {
            Console.Error.WriteLine($"This computer trains the model and then loads it: {reason}.");
        }

        TrainedModel model;
        using (var progress = new ProgressLine("Training"))
        {
            model = device.Train(plan.ToCourse(cancellation), progress, cancellation);
        }

        TrainCommand.Save(parsed, plan, model);
        return true;
    }

    // A node does not store the keys that only the host reads, such as training.steps. They are taken from the local
    // design file or preset that matches the node, if there is one.
    private static Design ChooseDesign(ParseResult parsed, Device device)
    {
        if (parsed.GetValue(DesignOptions.DesignName) is not null)
        {
            return DesignOptions.ReadDesign(parsed);
        }

        string[] overrides = parsed.GetValue(DesignOptions.Set) ?? [];
        string[] local = File.Exists(DesignOptions.DefaultFile) ? [DesignOptions.DefaultFile] : [];
        var own = device.Design;
        var source = local.Concat(Design.PresetNames).Select(name => Design.Load(name))
            .FirstOrDefault(design => !design.DifferencesFrom(own, Reach.Model).Any());
        if (source is null)
        {
            Output.Warn($"the node does not store the training keys of design {own.Name}, such as training.steps, "
                + "so they take their defaults. Name its file with --design to use them, or give them with --set.");
        }

        return (source is null ? own : own.WithHostKeysOf(source)).With(overrides);
    }
}
