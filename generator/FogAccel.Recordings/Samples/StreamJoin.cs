using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Gives an accelerometer's rows what a stream with other times had just then: its angular rate, or its gravity.
/// </summary>
/// <param name="other">That stream's readings: evenly spaced, and no faster than the accelerometer's.</param>
/// <param name="period">The step between those readings, in seconds.</param>
/// <param name="lag">Seconds from the accelerometer's first row to the other stream's.</param>
/// <param name="isGravity">Its acceleration is gravity, and is added. Else it gives the angular rate.</param>
internal sealed class StreamJoin(IEnumerable<Reading> other, double period, double lag, bool isGravity)
{
    // At most two readings up to the present moment, and two after it.
    private readonly List<Reading> _near = [];

    /// <summary>Whether the other stream was on during any row. Known once all have been joined.</summary>
    public bool Overlaps { get; private set; }

    /// <summary>
    /// The accelerometer's rows with the other stream's values, which are NaN where that was off. A row without a
    /// label takes the other's.
    /// </summary>
    public IEnumerable<Reading> Join(IEnumerable<Reading> accelerometer)
    {
        using var remaining = other.GetEnumerator();
        foreach (var reading in accelerometer)
        {
            double now = reading.Time - lag;
            while ((_near.Count < 2 || _near[^2].Time <= now) && remaining.MoveNext())
            {
                if (_near.Count == 4)
                {
                    _near.RemoveAt(0);
                }

                _near.Add(remaining.Current);
            }

            var (value, label) = At(now);
            Overlaps |= !float.IsNaN(value.X);
            label = reading.Label == Label.Unknown ? label : reading.Label;
            yield return isGravity
                ? reading with { Acceleration = reading.Acceleration + value, Label = label }
                : reading with { AngularRate = value, Label = label };
        }

        // The rest is read too, so that damage in it is reported.
        while (remaining.MoveNext())
        {
        }
    }

    private Vector3 Value(int at) => isGravity ? _near[at].Acceleration : _near[at].AngularRate;

    /// <summary>The value and the label at a time on the other stream's clock.</summary>
    private (Vector3 Value, Label Label) At(double now)
    {
        int after = 0;
        while (after < _near.Count && _near[after].Time <= now)
        {
            after++;
        }

        // Without a reading on each side in one segment, the nearest is taken if it is within a step.
        bool Continues(int at) => at > 0 && at < _near.Count && !_near[at].StartsSegment;
        if (!Continues(after))
        {
            int nearest = after > 0 && now - _near[after - 1].Time < period ? after - 1 : after;
            return nearest < _near.Count && Math.Abs(_near[nearest].Time - now) < period
                ? (Value(nearest), _near[nearest].Label)
                : (Vector3.NaN, Label.Unknown);
        }

        // A Catmull-Rom spline, which passes through every reading and loses little of a tremor between them.
        Vector3 from = Value(after - 1), to = Value(after), rise = to - from;
        var leaving = Continues(after - 1) ? (to - Value(after - 2)) / 2 : rise;
        var arriving = Continues(after + 1) ? (Value(after + 1) - from) / 2 : rise;
        float t = (float)((now - _near[after - 1].Time) / (_near[after].Time - _near[after - 1].Time));
        var curve = 3 * rise - 2 * leaving - arriving + t * (leaving + arriving - 2 * rise);
        return (from + t * (leaving + t * curve), _near[t < 0.5 ? after - 1 : after].Label);
    }
}
