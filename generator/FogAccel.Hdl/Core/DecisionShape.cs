using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Hdl.Core;

/// <summary>The constants of fog_decision, which smooths the score and compares it with a threshold.</summary>
internal sealed class DecisionShape(Design design)
{
    /// <summary>The smoothed score moves one part in this many toward each new score.</summary>
    public int Smoothing => design.Decision.Smoothing;

    public int SmoothingShift => Fixed.Exponent(Smoothing);

    /// <summary>The score at which a freeze starts, in 65,536ths.</summary>
    public long Threshold => design.Formats.ScoreThreshold;

    /// <summary>The score below which a freeze ends. Null where that is <see cref="Threshold"/> too.</summary>
    public long? ReleaseThreshold =>
        design.Formats.ReleaseThreshold < Threshold ? design.Formats.ReleaseThreshold : null;
}
