using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Rows;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// Adds to each sample the words of another sensor's nearest one. Features are taken over windows, so half a sample
/// between two sensors matters less than what interpolating would take off a tremor.
/// </summary>
internal sealed class SensorJoin(Sensor first, Sensor other, double rate)
{
    // In samples. The nearest is at most half a one away, unless the other sensor was off.
    private const double Reach = 0.75;

    /// <summary>Where the other sensor has no sample, the recording has a gap.</summary>
    public IEnumerable<TimedSample> Join(IEnumerable<TimedSample> samples, IEnumerable<TimedSample> others)
    {
        double lag = first.Lead.LagOf(other.Lead);
        using var coming = others.Select(each => each with { Time = each.Time + lag }).GetEnumerator();
        TimedSample? Take() => coming.MoveNext() ? coming.Current : null;
        TimedSample? near = Take(), next = Take();
        var (joined, leftOut, broken) = (0L, 0L, false);
        foreach (var (time, sample) in samples)
        {
            broken |= sample.StartsSegment;
            for (; Distance(next, time) < Distance(near, time); (near, next) = (next, Take()))
            {
                broken |= next!.Value.Sample.StartsSegment;
            }

            if (Distance(near, time) > Reach)
            {
                (leftOut, broken) = (leftOut + 1, true);
                continue;
            }

            var words = near!.Value.Sample is { WordCount: SensorSet.Axes } inertial
                ? inertial.Sample.Axes
                : near.Value.Sample.More.Span.ToArray();
            var more = new ExtraWords([.. sample.More.Span, .. words]);
            yield return new TimedSample(time, sample with { More = more, StartsSegment = broken && joined > 0 });
            (joined, broken) = (joined + 1, false);
        }

        // Damage past the first sensor's end is damage still.
        while (coming.MoveNext())
        {
        }

        Report(joined, leftOut);
    }

    private double Distance(TimedSample? sample, double time) =>
        sample is { } present ? Math.Abs(present.Time - time) * rate : double.PositiveInfinity;

    private void Report(long joined, long leftOut)
    {
        string name = other.Lead.Path == first.Lead.Path ? $"its {other.Name}" : other.Lead.Path;
        if (joined == 0 && leftOut > 0)
        {
            throw FogAccelException.BadInput($"{first.Lead.Path}: {name} has no sample in the time that it covers.");
        }

        if (leftOut > rate)
        {
            first.Lead.Warn($"{leftOut / rate:N1} s are left out, in which {name} has no samples.");
        }
    }
}
