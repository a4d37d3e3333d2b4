using FogAccel.Hdl.Core;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>Each kind of cue through a whole beat, and the telemetry meanwhile.</summary>
internal sealed class CueExercises(NodeTrial trial)
{
    private readonly BeatTimes _beat = BeatTimes.Of(trial.Design);
    private readonly List<Told> _told = [];
    private readonly double _flip = trial.Timing.FlipClocks * trial.Clock;

    // A decision may take any time up to this.
    private double Deciding => CoreCost.Of(trial.Design).DetectionClocks * trial.Clock;

    // The tone runs on by itself.
    private double Slack => Deciding + (2 * _flip);

    private double Fifth => trial.Second / 5;

    public static void Kinds(NodeTrial trial)
    {
        if (!trial.CanFreeze("motor_cue", "buzzer_cue", "ble_cue"))
        {
            return;
        }

        trial.Begin("motor_cue");
        trial.PowerUp();
        trial.Install(trial.Steering.Freezing);
        var cues = new CueExercises(trial);
        cues.Try(CueKind.Motor);
        trial.Begin("buzzer_cue");
        cues.Try(CueKind.Buzzer);
        trial.Begin(trial.Design.Node.Ble ? "ble_cue" : "no_cue");
        cues.Try(CueKind.Ble);
        trial.Begin("no_cue");
        cues.Try(CueKind.None);
        if (trial.Design.Node.Ble)
        {
            trial.Begin("ble_telemetry");
            cues.JudgeTelemetry();
            cues.CollidingLines();
        }
    }

    private void Try(CueKind kind)
    {
        trial.Node.SetSwitches((int)kind);
        double from = trial.Now + (2.5 * trial.Tick);
        var times = TriggerTimes.Of(trial.Design);
        double end = from + trial.TimeToCue() + ((times.Rest + (2 * _beat.Period)) * trial.Period);
        double margin = Slack + (2 * Telemetry.Length(trial));
        Pulse beat;
        while ((beat = Beats().FirstOrDefault(each => each.Start > from + margin)) == default
            || trial.Now < beat.End + margin)
        {
            trial.Expect(trial.Now < end, "a freeze must light the cue LED");
            _told.Add(trial.Host.Next());
        }

        foreach (var (pin, chosen) in new[] { (Pins.Motor, CueKind.Motor), (Pins.Buzzer, CueKind.Buzzer) })
        {
            string name = Key.SnakeCase($"{pin}");
            var pulses = trial.Log[pin].Where(pulse => pulse.End > from).ToList();
            trial.Expect(pulses.All(pulse => kind == chosen && Beats().Any(each => Covers(each, pulse))),
                $"the {name} must be off but for its beats");
            if (kind == chosen)
            {
                JudgeBeat(name, beat, pulses.FindAll(pulse => Covers(beat, pulse)), tone: pin == Pins.Buzzer);
            }
        }

        // The switches may have come in the middle of a beat.
        var sent = Telemetry.All(trial).Where(line => line.Beat && line.Time > from && line.Time < beat.End + Slack)
            .Select(line => line.Time).Where(time => kind != CueKind.Ble || time > beat.Start - margin).ToList();
        trial.Equal(sent.Count, kind == CueKind.Ble && trial.Design.Node.Ble ? 1 : 0, "the beats sent over BLE");
        sent.ForEach(time => trial.Near(time, beat.Start, margin, "the time of a beat over BLE"));
    }

    private void JudgeBeat(string name, Pulse beat, List<Pulse> pulses, bool tone)
    {
        trial.Expect(pulses.Count > 0, $"the {name} must sound on a beat");
        trial.Near(pulses[0].Start, beat.Start, Slack, $"the start of the {name}'s beat");
        trial.Near(pulses[^1].End, beat.End, Slack, $"the end of the {name}'s beat");
        trial.Equal(pulses.Count > 1, tone, $"whether the {name}'s pin turns over within a beat");

        // The beat cuts into the first and the last period.
        foreach (var (one, next) in pulses.Skip(1).Zip(pulses.Skip(2)))
        {
            trial.Near(one.Length, _flip, trial.Clock / 2, "the tone's time high");
            trial.Near(next.Start - one.End, _flip, trial.Clock / 2, "the tone's time low");
        }
    }

