using System.Numerics;
using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>One row at the file's own rate, in unrounded counts. NaN stands for a missing value.</summary>
internal readonly record struct Reading(
    double Time, Vector3 Acceleration, Vector3 AngularRate, Label Label, bool StartsSegment = false,
    string? Activity = null);
