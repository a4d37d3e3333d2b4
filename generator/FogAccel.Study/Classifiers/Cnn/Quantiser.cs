using FogAccel.Model.Arithmetic;
using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>A CNN's parameters in fixed point, with the format that was chosen for each stage.</summary>
/// <param name="Parameters">As <see cref="CnnLayout.ParameterCount"/> orders them.</param>
/// <param name="Fractions">The fraction bits of the window and of each layer's outputs.</param>
internal sealed record Quantised(int[] Parameters, int[] Fractions);

/// <summary>
/// Converts a trained CNN to 16-bit fixed point. Each layer gets as many fraction bits as the range of its outputs on
/// some sample windows allows.
/// </summary>
internal static class Quantiser
{
    // Room above the largest value seen, for people who move more strongly than any in the data.
    private const double Headroom = 2;

    // A layer that is silent on the data would otherwise ask for endless precision.
    private const int FinestFraction = 40;

    /// <param name="cnn">The network.</param>
    /// <param name="runs">Each stage's values, for each sample window.</param>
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
            int inputFraction = fractions[^1];
            if (!layer.IsWeighted)
            {
                fractions.Add(inputFraction);
                continue;
            }

            // Each weight divided by its input's scale, so that products and biases add in one format.
            double[] scaled =
            [
                .. weights.Select((weight, i) =>
                    Math.ScaleB(weight, i % layer.Row == 0 ? -CnnFormats.BiasFraction : -inputFraction)),
            ];
            int weightFraction = FractionBitsFor(scaled.Max(Math.Abs));
            int outputFraction = Math.Min(FractionBitsFor(Headroom * ranges[layer.Number]), weightFraction);
            outputFraction = Math.Min(outputFraction, FinestFraction);
            if (layer.Number == cnn.Layers.Count)
            {
                outputFraction = lastFraction;
            }
            else if (layer.Activation == Activation.Sigmoid)
            {
                outputFraction = CnnFormats.Fraction;
            }

            int shift = Math.Clamp(weightFraction - outputFraction, 0, CnnFormats.LongestShift);
            parameters.Add(shift);
            foreach (double weight in scaled)
            {
                long rounded = (long)Math.Round(Math.ScaleB(weight, outputFraction + shift));
                parameters.Add((int)Fixed.Saturate(rounded, CnnFormats.WordBits));
            }

            fractions.Add(layer.Activation == Activation.Sigmoid ? CnnFormats.SigmoidFraction : outputFraction);
        }

        return new Quantised([.. parameters], [.. fractions]);
    }

    // The most fraction bits with which a word holds this value.
    private static int FractionBitsFor(double largest) => Math.ILogB(CnnFormats.Largest / Math.Max(largest, 1e-30));
}
