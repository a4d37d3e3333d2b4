using FogAccel.Model.Arithmetic;
using FogAccel.Model.Settings;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>
/// A layer within its list. Values lie in order of time, with the channels of each step together, so all that
/// one output depends on is an unbroken run, and a dense layer is a convolution as long as its input.
/// </summary>
/// <param name="Settings">Its table in the design.</param>
/// <param name="Number">Its place in the list, from 1.</param>
/// <param name="Length">The steps of time that it is given.</param>
/// <param name="Channels">The values that it is given for each step of time.</param>
internal sealed record Layer(LayerSettings Settings, int Number, int Length, int Channels)
{
    public LayerKind Kind => Settings.Kind;

    public Activation Activation => Settings.Activation;

    public bool IsWeighted => Settings.IsWeighted;

    public string Name => $"layer {Number}, {Key.SnakeCase($"{Kind}")}";

    public int Kernel => Kind == LayerKind.Dense ? Length : Settings.Kernel;

    public int Stride => Settings.Stride ?? (IsWeighted ? 1 : Kernel);

    public int PaddedLength => Settings.PadBefore + Length + Settings.PadAfter;

    /// <summary>The steps of time that it gives.</summary>
    public int Positions => PaddedLength < Kernel ? 0 : ((PaddedLength - Kernel) / Stride) + 1;

    /// <summary>The values that it gives for each step of time.</summary>
    public int Units => IsWeighted ? Settings.Units : Channels;

    public int Inputs => Length * Channels;

    public int Outputs => Positions * Units;

    /// <summary>The values that one output depends on.</summary>
    public int Taps => IsWeighted ? Kernel * Channels : Kernel;

    /// <summary>The parameters of one unit: its bias, and a weight for each tap.</summary>
    public int Row => Taps + 1;

    public int WeightCount => IsWeighted ? Units * Row : 0;

    public long Products => IsWeighted ? (long)Outputs * Taps : 0;

    /// <summary>A pool multiplies each value by <see cref="PoolFactor"/>, and shifts the result by this.</summary>
    public int PoolShift => TakesMaximum ? 0 : CnnFormats.BiasFraction + Fixed.BitsFor(Kernel) - 1;

    public int PoolFactor => TakesMaximum ? 1 : (int)Math.Round(Math.ScaleB(1.0 / Kernel, PoolShift));

    /// <summary>
    /// Whether an output is the largest of its taps. Otherwise it is their weighted sum, or their mean.
    /// </summary>
    public bool TakesMaximum => Kind switch
    {
        LayerKind.MaxPool => true,
        LayerKind.Conv or LayerKind.Dense or LayerKind.AveragePool => false,
    };

    /// <summary>Sizes a list of layers: the first takes the window, and each other the outputs before it.</summary>
    public static List<Layer> Chain(int length, int channels, IEnumerable<LayerSettings> list)
    {
        List<Layer> layers = [];
        foreach (var settings in list)
        {
            layers.Add(new Layer(settings, layers.Count + 1, length, channels));
            (length, channels) = (layers[^1].Positions, layers[^1].Units);
        }

        return layers;
    }

    /// <summary>The first step of time that a position takes in; below 0 in the padding.</summary>
    public int StartOf(int position) => (position * Stride) - Settings.PadBefore;

    /// <summary>The steps of a position that are not padding.</summary>
    public (int From, int To) StepsOf(int position) =>
        (Math.Clamp(StartOf(position), 0, Length), Math.Clamp(StartOf(position) + Kernel, 0, Length));
}
