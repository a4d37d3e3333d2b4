using MathNet.Numerics;
using MathNet.Numerics.LinearAlgebra;

namespace FogAccel.Model.Classifiers.Network;

/// <summary>The network in doubles, with a true sigmoid. The weights are in the golden model's order.</summary>
internal sealed class FloatNetwork(int inputs, int hidden, double[] weights)
{
    private readonly Matrix<double> _hidden =
        Matrix<double>.Build.DenseOfRowMajor(hidden, inputs + 1, weights[..^(hidden + 1)]);
    private readonly Vector<double> _output = Vector<double>.Build.Dense(weights[^(hidden + 1)..]);

    public static FloatNetwork Of(TrainedModel model) => new(
        model.Design.Classifier.Inputs, model.Design.Network.Hidden,
        [.. model.Weights.Select(weight => Math.ScaleB(weight, -model.Design.Formats.WeightFraction))]);

    public double Forward(IEnumerable<double> vector)
    {
        var activations = (_hidden * WithBias(vector)).Map(SpecialFunctions.Logistic, Zeros.Include);
        return SpecialFunctions.Logistic(_output * WithBias(activations));
    }

    private static Vector<double> WithBias(IEnumerable<double> values) =>
        Vector<double>.Build.DenseOfEnumerable(values.Prepend(1));
}
