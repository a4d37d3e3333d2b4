using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>A CNN in integers.</summary>
/// <param name="Parameters">As <see cref="CnnLayout.ParameterCount"/> orders them.</param>
/// <param name="Fractions">The fraction bits of the window and of each layer's outputs.</param>
internal sealed record Quantised(int[] Parameters, int[] Fractions);

/// <summary>Gives each layer the finest fixed-point steps that its values on some windows allow.</summary>
internal static class Quantiser
{
    // Other people move more strongly than any in the data.
    private const double Headroom = 2;

    // A layer that is silent on the data would otherwise ask for endless precision.
    private const int FinestFraction = 40;

    /// <param name="cnn">The network.</param>
    /// <param name="runs">What it gave on each window.</param>
    /// <param name="lastFraction">Fraction bits of the last layer's sums.</param>
    public static Quantised Quantise(FloatCnn cnn, IEnumerable<double[][]> runs, int lastFraction)
    {
        double[] ranges = new double[cnn.Layers.Count + 1];
        foreach (var (stage, values) in runs.SelectMany(run => run.Index()))
        {
            ranges[stage] = Math.Max(ranges[stage], values.Max(Math.Abs));
        }

        List<int> parameters = [], fractions = [CnnFormats.Fraction];
        foreach (var (layer, weights) in cnn.Layers.Zip(cnn.Weights))
        {
            int given = fractions[^1];
            if (!layer.IsWeighted)
            {
                fractions.Add(given);
                continue;
            }

            // Each weight in steps of the accumulator, if that had no fraction bits.
            double[] scaled =
            [
                .. weights.Select((weight, i) =>
                    Math.ScaleB(weight, i % layer.Row == 0 ? -CnnFormats.BiasFraction : -given)),
            ];
            int finest = Room(scaled.Max(Math.Abs));
            int sums = layer.Number == cnn.Layers.Count ? lastFraction
                : layer.Activation == Activation.Sigmoid ? CnnFormats.Fraction
                : Math.Min(Math.Min(Room(Headroom * ranges[layer.Number]), finest), FinestFraction);
            int shift = Math.Clamp(finest - sums, 0, CnnFormats.LongestShift);
            parameters.Add(shift);
            parameters.AddRange(scaled.Select(weight =>
                (int)Fixed.Saturate((long)Math.Round(Math.ScaleB(weight, sums + shift)), CnnFormats.WordBits)));
            fractions.Add(layer.Activation == Activation.Sigmoid ? CnnFormats.SigmoidFraction : sums);
        }

        return new Quantised([.. parameters], [.. fractions]);
    }

    // The most fraction bits with which a word holds this value.
    private static int Room(double largest) => Math.ILogB(CnnFormats.Largest / Math.Max(largest, 1e-30));
}
