using System.CommandLine;
using FogAccel.Model;

namespace FogAccel.Cli;

/// <summary><c>device train</c>.</summary>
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
        device.RequireDesign(DesignOptions.ReadDesign(parsed));
        var course = TrainCommand.Plan(parsed, cancellation).ToCourse();
        TrainedModel model;
        using (var progress = new ProgressLine("Training"))
        {
            model = device.Train(course, progress, cancellation);
        }

        TrainCommand.Save(parsed, model, course.StepCount);
        return true;
    }
}
