using FogAccel.Model.Arithmetic;

namespace FogAccel.Model;

/// <summary>What the core did with a sample, beyond scoring it.</summary>
public enum Lesson : byte
{
    /// <summary>There was nothing to learn from.</summary>
    None,

    /// <summary>The core was not sure enough to label the sample itself.</summary>
    TurnedDown,

    /// <summary>The core took a gradient step.</summary>
    Learned,
}

/// <summary>The core's answer to a sample.</summary>
/// <param name="RawScore">The score as the hardware gives it, in 65,536ths.</param>
/// <param name="Fog">Whether the score has reached the threshold, and stayed within the hysteresis since.</param>
/// <param name="Lesson">Whether the core learned from the sample.</param>
public readonly record struct Detection(int RawScore, bool Fog, Lesson Lesson)
{
    /// <summary>The score, from 0 to 1.</summary>
    public double Score => RawScore / (double)(1 << Formats.ScoreBits);
}
