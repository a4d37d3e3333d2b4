using System.CommandLine;
using FogAccel.Model.Files;
using FogAccel.Study.Onnx;
using Google.Protobuf;

namespace FogAccel.Cli.Commands;

/// <summary><c>export</c>: writes a model's classifier as ONNX.</summary>
internal static class ExportCommand
{
    public static Command Create()
    {
        var output = CommandFactory.Out("FILE", "The ONNX file to write.");
        var command = CommandFactory.Create(
            "export",
            "Write a model's classifier as ONNX, from its features or its window to the score.",
            "fogaccel export --model patient.json --out patient.onnx",
            [output, .. DesignOptions.ForModel, Output.JsonOption]);
        command.SetBlockingAction((parsed, _) =>
        {
            var (model, path) = (DesignOptions.ReadModel(parsed), parsed.GetRequiredValue(output));
            DataOptions.RefuseOverwrite(path, DesignOptions.Inputs(parsed));
            var onnx = OnnxExport.Of(model);
            AtomicFile.Write(path, onnx.WriteTo);

            var input = onnx.Graph.Input[0];
            var result = new
            {
                Design = model.Design.Name,
                File = path,
                Input = input.Name,
                Shape = input.Type.TensorType.Shape.Dim.Skip(1).Select(axis => axis.DimValue).ToList(),
                Inputs = OnnxExport.InputNames(model.Design),
            };
            Output.Result(parsed, result, () => Console.WriteLine(
                $"Wrote {path}: from {result.Input} [batch, {string.Join(", ", result.Shape)}] to score [batch, 1]. "
                + $"The second axis is {string.Join(", ", result.Inputs)}."));
        });
        return command;
    }
}
