using System.CommandLine;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Models;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Onnx;

namespace FogAccel.Cli.Commands;

/// <summary><c>fogaccel import</c>: converts a CNN from an ONNX file into a fixed-point model.</summary>
internal static class ImportCommand
{
    // The mean quantisation error of the score at which decisions begin to change.
    private const double NoticeableError = 0.02;

    public static Command Create()
    {
        var file = new Argument<string>("FILE.onnx") { Description = "A 1-D CNN, as PyTorch or Keras exports it." };
        var output = CommandFactory.Out("MODEL", "The model file to write.");
        var command = CommandFactory.Create(
            "import",
            "Convert a CNN from ONNX into a model. The design gives its window; DATA sets its fixed-point ranges.",
            "fogaccel import net.onnx recordings/ --design oday --out net.json",
            [
                file, DataOptions.Data, output, .. DesignOptions.ForDesign, DesignOptions.Seed, .. DataOptions.All,
                Output.JsonOption,
            ]);
        command.SetBlockingAction((parsed, cancellation) =>
        {
            var import = OnnxImport.Read(parsed.GetRequiredValue(file), DesignOptions.ReadWithoutLayers(parsed));
            Output.WarnIfAny(import.Note);
            import = import with { Design = FastEnough(import.Design) };

            string path = parsed.GetRequiredValue(output);
            var recordings = DataOptions.Load(parsed, import.Design, cancellation).Recordings;
            DataOptions.RefuseOverwrite(
                path, [import.Path, .. DataOptions.FilesOf(recordings), .. DesignOptions.Inputs(parsed)]);
            var (model, losses) = import.Fit(recordings, parsed.GetValue(DesignOptions.Seed), cancellation);
            model.Save(path);
            Print(parsed, model, path, losses);
        });
        return command;
    }

    // The design was written before the layers were known, so cnn.lanes is doubled until the CNN keeps up.
    private static Design FastEnough(Design design)
    {
        int given = CnnClassifier.LayoutOf(design).Settings.Lanes;
        int lanes = given;
        bool KeepsUp() => new SensorTiming(design, NodeClock.Real(design)).Fits;
        while (lanes < CnnSettings.MostLanes && !KeepsUp())
        {
            lanes *= 2;
            design = design.With($"cnn.lanes={lanes}");
        }

        HardwareLimits.Require(design);
        Output.WarnIfAny(lanes > given ? $"to keep up at 12 MHz, cnn.lanes went from {given} to {lanes}." : null);
        return design;
    }

    private static void Print(ParseResult parsed, TrainedModel model, string path, List<FixedPointLoss> losses)
    {
        var layout = CnnClassifier.LayoutOf(model.Design);
        if (!layout.Settings.Learns && losses[^1].MeanError > NoticeableError)
        {
            Output.Warn($"fixed point moves the score by {losses[^1].MeanError:F3} on average. See in which layer the "
                + "error grows, and check cnn.standardise.");
        }

        var result = new
        {
            Design = model.Design.Name,
            Model = path,
            Checksum = ModelFile.Checksum(model),
            Parameters = layout.ParameterCount,
            layout.Settings.Lanes,
            Clocks = CoreCost.Of(model.Design).DetectionClocks,
            Layers = losses,
        };
        Output.Result(parsed, result, () =>
        {
            Output.Table(
                ["Stage", "Largest", "Fraction bits", "Mean error", "Largest error", "Clipped"],
                losses.Select(loss => new[]
                {
                    loss.Name, $"{loss.Largest:G3}", $"{loss.FractionBits}", $"{loss.MeanError:F5}",
                    $"{loss.LargestError:F5}", $"{loss.Saturations:N0}",
                }));
            Console.WriteLine($"{result.Parameters:N0} parameters; a decision takes {result.Clocks:N0} clocks on "
                + $"{result.Lanes} lanes. Wrote {path}.");
        });
    }
}
