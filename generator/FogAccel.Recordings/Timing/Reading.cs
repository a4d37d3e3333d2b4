using System.Numerics;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Timing;

/// <summary>One row at the file's own rate, in unrounded counts. NaN stands for a missing value.</summary>
internal readonly record struct Reading(
    double Time, Vector3 Acceleration, Vector3 AngularRate, Label Label, bool StartsSegment = false)
{
    /// <summary>A validity column has struck the row out, so no list can label it either.</summary>
    public bool IsStruckOut { get; init; }

    /// <summary>The rows that a packet counter shows to be missing before this one.</summary>
    public int Lost { get; init; }

    /// <summary>The number of its word.</summary>
    public int Activity { get; init; }

    /// <summary>Of insoles, which have no acceleration or angular rate.</summary>
    public float[]? Forces { get; init; }

    public bool IsWhole =>
        !float.IsNaN(Vector3.Sum(Acceleration + AngularRate)) && Forces?.Any(float.IsNaN) != true;

    public TimedSample Rounded()
    {
        var (a, g) = (Acceleration, AngularRate);
        var sample = new Sample(Round(a.X), Round(a.Y), Round(a.Z), Round(g.X), Round(g.Y), Round(g.Z));
        var more = new ExtraWords(Forces is null ? [] : Array.ConvertAll(Forces, Round));
        return new TimedSample(Time, new LabelledSample(sample, Label, StartsSegment) { More = more });
    }

    private static short Round(float counts) => (short)Math.Clamp(MathF.Round(counts), short.MinValue, short.MaxValue);
}
