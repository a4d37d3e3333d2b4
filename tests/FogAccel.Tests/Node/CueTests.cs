using System.Text;
using FogAccel.Sim;

namespace FogAccel.Tests.Node;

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
        Assert.That(rig.Pulses(Pins.Buzzer), Is.Empty);
        Assert.That(rig.Pulses(Pins.Life).Select(blink => blink.Length),
            Is.Not.Empty.And.All.EqualTo(1).Within(0.002));
    }

    [Test]
    public async Task The_buzzer_sounds_a_tone_for_each_beat()
    {
        using var rig = await Freezing(CueKind.Buzzer);

        rig.Node.Run(0.5);

        Assert.That(rig.Pulses(Pins.Buzzer), Has.Count.EqualTo(0.24 * 1600).Within(2));
        Assert.That(rig.Pulses(Pins.Motor), Is.Empty);
    }

    [TestCase(CueKind.Ble, 2)]
    [TestCase(CueKind.None, 0)]
    public async Task Telemetry_is_checked_text_and_carries_the_beats_when_the_switches_say_so(CueKind kind, int beats)
    {
        var text = new StringBuilder();
        using var rig = await Freezing(kind, letter => text.Append((char)letter));

        rig.Node.Run(1.3);

        string[] lines = text.ToString().Split('\n')[..^1];
        Assert.That(
            lines, Has.Length.EqualTo((5 * rig.Node.Seconds) + beats).Within(2).And.All.Match("^#[0-9A-F]{5}$"));
        Assert.That(
            lines.Select(line => line[1..].Aggregate(0, (sum, digit) => sum ^ Convert.ToInt32($"{digit}", 16))),
            Is.All.Zero);
        Assert.That(lines.Count(line => line[3] >= '8'), Is.EqualTo(beats));
        Assert.That(Convert.ToInt32(lines[^1][1..3], 16), Is.GreaterThan(0x80), "the score");
        Assert.That(lines[^1][3..5], Is.EqualTo("0B"), "freeze, cue, and the label no freeze");
        Assert.That(rig.Pulses(Pins.Motor).Concat(rig.Pulses(Pins.Buzzer)), Is.Empty);
    }

    [Test]
    public async Task A_bouncing_contact_changes_nothing_until_it_rests()
    {
        using var rig = await Rig.StartAsync();
        var seen = new List<int>();
        rig.Node.Wearer = time =>
            new LabelledSample(default, time > 0.5 || time % 0.02 < 0.017 ? Label.Freeze : Label.NoFreeze);

        while (rig.Node.Seconds < 0.45)
        {
            seen.Add(rig.StatusAfter(0).Button ? 1 : 0);
        }

        Assert.That(seen, Is.Not.Empty.And.All.Zero);
        Assert.That(rig.StatusAfter(0.1).Button);
    }

    [Test]
    public async Task A_label_over_BLE_is_heard_among_status_text_and_lapses_when_it_is_not_repeated()
    {
        using var rig = await Rig.StartAsync();
        rig.Node.SetSwitches(Rig.ByBle);
        Label After(string text)
        {
            rig.Node.SendBle(Encoding.ASCII.GetBytes(text));
            rig.Node.Run(0.05);
            return rig.Samples(2)[^1].Input.Label;
        }

        Assert.That(After("%REBOOT%%CONNECT,1,0FFfNn%%STREAM_OPEN%CMD> AOK\r\n#F#Fn#ff#FF"),
            Is.EqualTo(Label.Unknown));
        Assert.That(After("%STREAM_OPEN%##Ff%DISCONNECT%"), Is.EqualTo(Label.Freeze));
        Assert.That(After("#Uu"), Is.EqualTo(Label.Unknown));
        Assert.That(After("#Nn"), Is.EqualTo(Label.NoFreeze));
        Assert.That(rig.Samples(1).Single().Learning, Is.EqualTo(LearningMode.Supervised));
        rig.Node.Run(3);
        Assert.That(After(""), Is.EqualTo(Label.Unknown));
    }

    private static async Task<Rig> Freezing(CueKind kind, Action<byte> ble = null)
    {
        var rig = await Rig.StartAsync();
        rig.Node.BleReceived += ble;
        rig.Node.SetSwitches((int)kind);
        rig.Device.Load(Rig.AlwaysFreezing);
        rig.RunUntil(() => rig.Node.Pins.HasFlag(Pins.Cue), 4);
        return rig;
    }
}
