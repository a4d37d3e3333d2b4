using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Model.Reference;

/// <summary>The stride features in doubles, through the filter's unrounded coefficients in transposed form.</summary>
internal sealed class FloatStride(StrideSource source, int sampleRate)
{
    private readonly Biquad<double>[] _sections = Butterworth.Design(source.Cutoff, sampleRate);
    private readonly (double First, double Second)[] _states = new (double, double)[2];
    private (double Last, double Before) _filtered;
    private (double Last, double Before) _strides = (-1e6, -2e6);
    private long _now, _swingStart;
    private double _peak, _sweptDegrees, _swingDegrees;

    private double Time =>
        Math.Min(Math.Max(_strides.Last - _strides.Before, _now - _strides.Last), Formats.LongestStride) / sampleRate;

    public double ValueOf(Feature feature)
    {
        const double Shortest = StrideSource.ShortestStrideM;
        double length = feature.Settings.LegM * double.DegreesToRadians(_swingDegrees);
        return feature.Kind switch
        {
            FeatureKind.StridePeak => _peak,
            FeatureKind.StrideTime => Time,
            FeatureKind.StrideLength => length,
            FeatureKind.Velocity => length / Time,
            FeatureKind.FogCriterion => 1 / Time * Shortest / (StrideSource.MostStridesPerSecond * (length + Shortest)),
            _ => throw feature.Settings.Undefined(nameof(FloatStride)),
        };
    }

    public void Add(double value)
    {
        foreach (var (i, section) in _sections.Index())
        {
            double output = (section.B0 * value) + _states[i].First;
            _states[i] = (
                (section.B1 * value) + (section.A1 * output) + _states[i].Second,
                (section.B0 * value) + (section.A2 * output));
            value = output;
        }

        _now++;
        if (_filtered.Before < _filtered.Last && _filtered.Last > value)
        {
            _peak = _filtered.Last;
            _strides = _peak >= source.Above * source.Input.Signal.Count() ? (_now, _strides.Last) : _strides;
        }

        if (_filtered.Last > 0)
        {
            _sweptDegrees += _filtered.Last / sampleRate;
        }
        else
        {
            _swingDegrees = _strides.Last > _swingStart ? _sweptDegrees : _swingDegrees;
            (_sweptDegrees, _swingStart) = (0, _now);
        }

        _filtered = (value, _filtered.Last);
    }
}
