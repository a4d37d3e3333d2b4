using System.CommandLine;
using FogAccel.Board.Building;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel build</c>: synthesises the node for a board, prints its resources, and makes a bitstream.
/// </summary>
internal static class BuildCommand
{
    private static readonly Option<string> Out = new("--out")
    {
        Description = "The folder for the bitstream, its manifest and the project. Default: bitstreams/BOARD.",
        HelpName = "DIR",
    };

    private static readonly Option<bool> SynthOnly =
        new("--synth-only") { Description = "Stop after Yosys has counted the resources." };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "build",
            "Synthesise the node for a board, show its resources, and make a bitstream with the model built in.",
            "fogaccel build --board icebreaker --model patient.json",
            [BoardOptions.Board, Out, SynthOnly, RtlOptions.PrefixName, .. DesignOptions.ForModel, Output.JsonOption]);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        var board = BoardOptions.Read(parsed).Under(RtlOptions.ReadPrefix(parsed));
        var model = DesignOptions.ReadModel(parsed);
        string folder = parsed.GetValue(Out) ?? Manifest.DefaultFolder(board);
        var build = new Build(model, board, folder)
        {
            Guard = path => DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed)),
        };
        build.Guard(build.ManifestPath);

        Console.Error.WriteLine($"Synthesising {model.Design.Name} for {board.Name} with Yosys.");
        var synthesis = await build.SynthesiseAsync(cancellation, parsed.GetValue(SynthOnly) ? null : build.FindFlow());
        if (!parsed.GetValue(Output.JsonOption))
        {
            Print(synthesis);
        }

        // The resources are worth having even when what follows fails.
        Manifest? manifest = null;
        bool ok = false;
        try
        {
            Synthesis.RequireFit(synthesis.Total, board, model.Design.Classifier);
            if (!parsed.GetValue(SynthOnly))
            {
                var flow = build.ChooseFlow();
                Console.Error.WriteLine($"Placing and routing with {flow.Name}.");
                manifest = await build.FinishAsync(synthesis, flow, cancellation);
                flow.Warnings(manifest.Tools).ToList().ForEach(Output.Warn);
            }

            ok = true;
        }
        finally
        {
            var result = new
            {
                Ok = ok,
                Board = board.Name,
                Design = model.Design.Name,
                Project = build.ProjectFolder,
                Resources = synthesis.Total,
                synthesis.Capacity,
                synthesis.Modules,
                manifest?.LogicCells,
                manifest?.Timing,
                Bitstream = manifest is null ? null : build.BitstreamPath,
            };
            Output.Result(parsed, result, () => Print(manifest, build));
        }
    }

    private static void Print(Synthesis synthesis)
    {
        var capacity = synthesis.Capacity.Each().Where(resource => resource.Amount > 0).ToList();
        IEnumerable<string> Row(string title, Usage usage, Func<double, double, string> spell) =>
            [title, .. usage.Each().Zip(capacity, (used, all) => spell(used.Amount, all.Amount))];
        static string Count(double used, double all) => $"{used:#,0.#}";

        Output.Table(
            ["Module", .. capacity.Select(resource => resource.Name)],
            [
                .. synthesis.Modules.Select(row => Row(row.Module, row.Usage, Count)),
                Row("Total", synthesis.Total, Count),
                Row("The part has", synthesis.Capacity, Count),
                Row("Used", synthesis.Total, (used, all) => $"{100 * used / all:0.#}%"),
            ]);
    }

    private static void Print(Manifest? manifest, Build build)
    {
        if (manifest is { Timing: var timing })
        {
            string cells = manifest.LogicCells is { } count ? $" in {count:N0} logic cells" : "";
            Console.WriteLine($"Routed{cells}: up to {timing.MaxMhz} MHz, and the clock is {timing.ClockMhz} MHz.");
            Console.WriteLine($"Wrote {build.BitstreamPath} and its manifest.");
        }
    }
}
