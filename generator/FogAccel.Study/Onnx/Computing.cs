using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Onnx;

/// <summary>The operators that compute, each as what it adds to a list of layers.</summary>
internal sealed class Computing
{
    // In the places of outputs that no layer gives: a softmax's first, and the logarithm of its second.
    private const double Complement = -2, Logarithm = -3;

    // From here on a softmax works along one axis; before, along all from that one.
    private const int SingleAxisOpset = 13;

    private readonly LayerList _layers;

    public Computing(LayerList layers)
    {
        _layers = layers;
        Operators = new Dictionary<string, Func<Node, Tensor>>
        {
            ["Conv"] = Conv,
            ["Gemm"] = Gemm,
            ["MatMul"] = node => Dense(Latest(node[0]), node.Constant(1), null),
            ["MaxPool"] = node => Pool(node, LayerKind.MaxPool),
            ["AveragePool"] = node => Pool(node, LayerKind.AveragePool),
            ["GlobalMaxPool"] = node => PoolAll(Latest(node[0]), LayerKind.MaxPool),
            ["GlobalAveragePool"] = node => PoolAll(Latest(node[0]), LayerKind.AveragePool),
            ["ReduceMax"] = node => Reduce(node, LayerKind.MaxPool),
            ["ReduceMean"] = node => Reduce(node, LayerKind.AveragePool),
            ["Relu"] = node => Activate(node[0], Activation.Relu),
            ["Sigmoid"] = node => Activate(node[0], Activation.Sigmoid),
            ["Softmax"] = node => Softmax(Classes(node)),
            ["LogSoftmax"] = node => Softmax(Classes(node)) with { Values = [Complement, Logarithm] },
            ["BatchNormalization"] = BatchNormalization,
            ["Add"] = Arithmetic,
            ["Sub"] = Arithmetic,
            ["Mul"] = Arithmetic,
            ["Div"] = Arithmetic,
        };
    }

    public IReadOnlyDictionary<string, Func<Node, Tensor>> Operators { get; }

    /// <summary>Ends the list in a score, and says what that took; null if the graph gave one.</summary>
    public string? Conclude(Tensor output)
    {
        if (Latest(output).Values is [0] or [Complement, 0] && _layers.IsScore)
        {
            return null;
        }

        if (output.Values is [Logarithm] or [Complement, Logarithm])
        {
            return "the graph ends in a log-softmax. The score is the second class's share, and not its logarithm.";
        }

        if (output.Values is not ([>= 0] or [>= 0, >= 0]) || _layers.IsRectified)
        {
            throw new NodeFault($"its output of {output.Size} is no score. A graph must end in one value, from a "
                + "sigmoid or before one, or in two classes of which the second is the freeze.");
        }

        if (output.Values.Length == 2)
        {
            Softmax(output);
            return "the graph ends in two logits. The score is their softmax, with the second as the freeze.";
        }

        var logit = _layers.Length * _layers.Channels == 1 ? output : Dense(output, new([1, 1], [1]), null);
        Activate(logit, Activation.Sigmoid);
        return "the graph ends without a sigmoid, so its output is taken for a logit, and one was added.";
    }

    private static int Place(double place) => place >= 0
        ? (int)place
        : throw new NodeFault("only a convolution or a pool may follow padding, and nothing a softmax.");

    private Tensor Latest(Tensor input) => input.Version == _layers.Version ? input : throw new NodeFault(
        input.Version is null
            ? "its input does not depend on the window."
            : "it goes back to the values of an earlier node. Only a plain chain of layers is supported.");

