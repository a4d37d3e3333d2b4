using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Classifiers.Cnn;

/// <summary>
/// A CNN's layer as the settings that fog_cnn_program gives the engine. All that the hardware knows of each kind of
/// layer is here.
/// </summary>
internal sealed class CompiledLayer(CnnLayout layout, Layer layer)
{
    public int Number => layer.Number;

    /// <summary>What the layer is and what it does to the sizes, for a comment.</summary>
    public string Title
    {
        get
        {
            string activation = layer.Activation == Activation.None ? "" : $", {Key.SnakeCase($"{layer.Activation}")}";
            string sizes = $"{layer.Length} steps of {layer.Channels} to {layer.Positions} of {layer.Units}";
            return $"{layer.Name}{activation}: {sizes}";
        }
    }

    /// <summary>Whether the lanes keep the highest of their values, in place of the sum.</summary>
    public bool TakesHighest => Arithmetic.Contains(("highest", 1));

    /// <summary>The settings that are not 0, as lines of Verilog assignments.</summary>
    public IReadOnlyList<string> Lines
    {
        get
        {
            // The layers read one buffer and write the other, in turn.
            bool readsFirstBuffer = layer.Number % 2 == 1;
            int source = readsFirstBuffer ? 0 : layout.Buffers.Even;
            int target = readsFirstBuffer ? layout.Buffers.Even : 0;

            // A bias is one more tap, before the first value.
            int bias = layer.IsWeighted ? 1 : 0;
            int origin = source + (layer.StartOf(0) * layer.Channels) - bias;
            return
            [
                Line([.. Arithmetic, .. ActivationSettings]),
                Line(("positions", layer.Positions), ("units", layer.Units), ("taps", layer.Taps + bias)),
                Line(("source", source), ("source_end", source + layer.Inputs), ("target", target)),
                Line(("origin", origin), ("stride", layer.Stride * layer.Channels)),
            ];
        }
    }

    private (string Name, int Value)[] Arithmetic => layer.Kind switch
    {
        LayerKind.Conv or LayerKind.Dense => [("weighted", 1), ("parameters", layout.OffsetOf(layer))],
        LayerKind.MaxPool => [("highest", 1), ("factor", layer.PoolFactor), ("shift", layer.PoolShift)],
        LayerKind.AveragePool => [("factor", layer.PoolFactor), ("shift", layer.PoolShift)],
        var other => throw new NotSupportedException($"The CNN's engine has no settings for a {other} layer."),
    };

    private (string Name, int Value)[] ActivationSettings => layer.Activation switch
    {
        Activation.None => [],
        Activation.Relu => [("relu", 1)],
        Activation.Sigmoid => [("sigmoid", 1)],
        var other => throw new NotSupportedException($"The CNN's engine has no {other} activation."),
    };

    private static string Line(params (string Name, int Value)[] settings)
    {
        var assignments = settings.Where(setting => setting.Value != 0)
            .Select(setting => $"{setting.Name}_o <= {setting.Value};");
        return string.Join(' ', assignments);
    }
}
