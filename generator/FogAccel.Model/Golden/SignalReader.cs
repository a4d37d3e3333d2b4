using FogAccel.Model.Arithmetic;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Golden;

/// <summary>From a sample's words to the streams that a design keeps.</summary>
internal sealed class SignalReader
{
    private readonly Saturations _saturations;
    private readonly Insoles? _insoles;
    private readonly Source[] _inputs;
    private readonly (int From, Derivation Derivation)[] _streams;
    private readonly short[] _values;
    private short[] _current, _previous;

    public SignalReader(Design design, Saturations saturations)
    {
        (_saturations, _inputs) = (saturations, [.. design.PreWaveletSources]);
        _insoles = _inputs.Any(source => source.Signal.IsInsole()) ? new Insoles(design, saturations) : null;
        _streams = [.. design.Sources.Select(source => (_inputs.IndexOf(source.PreWavelet), source.Derivation))];
        (_current, _previous) = (new short[_inputs.Length], new short[_inputs.Length]);
        _values = new short[_streams.Length];
    }

    /// <summary>The latest of each of <see cref="Design.Sources"/>.</summary>
    public ReadOnlySpan<short> Values => _values;

    public void Read(in LabelledSample input)
    {
        _insoles?.Step(input);
        (_current, _previous) = (_previous, _current);
        for (int i = 0; i < _current.Length; i++)
        {
            _current[i] = Read(input, _inputs[i]);
        }

        for (int i = 0; i < _values.Length; i++)
        {
            var (from, derivation) = _streams[i];
            _values[i] = derivation switch
            {
                Derivation.Approximation => (short)((_previous[from] + _current[from]) >> 1),
                Derivation.Detail => (short)((_previous[from] - _current[from]) >> 1),
                _ => _current[from],
            };
        }
    }

    public void Clear()
    {
        Array.Clear(_current);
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