    private Tensor Conv(Node node)
    {
        var (input, kernels) = (Latest(node[0]), node.Constant(1));
        var sweep = Sweep.Of(input, _layers);
        int axes = input.Rank - 2, groups = node.Integer("group", 1), channels = _layers.Channels;
        if (kernels.Shape is not [var units, var depth, ..] || kernels.Rank != input.Rank
            || groups < 1 || (long)depth * groups != sweep.Channels.Length || units % groups != 0)
        {
            throw new NodeFault($"its weights of {kernels.Size} do not fit its input of {input.Size}.");
        }

        // A dilation or a group is a full kernel with zeros in it.
        int size = sweep.Along(kernels.Shape[2..], 1, axes), gap = node.Integers("dilations")?[sweep.TimeAxis] ?? 1;
        var terms = kernels.Values.Select((weight, i) =>
        {
            int unit = i / size / depth, channel = (unit / (units / groups) * depth) + (i / size % depth);
            return (unit, (i % size * gap * channels) + sweep.Channels[channel], weight);
        });
        _layers.Weigh(
            sweep.Settings(node, LayerKind.Conv, gap < 1 ? 0 : checked(((size - 1) * gap) + 1)) with { Units = units },
            terms, node.OptionalConstant(2)?.Reshaped(units).Values);
        return sweep.Outputs(input, [.. Enumerable.Range(0, units)], _layers);
    }

    private Tensor Gemm(Node node)
    {
        Tensor Operand(Tensor tensor, string flag) => node.Integer(flag, 0) == 1 ? tensor.Transposed(1, 0) : tensor;
        var weights = Rearranging.Map(Operand(node.Constant(1), "transB"), weight => weight * node.Real("alpha", 1));
        var biases = node.OptionalConstant(2)?.Broadcast([1, weights.Shape[^1]]).Values;
        return Dense(
            Operand(Latest(node[0]), "transA"), weights, biases?.Select(bias => bias * node.Real("beta", 1)).ToArray());
    }

    // On each step of time by itself, as Keras applies it, a dense layer is a convolution of one step.
    private Tensor Dense(Tensor input, Tensor weights, double[]? biases)
    {
        if (weights.Shape is not [var depth and > 0, var units] || input.Shape.LastOrDefault() != depth)
        {
            throw new NodeFault($"its weights of {weights.Size} do not fit its input of {input.Size}.");
        }

        int steps = input.Values.Length / depth;
        var sweep = steps == 1 ? null : Sweep.Of(input.Reshaped(1, steps, depth).Transposed(0, 2, 1), _layers);
        int[] taps = sweep is { Before: 0, After: 0 } ? sweep.Channels : [.. input.Values.Select(Place)];
        _layers.Weigh(
            new LayerSettings { Kind = sweep is null ? LayerKind.Dense : LayerKind.Conv, Units = units },
            weights.Values.Select((weight, i) => (i % units, taps[i / units], weight)), biases);
        return Tensor.List(Enumerable.Range(0, steps * units)).Reshaped([.. input.Shape[..^1], units])
            with
        { Version = _layers.Version };
    }

    private Tensor Pool(Node node, LayerKind kind)
    {
        var input = Latest(node[0]);
        var sweep = Sweep.Of(input, _layers);
        int kernel = sweep.Along(node.Integers("kernel_shape") ?? [], 1, input.Rank - 2), length = _layers.Length;
        var settings = sweep.Settings(node, kind, kernel);
        if (node.Integers("dilations")?.Any(gap => gap != 1) == true)
        {
            throw new NodeFault("a pool cannot be dilated.");
        }

        if (kind == LayerKind.MaxPool && sweep.Before + sweep.After > 0 && !_layers.IsRectified)
        {
            throw new NodeFault("a maximum ignores its padding, so zeros may be added to its input only after a ReLU.");
        }

        // The steps that an average counts, from the first that is no padding
        var (first, end) = node.Integer("count_include_pad", 0) == 1
            ? (-settings.PadBefore, length + settings.PadAfter)
            : (-sweep.Before, length + sweep.After);
        var planned = new Layer(settings, 0, length, 1);
        int next = planned.StartOf(planned.Positions);
        if (node.Integer("ceil_mode", 0) == 1 && next < length + sweep.After
            && (planned.PaddedLength - kernel) % planned.Stride != 0)
        {
            settings = settings with { PadAfter = next + kernel - length };
        }

        _layers.Pool(settings);
        if (kind == LayerKind.AveragePool)
        {
            _layers.Rescale(
                from place in Enumerable.Range(0, _layers.Length * _layers.Channels)
                let start = planned.StartOf(place / _layers.Channels)
                select (place, (double)kernel / (Math.Min(start + kernel, end) - Math.Max(start, first)), 0.0));
        }

        return sweep.Outputs(input, sweep.Channels, _layers);
    }

