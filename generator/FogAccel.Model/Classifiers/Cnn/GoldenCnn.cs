using System.Numerics;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Golden;

namespace FogAccel.Model.Classifiers.Cnn;

/// <summary>The CNN in integers: from the latest samples to the last layer's outputs.</summary>
internal sealed class GoldenCnn
{
    private static readonly int[] Sigmoid = CnnFormats.Sigmoid();

    private readonly CnnLayout _layout;
    private readonly Saturations _saturations;
    private readonly short[] _samples;
    private readonly short[] _parameters;
    private readonly short[][] _stages;
    private readonly long[] _deviations;

    public GoldenCnn(CnnLayout layout, ReadOnlySpan<int> parameters, Saturations saturations)
    {
        (_layout, _saturations) = (layout, saturations);
        _parameters = new short[layout.ParameterCount];
        _stages = [.. layout.StageSizes.Select(size => new short[size])];
        (_samples, _deviations) = (new short[layout.Window], new long[layout.Window]);
        saturations.Stages = new long[_stages.Length];
        Load(parameters);
    }

    /// <summary>The window, and then each layer's outputs, as the latest run left them.</summary>
    public IReadOnlyList<short[]> Stages => _stages;

    public void Load(ReadOnlySpan<int> parameters)
    {
        for (int i = 0; i < parameters.Length; i++)
        {
            _parameters[i] = (short)parameters[i];
        }
    }

    /// <param name="samples">At least a window, oldest first.</param>
    public ReadOnlySpan<short> Run(ReadOnlySpan<LabelledSample> samples)
    {
        for (int channel = 0; channel < _layout.Channels; channel++)
        {
            TakeWindow(samples[^_layout.Window..], channel);
        }

        for (int index = 0, offset = 0; index < _layout.Layers.Count; index++)
        {
            var layer = _layout.Layers[index];
            Apply(layer, _parameters.AsSpan(offset, CnnLayout.ParametersOf(layer)));
            offset += CnnLayout.ParametersOf(layer);
        }

        return _stages[^1];
    }

    /// <summary>
    /// Gives a channel's deviations, and their mean square. They are exact, and then scaled to fill a word: a still
    /// sensor keeps as many bits as a swinging one.
    /// </summary>
    public static long Deviate(ReadOnlySpan<short> samples, Span<long> deviations)
    {
        long sum = 0, spread = 0, squares = 0;
        foreach (short sample in samples)
        {
            sum += sample;
        }

        for (int n = 0; n < samples.Length; n++)
        {
            deviations[n] = ((long)samples.Length * samples[n]) - sum;
            spread = Math.Max(spread, Math.Max(deviations[n], ~deviations[n]));
        }

        int width = 64 - BitOperations.LeadingZeroCount((ulong)spread);
        foreach (ref long deviation in deviations)
        {
            deviation = (deviation << (CnnFormats.WordBits - 1)) >> width;
            squares += deviation * deviation;
        }

        return squares >> CnnFormats.CountBits(samples.Length);
    }

    private static long Round(long value, int shift) => shift == 0 ? value : Fixed.RoundShift(value, shift);

    private static long Dot(ReadOnlySpan<short> left, ReadOnlySpan<short> right)
    {
        var sums = Vector<long>.Zero;
        int i = 0;
        for (; i + Vector<short>.Count <= left.Length; i += Vector<short>.Count)
        {
            Vector.Widen(new Vector<short>(left[i..]), out var leftLow, out var leftHigh);
            Vector.Widen(new Vector<short>(right[i..]), out var rightLow, out var rightHigh);
            var (low, high) = (leftLow * rightLow, leftHigh * rightHigh);
            sums += Vector.WidenLower(low) + Vector.WidenUpper(low) + Vector.WidenLower(high) + Vector.WidenUpper(high);
        }

        long sum = Vector.Sum(sums);
        for (; i < left.Length; i++)
        {
            sum += left[i] * right[i];
        }

        return sum;
    }

