using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Samples;

/// <summary>Gives an accelerometer's rows the angular rate that a gyroscope with other times had just then.</summary>
/// <param name="gyroscope">Its readings: evenly spaced, and no faster than the accelerometer's.</param>
/// <param name="period">The step between those readings, in seconds.</param>
/// <param name="lag">Seconds from the accelerometer's first row to the gyroscope's.</param>
internal sealed class GyroscopeJoin(IEnumerable<Reading> gyroscope, double period, double lag)
{
    // At most two readings up to the present moment, and two after it.
    private readonly List<Reading> _near = [];

    /// <summary>Whether the gyroscope was on during any row. Known once all have been joined.</summary>
    public bool Overlaps { get; private set; }

    /// <summary>
    /// The accelerometer's rows with their angular rates, which are NaN where the gyroscope was off. A row without a
    /// label takes the gyroscope's.
    /// </summary>
    public IEnumerable<Reading> Join(IEnumerable<Reading> accelerometer)
    {
        using var remaining = gyroscope.GetEnumerator();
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

            var (rate, label) = At(now);
            Overlaps |= !float.IsNaN(rate.X);
            label = reading.Label == Label.Unknown ? label : reading.Label;
            yield return reading with { AngularRate = rate, Label = label };
        }

        // The rest is read too, so that damage in it is reported.
        while (remaining.MoveNext())
        {
        }
    }

    /// <summary>The angular rate and the label at a time on the gyroscope's clock.</summary>
    private (Vector3 Rate, Label Label) At(double now)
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
                ? (_near[nearest].AngularRate, _near[nearest].Label)
                : (Vector3.NaN, Label.Unknown);
        }

        // A Catmull-Rom spline, which passes through every reading and loses little of a tremor between them.
        Vector3 from = _near[after - 1].AngularRate, to = _near[after].AngularRate, rise = to - from;
        var leaving = Continues(after - 1) ? (to - _near[after - 2].AngularRate) / 2 : rise;
        var arriving = Continues(after + 1) ? (_near[after + 1].AngularRate - from) / 2 : rise;
        float t = (float)((now - _near[after - 1].Time) / (_near[after].Time - _near[after - 1].Time));
        var curve = 3 * rise - 2 * leaving - arriving + t * (leaving + arriving - 2 * rise);
        return (from + t * (leaving + t * curve), _near[t < 0.5 ? after - 1 : after].Label);
    }
}
