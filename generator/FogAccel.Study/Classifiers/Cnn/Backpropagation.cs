using System.Diagnostics;
using System.Runtime.Intrinsics;
using FogAccel.Model.Classifiers.Cnn;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// A CNN's forward and backward pass on 16 windows at once, one in each SIMD lane. It gives the gradient of the
/// cross-entropy loss. It keeps its buffers between runs, so each thread needs its own.
/// </summary>
internal sealed class Backpropagation
{
    private readonly IReadOnlyList<Layer> _layers;

    // For each layer: its padded inputs, and the loss's derivatives by them. A last entry holds the score.
    private readonly LaneBuffer[] _values;
    private readonly LaneBuffer[] _errors;
    private Vector512<uint> _random;

    public Backpropagation(IReadOnlyList<Layer> layers)
    {
        int[] sizes = [.. layers.Select(layer => layer.PaddedLength * layer.Channels), 1];
        _layers = layers;
        _values = [.. sizes.Select(size => new LaneBuffer(size))];
        _errors = [.. sizes.Select(size => new LaneBuffer(size))];

        // A maximum must ignore its padding.
        foreach (var layer in layers.Where(TakesMaximum))
        {
            _values[layer.Number - 1].Floats.Fill(float.NegativeInfinity);
        }
    }

    /// <summary>The first layer's inputs, which the caller fills before each run.</summary>
    public Span<Lanes> Windows => Unpadded(_values, 0);

    /// <summary>Writes the gradient, summed over the windows, laid out as <paramref name="weights"/> is.</summary>
    public void Run(float[][] weights, Lanes targets, Random random, float[][] gradient)
    {
        Span<uint> seeds = stackalloc uint[LaneBuffer.Windows];
        foreach (ref uint seed in seeds)
        {
            seed = (uint)random.NextInt64(1, 1L << 32);
        }

        _random = Vector512.Create<uint>(seeds);
        foreach (var layer in _layers)
        {
            Forward(layer, weights[layer.Number - 1]);
            Activate(layer, Unpadded(_values, layer.Number));
        }

        // The sigmoid's derivative cancels against the loss's.
        _errors[^1].Vectors[0] = _values[^1].Vectors[0] - targets;
        foreach (var layer in _layers.Reverse())
        {
            if (layer.Number < _layers.Count)
            {
                ApplySlope(layer, Unpadded(_values, layer.Number), Unpadded(_errors, layer.Number));
            }

            Backward(layer, weights[layer.Number - 1], gradient[layer.Number - 1]);
        }
    }

    private static bool TakesMaximum(Layer layer) => layer.Kind switch
    {
        LayerKind.MaxPool => true,
        LayerKind.AveragePool or LayerKind.Conv or LayerKind.Dense => false,
        _ => throw new UnreachableException($"Training does not know the layer kind {layer.Kind}."),
    };

    private static UnreachableException Unknown(Activation activation) =>
        new($"Training does not know the activation {activation}.");

    // Dropout writes -0, which no activation gives, so the backward pass needs no separate mask.
    private static Lanes IsDropped(Lanes output) =>
        Vector512.Equals(output.AsInt32(), Vector512.Create(-0f).AsInt32()).AsSingle();

    private static void ApplySlope(Layer layer, Span<Lanes> outputs, Span<Lanes> errors)
    {
        var (activation, kept) = (layer.Activation, (float)(1 - layer.Settings.Dropout));
        var dropoutScale = Vector512.Create(1 / kept);
        for (int i = 0; i < errors.Length; i++)
        {
            var slope = activation switch
            {
                Activation.Relu => Vector512.GreaterThan(outputs[i], Lanes.Zero) & dropoutScale,
                Activation.Sigmoid => outputs[i] * (Lanes.One - (outputs[i] * kept)),
                Activation.None => Vector512.AndNot(dropoutScale, kept < 1 ? IsDropped(outputs[i]) : Lanes.Zero),
                _ => throw Unknown(activation),
            };
            errors[i] *= slope;
        }
    }

    private Span<Lanes> Unpadded(LaneBuffer[] buffers, int stage) => stage == _layers.Count
        ? buffers[stage].Vectors
        : buffers[stage].Vectors
            .Slice(_layers[stage].Settings.PadBefore * _layers[stage].Channels, _layers[stage].Inputs);

    // A layer's inputs as a matrix with a row for each position of the kernel. The rows overlap; nothing is copied.
    private static MatrixView<Lanes> Patches(LaneBuffer[] buffers, Layer layer) =>
        new(buffers[layer.Number - 1].Vectors, layer.Stride * layer.Channels);

