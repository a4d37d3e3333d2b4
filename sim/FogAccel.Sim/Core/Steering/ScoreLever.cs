namespace FogAccel.Sim;

/// <summary>How a classifier is made to give a chosen score, before smoothing.</summary>
internal abstract class ScoreLever
{
    /// <summary>Those on offer, in rising order.</summary>
    public abstract int[] Scores { get; }

    /// <summary>Makes one decision with one of <see cref="Scores"/>.</summary>
    public abstract void Decide(int score);
}
