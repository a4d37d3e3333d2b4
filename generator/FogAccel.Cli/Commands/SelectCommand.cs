using System.CommandLine;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Designs;
using FogAccel.Model.Files;
using FogAccel.Study.Selection;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel select</c>: searches for a small set of features on labelled recordings, and writes it as a design.
/// </summary>
internal static class SelectCommand
{
    private static readonly Option<string> Out = CommandFactory.Out("TOML", "The design file to write.");

    private static readonly Option<int> Shortlist = new("--shortlist")
    {
        Description = "How many of the ranked candidates to try, beside the design's own features.",
        DefaultValueFactory = _ => FeatureSearch.DefaultShortlist,
        HelpName = "N",
    };

    private static readonly Option<int> MostFeatures = new("--max-features")
    {
        Description = "The largest set to try.",
        DefaultValueFactory = _ => FeatureSearch.DefaultMostFeatures,
        HelpName = "N",
    };

    private static readonly Option<RankBy> Rank =
        CommandFactory.Choice("--rank", "The ranking that makes the shortlist.", RankBy.Mrmr);

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "select",
            "Choose the smallest feature set within 1% of the best F1, and write it as a design.",
            "fogaccel select recordings/ --out small.toml",
            [
                DataOptions.Data, Out, Rank, Shortlist, MostFeatures, .. DesignOptions.ForDesign, DesignOptions.Seed,
                .. DataOptions.All, Output.JsonOption,
            ]);
        command.SetBlockingAction(Run);
        return command;
    }

    public static Cost CostOf(Design design)
    {
        var cost = CoreCost.Of(design);
        return new Cost(cost.BusyClocks, cost.MemoryBits);
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        var (shortlist, most) = (parsed.GetValue(Shortlist), parsed.GetValue(MostFeatures));
        if (shortlist < 1 || most is < 1 or > DesignRules.MostFeatures)
        {
            throw FogAccelException.BadInput(
                $"--shortlist must be at least 1, and --max-features from 1 to {DesignRules.MostFeatures}.");
        }

        var (design, path) = (DesignOptions.ReadDesign(parsed), parsed.GetRequiredValue(Out));
        var recordings = DataOptions.Load(parsed, design, cancellation).Recordings;
        DataOptions.RefuseOverwrite(path, [.. DataOptions.FilesOf(recordings), .. DesignOptions.Inputs(parsed)]);
        SelectionResult selection;
        using (var progress = new ProgressLine("Searching"))
        {
            var search = new FeatureSearch(design, CostOf, parsed.GetValue(DesignOptions.Seed), progress, cancellation)
            {
                RankBy = parsed.GetValue(Rank),
            };
            selection = search.Run(recordings, shortlist, most);
        }

        // The results are printed first, so that they are not lost if the file cannot be written.
        Output.Result(parsed, selection, () => Reporting.Print(selection.Tables()));
        AtomicFile.WriteText(path, selection.Chosen.Design.With("name=selected").ToToml());
        Console.Error.WriteLine($"Wrote {path}. Train it with `fogaccel train DATA --design {path} --out MODEL`.");
    }
}
