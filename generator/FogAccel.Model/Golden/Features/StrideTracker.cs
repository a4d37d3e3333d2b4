using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Model.Golden.Features;

/// <summary>Low-pass filters a signal, and follows its peaks, the time between them and their swings.</summary>
internal sealed class StrideTracker(StrideSource source, int sampleRate, Saturations saturations)
{
    private readonly Biquad<int>[] _sections = Butterworth.Quantise(source.Cutoff, sampleRate);

    // The last two values at the filter's input, between its sections and at its output.
    private readonly (long Last, long Before)[] _delays = new (long, long)[3];
    private readonly int _swingShift = StrideSource.SwingShift(sampleRate);
    private long _swept;
    private bool _strode;
    private int _sinceStride = Formats.LongestStride;
    private int _lastStride = Formats.LongestStride;

    public StrideSource Source => source;

    /// <summary>The latest local maximum, in counts.</summary>
    public long Peak { get; private set; }

    /// <summary>Samples between the last two strides, or since the last one where that is longer.</summary>
    public long Time => Math.Max(_lastStride, _sinceStride);

    /// <summary>The integral of the latest positive lobe that held a stride. For a gyroscope, it is an angle.</summary>
    public long Swing { get; private set; }

    public Func<long> Define(Feature feature)
    {
        long shortest = feature.ShortestSwing;
        return feature.Kind switch
        {
            FeatureKind.StridePeak => () => Peak,
            FeatureKind.StrideTime => () => Time,
            FeatureKind.StrideLength => () => Swing,
            FeatureKind.Velocity => () => Fixed.Quotient(Swing, Time),
            FeatureKind.FogCriterion => () => (shortest << StrideSource.CriterionFraction) / (Swing + shortest) / Time,
            _ => throw feature.Settings.Undefined(nameof(StrideTracker)),
        };
    }

    public void Add(short sample)
    {
        long value = (long)sample << Formats.StrideFraction;
        for (int i = 0; i < _sections.Length; i++)
        {
            var (section, x, y) = (_sections[i], _delays[i], _delays[i + 1]);
            long sum = (section.B0 * (value + x.Before)) + (section.B1 * x.Last)
                + (section.A1 * y.Last) + (section.A2 * y.Before);
            _delays[i] = (value, x.Last);
            long unclipped = sum >> Butterworth.CoefficientFraction;
            value = Fixed.Saturate(unclipped, Formats.StrideBits, ref saturations.StrideFilter);
        }

        var (last, before) = _delays[^1];
        _delays[^1] = (value, last);
        _sinceStride = Math.Min(_sinceStride + 1, Formats.LongestStride);
        if (before < last && last > value)
        {
            Peak = Fixed.Saturate(last >> Formats.StrideFraction, Formats.SampleBits, ref saturations.StrideFilter);
            if (Peak >= source.Above)
            {
                (_lastStride, _sinceStride) = (_sinceStride, 0);
                _strode = true;
            }
        }

        Sweep(Fixed.Saturate(last >> Formats.StrideFraction, Formats.SampleBits));
    }

    public void Clear()
    {
        Array.Clear(_delays);
        (Peak, Swing, _swept, _strode) = (0, 0, 0, false);
        _sinceStride = _lastStride = Formats.LongestStride;
    }

    private void Sweep(long height)
    {
        if (height > 0)
        {
            _swept += height;
            return;
        }

        Swing = _strode ? Fixed.Saturate(_swept >> _swingShift, Formats.SampleBits) : Swing;
        (_swept, _strode) = (0, false);
    }
}
