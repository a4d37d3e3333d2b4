using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Cli.Commands;

/// <summary><c>fogaccel init</c>: writes a design file with a comment on each key, for the user to edit.</summary>
internal static class InitCommand
{
    public static Command Create()
    {
        var output = new Option<string>("--out")
        {
            Description = "The file to write. It must not exist yet.",
            DefaultValueFactory = _ => DesignOptions.DefaultFile,
            HelpName = "FILE",
        };
        var command = CommandFactory.Create(
            "init",
            "Write a commented design file to start from.",
            "fogaccel init --design mikos",
            [.. DesignOptions.ForModel, output, Output.JsonOption]);
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(output);
            if (Path.Exists(path))
            {
                throw FogAccelException.BadInput(
                    $"{path}: it exists already. Move it away, or name another file with --out.");
            }

            var design = DesignOptions.ReadDesign(parsed);
            AtomicFile.WriteText(path, design.ToToml());
            Output.Result(parsed, new { Design = design.Name, File = path }, () => Console.WriteLine($"Wrote {path}."));
        });
        return command;
    }
}
