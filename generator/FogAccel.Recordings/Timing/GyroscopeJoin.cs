using System.Numerics;

namespace FogAccel.Recordings.Timing;

/// <summary>Gives an accelerometer's rows the angular rate that a gyroscope with other times had just then.</summary>
/// <param name="gyroscope">Even readings, no faster than the accelerometer's.</param>
/// <param name="period">Their step, in seconds.</param>
/// <param name="lag">Seconds from the accelerometer's first row to the gyroscope's.</param>
internal sealed class GyroscopeJoin(IEnumerable<Reading> gyroscope, double period, double lag)
{
    // At most two readings up to the present moment, and two after it.
    private readonly List<Reading> _near = [];

    /// <summary>Known at the end: whether the gyroscope was on during any row.</summary>
    public bool Overlaps { get; private set; }

    /// <summary>Where the gyroscope was off, the angular rate is missing.</summary>
    public IEnumerable<Reading> Join(IEnumerable<Reading> accelerometer)
    {
        using var turns = gyroscope.GetEnumerator();
        foreach (var reading in accelerometer)
        {
            double now = reading.Time - lag;
            while ((_near.Count < 2 || _near[^2].Time <= now) && turns.MoveNext())
            {
                _near.RemoveRange(0, _near.Count / 4);
                _near.Add(turns.Current);
            }

            var (rate, label) = At(now);
            Overlaps |= !float.IsNaN(rate.X);
            yield return reading with { AngularRate = rate, Label = reading.Label == default ? label : reading.Label };
        }

        // Damage past the accelerometer's end is damage still.
        while (turns.MoveNext())
        {
        }
    }

    private (Vector3 Rate, Model.Label Label) At(double now)
    {
        int after = 0;
        while (after < _near.Count && _near[after].Time <= now)
        {
            after++;
        }

        bool Continues(int at) => at > 0 && at < _near.Count && !_near[at].StartsSegment;
        if (!Continues(after))
        {
            int nearest = after > 0 && now - _near[after - 1].Time < period ? after - 1 : after;
            return nearest < _near.Count && Math.Abs(_near[nearest].Time - now) < period
                ? (_near[nearest].AngularRate, _near[nearest].Label)
                : (Vector3.NaN, default);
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
