using FogAccel.Model.Classifiers.Cnn;

namespace FogAccel.Study.Onnx;

/// <summary>
/// Makes an imported CNN end in the score that the core needs: one value from a sigmoid. An ONNX graph may end in
/// that, in a logit, in two logits, or in their softmax or log-softmax.
/// </summary>
internal static class ScoreOutput
{
    /// <summary>Adds what the graph's output lacks, and returns a note on that; null if it lacked nothing.</summary>
    public static string? Finish(Tensor output, LayerBuilder layers, LayerOperators operators)
    {
        // A graph may give both classes of a softmax, or pick the second.
        double[] values = layers.RequireLatest(output).Values;
        double[] picked = values is [Tensor.FirstClass, var second] ? [second] : values;
        if (picked is [0] && layers.IsScore)
        {
            return null;
        }

        if (picked is [Tensor.LogOfSecondClass])
        {
            return "the graph ends in a log-softmax. The score is the second class's share, and not its logarithm.";
        }

        bool areLogits = values.Length is 1 or 2 && values.All(Tensor.IsLayerOutput) && !layers.IsNonNegative;
        if (!areLogits)
        {
            throw new ImportFault($"its output of {output.ShapeText} is no score. A graph must end in one value, "
                + "from a sigmoid or before one, or in two classes of which the second is the freeze.");
        }

        if (values.Length == 2)
        {
            operators.Softmax(output);
            return "the graph ends in two logits. The score is their softmax, with the second as the freeze.";
        }

        // If the graph picks one of its last layer's outputs, a dense layer with a weight of 1 does the picking.
        bool isOnlyOutput = layers.Length * layers.Channels == 1;
        var logit = isOnlyOutput ? output : operators.Dense(output, new Tensor([1, 1], [1]), null);
        operators.Activate(logit, Activation.Sigmoid);
        return "the graph ends without a sigmoid, so its output is taken for a logit, and one was added.";
    }
}
