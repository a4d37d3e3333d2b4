using System.Numerics;
using FogAccel.Model;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// One row of one sensor on its way to becoming a sample. It starts in the file's own units, and is then scaled to
/// unrounded counts and to seconds. NaN stands for a missing value.
/// </summary>
internal readonly record struct Reading(
    double Time, Vector3 Acceleration, Vector3 AngularRate, Label Label, bool StartsSegment = false)
{
    /// <summary>A validity column says that the row's label cannot be trusted. No list can label it either.</summary>
    public bool IsInvalid { get; init; }

    /// <summary>How many rows a packet counter shows to be missing before this one.</summary>
    public int LostRows { get; init; }

    /// <summary>The word in the activity column; null without one.</summary>
    public string? Activity { get; init; }

    /// <summary>The force on each sensor of a pair of insoles; null for an inertial sensor.</summary>
    public float[]? Forces { get; init; }

    /// <summary>Whether no value is missing.</summary>
    public bool IsComplete =>
        !float.IsNaN(Vector3.Sum(Acceleration + AngularRate)) && Forces?.Any(float.IsNaN) != true;
}
