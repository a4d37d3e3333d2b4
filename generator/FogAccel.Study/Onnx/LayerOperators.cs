using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Onnx;

/// <summary>
/// Imports the ONNX operators that compute, such as Conv, Gemm and Relu. Each adds a layer to the CNN that is being
/// built, or is folded into a neighbouring layer.
/// </summary>
internal sealed class LayerOperators
{
    // From this opset on, a softmax works along one axis. Before, it worked along that axis and all later ones.
    private const int SingleAxisOpset = 13;

    private readonly LayerBuilder _layers;

    public LayerOperators(LayerBuilder layers)
    {
        _layers = layers;
        var pools = new PoolOperators(layers);
        Operators = new Dictionary<string, Func<Node, Tensor>>
        {
            ["Conv"] = Conv,
            ["Gemm"] = Gemm,
            ["MatMul"] = node => Dense(_layers.RequireLatest(node[0]), node.Constant(1), null),
            ["MaxPool"] = node => pools.Pool(node, LayerKind.MaxPool),
            ["AveragePool"] = node => pools.Pool(node, LayerKind.AveragePool),
            ["GlobalMaxPool"] = node => pools.PoolAll(_layers.RequireLatest(node[0]), LayerKind.MaxPool),
            ["GlobalAveragePool"] = node => pools.PoolAll(_layers.RequireLatest(node[0]), LayerKind.AveragePool),
            ["ReduceMax"] = node => pools.Reduce(node, LayerKind.MaxPool),
            ["ReduceMean"] = node => pools.Reduce(node, LayerKind.AveragePool),
            ["Relu"] = node => Activate(node[0], Activation.Relu),
            ["Sigmoid"] = node => Activate(node[0], Activation.Sigmoid),
            ["Softmax"] = node => Softmax(RequireTwoClasses(node)),
            ["LogSoftmax"] = node => Softmax(RequireTwoClasses(node)) with
            {
                Values = [Tensor.FirstClass, Tensor.LogOfSecondClass],
            },
            ["BatchNormalization"] = BatchNormalization,
            ["Add"] = Arithmetic,
            ["Sub"] = Arithmetic,
            ["Mul"] = Arithmetic,
            ["Div"] = Arithmetic,
        };
    }

    public IReadOnlyDictionary<string, Func<Node, Tensor>> Operators { get; }

    private Tensor Conv(Node node)
    {
        var (input, kernels) = (_layers.RequireLatest(node[0]), node.Constant(1));
        var view = TimeAxisView.Of(input, _layers);
        int axes = input.Rank - 2, groups = node.Integer("group", 1), channels = _layers.Channels;
        if (kernels.Shape is not [var units, var depth, ..] || kernels.Rank != input.Rank
            || groups < 1 || (long)depth * groups != view.Channels.Length || units % groups != 0)
        {
            throw new ImportFault($"its weights of {kernels.ShapeText} do not fit its input of {input.ShapeText}.");
        }

        // A dilated or grouped convolution becomes a full kernel with zeros in it.
        int size = view.Along(kernels.Shape[2..], 1, axes);
        int dilation = node.Integers("dilations")?[view.TimeAxis] ?? 1;
        var terms = kernels.Values.Select((weight, i) =>
        {
            int unit = i / size / depth;
            int group = unit / (units / groups);
            int channel = (group * depth) + (i / size % depth);
            return (unit, (i % size * dilation * channels) + view.Channels[channel], weight);
        });
        int span = dilation < 1 ? 0 : checked(((size - 1) * dilation) + 1);
        var settings = view.Settings(node, LayerKind.Conv, span) with { Units = units };
        _layers.AddWeighted(settings, terms, node.OptionalConstant(2)?.Reshaped(units).Values);
        return view.Outputs(input, [.. Enumerable.Range(0, units)], _layers);
    }

    private Tensor Gemm(Node node)
    {
        Tensor Operand(Tensor tensor, string flag) => node.Integer(flag, 0) == 1 ? tensor.Transposed(1, 0) : tensor;
        var weights = ShapeOperators.Map(Operand(node.Constant(1), "transB"), weight => weight * node.Real("alpha", 1));
        var biases = node.OptionalConstant(2)?.Broadcast([1, weights.Shape[^1]]).Values;
        var input = Operand(_layers.RequireLatest(node[0]), "transA");
        return Dense(input, weights, biases?.Select(bias => bias * node.Real("beta", 1)).ToArray());
    }

