using FogAccel.Model.Arithmetic;

namespace FogAccel.Model.Golden;

/// <summary>From scores to decisions: a freeze starts at one score, and lasts down to a lower one.</summary>
internal sealed class Hysteresis(long start, long release)
{
    private bool _fog;

    public Hysteresis(Formats formats)
        : this(formats.ScoreThreshold, formats.ReleaseThreshold)
    {
    }

    public bool Step(int score) => _fog = score >= (_fog ? release : start);
}
