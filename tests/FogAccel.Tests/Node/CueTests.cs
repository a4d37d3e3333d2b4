using FogAccel.Model.Node;
using FogAccel.Sim.Node;

namespace FogAccel.Tests.Node;

/// <summary>The manual's figures, in true seconds. The exercises derive theirs from the design.</summary>
[NeedsTools]
internal sealed class CueTests
{
    [Test]
    public async Task The_motor_beats_once_a_second_and_stops_after_the_longest_time_whatever_the_detector_says()
    {
        using var rig = await Freezing(CueKind.Motor);

        rig.Node.Run(Rig.LongestCueSeconds + 1.1);

        var (cue, beats) = (rig.Pulses(Pins.Cue).Single(), rig.Pulses(Pins.Motor));
        Assert.That(rig.Samples(1).Single().Fog);
        Assert.That(cue.Length, Is.EqualTo(Rig.LongestCueSeconds).Within(0.002));
        Assert.That(beats.Select(beat => beat.Start - cue.Start), Is.EqualTo(new[] { 0.0, 1, 2 }).Within(0.002));
        Assert.That(beats.Select(beat => beat.Length), Is.All.EqualTo(0.24).Within(0.002));
        Assert.That(rig.Pulses(Pins.Life).Select(blink => blink.Length),
            Is.Not.Empty.And.All.EqualTo(1).Within(0.002));
    }

    [Test]
    public async Task The_buzzer_sounds_1600_Hz_for_each_beat()
    {
        using var rig = await Freezing(CueKind.Buzzer);

        rig.Node.Run(0.5);

        Assert.That(rig.Pulses(Pins.Buzzer), Has.Count.EqualTo(0.24 * 1600).Within(2));
    }

    private static async Task<Rig> Freezing(CueKind kind)
    {
        var rig = await Rig.StartAsync();
        rig.Node.SetSwitches((int)kind);
        rig.Device.Load(Rig.AlwaysFreezing);
        rig.RunUntil(() => rig.Node.Pins.HasFlag(Pins.Cue), 4);
        return rig;
    }
}
