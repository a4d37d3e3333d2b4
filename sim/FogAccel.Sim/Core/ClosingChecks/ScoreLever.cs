using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>How a classifier is made to give a chosen score, before smoothing.</summary>
internal abstract class ScoreLever
{
    protected const int Half = 1 << (Formats.ScoreBits - 1);

    /// <summary>Those on offer, in rising order.</summary>
    public abstract int[] Scores { get; }

    /// <summary>Makes one decision with one of <see cref="Scores"/>.</summary>
    public abstract void Decide(int score);

    /// <summary>Where any multiple of a step can be had, a few hundred are enough to steer by.</summary>
    protected static int[] Useful(Design design, int step)
    {
        const int Spacing = 257;
        var edges =
            from edge in new[] { design.Formats.ScoreThreshold, design.Formats.ReleaseThreshold }
            from steps in Enumerable.Range(-1, 3)
            select Math.Clamp((int)edge + (steps * step), 0, (2 * Half) - 1);
        var spread = Enumerable.Range(0, (2 * Half / Spacing) + 1).Select(n => n * Spacing);
        return [.. spread.Concat(edges).Select(score => score & -step).Distinct().Order()];
    }
}
