using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Samples;

/// <summary>A sample and its time in seconds from the file's first row.</summary>
internal readonly record struct TimedSample(double Time, LabelledSample Sample)
{
    /// <summary>Rounds a reading in counts to the words of a sample.</summary>
    public static TimedSample From(Reading reading)
    {
        var (a, g) = (reading.Acceleration, reading.AngularRate);
        var axes = new Sample(Round(a.X), Round(a.Y), Round(a.Z), Round(g.X), Round(g.Y), Round(g.Z));
        var more = new ExtraWords(reading.Forces is null ? [] : Array.ConvertAll(reading.Forces, Round));
        var sample = new LabelledSample(axes, reading.Label, reading.StartsSegment) { More = more };
        return new TimedSample(reading.Time, sample);
    }

    private static short Round(float counts) => (short)Math.Clamp(MathF.Round(counts), short.MinValue, short.MaxValue);
}
