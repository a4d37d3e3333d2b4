using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>A sample and its time in seconds from the file's first row.</summary>
internal readonly record struct TimedSample(double Time, LabelledSample Sample);
