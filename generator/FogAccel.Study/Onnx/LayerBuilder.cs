using System.Diagnostics;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Settings;

namespace FogAccel.Study.Onnx;

/// <summary>
/// Collects a CNN's layers and weights while an ONNX graph is imported. An operator that only scales and shifts, such
/// as batch normalisation, is folded into the layer before it, or stays pending and is folded into the next. It becomes
/// a layer of its own only where neither would be exact.
/// </summary>
internal sealed class LayerBuilder
{
    private readonly List<Layer> _layers = [];
    private readonly List<double[]> _weights = [];

    // For each output of the latest layer: the scale and offset that the graph has applied and no layer has yet.
    private (double Scale, double Offset)[] _pending;

    /// <param name="length">The window's samples.</param>
    /// <param name="scales">For each channel, the graph's input value that equals 1 in the first layer's units.</param>
    public LayerBuilder(int length, double[] scales)
    {
        (Length, Channels) = (length, scales.Length);
        _pending = [.. Enumerable.Range(0, length * Channels).Select(place => (scales[place % Channels], 0.0))];
    }

    /// <summary>The time steps of the latest layer's output.</summary>
    public int Length { get; private set; }

    public int Channels { get; private set; }

    /// <summary>Counts the changes so far. A tensor with an older version comes from a branch in the graph.</summary>
    public int Version { get; private set; }

    public FloatCnn Cnn => new(_layers, _weights);

    /// <summary>Whether the latest layer has one output, from a sigmoid.</summary>
    public bool IsScore =>
        !HasPendingScale && _layers.LastOrDefault() is { Outputs: 1, Activation: Activation.Sigmoid };

    /// <summary>Whether the latest outputs come from a ReLU or a sigmoid, with at most pools after it.</summary>
    public bool IsNonNegative
    {
        get
        {
            var last = _layers.FindLast(layer => layer.IsWeighted || layer.Activation != Activation.None);
            return !HasPendingScale && last?.Activation is Activation.Relu or Activation.Sigmoid;
        }
    }

    private bool HasPendingScale => _pending.Any(each => each != (1, 0));

    private bool IsPendingSameEachStep => _pending.Index().All(each => each.Item == _pending[each.Index % Channels]);

    private bool HasPendingOffset => _pending.Any(each => each.Offset != 0);

    /// <summary>Returns an operator's input, after checking that it holds the latest layer's outputs.</summary>
    public Tensor RequireLatest(Tensor input)
    {
        if (input.Version != Version)
        {
            throw new ImportFault(input.Version is null
                ? "its input does not depend on the window."
                : "it goes back to the values of an earlier node. Only a plain chain of layers is supported.");
        }

        return input;
    }

    /// <summary>Multiplies some of the latest outputs, given by their index, by a scale and adds an offset.</summary>
    public void Rescale(IEnumerable<(int Place, double Scale, double Offset)> changes)
    {
        Version++;
        foreach (var (place, scale, offset) in changes)
        {
            _pending[place] = (_pending[place].Scale * scale, (_pending[place].Offset * scale) + offset);
        }

        RequireFinite(_pending.SelectMany(each => new[] { each.Scale, each.Offset }));
        if (_layers.LastOrDefault() is { IsWeighted: true, Activation: Activation.None } last && IsPendingSameEachStep)
        {
            double[] weights = _weights[^1];
            for (int i = 0; i < weights.Length; i++)
            {
                var (scale, offset) = _pending[i / last.Row];
                weights[i] = (weights[i] * scale) + (i % last.Row == 0 ? offset : 0);
            }

            RequireFinite(weights);
            Array.Fill(_pending, (1, 0));
        }
    }

    /// <summary>Adds a layer that has weights, and folds any pending scale into it.</summary>
    /// <param name="settings">A convolution or a dense layer.</param>
    /// <param name="terms">What adds up to each weight, by unit and tap.</param>
    /// <param name="biases">Each unit's; null for none.</param>
    public void AddWeighted(
        LayerSettings settings, IEnumerable<(int Unit, int Tap, double Weight)> terms, double[]? biases)
    {
        // A convolution uses the same weights at each step, and must not add an offset to its padding.
        bool canFold = settings.Kind switch
        {
            LayerKind.Dense => true,
            LayerKind.Conv => IsPendingSameEachStep && !(IsPadded(settings) && HasPendingOffset),
            _ => throw new UnreachableException($"Import cannot add weights to a layer of kind {settings.Kind}."),
        };
        if (!canFold)
        {
            AddPendingAsLayer();
        }

        var (pending, channels) = (_pending, Channels);
        var layer = Add(settings);
        double[] weights = _weights[^1];
        foreach (var (unit, tap, weight) in terms)
        {
            var (scale, offset) = pending[settings.Kind == LayerKind.Dense ? tap : tap % channels];
            weights[(unit * layer.Row) + 1 + tap] += weight * scale;
            weights[unit * layer.Row] += weight * offset;
        }

        for (int unit = 0; biases is not null && unit < layer.Units; unit++)
        {
            weights[unit * layer.Row] += biases[unit];
        }

        RequireFinite(weights);
    }

