using System.CommandLine;
using FogAccel.Model;
using FogAccel.Study;

namespace FogAccel.Cli;

internal static class EvaluateCommand
{
    private static readonly Option<AdaptMode> Adapt = CommandFactory.Choice(
        "--adapt",
        "Learn on each subject's first half, or calibrate on their first 30 s without a freeze. "
            + "Then score the rest, before and after.",
        AdaptMode.Off);

    private static readonly Option<bool> Tolerance = new("--tolerance")
    {
        Description = "Also score with Bächlin's tolerance of 2 s at each end of an episode.",
    };

    private static readonly Option<bool> BlockEnds = new("--block-ends")
    {
        Description = "Score only the end of each 2 s block. Recordings that are labelled in such blocks always are.",
    };

    private static readonly Option<bool> BySensor = new("--by-sensor")
    {
        Description = "Add a table with a row for each sensor position that all the recordings have.",
    };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "evaluate",
            "Cross-validate a design, leaving one subject out. With --model, score that model as it is.",
            "fogaccel evaluate recordings/ --adapt supervised --report results.html",
            [
                DataOptions.Data, Adapt, Tolerance, BlockEnds, BySensor, Reporting.Option, .. DesignOptions.ForModel,
                DesignOptions.Seed, .. DataOptions.All, Output.JsonOption,
            ]);
        command.SetBlockingAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        var model = parsed.GetValue(DesignOptions.ModelPath) is null ? null : DesignOptions.ReadModel(parsed);
        var design = model?.Design ?? DesignOptions.ReadDesign(parsed);
        var recordings = DataOptions.Load(parsed, design.SampleRate, cancellation).Recordings;
        string? report = parsed.GetValue(Reporting.Option);
        DataOptions.RefuseOverwrite(
            report, [.. recordings.Select(each => each.Path), .. DesignOptions.Inputs(parsed)]);

        Evaluation Evaluate(IReadOnlyList<Recording> data)
        {
            using var progress = new ProgressLine("Evaluating");
            var evaluator = new Evaluator(ReadProtocol(parsed), progress, cancellation);
            return model is null ? evaluator.CrossValidate(design, data) : evaluator.Score(model, data);
        }

        var sensors = parsed.GetValue(BySensor)
            ? SensorSummary.OfAll(recordings, DataOptions.Read(parsed), Evaluate, cancellation)
            : null;
        var evaluation = Evaluate(recordings);
        var warnings = Requirements.Doubts(evaluation, model).ToList();
        warnings.ForEach(Output.Warn);

        // The figures come first, so that a report which cannot be written does not cost them.
        var summary = new Summary(evaluation) { Sensors = sensors, Warnings = warnings };
        Output.Result(parsed, summary, () =>
        {
            Console.WriteLine(EvaluationListings.Method(summary));
            Reporting.Print(
            [
                CueListings.Headline(summary), .. EvaluationListings.Overall(summary),
                EvaluationListings.Subjects(summary),
            ]);
            summary.Credits.ToList().ForEach(credit => Console.WriteLine($"Data and labels. {credit}."));
        });
        if (report is not null)
        {
            AtomicFile.WriteText(report, Report.OfEvaluation(evaluation, summary));
        }
    }

    private static Protocol ReadProtocol(ParseResult parsed) => new()
    {
        Seed = parsed.GetValue(DesignOptions.Seed),
        Adapt = parsed.GetValue(Adapt),
        Tolerance = parsed.GetValue(Tolerance),
        BlockEnds = parsed.GetValue(BlockEnds),
    };
}
