using System.CommandLine;
using FogAccel.Board;
using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Cli;

internal static class GenerateCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("DIR", "The folder to write into.");
        var board = BoardOptions.Create("Adds fog_top, its constraints, flow scripts and a wiring page.");
        var command = CommandFactory.Create(
            "generate",
            "Write a design's Verilog, with its file list, FuseSoC core and C header.",
            "fogaccel generate --design mikos --set network.lanes=8 --out rtl",
            [output, board, .. DesignOptions.ForModel, Output.JsonOption]);
        command.SetAction(parsed =>
        {
            string folder = parsed.GetRequiredValue(output);
            var model = DesignOptions.ReadModel(parsed);
            var files = parsed.GetValue(board) is { } named
                ? BoardProject.Generate(model, BoardFile.Load(named))
                : RtlGenerator.Generate(model);
            foreach (string name in files.Keys)
            {
                DataOptions.RefuseOverwrite(Path.Combine(folder, name), DesignOptions.Inputs(parsed));
            }

            AtomicFile.WriteFolder(folder, files);
            var cost = CoreCost.Of(model.Design);
            var result = new
            {
                Design = model.Design.Name,
                Folder = folder,
                Files = files.Keys,
                cost.BusyClocks,
                cost.MemoryBits,
            };
            Output.Result(parsed, result, () => Console.WriteLine(
                $"Wrote {files.Count} files to {folder}. The core takes up to {cost.BusyClocks:N0} clocks a sample."));
        });
        return command;
    }
}
