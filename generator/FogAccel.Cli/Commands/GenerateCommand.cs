using System.CommandLine;
using FogAccel.Board.Boards;
using FogAccel.Hdl;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel generate</c>: writes a design's Verilog into a folder, with a board's project if asked.
/// </summary>
internal static class GenerateCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("DIR", "The folder to write into.");
        var board = BoardOptions.Create("Adds fog_top, its constraints, flow scripts and a wiring page.");
        var bus = RtlOptions.Bus("Adds that wrapper around the core, and a C driver.");
        var command = CommandFactory.Create(
            "generate",
            "Write a design's Verilog, with its file list, FuseSoC core and C header.",
            "fogaccel generate --design mikos --set network.lanes=8 --out rtl",
            [
                output, board, bus, RtlOptions.PrefixName, RtlOptions.Force, .. DesignOptions.ForModel,
                Output.JsonOption,
            ]);
        command.SetAction(parsed =>
        {
            string folder = parsed.GetRequiredValue(output);
            var prefix = RtlOptions.ReadPrefix(parsed);
            var model = DesignOptions.ReadModel(parsed);
            var files = parsed.GetValue(board) is { } named
                ? BoardProject.Generate(model, BoardFile.Load(named).Under(prefix), parsed.GetValue(bus))
                : prefix.On(RtlGenerator.Generate(model, parsed.GetValue(bus)));
            var done = RtlOptions.Folder(parsed, folder).Write(files);
            RtlOptions.WarnOfBackup(done);

            var cost = CoreCost.Of(model.Design);
            var result = new
            {
                Design = model.Design.Name,
                Folder = folder,
                Files = done.Written,
                done.Removed,
                cost.BusyClocks,
                cost.MemoryBits,
                WhyNoNode = NodeSensors.WhyNoNode(model.Design),
            };
            string removed = done.Removed.Count > 0 ? $", and removed {done.Removed.Count} left from the last run" : "";
            Output.Result(parsed, result, () => Console.WriteLine(
                $"Wrote {done.Written.Count} files to {folder}{removed}. "
                + $"The core takes up to {cost.BusyClocks:N0} clocks a sample."
                + (result.WhyNoNode is { } reason ? $"\nThis is the core alone, without a node: {reason}." : "")));
        });
        return command;
    }
}