    private void JudgeTelemetry()
    {
        var lines = Telemetry.All(trial);
        double length = Telemetry.Length(trial);
        for (double due = Fifth; due < trial.Now - (3 * length); due += Fifth)
        {
            trial.Expect(lines.Any(line => Math.Abs(line.Time - due) < 2 * length), $"a line must come at {due:F2} s");
        }

        trial.Expect(lines.Count(line => !line.Beat) <= trial.Now / Fifth, "lines must come only five times a second");
        foreach (var line in lines)
        {
            // The host hears of a sample a little after the telemetry can.
            int next = _told.FindIndex(told => told.Time > line.Time);
            if (next > 0 && _told[next - 1].Count > 0)
            {
                var near = _told[(next - 1)..Math.Min(next + 2, _told.Count)];
                trial.Expect(
                    near.Any(told => (told.Score >> 8, told.Fog) == ((uint)line.Score, line.Fog))
                        && near.Any(told => told.Cue == line.Cue) && !line.Fault,
                    $"the line at {line.Time:F2} s must tell the latest sample's score, decision and cue");
            }
        }
    }

    // A line that falls due during another must wait for it, whichever of the two is the beat's.
    private void CollidingLines()
    {
        const int LeadBits = 10, SlackBits = 4;
        var readings = new List<double>();
        trial.Node.SensorRead += (time, _) => readings.Add(time);
        trial.Node.SetSwitches((int)CueKind.Ble);
        trial.RunUntil(() => readings.Count > 0, trial.Period, "the sensor must be read");
        var (bit, length) = (trial.Bench.Clock.BleBit * trial.Clock, Telemetry.Length(trial));
        int cues = trial.Log[Pins.Cue].Count;
        double beat = Enumerable.InfiniteSequence(Beats().Last().Start, _beat.Period * trial.Period)
            .First(time => time > trial.Now + (2 * Fifth));
        int reading = readings.Count + (int)Math.Round((beat - Deciding - readings[^1]) / trial.Poll);

        double due = MoveBeat(readings, reading, -LeadBits * bit);
        trial.Expect(Telemetry.All(trial).Any(line => line.Time > due - (SlackBits * bit)),
            "a line that falls due during a beat's must follow it");

        reading += _beat.Period * trial.Timing.Polls;
        MoveBeat(readings, reading, length / 2);
        bool reached = readings.Count >= reading;
        trial.Node.SetSensorStretch(0);
        trial.Node.Run((2 * trial.Period) + (3 * length));
        if (reached && trial.Node.Pins.HasFlag(Pins.Cue) && trial.Log[Pins.Cue].Count == cues)
        {
            double earliest = readings[Math.Max(reading - 1 - (2 * trial.Timing.Polls), 0)];
            trial.Expect(Telemetry.All(trial).Any(line => line.Beat && line.Time > earliest),
                "a beat that falls due during a line must follow it");
        }
    }

    // A sensor that stretches its clock sets the pace of the readings. So the beat that follows one of them can be
    // put this long after a line falls due. Returns when that is.
    private double MoveBeat(List<double> readings, int reading, double lag)
    {
        const int StepsPerPoll = 4;
        double beat = readings[^1] + ((reading - readings.Count) * trial.Poll) + Deciding;
        double due = Math.Ceiling((beat / Fifth) + 0.5) * Fifth, aim = due + lag - Deciding;
        while (readings.Count < reading && trial.Now < due)
        {
            double pace = (aim - readings[^1]) / (reading - readings.Count);
            double spare = Math.Clamp(pace - (trial.Timing.ReadClocks * trial.Clock), 0, 2 * trial.Poll);
            trial.Node.SetSensorStretch(spare / trial.Timing.ReadBytes);
            trial.Node.Run(trial.Poll / StepsPerPoll);
        }

        trial.RunTo(Math.Max(trial.Now, due + (3 * Telemetry.Length(trial))));
        return due;
    }

    private bool Covers(Pulse beat, Pulse pulse) =>
        pulse.Start > beat.Start - Slack && Math.Min(pulse.End, trial.Now) < beat.End + Slack;

    // What the metronome owes for the cues that the LED has shown.
    private IEnumerable<Pulse> Beats() =>
        from cue in trial.Log[Pins.Cue]
        from start in Enumerable.InfiniteSequence(0, _beat.Period)
            .Select(samples => cue.Start + (samples * trial.Period))
            .TakeWhile(start => start < Math.Min(cue.End - (trial.Period / 2), trial.Now + Slack))
        select new Pulse(start, Math.Min(start + (_beat.Pulse * trial.Period), cue.End));
}
