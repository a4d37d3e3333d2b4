using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Detecting;
using FogAccel.Study.Reports;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel detect</c>: runs the golden model on a recording, and writes each sample's result as CSV.
/// </summary>
internal static class DetectCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("CSV", "The table to write: time_s,score,fog,cue,label.");
        var learn = CommandFactory.Choice("--learn", "How the model learns as it goes.", LearningMode.Off);
        var command = CommandFactory.Create(
            "detect",
            "Run the golden model on a recording.",
            "fogaccel detect walk.csv --out decisions.csv",
            [
                DataOptions.File, output, learn, Reporting.Option, .. DesignOptions.ForModel, .. DataOptions.All,
                Output.JsonOption,
            ]);
        command.SetBlockingAction((parsed, cancellation) =>
        {
            var (file, path) = (parsed.GetRequiredValue(DataOptions.File), parsed.GetRequiredValue(output));
            DataOptions.RefuseOverwrite(path, [file, .. DesignOptions.Inputs(parsed)]);
            string? report = parsed.GetValue(Reporting.Option);
            DataOptions.RefuseOverwrite(report, [file, path, .. DesignOptions.Inputs(parsed)]);
            var model = DesignOptions.ReadModel(parsed);
            if (parsed.GetValue(learn) == LearningMode.Button)
            {
                throw FogAccelException.BadInput(
                    "--learn button: a recording holds no presses. `evaluate --adapt button` simulates a wearer.");
            }

            if (parsed.GetValue(learn) != LearningMode.Off && model.Design.Classifier.CannotLearn is { } reason)
            {
                throw FogAccelException.BadInput($"--learn: {reason}. Leave it out, or `train` a new model.");
            }

            using var reader = DataOptions.Open(parsed, model.Design);
            DataOptions.RefuseOverwrite(path, reader.Identity.Files);
            DataOptions.RefuseOverwrite(report, reader.Identity.Files);
            model.Design.RequireSensors(file, reader.Sensor.HasGyroscope, reader.Sensor.HasAccelerometer);

            var summary = new DetectionSummary(0, 0, 0);
            using (var progress = new ProgressLine("Detecting"))
            {
                // Only a report needs the recording in memory.
                var samples = reader.Read(progress, cancellation);
                var kept = report is null ? null : samples.ToList();
                var mode = parsed.GetValue(learn);
                var rows = Detector.Run(model, kept ?? samples, mode, Output.WarnIfAny);
                AtomicFile.WriteText(path, csv => summary = ResultTables.WriteDetections(csv, rows));
                if (report is not null)
                {
                    AtomicFile.WriteText(report, HtmlReport.OfDetection(model, Recording.Of(reader, kept!), mode));
                }
            }

            Output.Result(parsed, summary, () => Console.WriteLine(
                $"{summary.Samples:N0} samples, {summary.FogSamples:N0} of them frozen; {summary.Cues} cues. "
                + $"Wrote {path}{(report is null ? "" : $" and {report}")}."));
        });
        return command;
    }
}
