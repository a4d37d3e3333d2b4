using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Models;

namespace FogAccel.Cli.Commands.Devices;

/// <summary><c>fogaccel device load</c>: writes a model into a node, and saves it in the node's flash.</summary>
internal static class LoadCommand
{
    private static readonly Argument<string?> File = new("MODEL")
    {
        Description = "A model file; the same as --model.",
        Arity = ArgumentArity.ZeroOrOne,
    };

    public static Command Create() => DeviceCommand.Create(
        "load",
        "Load a model into the node, and store it in the node's flash.",
        "load patient.json",
        [File, DesignOptions.ModelPath],
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        string?[] files = [parsed.GetValue(File), parsed.GetValue(DesignOptions.ModelPath)];
        bool designNamed = parsed.GetValue(DesignOptions.DesignName) is not null;
        var model = files.OfType<string>().ToArray() switch
        {
            [var file] => DesignOptions.LoadModel(file),
            [] when designNamed => DesignOptions.ReadModel(parsed),
            _ => throw FogAccelException.BadInput("name one model file, or a --design to load its shipped model."),
        };

        using var device = DeviceCommand.Open(parsed, cancellation, designNamed ? null : model.Design);
        device.Load(model, cancellation);
        var result = new
        {
            Design = device.Design.Name,
            Checksum = ModelFile.Checksum(model.For(device.Design)),
            Stored = device.Design.Node.Store,
        };
        Output.Result(parsed, result, () => Console.WriteLine(
            $"The node runs model {result.Checksum}{(result.Stored ? ", and has stored it" : " until power-off")}."));
        return true;
    }
}