    private static long Weigh(Layer layer, ReadOnlySpan<short> inputs, ReadOnlySpan<short> row, int position)
    {
        var (from, to) = layer.StepsOf(position);
        var taken = inputs[(from * layer.Channels)..(to * layer.Channels)];
        int skipped = taken.IsEmpty ? 0 : (from - layer.StartOf(position)) * layer.Channels;
        return ((long)row[0] << CnnFormats.BiasFraction) + Dot(taken, row.Slice(1 + skipped, taken.Length));
    }

    private static long Pool(Layer layer, ReadOnlySpan<short> inputs, int channel, int position)
    {
        var (from, to) = layer.StepsOf(position);
        long sum = 0, highest = short.MinValue;
        for (int step = from; step < to; step++)
        {
            short value = inputs[(step * layer.Channels) + channel];
            (sum, highest) = (sum + value, Math.Max(highest, value));
        }

        return layer.Kind switch
        {
            LayerKind.MaxPool => highest,
            LayerKind.AveragePool => Round(sum * layer.PoolFactor, layer.PoolShift),
            LayerKind.Conv or LayerKind.Dense => throw new ArgumentException($"{layer.Name} is no pool."),
        };
    }

    private void TakeWindow(ReadOnlySpan<LabelledSample> window, int channel)
    {
        var (samples, word, channels) = (_samples, _layout.Signals[channel].Word, _layout.Channels);
        for (int n = 0; n < samples.Length; n++)
        {
            samples[n] = window[n].Word(word);
        }

        var (gain, shift) = _layout.Settings.Standardise ? Standardise(samples) : (0, 0);
        for (int n = 0; n < samples.Length; n++)
        {
            long value = _layout.Settings.Standardise ? Round(_deviations[n] * gain, shift) : samples[n];
            _stages[0][(n * channels) + channel] = Narrow(value, 0);
        }
    }

    private (long Gain, int Shift) Standardise(ReadOnlySpan<short> samples)
    {
        long root = Math.Clamp(Fixed.Root(Deviate(samples, _deviations)), 1, CnnFormats.Largest);
        long gain = Math.Min(CnnFormats.UnitProduct(samples.Length) / root, CnnFormats.Largest);
        return (gain, CnnFormats.GainFraction(samples.Length));
    }

    private void Apply(Layer layer, ReadOnlySpan<short> parameters)
    {
        var (inputs, outputs) = (_stages[layer.Number - 1], _stages[layer.Number]);
        var (positions, units, row) = (layer.Positions, layer.Units, layer.Row);
        int shift = layer.IsWeighted ? parameters[0] & CnnFormats.LongestShift : 0;
        for (int position = 0; position < positions; position++)
        {
            for (int unit = 0; unit < units; unit++)
            {
                long value = layer.IsWeighted
                    ? Round(Weigh(layer, inputs, parameters.Slice(1 + (unit * row), row), position), shift)
                    : Pool(layer, inputs, unit, position);
                outputs[(position * units) + unit] = Activate(layer, value);
            }
        }
    }

    private short Activate(Layer layer, long value)
    {
        short narrowed = Narrow(layer.Activation == Activation.Relu ? Math.Max(value, 0) : value, layer.Number);
        long entry = Fixed.Saturate(narrowed >> CnnFormats.SigmoidShift, CnnFormats.SigmoidIndexBits);
        return layer.Activation switch
        {
            Activation.None or Activation.Relu => narrowed,
            Activation.Sigmoid => (short)Sigmoid[entry + (Sigmoid.Length / 2)],
        };
    }

    private short Narrow(long value, int stage)
    {
        long narrowed = Fixed.Saturate(value, CnnFormats.WordBits, ref _saturations.Inputs);
        _saturations.Stages[stage] += narrowed == value ? 0 : 1;
        return (short)narrowed;
    }
}
