using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Hdl.Classifiers.Cnn;

/// <summary>The widths of fog_cnn and the modules within it, its program, and the clocks that a run takes.</summary>
internal sealed class CnnShape(Design design)
{
    // From a stage's last operands until the engine has seen the lanes empty, and then the activation.
    private const int LaneClocks = 5, ActivationClocks = 3;

    private readonly CnnLayout _layout = CnnClassifier.LayoutOf(design);

    public int Lanes => _layout.Settings.Lanes;

    public int Window => _layout.Window;

    public bool Standardise => _layout.Settings.Standardise;

    /// <summary>Each channel's place in the history.</summary>
    public IReadOnlyList<HistorySlot> Slots
    {
        get
        {
            var slots = new HistoryShape(design).Slots;
            return [.. _layout.Signals.Select(signal => slots.First(slot => slot.Name == signal.Name))];
        }
    }

    /// <summary>The engine takes the window as stage 0, and then a stage for each layer.</summary>
    public int Stages => _layout.Layers.Count + 1;

    public int StageBits => Fixed.BitsFor(Stages - 1);

    public bool HasMaxPool => Program.Any(layer => layer.TakesHighest);

    public bool HasSigmoid => _layout.Layers.Any(layer => layer.Activation == Activation.Sigmoid);

    /// <summary>The rows of fog_cnn_parameters. A row holds a word for each lane.</summary>
    public int ParameterRows => Rows(2 * _layout.PairCount);

    public int ParameterRowBits => Fixed.BitsFor(ParameterRows - 1);

    public int BusAddressBits => ParameterRowBits + Fixed.Exponent(Lanes / 2);

    /// <summary>The rows of fog_cnn_values, which holds two buffers that the layers use in turn.</summary>
    public int ValueRows => Math.Max(Rows(_layout.Buffers.Even + _layout.Buffers.Odd), 2);

    public int ValueAddressBits => Fixed.BitsFor(ValueRows - 1) + Fixed.Exponent(Lanes);

    /// <summary>Bits for the difference of any two addresses, even of those that padding puts past the ends.</summary>
    public int IndexBits
    {
        get
        {
            int overhang = _layout.Layers.Max(layer => (layer.Kernel + layer.Stride) * layer.Channels);
            int farthest = Math.Max(ParameterRows * Lanes, (ValueRows * Lanes) + overhang);
            return 1 + Fixed.BitsFor(farthest + (2 * Lanes));
        }
    }

    /// <summary>Bits for the sum of a window's squares.</summary>
    public int SquaresBits => (2 * CnnFormats.WordBits) - 1 + CnnFormats.CountBits(Window);

    /// <summary>Bits for the longest sum of products. A product is at most 2^30 in size.</summary>
    public int TotalBits => (2 * CnnFormats.WordBits) - 1
        + Fixed.BitsFor(_layout.Layers.Select(layer => layer.Row).Append(design.LongestWindow).Max());

    public int UnitProduct => CnnFormats.UnitProduct(Window);

    public int WindowShift => Standardise ? CnnFormats.GainFraction(Window) : 0;

    /// <summary>The input that a bias is the weight of.</summary>
    public int BiasValue { get; } = 1 << CnnFormats.BiasFraction;

    /// <summary>Bits of an address in the sigmoid's table.</summary>
    public int TableBits { get; } = CnnFormats.SigmoidIndexBits;

    public int TableShift { get; } = CnnFormats.SigmoidShift;

    public IReadOnlyList<CompiledLayer> Program =>
        [.. _layout.Layers.Select(layer => new CompiledLayer(_layout, layer))];

    /// <summary>The clocks that one decision takes.</summary>
    public int Clocks => 1 + (_layout.Channels * ChannelClocks) + _layout.Layers.Sum(LayerClocks);

    // The clocks to take one channel's window from the history, standardised if the design asks.
    private int ChannelClocks
    {
        get
        {
            const int Reading = 2, Trials = 2 * (CnnFormats.WordBits - 1);
            int storing = Window + LaneClocks + ActivationClocks;
            if (!Standardise)
            {
                return storing + 1;
            }

            // Two passes over the window, a third for its squares, and then a search for the gain
            int passes = 2 * (Window + Reading + 1);
            int squares = Window + Reading + LaneClocks;
            int search = Trials * (1 + Reading + LaneClocks);
            return passes + squares + search + Reading + storing;
        }
    }

    private int Rows(int words) => (words + Lanes - 1) / Lanes;

    private int LayerClocks(Layer layer)
    {
        const int Launch = 3, Reading = 1;
        int UnitClocks(int unit)
        {
            // A pool takes one value a clock. Weights come a row of lanes at a time, and may start within a row.
            int firstLane = layer.IsWeighted ? (_layout.OffsetOf(layer) + 1 + (unit * layer.Row)) % Lanes : 0;
            return layer.IsWeighted ? Rows(firstLane + layer.Row) : layer.Taps;
        }

        return Launch + (layer.Positions * Enumerable.Range(0, layer.Units).Sum(UnitClocks))
            + Reading + LaneClocks + ActivationClocks;
    }
}