    private Tensor PoolAll(Tensor input, LayerKind kind)
    {
        var sweep = Sweep.Of(input, _layers);
        Array.ForEach(input.Values, place => Place(place));
        _layers.Pool(new LayerSettings { Kind = kind, Kernel = _layers.Length });
        return sweep.Outputs(input, sweep.Channels, _layers);
    }

    private Tensor Reduce(Node node, LayerKind kind)
    {
        var input = Latest(node[0]);
        var all = Enumerable.Range(0, input.Rank).ToList();
        int[] axes = [.. (node.Integers("axes", 1) ?? [.. all]).Select(axis => Tensor.Axis(axis, input.Rank)).Order()];
        int[] kept = [.. all.Except(axes).Select(axis => input.Shape[axis])];
        int channels = Tensor.CountOf(kept);
        var pooled = PoolAll(
            input.Transposed([.. all.Except(axes), .. axes]).Reshaped(1, channels, input.Values.Length / channels),
            kind);
        return pooled.Reshaped(node.Integer("keepdims", 1) == 1
            ? [.. input.Shape.Select((size, axis) => axes.Contains(axis) ? 1 : size)]
            : kept);
    }

    private Tensor Activate(Tensor input, Activation activation)
    {
        Array.ForEach(Latest(input).Values, place => Place(place));
        _layers.Activate(activation);
        return input with { Version = _layers.Version };
    }

    private Tensor Classes(Node softmax)
    {
        var (input, single) = (Latest(softmax[0]), softmax.Opset >= SingleAxisOpset);
        int axis = Tensor.Axis(softmax.Integer("axis", single ? -1 : 1), input.Rank);
        int classes = single ? input.Shape[axis] : Tensor.CountOf(input.Shape[axis..]);
        return classes == 2 && input.Values.Length == 2
            ? input
            : throw new NodeFault(
                $"it works along axis {axis} of {input.Size}, and a softmax is supported only over two classes.");
    }

    // Of two classes, the second's share is the sigmoid of their difference.
    private Tensor Softmax(Tensor input)
    {
        _layers.Subtract(Place(input.Values[1]), less: Place(input.Values[0]));
        _layers.Activate(Activation.Sigmoid);
        return input with { Version = _layers.Version, Values = [Complement, 0] };
    }

    private Tensor BatchNormalization(Node node)
    {
        var input = Latest(node[0]);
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
        int own = node[0].Version is null ? 1 : 0;
        if (node[own].Version is null)
        {
            return Rearranging.Arithmetic(node.Operator, node[0], node[1]);
        }

        var (constant, input) = (node.Constant(1 - own), Latest(node[own]));
        input = input.Reshaped([.. Enumerable.Repeat(1, Math.Max(constant.Rank - input.Rank, 0)), .. input.Shape]);
        double[] values = constant.Broadcast(input.Shape).Values;
        return Rescale(input, i => (node.Operator, own) switch
        {
            ("Add", _) => (1, values[i]),
            ("Sub", 0) => (1, -values[i]),
            ("Sub", _) => (-1, values[i]),
            ("Mul", _) => (values[i], 0),
            (_, 0) => (1 / values[i], 0),
            _ => throw new NodeFault("it divides by what depends on the window."),
        });
    }

    private Tensor Rescale(Tensor input, Func<int, (double Scale, double Offset)> change)
    {
        if (input.Values.Distinct().Count() < input.Values.Length)
        {
            throw new NodeFault("its input is padded, or holds a value twice.");
        }

        _layers.Rescale(input.Values.Select((place, i) => (Place(place), change(i).Scale, change(i).Offset)));
        return input with { Version = _layers.Version };
    }
}
