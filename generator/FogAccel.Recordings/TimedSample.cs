using FogAccel.Model;

namespace FogAccel.Recordings;

/// <summary>A sample and its time in seconds from the file's first row.</summary>
internal readonly record struct TimedSample(double Time, LabelledSample Sample);
