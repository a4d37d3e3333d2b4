using System.CommandLine;
using FogAccel.Model.Models;
using FogAccel.Study.Training;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel calibrate</c>: adapts a model to one person, from a recording of their normal walking.
/// </summary>
internal static class CalibrateCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("MODEL", "The model file to write.");
        var command = CommandFactory.Create(
            "calibrate",
            $"Fit a model to one person, from about {CalibrationWalk.AdvisedS} s of their walking without a freeze.",
            "fogaccel calibrate walk.csv --out mine.json",
            [DataOptions.Data, output, .. DesignOptions.ForModel, .. DataOptions.All, Output.JsonOption]);
        command.SetBlockingAction((parsed, cancellation) =>
        {
            var (model, path) = (DesignOptions.ReadModel(parsed), parsed.GetRequiredValue(output));
            Calibration.RequireNetwork(model.Design);
            var recordings = DataOptions.Load(parsed, model.Design, cancellation).Recordings;
            DataOptions.RefuseOverwrite(
                path, [.. DataOptions.FilesOf(recordings), .. DesignOptions.Inputs(parsed)]);
            if (recordings.Select(each => each.Subject).Distinct().ToList() is [var one, var other, ..])
            {
                Output.Warn($"the recordings seem to be of several people, such as {one} and {other}. "
                    + "They are treated as one person's.");
            }

            var tracks = FeatureTrack.OfAll(model.Design, recordings, cancellation);
            string name = string.Join(", ", parsed.GetRequiredValue(DataOptions.Data));
            var calibration = Calibration.Fit(model, new CalibrationWalk(name, tracks.Select(track => track.Whole)));
            calibration.Model.Save(path);
            Print(parsed, calibration, path, $"Wrote {path}.");
        });
        return command;
    }

    public static void Print(ParseResult parsed, Calibration calibration, string? path, string outcome)
    {
        if (calibration.Warning is { } warning)
        {
            Output.Warn(warning);
        }

        var design = calibration.Model.Design;
        var result = new
        {
            Design = design.Name,
            Model = path,
            Checksum = ModelFile.Checksum(calibration.Model),
            calibration.WalkingS,
            design.Decision.Threshold,
            calibration.ActsAsThreshold,
            calibration.Warning,
        };
        Output.Result(parsed, result, () => Console.WriteLine(
            $"Calibrated {result.Design} on {result.WalkingS:F0} s of walking, as if its threshold went from "
            + $"{result.Threshold:F2} to {result.ActsAsThreshold:F2}. {outcome}"));
    }
}
