using FogAccel.Model;

namespace FogAccel.Board;

/// <summary>A sample from a node's sensor, with the node's score, decision and cue for it.</summary>
/// <param name="Time">Seconds from the first sample. A break in the sensor's stream counts as one second.</param>
/// <param name="Input">The sample as the core took it.</param>
/// <param name="Learning">How the core was asked to learn from it.</param>
/// <param name="RawScore">The score, in 65,536ths.</param>
/// <param name="Fog">The decision.</param>
/// <param name="Cue">Whether the wearer is being cued.</param>
public sealed record DeviceSample(
    double Time, LabelledSample Input, LearningMode Learning, int RawScore, bool Fog, bool Cue)
{
    /// <summary>The score, from 0 to 1.</summary>
    public double Score => new Detection(RawScore, Fog, Lesson.None).Score;

    /// <summary>Whether the wearer's button was down at the decision.</summary>
    internal bool Pressed { get; init; }
}