    private void Forward(Layer layer, float[] weights)
    {
        var (positions, units, row, taps) = (layer.Positions, layer.Units, layer.Row, layer.Taps);
        var inputs = Patches(_values, layer);
        var outputs = new MatrixView<Lanes>(Unpadded(_values, layer.Number), units);
        var (weighted, maximum) = (layer.IsWeighted, TakesMaximum(layer));
        for (int position = 0; position < positions; position++)
        {
            for (int unit = 0; unit < units; unit++)
            {
                // A weighted layer starts from its bias, and gets its products below. A pool is computed here.
                var output = weighted ? Vector512.Create(weights[unit * row]) : inputs[position, unit];
                for (int tap = 1; !weighted && tap < taps; tap++)
                {
                    var value = inputs[position, unit + (tap * units)];
                    output = maximum ? Vector512.Max(output, value) : output + value;
                }

                outputs[position, unit] = weighted || maximum ? output : output / taps;
            }
        }

        if (weighted)
        {
            MatrixKernels.MultiplyAdd(
                inputs, new MatrixView<float>(weights.AsSpan(1), row), outputs, positions, units, taps);
        }
    }

    private void Activate(Layer layer, Span<Lanes> outputs)
    {
        var (activation, dropout, random) = (layer.Activation, layer.Settings.Dropout, _random);
        var limit = Vector512.Create((uint)Math.ScaleB(dropout, 32));
        float dropoutScale = (float)(1 / (1 - dropout));
        foreach (ref var output in outputs)
        {
            output = activation switch
            {
                Activation.Relu => Vector512.GreaterThan(output, Lanes.Zero) & output,
                Activation.Sigmoid => Lanes.One / (Lanes.One + Vector512.Exp(-output)),
                Activation.None => output + Lanes.Zero,  // turns -0 into 0
                _ => throw Unknown(activation),
            };
            if (dropout > 0)
            {
                // A xorshift generator in each lane.
                random ^= random << 13;
                random ^= random >>> 17;
                random ^= random << 5;
                output = Vector512.ConditionalSelect(
                    Vector512.LessThan(random, limit).AsSingle(), Vector512.Create(-0f), output * dropoutScale);
            }
        }

        _random = random;
    }

    private void Backward(Layer layer, float[] weights, float[] gradient)
    {
        var (positions, units, row, taps) = (layer.Positions, layer.Units, layer.Row, layer.Taps);
        var errors = new MatrixView<Lanes>(Unpadded(_errors, layer.Number), units);
        if (layer.Number > 1)
        {
            _errors[layer.Number - 1].Vectors.Clear();
            if (layer.IsWeighted)
            {
                var transposed = new MatrixView<float>(weights.AsSpan(1), 1, row);
                MatrixKernels.MultiplyAdd(errors, transposed, Patches(_errors, layer), positions, taps, units);
            }
            else
            {
                BackwardThroughPool(layer, errors);
            }
        }

        if (layer.IsWeighted)
        {
            var results = new MatrixView<float>(gradient.AsSpan(1), row);
            MatrixKernels.SumProducts(errors, Patches(_values, layer), results, units, taps, positions);
            for (int unit = 0; unit < units; unit++)
            {
                var sum = Lanes.Zero;
                for (int position = 0; position < positions; position++)
                {
                    sum += errors[position, unit];
                }

                gradient[unit * row] = Vector512.Sum(sum);
            }
        }
    }

    private void BackwardThroughPool(Layer layer, MatrixView<Lanes> errors)
    {
        var inputs = Patches(_values, layer);
        var inputErrors = Patches(_errors, layer);
        var (positions, units, taps) = (layer.Positions, layer.Units, layer.Taps);
        bool maximum = TakesMaximum(layer);
        for (int n = 0; n < positions * units; n++)
        {
            var (position, unit) = Math.DivRem(n, units);
            var (error, highest) = (errors[position, unit], inputs[position, unit]);
            for (int tap = 1; maximum && tap < taps; tap++)
            {
                highest = Vector512.Max(highest, inputs[position, unit + (tap * units)]);
            }

            // Of equal maxima, the first takes the whole error.
            for (int at = unit; at < taps * units; at += units)
            {
                var share = maximum ? error & Vector512.Equals(inputs[position, at], highest) : error / taps;
                inputErrors[position, at] += share;
                error -= maximum ? share : Lanes.Zero;
            }
        }
    }
}
