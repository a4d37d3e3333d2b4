using FogAccel.Model.Features;

namespace FogAccel.Model.Golden;

/// <summary>The golden model of a feature's exponential running average, which <c>average_s</c> asks for.</summary>
internal sealed class RunningAverage(Feature feature)
{
    private readonly Average _average = feature.Average!.Value;
    private readonly int _fraction = feature.AverageFraction;

    // A logarithm has fraction enough, and no room for more.
    private readonly int _dropped = feature.Log ? feature.AverageFraction : 0;
    private long _value;

    /// <summary>Takes a decision's measure, and gives the feature.</summary>
    /// <param name="measure">The present value.</param>
    /// <param name="afresh">There is no past to remember: the average starts at this value.</param>
    public long Step(long measure, bool afresh)
    {
        long target = measure << _fraction;
        _value = afresh ? target : _value + (long)(((Int128)(target - _value) * _average.Weight) >> _average.Shift);
        return _value >> _dropped;
    }
}
