using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Adds to each sample the words of another sensor's nearest one. Features are taken over windows, so half a sample
/// between two sensors matters less than what interpolating would take off a tremor.
/// </summary>
internal sealed class SensorJoin(Sensor first, Sensor other, double rate)
{
    // In samples. The nearest is at most half a one away, unless the other sensor was off.
    private const double Reach = 0.75;

    /// <summary>
    /// The first sensor's samples with the other's words added. Where the other has none, they have a gap.
    /// </summary>
    public IEnumerable<TimedSample> Join(IEnumerable<TimedSample> samples, IEnumerable<TimedSample> others)
    {
        double lag = first.SecondsTo(other);
        using var remaining = others.Select(each => each with { Time = each.Time + lag }).GetEnumerator();
        TimedSample? Take() => remaining.MoveNext() ? remaining.Current : null;

        var nearest = Take();
        var next = Take();
        long joined = 0, leftOut = 0;
        bool isAfterGap = false;
        foreach (var (time, sample) in samples)
        {
            isAfterGap |= sample.StartsSegment;
            while (Distance(next, time) < Distance(nearest, time))
            {
                isAfterGap |= next!.Value.Sample.StartsSegment;
                nearest = next;
                next = Take();
            }

            if (Distance(nearest, time) > Reach)
            {
                leftOut++;
                isAfterGap = true;
                continue;
            }

            var more = new ExtraWords([.. sample.More.Span, .. WordsOf(nearest!.Value.Sample)]);
            yield return new TimedSample(time, sample with { More = more, StartsSegment = isAfterGap && joined > 0 });
            joined++;
            isAfterGap = false;
        }

        // The rest is read too, so that damage in it is reported.
        while (remaining.MoveNext())
        {
        }

        Report(joined, leftOut);
    }

    // An inertial sensor has its six axes. Insoles have only their forces, which follow six empty axes.
    private static IEnumerable<short> WordsOf(LabelledSample sample) =>
        sample.WordCount == SensorSet.Axes ? sample.Sample.Axes : sample.More.Span.ToArray();

    private double Distance(TimedSample? sample, double time) =>
        sample is { } present ? Math.Abs(present.Time - time) * rate : double.PositiveInfinity;

    private void Report(long joined, long leftOut)
    {
        string name = other.Path == first.Path ? $"its {other.Description.Name}" : other.Path;
        if (joined == 0 && leftOut > 0)
        {
            throw FogAccelException.BadInput($"{first.Path}: {name} has no sample in the time that it covers.");
        }

        if (leftOut > rate)
        {
            first.Warn($"{leftOut / rate:N1} s are left out, in which {name} has no samples.");
        }
    }
}
