using FogAccel.Model;
using FogAccel.Model.Arithmetic;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Writes the stimulus that makes a classifier give a chosen score, before smoothing. Each kind of classifier has its
/// own way to do that.
/// </summary>
internal abstract class ScoreDriver
{
    protected const int Half = 1 << (Formats.ScoreBits - 1);

    /// <summary>The scores that it can produce, in rising order.</summary>
    public abstract int[] Scores { get; }

    /// <summary>Makes the core take one decision with a score from <see cref="Scores"/>.</summary>
    public abstract void Decide(int score);

    /// <summary>
    /// For a classifier that can give any multiple of a step: a few hundred scores spread over the range, and those
    /// next to the decision's two thresholds.
    /// </summary>
    protected static int[] SpreadOfScores(Design design, int step)
    {
        const int Spacing = 257;
        var nearThresholds =
            from threshold in new[] { design.Formats.ScoreThreshold, design.Formats.ReleaseThreshold }
            from steps in new[] { -1, 0, 1 }
            select Math.Clamp((int)threshold + (steps * step), 0, (2 * Half) - 1);
        var spread = Enumerable.Range(0, (2 * Half / Spacing) + 1).Select(n => n * Spacing);
        return [.. spread.Concat(nearThresholds).Select(score => score - (score % step)).Distinct().Order()];
    }
}
