using System.CommandLine;
using FogAccel.Model.Models;

namespace FogAccel.Cli.Commands.Devices;

/// <summary><c>fogaccel device save</c>: saves a node's current model to a file, or to the node's own flash.</summary>
internal static class SaveCommand
{
    private static readonly Option<string> Out = new("--out")
    {
        Description = "The model file to write. Default: save to the node's flash.",
        HelpName = "MODEL",
    };

    public static Command Create() => DeviceCommand.Create(
        "save",
        "Save the node's model, with all that it has learned.",
        example: "save --out learned.json",
        [Out],
        Run);

    /// <returns>Whether the command succeeded. It has no check that can fail, and errors are thrown.</returns>
    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        string? path = parsed.GetValue(Out);
        DataOptions.RefuseOverwrite(output: path, inputs: DesignOptions.Inputs(parsed));
        using var device = DeviceCommand.Open(parsed, cancellation);
        var model = device.ReadModel(cancellation);
        if (path is null)
        {
            device.Save(cancellation);
        }
        else
        {
            model.Save(path);
        }

        var result = new { Design = device.Design.Name, Model = path, Checksum = ModelFile.Checksum(model) };
        Output.Result(parsed, result, () =>
            Console.WriteLine($"Saved model {result.Checksum} to {path ?? "the node's flash"}."));
        return true;
    }
}
