using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Study.Detecting;

namespace FogAccel.Cli.Commands;

/// <summary><c>fogaccel features</c>: writes a recording's features as CSV, as the hardware computes them.</summary>
internal static class FeaturesCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("CSV", "The table to write: time_s, then a column for each feature.");
        var command = CommandFactory.Create(
            "features",
            "Write a recording's features in physical units, as the hardware computes them.",
            "fogaccel features walk.csv --out features.csv",
            [DataOptions.File, output, .. DesignOptions.ForModel, .. DataOptions.All, Output.JsonOption]);
        command.SetBlockingAction((parsed, cancellation) =>
        {
            var (file, path) = (parsed.GetRequiredValue(DataOptions.File), parsed.GetRequiredValue(output));
            DataOptions.RefuseOverwrite(path, [file, .. DesignOptions.Inputs(parsed)]);
            var design = DesignOptions.ReadDesign(parsed);
            if (design.Features.Count == 0)
            {
                throw FogAccelException.BadInput($"Design {design.Name} has {design.Classifier.Noun}, which reads raw "
                    + "samples and has no features. `fogaccel detect` writes its scores.");
            }

            using var reader = DataOptions.Open(parsed, design);
            DataOptions.RefuseOverwrite(path, reader.Identity.Files);
            design.RequireSensors(file, reader.Sensor.HasGyroscope, reader.Sensor.HasAccelerometer);

            long rows = 0;
            using (var progress = new ProgressLine("Extracting"))
            {
                var samples = reader.Read(progress, cancellation);
                AtomicFile.WriteText(path, csv => rows = ResultTables.WriteFeatures(csv, design, samples));
            }

            Output.Result(parsed, new { Samples = rows, Features = design.FeatureNames }, () =>
                Console.WriteLine($"{rows:N0} samples of {design.Features.Count} features. Wrote {path}."));
        });
        return command;
    }
}
