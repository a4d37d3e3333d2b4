using FogAccel.Model.Settings;

namespace FogAccel.Model.Node;

/// <summary>The <c>[cue]</c> table: the rhythm that the wearer feels or hears.</summary>
internal sealed record CueSettings
{
    [Key("Beats a second while there is a cue.", Min = 0.25, Max = 4)]
    public double BeatHz { get; init; } = 1;

    [Key("The share of each beat for which the motor or the buzzer is on.", Min = 0.05, Max = 0.9)]
    public double Duty { get; init; } = 0.25;
}

/// <summary>The metronome's times in samples. A beat always has a pulse and a pause.</summary>
internal readonly record struct BeatTimes(int Period, int Pulse)
{
    public static BeatTimes Of(Design design)
    {
        int period = (int)Math.Round(design.SampleRate / design.Cue.BeatHz);
        return new BeatTimes(period, Math.Clamp((int)Math.Round(period * design.Cue.Duty), 1, period - 1));
    }
}

/// <summary>From a cue to its beats, the first of which starts with the cue.</summary>
internal sealed class Metronome(Design design)
{
    private readonly BeatTimes _times = BeatTimes.Of(design);
    private int _cued;

    /// <summary>Takes the trigger's answer to a sample; true while the wearer feels a pulse.</summary>
    public bool Step(bool cue)
    {
        _cued = cue ? _cued + 1 : 0;
        return cue && (_cued - 1) % _times.Period < _times.Pulse;
    }
}
