using System.Runtime.Intrinsics;
using FogAccel.Model.Classifiers.Cnn;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>The gradient of the cross-entropy on one <see cref="Block"/> of windows. Each thread has its own.</summary>
internal sealed class Backpropagation
{
    private readonly IReadOnlyList<Layer> _layers;

    // What each layer is given, with its padding, and the loss's derivative by that; then the same for the score.
    private readonly Block[] _values;
    private readonly Block[] _errors;
    private Vector512<uint> _random;

    public Backpropagation(IReadOnlyList<Layer> layers)
    {
        int[] sizes = [.. layers.Select(layer => layer.PaddedLength * layer.Channels), 1];
        _layers = layers;
        (_values, _errors) = ([.. sizes.Select(size => new Block(size))], [.. sizes.Select(size => new Block(size))]);
        foreach (var layer in layers.Where(layer => layer.Kind == LayerKind.MaxPool))
        {
            _values[layer.Number - 1].Floats.Fill(float.NegativeInfinity);
        }
    }

    /// <summary>Where the windows are to be put.</summary>
    public Span<Lanes> Windows => Unpadded(_values, 0);

    /// <summary>Sums the gradient over the windows, in the order of <paramref name="weights"/>.</summary>
    public void Run(float[][] weights, Lanes targets, Random random, float[][] gradient)
    {
        Span<uint> seeds = stackalloc uint[Block.Windows];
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
                Differentiate(layer, Unpadded(_values, layer.Number), Unpadded(_errors, layer.Number));
            }

            Backward(layer, weights[layer.Number - 1], gradient[layer.Number - 1]);
        }
    }

    // A dropped output is minus zero, which no sum from plus zero can be; that saves a mask.
    private static Lanes IsDropped(Lanes output) =>
        Vector512.Equals(output.AsInt32(), Vector512.Create(-0f).AsInt32()).AsSingle();

    private static void Differentiate(Layer layer, Span<Lanes> outputs, Span<Lanes> errors)
    {
        var (activation, kept) = (layer.Activation, (float)(1 - layer.Settings.Dropout));
        var boost = Vector512.Create(1 / kept);
        for (int i = 0; i < errors.Length; i++)
        {
            var slope = activation switch
            {
                Activation.Relu => Vector512.GreaterThan(outputs[i], Lanes.Zero) & boost,
                Activation.Sigmoid => outputs[i] * (Lanes.One - (outputs[i] * kept)),
                _ => Vector512.AndNot(boost, kept < 1 ? IsDropped(outputs[i]) : Lanes.Zero),
            };
            errors[i] *= slope;
        }
    }

    private Span<Lanes> Unpadded(Block[] blocks, int stage) => stage == _layers.Count
        ? blocks[stage].Vectors
        : blocks[stage].Vectors
            .Slice(_layers[stage].Settings.PadBefore * _layers[stage].Channels, _layers[stage].Inputs);

    private static Grid<Lanes> Taps(Block[] blocks, Layer layer) =>
        new(blocks[layer.Number - 1].Vectors, layer.Stride * layer.Channels);

    private void Forward(Layer layer, float[] weights)
    {
        var (positions, units, row, taps) = (layer.Positions, layer.Units, layer.Row, layer.Taps);
        var inputs = Taps(_values, layer);
        var outputs = new Grid<Lanes>(Unpadded(_values, layer.Number), units);
        var (weighted, maximum) = (layer.IsWeighted, layer.Kind == LayerKind.MaxPool);
        for (int position = 0; position < positions; position++)
        {
            for (int unit = 0; unit < units; unit++)
            {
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
            Kernels.Weigh(inputs, new Grid<float>(weights.AsSpan(1), row), outputs, positions, units, taps);
        }
    }

    private void Activate(Layer layer, Span<Lanes> outputs)
    {
        var (activation, dropout, random) = (layer.Activation, layer.Settings.Dropout, _random);
        var (limit, boost) = (Vector512.Create((uint)Math.ScaleB(dropout, 32)), (float)(1 / (1 - dropout)));
        foreach (ref var output in outputs)
        {
            output = activation switch
            {
                Activation.Relu => Vector512.GreaterThan(output, Lanes.Zero) & output,
                Activation.Sigmoid => Lanes.One / (Lanes.One + Vector512.Exp(-output)),
                _ => output + Lanes.Zero,
            };
            if (dropout > 0)
            {
                random ^= random << 13;
                random ^= random >>> 17;
                random ^= random << 5;
                output = Vector512.ConditionalSelect(
                    Vector512.LessThan(random, limit).AsSingle(), Vector512.Create(-0f), output * boost);
            }
        }

        _random = random;
    }

    private void Backward(Layer layer, float[] weights, float[] gradient)
    {
        var (positions, units, row, taps) = (layer.Positions, layer.Units, layer.Row, layer.Taps);
        var errors = new Grid<Lanes>(Unpadded(_errors, layer.Number), units);
        if (layer.Number > 1)
        {
            _errors[layer.Number - 1].Vectors.Clear();
            if (layer.IsWeighted)
            {
                var transposed = new Grid<float>(weights.AsSpan(1), 1, row);
                Kernels.Weigh(errors, transposed, Taps(_errors, layer), positions, taps, units);
            }
            else
            {
                Unpool(layer, errors);
            }
        }

        if (layer.IsWeighted)
        {
            var results = new Grid<float>(gradient.AsSpan(1), row);
            Kernels.Correlate(errors, Taps(_values, layer), results, units, taps, positions);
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

    private void Unpool(Layer layer, Grid<Lanes> errors)
    {
        var inputs = Taps(_values, layer);
        var earlier = Taps(_errors, layer);
        var (positions, units, taps) = (layer.Positions, layer.Units, layer.Taps);
        bool maximum = layer.Kind == LayerKind.MaxPool;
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
                earlier[position, at] += share;
                error -= maximum ? share : Lanes.Zero;
            }
        }
    }
}
