using System.CommandLine;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Reports;

namespace FogAccel.Cli.Commands;

/// <summary><c>evaluate</c>: cross-validates designs or scores a model, and prints and reports the figures.</summary>
internal static class EvaluateCommand
{
    private static readonly Option<AdaptMode> Adapt = CommandFactory.Choice(
        "--adapt",
        "Learn on each subject's first half, calibrate on their first 30 s without a freeze, or have a simulated "
            + "wearer press the button throughout. Then score the rest, before and after.",
        AdaptMode.Off);

    private static readonly Option<string> Presses = new("--presses")
    {
        Description = "With --adapt button: the share of presses that the wearer makes, and the share of true cues "
            + "that they dismiss by mistake. Default: 1,0. A forgetful wearer is 0.5,0.1.",
        HelpName = "SHARE[,WRONG]",
    };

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
        Description = "Also rank the sensor positions that all the recordings have: alone, in pairs and in threes.",
    };

    private static readonly Option<int?> Folds = new("--folds")
    {
        Description = "Leave out each of this many groups of subjects, which is quicker. Default: each subject.",
        HelpName = "N",
    };

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "evaluate",
            "Cross-validate a design, or compare several. With --model, score that model as it is.",
            "fogaccel evaluate recordings/ --adapt supervised --report results.html",
            [
                DataOptions.Data, Adapt, Presses, Tolerance, BlockEnds, BySensor, Folds, Reporting.Option,
                DesignOptions.DesignNames, DesignOptions.Set, DesignOptions.ModelPath, DesignOptions.Seed,
                .. DataOptions.All, Output.JsonOption,
            ]);
        command.SetBlockingAction(Run);
        return command;
    }

    private static void Run(ParseResult parsed, CancellationToken cancellation)
    {
        if (parsed.GetValue(Folds) is < 2 and var folds)
        {
            throw FogAccelException.BadInput($"--folds {folds}: it must be at least 2.");
        }

        // Whatever is wrong with --presses is refused before any recording is read.
        ReadHabit(parsed);
        if (parsed.GetValue(DesignOptions.DesignNames) is { Length: > 1 } names)
        {
            Compare(parsed, names, cancellation);
            return;
        }

        var model = parsed.GetValue(DesignOptions.ModelPath) is null ? null : DesignOptions.ReadModel(parsed);
        if (model is not null && parsed.GetValue(Folds) is not null)
        {
            throw FogAccelException.BadInput("--folds: a --model is scored as it is, with no folds.");
        }

        var design = WithButtonIfPlayed(parsed, model?.Design ?? DesignOptions.ReadDesign(parsed));
        model = model?.For(design);
        EvaluationRules.ForAdaptation(design, parsed.GetValue(Adapt));
        var recordings = Load(parsed, design, cancellation);
        var (evaluation, summary) = Evaluate(parsed, design, model, recordings, cancellation);
        summary.Warnings.ToList().ForEach(Output.Warn);
        Conclude(
            parsed, summary, [summary], summary.Credits,
            () =>
            [
                CueTables.Headline(summary), .. ButtonReport.Presses(summary),
                .. EvaluationTables.OverallFigures(summary),
                EvaluationTables.BySubject(summary),
            ],
            () => HtmlReport.OfEvaluation(evaluation, summary));
    }

    private static void Compare(ParseResult parsed, string[] names, CancellationToken cancellation)
    {
        string? fault = parsed.GetValue(DesignOptions.ModelPath) is not null
                ? "--model: a model has one design, and --design is repeated. Leave it out, to train each in turn."
            : names.CountBy(name => name).FirstOrDefault(each => each.Value > 1).Key is { } twice
                ? $"--design {twice}: it is given twice."
            : null;
        if (fault is not null)
        {
            throw FogAccelException.BadInput(fault);
        }

        // Whatever can be refused is, before the first design's long run.
        var designs = names.Select(name => WithButtonIfPlayed(parsed, DesignOptions.ReadDesign(parsed, name))).ToList();
        designs.ForEach(design => EvaluationRules.ForAdaptation(design, parsed.GetValue(Adapt)));
        static object Reading(Design design) =>
            (design.SampleRate, design.General.Sensors, design.SensorSet.Insoles?.Count, design.IsInertial);
        var data = designs.DistinctBy(Reading).ToDictionary(Reading, design => Load(parsed, design, cancellation));
        designs.ForEach(design => data[Reading(design)].ToList()
            .ForEach(each => design.RequireSensors(each.Path, each.HasGyroscope, each.HasAccelerometer)));

        var comparison = new Comparison([.. names.Zip(designs, (name, design) =>
        {
            var (evaluation, summary) = Evaluate(parsed, design, null, data[Reading(design)], cancellation);
            summary.Warnings.ToList().ForEach(warning => Output.Warn($"{name}: {warning}"));
            return new ComparedDesign(name, evaluation, CostOf(design)) { Evaluation = summary };
        })]);
        comparison.Warnings.ToList().ForEach(Output.Warn);
        Conclude(
            parsed, comparison, comparison.Designs.Select(design => design.Evaluation), comparison.Credits,
            () => [ComparisonTables.Headline(comparison), .. ComparisonTables.Sensors(comparison)],
            () => HtmlReport.OfComparison(comparison));
    }

    private static HardwareCost CostOf(Design design)
    {
        var cost = CoreCost.Of(design);
        return new HardwareCost(cost.DetectionClocks, cost.BusyClocks, cost.MemoryBits, cost.Multipliers);
    }

    private static IReadOnlyList<Recording> Load(ParseResult parsed, Design design, CancellationToken cancellation)
    {
        var recordings = DataOptions.Load(parsed, design, cancellation).Recordings;
        DataOptions.RefuseOverwrite(
            parsed.GetValue(Reporting.Option),
            [.. DataOptions.FilesOf(recordings), .. DesignOptions.Inputs(parsed)]);
        return recordings;
    }

    private static (EvaluationResult, Summary) Evaluate(
        ParseResult parsed, Design design, TrainedModel? model, IReadOnlyList<Recording> recordings,
        CancellationToken cancellation)
    {
        EvaluationResult On(Design worn, IReadOnlyList<Recording> data)
        {
            using var progress = new ProgressLine("Evaluating");
            var evaluator = new Evaluator(ReadProtocol(parsed), progress, cancellation);
            return model is null
                ? evaluator.CrossValidate(worn, data, parsed.GetValue(Folds) ?? int.MaxValue)
                : evaluator.Score(worn == design ? model : model.For(worn), data);
        }

        if (parsed.GetValue(BySensor) && model?.Design.SensorSet.Inertial.Count > 1)
        {
            throw FogAccelException.BadInput(
                "--by-sensor: this --model needs all its sensors. Give its --design instead, to train for each set.");
        }

        // A model has its inputs, so it can only move from one position to another.
        int largest = model is null ? PositionList.Most : 1;
        var sensors = parsed.GetValue(BySensor)
            ? SensorRanking.Of(design, recordings, DataOptions.Read(parsed), largest, On, cancellation)
            : null;
        var evaluation = On(design, recordings);
        var warnings = EvaluationRules.Warnings(evaluation, model).ToList();
        return (evaluation, new Summary(evaluation) { BySensor = sensors, Warnings = warnings });
    }

    // The figures come first, so that a report which cannot be written does not cost them.
    private static void Conclude(
        ParseResult parsed, object result, IEnumerable<Summary> summaries, IEnumerable<string> credits,
        Func<ReportTable[]> tables, Func<string> report)
    {
        Output.Result(parsed, result, () =>
        {
            summaries.ToList().ForEach(summary => Console.WriteLine(EvaluationTables.DescribeMethod(summary)));
            Reporting.Print(tables());
            credits.ToList().ForEach(credit => Console.WriteLine($"Data and labels. {credit}."));
        });
        if (parsed.GetValue(Reporting.Option) is { } path)
        {
            AtomicFile.WriteText(path, report());
        }
    }

    // Any design can have the wearer's button, and its model stays the same.
    private static Design WithButtonIfPlayed(ParseResult parsed, Design design) =>
        parsed.GetValue(Adapt) == AdaptMode.Button && design.Button is null
            ? design.With("node.button=wearer")
            : design;

    private static PressHabit? ReadHabit(ParseResult parsed)
    {
        string? text = parsed.GetValue(Presses);
        if (parsed.GetValue(Adapt) != AdaptMode.Button)
        {
            return text is null ? null : throw FogAccelException.BadInput($"--presses {text} needs --adapt button.");
        }

        return text is null ? new PressHabit() : NumberList.Parse(text, ',') switch
        {
            [>= 0 and <= 1 and var share] => new PressHabit(share),
            [>= 0 and <= 1 and var share, >= 0 and <= 1 and var wrong] => new PressHabit(share, wrong),
            _ => throw FogAccelException.BadInput(
                $"--presses {text}: write one or two shares from 0 to 1, with a decimal point, such as 0.5,0.1."),
        };
    }

    private static Protocol ReadProtocol(ParseResult parsed) => new()
    {
        Seed = parsed.GetValue(DesignOptions.Seed),
        Adapt = parsed.GetValue(Adapt),
        Presses = ReadHabit(parsed),
        Tolerance = parsed.GetValue(Tolerance),
        BlockEnds = parsed.GetValue(BlockEnds),
    };
}
