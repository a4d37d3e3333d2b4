using System.CommandLine;
using FogAccel.Model;
using FogAccel.Study;

namespace FogAccel.Cli;

internal static class DetectCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("CSV", "The table to write: time_s,score,fog,cue,label.");
        var command = CommandFactory.Create(
            "detect",
            "Run the golden model on a recording.",
            "fogaccel detect walk.csv --out decisions.csv",
            [DataOptions.File, output, .. DesignOptions.ForModel, .. DataOptions.All, Output.JsonOption]);
        command.SetAction((parsed, cancellation) =>
        {
            var (file, path) = (parsed.GetRequiredValue(DataOptions.File), parsed.GetRequiredValue(output));
            DataOptions.RefuseOverwrite(path, [file, .. DesignOptions.Inputs(parsed)]);
            var model = DesignOptions.ReadModel(parsed);
            using var reader = RecordingReader.Open(file, model.Design.SampleRate, DataOptions.Read(parsed));
            model.Design.RequireSensors(file, reader.HasGyroscope);

            var summary = new DetectionSummary(0, 0, 0);
            using (var progress = new ProgressLine("Detecting"))
            {
                var rows = Detector.Run(model, reader.Read(progress, cancellation));
                AtomicFile.WriteText(path, csv => summary = ResultTables.WriteDetections(csv, rows));
            }

            Output.Result(parsed, summary, () => Console.WriteLine(
                $"{summary.Samples:N0} samples, {summary.FogSamples:N0} of them frozen; {summary.Cues} cues. Wrote {path}."));
            return Task.CompletedTask;
        });
        return command;
    }
}
