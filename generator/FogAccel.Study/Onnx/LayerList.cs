using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Settings;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Study.Onnx;

/// <summary>
/// The layers that a graph comes to. What only scales and shifts values, as batch normalisation does, is folded into
/// the layer before it, or else waits for the next; it becomes a layer of its own only where neither would be exact.
/// </summary>
internal sealed class LayerList
{
    private readonly List<Layer> _layers = [];
    private readonly List<double[]> _weights = [];

    // For each of the latest outputs
    private (double Scale, double Offset)[] _waiting;

    /// <param name="length">The window's samples.</param>
    /// <param name="scales">What the graph takes each channel for, where the first layer takes it for 1.</param>
    public LayerList(int length, double[] scales)
    {
        (Length, Channels) = (length, scales.Length);
        _waiting = [.. Enumerable.Range(0, length * Channels).Select(place => (scales[place % Channels], 0.0))];
    }

    public int Length { get; private set; }

    public int Channels { get; private set; }

    /// <summary>Changes with every step, so that a branch which goes back to earlier values shows.</summary>
    public int Version { get; private set; }

    public FloatCnn Cnn => new(_layers, _weights);

    public bool IsScore =>
        !IsWaiting && _layers.LastOrDefault() is { Outputs: 1, Activation: Activation.Sigmoid };

    public bool IsRectified => !IsWaiting && _layers.AsEnumerable().Reverse()
        .FirstOrDefault(layer => layer.IsWeighted || layer.Activation != Activation.None)?.Activation > Activation.None;

    private bool IsWaiting => _waiting.Any(each => each != (1, 0));

    private bool IsAlikeInTime => _waiting.Index().All(each => each.Item == _waiting[each.Index % Channels]);

    private bool HasOffsets => _waiting.Any(each => each.Offset != 0);

    /// <summary>Each value, by its place, becomes itself times a scale plus an offset.</summary>
    public void Rescale(IEnumerable<(int Place, double Scale, double Offset)> changes)
    {
        Version++;
        foreach (var (place, scale, offset) in changes)
        {
            _waiting[place] = (_waiting[place].Scale * scale, (_waiting[place].Offset * scale) + offset);
        }

        RequireFinite(_waiting.SelectMany(each => new[] { each.Scale, each.Offset }));
        if (_layers.LastOrDefault() is { IsWeighted: true, Activation: Activation.None } last && IsAlikeInTime)
        {
            double[] weights = _weights[^1];
            for (int i = 0; i < weights.Length; i++)
            {
                var (scale, offset) = _waiting[i / last.Row];
                weights[i] = (weights[i] * scale) + (i % last.Row == 0 ? offset : 0);
            }

            RequireFinite(weights);
            Array.Fill(_waiting, (1, 0));
        }
    }

    /// <param name="settings">A convolution or a dense layer.</param>
    /// <param name="terms">What adds up to each weight, by unit and tap.</param>
    /// <param name="biases">Each unit's; null for none.</param>
    public void Weigh(LayerSettings settings, IEnumerable<(int Unit, int Tap, double Weight)> terms, double[]? biases)
    {
        if (settings.Kind == LayerKind.Conv && !(IsAlikeInTime && (!IsPadded(settings) || !HasOffsets)))
        {
            AddWaiting();
        }

        var (waiting, channels) = (_waiting, Channels);
        var layer = Add(settings);
        double[] weights = _weights[^1];
        foreach (var (unit, tap, weight) in terms)
        {
            var (scale, offset) = waiting[settings.Kind == LayerKind.Dense ? tap : tap % channels];
            weights[(unit * layer.Row) + 1 + tap] += weight * scale;
            weights[unit * layer.Row] += weight * offset;
        }

        for (int unit = 0; biases is not null && unit < layer.Units; unit++)
        {
            weights[unit * layer.Row] += biases[unit];
        }

        RequireFinite(weights);
    }

    /// <summary>Leaves only the difference of two outputs; in their own layer, where that is exact.</summary>
    public void Subtract(int place, int less)
    {
        if (_layers.LastOrDefault() is not { IsWeighted: true, Activation: Activation.None, Positions: 1 } last)
        {
            Weigh(new LayerSettings { Kind = LayerKind.Dense }, [(0, place, 1), (0, less, -1)], null);
            return;
        }

        // Nothing waits, as such a layer takes in every change of scale.
        double[][] rows = [.. _weights[^1].Chunk(last.Row)];
        _weights[^1] = [.. rows[place].Zip(rows[less], (weight, other) => weight - other)];
        _layers[^1] = last with { Settings = last.Settings with { Units = 1 } };
        (Channels, Version, _waiting) = (1, Version + 1, [(1, 0)]);
    }

    public void Pool(LayerSettings settings)
    {
        bool commutes = settings.Kind == LayerKind.MaxPool
            ? _waiting.All(each => each.Scale >= 0)
            : !IsPadded(settings) || !HasOffsets;
        if (!commutes || !IsAlikeInTime)
        {
            AddWaiting();
        }

        var waiting = _waiting;
        Add(settings);
        _waiting = [.. _waiting.Select((_, place) => waiting[place % Channels])];
    }

    public void Activate(Activation activation)
    {
        Version++;
        if (activation == Activation.Relu && IsRectified)
        {
            return;
        }

        if (IsWaiting || _layers.LastOrDefault() is not { Activation: Activation.None } last
            || (activation == Activation.Sigmoid && !last.IsWeighted))
        {
            AddWaiting();
        }

        _layers[^1] = _layers[^1] with { Settings = _layers[^1].Settings with { Activation = activation } };
    }

    private static bool IsPadded(LayerSettings settings) => settings.PadBefore > 0 || settings.PadAfter > 0;

    private static void RequireFinite(IEnumerable<double> values)
    {
        if (!values.All(value => Math.Abs(value) <= float.MaxValue))
        {
            throw new NodeFault("some of its weights are not finite numbers.");
        }
    }

    private void AddWaiting()
    {
        if (!IsAlikeInTime)
        {
            throw new NodeFault("its input is scaled differently from step to step, as by an average that leaves out "
                + "its padding. Only a dense layer can follow that.");
        }

        var waiting = _waiting;
        var layer = Add(new LayerSettings { Kind = Length == 1 ? LayerKind.Dense : LayerKind.Conv, Units = Channels });
        for (int unit = 0; unit < layer.Units; unit++)
        {
            (_weights[^1][(unit * layer.Row) + 1 + unit], _weights[^1][unit * layer.Row]) = waiting[unit];
        }
    }

    private Layer Add(LayerSettings settings)
    {
        foreach (var key in Key.Of(typeof(LayerSettings)))
        {
            if (key.Get(settings) is int value && (value < key.Rule.Min || value > key.Rule.Max))
            {
                throw new NodeFault($"its {key.Name} would be {value}, and must be {key.Allowed}.");
            }
        }

        var layer = new Layer(settings, _layers.Count + 1, Length, Channels);
        _layers.Add(layer);
        if ((layer.Number > CnnRules.MostLayers ? $"the most layers are {CnnRules.MostLayers}."
            : CnnRules.FirstFault(_layers)?.Cause) is { } cause)
        {
            throw new NodeFault(cause);
        }

        _weights.Add(new double[layer.WeightCount]);
        (Length, Channels, Version) = (layer.Positions, layer.Units, Version + 1);
        _waiting = [.. Enumerable.Repeat((1.0, 0.0), layer.Outputs)];
        return layer;
    }
}
