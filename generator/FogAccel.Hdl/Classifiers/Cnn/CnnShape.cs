using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Settings;

namespace FogAccel.Hdl.Classifiers.Cnn;

/// <summary>A layer as fog_cnn_program lists it: the settings that are not 0, as lines of assignments.</summary>
internal sealed record CompiledLayer(int Number, string Title, IReadOnlyList<string> Lines);

/// <summary>Compiles a CNN's layers into the engine's program, and derives its widths and its clocks.</summary>
internal sealed class CnnShape(Design design)
{
    // From a stage's last operands until the engine has seen the lanes empty, and then the activation.
    private const int LaneClocks = 5, ActivationClocks = 3;

    private readonly CnnLayout _layout = CnnClassifier.LayoutOf(design);

    public int Lanes => _layout.Settings.Lanes;

    public int Window => _layout.Window;

    public bool Standardise => _layout.Settings.Standardise;

    /// <summary>Each channel's place in the history.</summary>
    public IReadOnlyList<Slot> Slots =>
        [.. _layout.Signals.Select(signal => new HistoryShape(design).Slots.First(slot => slot.Name == signal.Name))];

    public int Stages => _layout.Layers.Count + 1;

    public int StageBits => Fixed.BitsFor(Stages - 1);

    public bool HasMaxPool => _layout.Layers.Any(layer => layer.Kind == LayerKind.MaxPool);

    public bool HasSigmoid => _layout.Layers.Any(layer => layer.Activation == Activation.Sigmoid);

    public int ParameterRows => Rows(2 * _layout.PairCount);

    public int ParameterRowBits => Fixed.BitsFor(ParameterRows - 1);

    public int BusAddressBits => ParameterRowBits + Fixed.Exponent(Lanes / 2);

    public int ValueRows => Math.Max(Rows(_layout.Buffers.Even + _layout.Buffers.Odd), 2);

    public int ValueAddressBits => Fixed.BitsFor(ValueRows - 1) + Fixed.Exponent(Lanes);

    /// <summary>Holds the difference of any two addresses, even of those that padding puts past the ends.</summary>
    public int IndexBits => 1 + Fixed.BitsFor((2 * Lanes) + Math.Max(
        ParameterRows * Lanes,
        (ValueRows * Lanes) + _layout.Layers.Max(layer => (layer.Kernel + layer.Stride) * layer.Channels)));

    public int SquaresBits => (2 * CnnFormats.WordBits) - 1 + CnnFormats.CountBits(Window);

    /// <summary>A product is at most 2^30 in size.</summary>
    public int TotalBits => (2 * CnnFormats.WordBits) - 1
        + Fixed.BitsFor(_layout.Layers.Select(layer => layer.Row).Append(design.LongestWindow).Max());

    public int UnitProduct => CnnFormats.UnitProduct(Window);

    public int WindowShift => Standardise ? CnnFormats.GainFraction(Window) : 0;

    public int BiasValue { get; } = 1 << CnnFormats.BiasFraction;

    public int TableBits { get; } = CnnFormats.SigmoidIndexBits;

    public int TableShift { get; } = CnnFormats.SigmoidShift;

    public IReadOnlyList<CompiledLayer> Program => [.. _layout.Layers.Select(Compile)];

    /// <summary>Of a whole run.</summary>
    public int Clocks => 1 + (_layout.Channels * ChannelClocks) + _layout.Layers.Sum(LayerClocks);

    private int ChannelClocks
    {
        get
        {
            const int Reading = 2, Trials = 2 * (CnnFormats.WordBits - 1);
            int storing = Window + LaneClocks + ActivationClocks;
            return !Standardise ? storing + 1
                : (2 * (Window + Reading + 1)) + (Window + Reading + LaneClocks)
                    + (Trials * (1 + Reading + LaneClocks)) + Reading + storing;
        }
    }

    private int Rows(int words) => (words + Lanes - 1) / Lanes;

    private int LayerClocks(Layer layer)
    {
        const int Launch = 3, Reading = 1;
        int UnitClocks(int unit) => !layer.IsWeighted ? layer.Taps
            : Rows(((_layout.OffsetOf(layer) + 1 + (unit * layer.Row)) % Lanes) + layer.Row);

        return Launch + (layer.Positions * Enumerable.Range(0, layer.Units).Sum(UnitClocks))
            + Reading + LaneClocks + ActivationClocks;
    }

    private CompiledLayer Compile(Layer layer)
    {
        var (source, target) = layer.Number % 2 == 1 ? (0, _layout.Buffers.Even) : (_layout.Buffers.Even, 0);
        int bias = layer.IsWeighted ? 1 : 0, step = layer.Channels;
        (string Name, int Value)[][] lines =
        [
            [
                ("weighted", bias), ("highest", layer.Kind == LayerKind.MaxPool ? 1 : 0),
                ("relu", layer.Activation == Activation.Relu ? 1 : 0),
                ("sigmoid", layer.Activation == Activation.Sigmoid ? 1 : 0),
                .. layer.IsWeighted
                    ? [("parameters", _layout.OffsetOf(layer))]
                    : new[] { ("factor", layer.PoolFactor), ("shift", layer.PoolShift) },
            ],
            [("positions", layer.Positions), ("units", layer.Units), ("taps", layer.Taps + bias)],
            [("source", source), ("source_end", source + layer.Inputs), ("target", target)],
            [("origin", source + (layer.StartOf(0) * step) - bias), ("stride", layer.Stride * step)],
        ];
        string activation = layer.Activation == Activation.None ? "" : $", {Key.SnakeCase($"{layer.Activation}")}";
        return new CompiledLayer(
            layer.Number,
            $"{layer.Name}{activation}: {layer.Length} steps of {layer.Channels} to {layer.Positions} of {layer.Units}",
            [.. lines.Select(line => string.Join(' ', line.Where(setting => setting.Value != 0)
                .Select(setting => $"{setting.Name}_o <= {setting.Value};")))]);
    }
}
