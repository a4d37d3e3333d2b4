using FogAccel.Model.Sensors;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>A design's CNN: its window, its layers, and where their numbers lie among the parameters.</summary>
internal sealed class CnnLayout
{
    public CnnLayout(CnnSettings settings, IReadOnlyList<Source> signals, IEnumerable<LayerSettings> list)
    {
        (Settings, Signals) = (settings, signals);
        Listed = Layer.Chain(settings.Window, Channels, list);
        Layers = settings.Learns && Listed.Count > 0
            ? [.. Listed.SkipLast(1), Listed[^1] with { Settings = Normalising(Listed[^1].Inputs) }]
            : Listed;
    }

    public CnnSettings Settings { get; }

    public IReadOnlyList<Source> Signals { get; }

    public int Window => Settings.Window;

    public int Channels => Signals.Count;

    /// <summary>The layers as the design lists them, and as they are trained.</summary>
    public IReadOnlyList<Layer> Listed { get; }

    /// <summary>
    /// The layers that the core runs. Before a learning network, the last only normalises its inputs.
    /// </summary>
    public IReadOnlyList<Layer> Layers { get; }

    /// <summary>The names of the stages at which values can be compared: the window, then each layer.</summary>
    public IReadOnlyList<string> StageNames => ["the window", .. Layers.Select(layer => layer.Name)];

    public IEnumerable<int> StageSizes => Layers.Select(layer => layer.Outputs).Prepend(Window * Channels);

    /// <summary>For each layer with weights: its shift, and then each unit's bias and weights.</summary>
    public int ParameterCount => Layers.Sum(ParametersOf);

    /// <summary>The parameter memory's words, of two parameters each. It has at least two rows at any width.</summary>
    public int PairCount => Math.Max((ParameterCount + 1) / 2, (CnnSettings.MostLanes / 2) + 1);

    /// <summary>Fraction bits of the last layer's sums: a sigmoid's input, or the learning network's.</summary>
    public int LastFraction => Settings.Learns ? CnnFormats.WordBits - 3 : CnnFormats.Fraction;

    public long Products => Layers.Sum(layer => layer.Products);

    /// <summary>The sizes of the two value buffers. Each layer reads one and writes the other.</summary>
    public (int Even, int Odd) Buffers => (LargestStage(0), LargestStage(1));

    public static int ParametersOf(Layer layer) => layer.IsWeighted ? 1 + layer.WeightCount : 0;

    /// <summary>The index of a layer's first parameter, which is its shift.</summary>
    public int OffsetOf(Layer layer) => Layers.Take(layer.Number - 1).Sum(ParametersOf);

    private static LayerSettings Normalising(int inputs) => new() { Kind = LayerKind.Dense, Units = inputs };

    private int LargestStage(int parity) => StageSizes.Where((_, stage) => stage % 2 == parity).Max();
}
