using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Golden;

/// <summary>From a sample's words to the streams that a design keeps.</summary>
internal sealed class SignalReader
{
    private readonly Saturations _saturations;
    private readonly Insoles? _insoles;
    private readonly Source[] _wholeSources;
    private readonly (int Whole, Derivation Derivation)[] _streams;
    private readonly short[] _values;
    private short[] _wholes, _before;

    public SignalReader(Design design, Saturations saturations)
    {
        (_saturations, _wholeSources) = (saturations, [.. design.WholeSources]);
        _insoles = _wholeSources.Any(source => source.Signal.IsInsole()) ? new Insoles(design, saturations) : null;
        _streams = [.. design.Sources.Select(source => (_wholeSources.IndexOf(source.Whole), source.Derivation))];
        (_wholes, _before) = (new short[_wholeSources.Length], new short[_wholeSources.Length]);
        _values = new short[_streams.Length];
    }

    /// <summary>The latest of each of <see cref="Design.Sources"/>.</summary>
    public ReadOnlySpan<short> Values => _values;

    public void Read(in LabelledSample input)
    {
        _insoles?.Step(input);
        (_wholes, _before) = (_before, _wholes);
        for (int i = 0; i < _wholes.Length; i++)
        {
            _wholes[i] = Read(input, _wholeSources[i]);
        }

        for (int i = 0; i < _values.Length; i++)
        {
            var (whole, derivation) = _streams[i];
            _values[i] = derivation switch
            {
                Derivation.Approximation => (short)((_before[whole] + _wholes[whole]) >> 1),
                Derivation.Detail => (short)((_before[whole] - _wholes[whole]) >> 1),
                _ => _wholes[whole],
            };
        }
    }

    public void Clear()
    {
        Array.Clear(_wholes);
        _insoles?.Clear();
    }

    private short Read(in LabelledSample input, in Source source) => source.Signal switch
    {
        < Signal.AccelMagnitude => input.Word(source.Word),
        Signal.AccelMagnitude => Magnitude(input, source.Site.FirstWord + (int)Signal.Ax),
        Signal.GyroMagnitude => Magnitude(input, source.Site.FirstWord + (int)Signal.Gx),
        _ => _insoles!.ValueOf(source),
    };

    private short Magnitude(in LabelledSample input, int first)
    {
        long x = input.Word(first), y = input.Word(first + 1), z = input.Word(first + 2);
        long length = Fixed.Root((x * x) + (y * y) + (z * z));
        return (short)Fixed.Saturate(length, Formats.SampleBits, ref _saturations.Magnitude);
    }
}
