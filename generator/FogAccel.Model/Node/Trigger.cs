using FogAccel.Model.Settings;

namespace FogAccel.Model.Node;

/// <summary>The <c>[trigger]</c> table: when decisions start and end a cue.</summary>
internal sealed record TriggerSettings
{
    [Key("Seconds of unbroken freeze decisions that start a cue.", Min = 0, Max = 10)]
    public double RunS { get; init; } = 0.3;

    [Key("Seconds that a cue goes on after the last freeze decision.", Min = 0, Max = 60)]
    public double HoldS { get; init; } = 2;

    [Key("Seconds after which a cue ends, whatever the detector says.", Min = 1, Max = 120)]
    public double LongestS { get; init; } = 30;

    [Key("Seconds without a cue after each cue.", Min = 0.1, Max = 60)]
    public double RestS { get; init; } = 1;
}

/// <summary>The trigger's times in samples, each at least one.</summary>
internal readonly record struct TriggerTimes(int Run, int Hold, int Longest, int Rest)
{
    public static TriggerTimes Of(Design design)
    {
        int Samples(double seconds) => Math.Max((int)Math.Round(seconds * design.SampleRate), 1);

        var trigger = design.Trigger;
        return new TriggerTimes(
            Samples(trigger.RunS), Samples(trigger.HoldS), Samples(trigger.LongestS), Samples(trigger.RestS));
    }
}

/// <summary>What the wearer's button asks of the trigger.</summary>
internal enum CueOverride
{
    None,

    /// <summary>Cue now, as far as the longest time and the rest allow.</summary>
    On,

    /// <summary>End any cue now, and start none.</summary>
    Off,
}

/// <summary>From decisions to cues: a run of freezes starts one, it is held, and a rest follows it.</summary>
internal sealed class Trigger(Design design)
{
    private readonly TriggerTimes _times = TriggerTimes.Of(design);
    private int _run;
    private int _quiet;
    private int _cued;
    private int _resting;

    /// <summary>The samples that the present cue has lasted; 0 without a cue.</summary>
    public int Age => _cued;

    /// <summary>Takes a sample's decision; true while the wearer is cued.</summary>
    public bool Step(bool fog, bool startsSegment = false, CueOverride order = CueOverride.None)
    {
        if (startsSegment)
        {
            Restart();
        }

        fog = order == CueOverride.On || (fog && order == CueOverride.None);
        if (_resting > 0)
        {
            _resting--;
        }
        else if (_cued > 0)
        {
            _quiet = fog ? 0 : _quiet + 1;
            bool ends = _quiet >= _times.Hold || _cued >= _times.Longest || order == CueOverride.Off;
            _cued++;
            if (ends)
            {
                (_cued, _resting) = (0, _times.Rest - 1);
            }
        }
        else
        {
            _run = fog ? _run + 1 : 0;
            if (_run >= _times.Run || order == CueOverride.On)
            {
                (_run, _quiet, _cued) = (0, 0, 1);
            }
        }

        return _cued > 0;
    }

    /// <summary>Time has jumped: whatever went before no longer counts.</summary>
    public void Restart() => (_run, _cued, _resting) = (0, 0, 0);
}