    /// <summary>
    /// Reduces the outputs to the difference of two of them, within the latest layer where that is exact.
    /// </summary>
    public void Subtract(int place, int less)
    {
        if (_layers.LastOrDefault() is not { IsWeighted: true, Activation: Activation.None, Positions: 1 } last)
        {
            AddWeighted(new LayerSettings { Kind = LayerKind.Dense }, [(0, place, 1), (0, less, -1)], null);
            return;
        }

        // No scale is pending here, as Rescale folds every one into such a layer.
        double[][] rows = [.. _weights[^1].Chunk(last.Row)];
        _weights[^1] = [.. rows[place].Zip(rows[less], (weight, other) => weight - other)];
        _layers[^1] = last with { Settings = last.Settings with { Units = 1 } };
        Channels = 1;
        Version++;
        _pending = [(1, 0)];
    }

    public void AddPool(LayerSettings settings)
    {
        // A pending scale can stay pending if pooling first gives the same result.
        bool commutes = settings.Kind switch
        {
            LayerKind.MaxPool => _pending.All(each => each.Scale >= 0),
            LayerKind.AveragePool => !IsPadded(settings) || !HasPendingOffset,
            _ => throw new UnreachableException($"Import does not know the pool {settings.Kind}."),
        };
        if (!commutes || !IsPendingSameEachStep)
        {
            AddPendingAsLayer();
        }

        var pending = _pending;
        Add(settings);
        _pending = [.. _pending.Select((_, place) => pending[place % Channels])];
    }

    public void Activate(Activation activation)
    {
        Version++;
        if (activation == Activation.Relu && IsNonNegative)
        {
            return;
        }

        if (HasPendingScale || _layers.LastOrDefault() is not { Activation: Activation.None } last
            || (activation == Activation.Sigmoid && !last.IsWeighted))
        {
            AddPendingAsLayer();
        }

        _layers[^1] = _layers[^1] with { Settings = _layers[^1].Settings with { Activation = activation } };
    }

    private static bool IsPadded(LayerSettings settings) => settings.PadBefore > 0 || settings.PadAfter > 0;

    private static void RequireFinite(IEnumerable<double> values)
    {
        if (!values.All(value => Math.Abs(value) <= float.MaxValue))
        {
            throw new ImportFault("some of its weights are not finite numbers.");
        }
    }

    private void AddPendingAsLayer()
    {
        if (!IsPendingSameEachStep)
        {
            throw new ImportFault("its input is scaled differently from step to step, as by an average that leaves out "
                + "its padding. Only a dense layer can follow that.");
        }

        var pending = _pending;
        var layer = Add(new LayerSettings { Kind = Length == 1 ? LayerKind.Dense : LayerKind.Conv, Units = Channels });
        for (int unit = 0; unit < layer.Units; unit++)
        {
            int bias = unit * layer.Row;
            _weights[^1][bias] = pending[unit].Offset;
            _weights[^1][bias + 1 + unit] = pending[unit].Scale;
        }
    }

    private Layer Add(LayerSettings settings)
    {
        foreach (var key in Key.Of(typeof(LayerSettings)))
        {
            if (key.Get(settings) is int value && (value < key.Rule.Min || value > key.Rule.Max))
            {
                throw new ImportFault($"its {key.Name} would be {value}, and must be {key.Allowed}.");
            }
        }

        var layer = new Layer(settings, _layers.Count + 1, Length, Channels);
        _layers.Add(layer);
        if (layer.Number > CnnRules.MostLayers)
        {
            throw new ImportFault($"a CNN may have at most {CnnRules.MostLayers} layers.");
        }

        if (CnnRules.FirstFault(_layers)?.Cause is { } cause)
        {
            throw new ImportFault(cause);
        }

        _weights.Add(new double[layer.WeightCount]);
        Length = layer.Positions;
        Channels = layer.Units;
        Version++;
        _pending = [.. Enumerable.Repeat((1.0, 0.0), layer.Outputs)];
        return layer;
    }
}
