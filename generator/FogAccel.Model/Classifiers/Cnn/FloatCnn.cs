using System.Numerics;
using MathNet.Numerics;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>A CNN in floating point, from the textbook.</summary>
/// <param name="Layers">Its layers.</param>
/// <param name="Weights">For each layer, each unit's bias and weights; none for a pool.</param>
internal sealed record FloatCnn(IReadOnlyList<Layer> Layers, IReadOnlyList<double[]> Weights)
{
    /// <summary>A window that is not standardised counts this much for each count of the sensor.</summary>
    public const double PerCount = 1.0 / (1 << CnnFormats.Fraction);

    /// <summary>
    /// The CNN that a model's integer parameters stand for.
    /// A layer without a sigmoid may be a power of two larger than it was trained,
    /// which the next one's weights undo.
    /// </summary>
    public static FloatCnn Of(CnnLayout layout, IReadOnlyList<int> parameters)
    {
        List<double[]> weights = [];
        int given = CnnFormats.Fraction;
        foreach (var layer in layout.Layers)
        {
            int at = layout.OffsetOf(layer);
            int sums = layer.Number == layout.Layers.Count ? layout.LastFraction : CnnFormats.Fraction;
            int exponent = -sums - (parameters[at] & CnnFormats.LongestShift);
            weights.Add([.. Enumerable.Range(0, layer.WeightCount).Select(i =>
                Math.ScaleB(
                    parameters[at + 1 + i], exponent + (i % layer.Row == 0 ? CnnFormats.BiasFraction : given)))]);
            given = layer.Activation == Activation.Sigmoid ? CnnFormats.SigmoidFraction
                : layer.IsWeighted ? sums : given;
        }

        return new FloatCnn(layout.Layers, weights);
    }

    /// <summary>The first layer's inputs, from the latest of some samples.</summary>
    public static double[] Prepare(CnnLayout layout, ReadOnlySpan<LabelledSample> latest)
    {
        var samples = latest[^layout.Window..].ToArray();
        double[] window = new double[samples.Length * layout.Channels];
        foreach (var (channel, signal) in layout.Signals.Index())
        {
            double[] counts = [.. samples.Select(sample => (double)sample.Word(signal.Word))];
            double mean = counts.Average();
            double deviation = Math.Sqrt(counts.Average(count => (count - mean) * (count - mean)));
            foreach (var (n, count) in counts.Index())
            {
                window[(n * layout.Channels) + channel] = !layout.Settings.Standardise ? count * PerCount
                    : deviation > 0 ? (count - mean) / deviation : 0;
            }
        }

        return window;
    }

    /// <summary>The window, and then each layer's outputs.</summary>
    public double[][] Run(double[] window)
    {
        List<double[]> stages = [window];
        foreach (var (layer, weights) in Layers.Zip(Weights))
        {
            stages.Add(Apply(layer, weights, stages[^1]));
        }

        return [.. stages];
    }

    private static double[] Apply(Layer layer, double[] weights, double[] inputs)
    {
        double[] padded = new double[layer.PaddedLength * layer.Channels], outputs = new double[layer.Outputs];
        Array.Fill(padded, layer.TakesMaximum ? double.NegativeInfinity : 0);
        inputs.CopyTo(padded, layer.Settings.PadBefore * layer.Channels);
        var (units, row, step, reach) = (layer.Units, layer.Row, layer.Stride, layer.Kernel * layer.Channels);
        for (int i = 0; i < outputs.Length; i++)
        {
            var (position, unit) = Math.DivRem(i, units);
            var taken = padded.AsSpan(position * step * layer.Channels, reach);
            double sum = layer.IsWeighted
                ? weights[unit * row] + Dot(taken, weights.AsSpan((unit * row) + 1, reach))
                : Pool(layer, taken[unit..]);
            outputs[i] = layer.Activation switch
            {
                Activation.Relu => Math.Max(sum, 0),
                Activation.Sigmoid => SpecialFunctions.Logistic(sum),
                Activation.None => sum,
            };
        }

        return outputs;
    }

    private static double Pool(Layer layer, ReadOnlySpan<double> taken)
    {
        double sum = 0, highest = double.NegativeInfinity;
        for (int i = 0; i < taken.Length; i += layer.Channels)
        {
            sum += taken[i];
            highest = Math.Max(highest, taken[i]);
        }

        return layer.Kind switch
        {
            LayerKind.MaxPool => highest,
            LayerKind.AveragePool => sum / layer.Kernel,
            LayerKind.Conv or LayerKind.Dense => throw new ArgumentException($"{layer.Name} is no pool."),
        };
    }

    private static double Dot(ReadOnlySpan<double> left, ReadOnlySpan<double> right)
    {
        var sums = Vector<double>.Zero;
        int i = 0;
        for (; i + Vector<double>.Count <= left.Length; i += Vector<double>.Count)
        {
            sums += new Vector<double>(left[i..]) * new Vector<double>(right[i..]);
        }

        double sum = Vector.Sum(sums);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }
}
