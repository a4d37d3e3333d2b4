using System.CommandLine;
using FogAccel.Board.Building;
using FogAccel.Board.Flashing;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel flash</c>: checks a bitstream, and programs a board with it without losing a stored model.
/// </summary>
internal static class FlashCommand
{
    private static readonly Option<string> BitstreamFolder = new("--bitstream")
    {
        Description = "The folder that `build` wrote, with the bitstream and its manifest. Default: bitstreams/BOARD.",
        HelpName = "DIR",
    };

    private static readonly Option<FlashTarget> To = CommandFactory.Choice(
        "--to", "Where to write: the flash that the board boots from, or the FPGA's SRAM, which lasts until power-off.",
        FlashTarget.Flash);

    private static readonly Option<bool> DryRun =
        new("--dry-run") { Description = "Check the bitstream, print the command, and stop." };
    private static readonly Option<bool> ReplaceModel = new("--replace-model")
    {
        Description = "Flash without checking for a stored model, which may then be lost.",
    };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "flash",
            "Check a bitstream against its manifest, and program a board with it. A stored model is kept.",
            "fogaccel flash --board icebreaker",
            [BoardOptions.Board, BitstreamFolder, To, DryRun, ReplaceModel, Output.JsonOption]);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var board = BoardOptions.Read(parsed);
        var bitstream = Bitstream.Open(parsed.GetValue(BitstreamFolder) ?? Manifest.DefaultFolder(board), board);
        var flasher = new Flasher(board, bitstream, parsed.GetValue(To));
        var design = bitstream.Manifest.Design;
        bool dry = parsed.GetValue(DryRun);
        var stored = StoredModel.Unknown;
        if (!dry)
        {
            if (!parsed.GetValue(ReplaceModel))
            {
                stored = await flasher.ReadStoredModelAsync(cancellation);
                flasher.RequireModelKept(stored);
            }

            WarnOfStoredModel(stored);
            await flasher.ProgramAsync(cancellation);
        }

        var result = new { Board = board.Name, Design = design, flasher.Command, Flashed = !dry, StoredModel = stored };
        Output.Result(parsed, result, () => Console.WriteLine(
            dry ? flasher.Command : $"Flashed {design.Name} with the model {design.ModelChecksum} to {board.Name}."));
    }

    private static void WarnOfStoredModel(StoredModel stored)
    {
        if (stored == StoredModel.ThisDesign)
        {
            Output.Warn(
                "the model in the board's flash stays, and the node will use it, not the built-in one. "
                + "`fogaccel device load` replaces it.");
        }
        else if (stored == StoredModel.Unknown)
        {
            Output.Warn(
                "the board's flash was not read. If it holds a model of another design, "
                + "the new node's first save overwrites that.");
        }
    }
}