    /// <summary>
    /// Adds a dense layer. Applied to each time step separately, as Keras does, it becomes a convolution with a kernel
    /// of 1.
    /// </summary>
    public Tensor Dense(Tensor input, Tensor weights, double[]? biases)
    {
        if (weights.Shape is not [var depth and > 0, var units] || input.Shape.LastOrDefault() != depth)
        {
            throw new ImportFault($"its weights of {weights.ShapeText} do not fit its input of {input.ShapeText}.");
        }

        int steps = input.Values.Length / depth;
        var view = steps == 1 ? null : TimeAxisView.Of(input.Reshaped(1, steps, depth).Transposed(0, 2, 1), _layers);
        int[] taps = view is { Before: 0, After: 0 } ? view.Channels : [.. input.Values.Select(Tensor.OutputIndex)];
        _layers.AddWeighted(
            new LayerSettings { Kind = view is null ? LayerKind.Dense : LayerKind.Conv, Units = units },
            weights.Values.Select((weight, i) => (i % units, taps[i / units], weight)), biases);
        var outputs = Tensor.List(Enumerable.Range(0, steps * units)).Reshaped([.. input.Shape[..^1], units]);
        return outputs with { Version = _layers.Version };
    }

    public Tensor Activate(Tensor input, Activation activation)
    {
        _layers.RequireLatest(input).RequireLayerOutputs();
        _layers.Activate(activation);
        return input with { Version = _layers.Version };
    }

    private Tensor RequireTwoClasses(Node softmax)
    {
        var (input, single) = (_layers.RequireLatest(softmax[0]), softmax.Opset >= SingleAxisOpset);
        int axis = Tensor.Axis(softmax.Integer("axis", single ? -1 : 1), input.Rank);
        int classes = single ? input.Shape[axis] : Tensor.CountOf(input.Shape[axis..]);
        return classes == 2 && input.Values.Length == 2
            ? input
            : throw new ImportFault(
                $"it works along axis {axis} of {input.ShapeText}, and a softmax is supported only over two classes.");
    }

    /// <summary>
    /// Adds a softmax over two classes. The second class's probability is the sigmoid of the logits' difference, and
    /// only that is computed.
    /// </summary>
    public Tensor Softmax(Tensor input)
    {
        _layers.Subtract(Tensor.OutputIndex(input.Values[1]), less: Tensor.OutputIndex(input.Values[0]));
        _layers.Activate(Activation.Sigmoid);
        return input with { Version = _layers.Version, Values = [Tensor.FirstClass, 0] };
    }

    private Tensor BatchNormalization(Node node)
    {
        var input = _layers.RequireLatest(node[0]);
        double[] Each(int operand) => node.Constant(operand)
            .Reshaped([input.Shape[1], .. Enumerable.Repeat(1, input.Rank - 2)]).Broadcast(input.Shape).Values;
        double[] gains = Each(1), biases = Each(2), means = Each(3), variances = Each(4);
        double epsilon = node.Real("epsilon", 1e-5);
        return Rescale(input, i =>
        {
            double scale = gains[i] / Math.Sqrt(variances[i] + epsilon);
            return (scale, biases[i] - (means[i] * scale));
        });
    }

    private Tensor Arithmetic(Node node)
    {
        // Which of the two inputs depends on the window. The other must be a constant.
        int variable = node[0].Version is null ? 1 : 0;
        if (node[variable].Version is null)
        {
            return ShapeOperators.Arithmetic(node.Operator, node[0], node[1]);
        }

        var (constant, input) = (node.Constant(1 - variable), _layers.RequireLatest(node[variable]));
        input = input.Reshaped([.. Enumerable.Repeat(1, Math.Max(constant.Rank - input.Rank, 0)), .. input.Shape]);
        double[] values = constant.Broadcast(input.Shape).Values;
        return Rescale(input, i => (node.Operator, variable) switch
        {
            ("Add", _) => (1, values[i]),
            ("Sub", 0) => (1, -values[i]),
            ("Sub", _) => (-1, values[i]),
            ("Mul", _) => (values[i], 0),
            ("Div", 0) => (1 / values[i], 0),
            _ => throw new ImportFault("its divisor depends on the window, and must be a constant."),
        });
    }

    private Tensor Rescale(Tensor input, Func<int, (double Scale, double Offset)> change)
    {
        if (input.Values.Distinct().Count() < input.Values.Length)
        {
            throw new ImportFault("its input is padded, or holds a value twice.");
        }

        _layers.Rescale(
            input.Values.Select((place, i) => (Tensor.OutputIndex(place), change(i).Scale, change(i).Offset)));
        return input with { Version = _layers.Version };
    }
}
