using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Models;
using FogAccel.Study.Classifiers;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel train</c>: trains a model on labelled recordings. <c>device train</c> shares its options and steps.
/// </summary>
internal static class TrainCommand
{
    public static Option<string> Out { get; } = CommandFactory.Out("MODEL", "The model file to write.");

    /// <summary>What <c>train</c> and <c>device train</c> both take.</summary>
    public static IReadOnlyList<Symbol> Symbols { get; } =
        [DataOptions.Data, Out, .. DesignOptions.ForDesign, DesignOptions.Seed, .. DataOptions.All, Output.JsonOption];

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "train",
            "Train a model on labelled recordings, with the hardware's own arithmetic.",
            "fogaccel train recordings/ --out patient.json",
            Symbols);
        command.SetBlockingAction((parsed, cancellation) =>
        {
            var plan = Plan(parsed, DesignOptions.ReadDesign(parsed), cancellation);
            TrainedModel model;
            using (var progress = new ProgressLine("Training"))
            {
                model = plan.Run(progress, cancellation);
            }

            Save(parsed, plan, model);
        });
        return command;
    }

    public static TrainingRun Plan(ParseResult parsed, Design design, CancellationToken cancellation)
    {
        var recordings = DataOptions.Load(parsed, design, cancellation).Recordings;
        string?[] inputs = [.. DataOptions.FilesOf(recordings), .. DesignOptions.Inputs(parsed)];
        DataOptions.RefuseOverwrite(parsed.GetValue(Out), inputs);
        AtomicFile.RequireWritable(parsed.GetRequiredValue(Out));
        var plan = TrainingRun.For(design, recordings, parsed.GetValue(DesignOptions.Seed), cancellation);
        if (plan.Warning is { } doubt)
        {
            Output.Warn(doubt);
        }

        return plan;
    }

    public static void Save(ParseResult parsed, TrainingRun plan, TrainedModel model)
    {
        Output.WarnIfAny(plan.NoProgressWarning(model));
        string path = parsed.GetRequiredValue(Out);
        model.Save(path);
        var result = new
        {
            Design = model.Design.Name,
            Model = path,
            Checksum = ModelFile.Checksum(model),
            Recordings = model.Provenance.Recordings.Count,
            Steps = plan.StepCount,
        };
        Output.Result(parsed, result, () =>
            Console.WriteLine(
                $"Trained {result.Design} on {model.Provenance.Source} in {result.Steps:N0} steps. Wrote {path}."));
    }
}
