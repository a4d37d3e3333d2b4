using FogAccel.Hdl.Core;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the cue. Each kind (motor, buzzer, BLE, none) is watched through a whole beat of the metronome,
/// and the BLE telemetry is checked along the way.
/// </summary>
internal sealed class CueExercises(NodeTestbench bench)
{
    private readonly BeatTimes _beat = BeatTimes.Of(bench.Design);
    private readonly List<SampleReport> _reports = [];
    private readonly double _toneHalfPeriod = bench.Timing.FlipClocks * bench.ClockPeriod;

    // The most seconds from a sample to its decision.
    private readonly double _latency = CoreCost.Of(bench.Design).DetectionClocks * bench.ClockPeriod;

    // The buzzer's tone runs freely, so a beat's edge may also be off by one period of it.
    private double Tolerance => _latency + (2 * _toneHalfPeriod);

    private double TelemetryPeriod => bench.NodeSecond / 5;

    public static void Kinds(NodeTestbench bench)
    {
        if (!bench.CanFreeze("motor_cue", "buzzer_cue", "ble_cue"))
        {
            return;
        }

        bench.Begin("motor_cue");
        bench.PowerUp();
        bench.InstallModel(bench.Models.AlwaysFreeze);
        var cues = new CueExercises(bench);
        cues.Try(CueKind.Motor);
        bench.Begin("buzzer_cue");
        cues.Try(CueKind.Buzzer);
        bench.Begin(bench.Design.Node.Ble ? "ble_cue" : "no_cue");
        cues.Try(CueKind.Ble);
        bench.Begin("no_cue");
        cues.Try(CueKind.None);
        if (bench.Design.Node.Ble)
        {
            bench.Begin("ble_telemetry");
            cues.CheckTelemetry();
            cues.TryCollidingLines();
        }
    }

    private void Try(CueKind kind)
    {
        bench.Node.SetSwitches((int)kind);
        double from = bench.Now + (2.5 * bench.TickPeriod);
        var times = TriggerTimes.Of(bench.Design);
        double end = from + bench.TimeToCue() + ((times.Rest + (2 * _beat.Period)) * bench.SamplePeriod);
        double margin = Tolerance + (2 * TelemetryLine.Length(bench));
        Pulse FirstWholeBeat() => ExpectedBeats().FirstOrDefault(each => each.Start > from + margin);

        var beat = FirstWholeBeat();
        while (beat == default || bench.Now < beat.End + margin)
        {
            bench.Expect(bench.Now < end, "a freeze must light the cue LED");
            _reports.Add(bench.Host.Next());
            beat = FirstWholeBeat();
        }

        foreach (var (pin, chosen) in new[] { (Pins.Motor, CueKind.Motor), (Pins.Buzzer, CueKind.Buzzer) })
        {
            string name = Key.SnakeCase($"{pin}");
            var pulses = bench.Log[pin].Where(pulse => pulse.End > from).ToList();
            bench.Expect(pulses.All(pulse => kind == chosen && ExpectedBeats().Any(each => Covers(each, pulse))),
                $"the {name} must be off but for its beats");
            if (kind == chosen)
            {
                CheckBeat(name, beat, pulses.FindAll(pulse => Covers(beat, pulse)), tone: pin == Pins.Buzzer);
            }
        }

        // The switches may have come in the middle of a beat.
        var sent = TelemetryLine.All(bench)
            .Where(line => line.Beat && line.Time > from && line.Time < beat.End + Tolerance)
            .Select(line => line.Time)
            .Where(time => kind != CueKind.Ble || time > beat.Start - margin)
            .ToList();
        bench.ExpectEqual(sent.Count, kind == CueKind.Ble && bench.Design.Node.Ble ? 1 : 0, "the beats sent over BLE");
        sent.ForEach(time => bench.ExpectNear(time, beat.Start, margin, "the time of a beat over BLE"));
    }

    private void CheckBeat(string name, Pulse beat, List<Pulse> pulses, bool tone)
    {
        bench.Expect(pulses.Count > 0, $"the {name} must sound on a beat");
        bench.ExpectNear(pulses[0].Start, beat.Start, Tolerance, $"the start of the {name}'s beat");
        bench.ExpectNear(pulses[^1].End, beat.End, Tolerance, $"the end of the {name}'s beat");
        bench.ExpectEqual(pulses.Count > 1, tone, $"whether the {name}'s pin toggles within a beat");

        // The tone's first and last periods are left out, as the beat may cut them short.
        foreach (var (one, next) in pulses.Skip(1).Zip(pulses.Skip(2)))
        {
            bench.ExpectNear(one.Length, _toneHalfPeriod, bench.ClockPeriod / 2, "the tone's time high");
            bench.ExpectNear(next.Start - one.End, _toneHalfPeriod, bench.ClockPeriod / 2, "the tone's time low");
        }
    }

    private void CheckTelemetry()
    {
        var lines = TelemetryLine.All(bench);
        double length = TelemetryLine.Length(bench);
        for (double due = TelemetryPeriod; due < bench.Now - (3 * length); due += TelemetryPeriod)
        {
            bench.Expect(lines.Any(line => Math.Abs(line.Time - due) < 2 * length), $"a line must come at {due:F2} s");
        }

        bench.Expect(
            lines.Count(line => !line.Beat) <= bench.Now / TelemetryPeriod, "lines must come only five times a second");
        foreach (var line in lines)
        {
            // The host hears of a sample a little after the telemetry can.
            int next = _reports.FindIndex(report => report.Time > line.Time);
            if (next > 0 && _reports[next - 1].Count > 0)
            {
                var near = _reports[(next - 1)..Math.Min(next + 2, _reports.Count)];
                bench.Expect(
                    near.Any(report => (report.Score >> 8, report.Fog) == ((uint)line.Score, line.Fog))
                        && near.Any(report => report.Cue == line.Cue) && !line.Fault,
                    $"the line at {line.Time:F2} s must tell the latest sample's score, decision and cue");
            }
        }
    }

    // A beat's line and a periodic line collide, in both orders. The later must wait for the earlier, and not be lost.
    private void TryCollidingLines()
    {
        const int LeadBits = 10, SlackBits = 4;
        var readings = new List<double>();
        bench.Node.SensorRead += (time, _) => readings.Add(time);
        bench.Node.SetSwitches((int)CueKind.Ble);
        bench.RunUntil(() => readings.Count > 0, bench.SamplePeriod, "the sensor must be read");
        var (bit, length) = (bench.Simulator.Clock.BleBit * bench.ClockPeriod, TelemetryLine.Length(bench));
        int cues = bench.Log[Pins.Cue].Count;
        double beat = Enumerable.InfiniteSequence(ExpectedBeats().Last().Start, _beat.Period * bench.SamplePeriod)
            .First(time => time > bench.Now + (2 * TelemetryPeriod));
        int reading = readings.Count + (int)Math.Round((beat - _latency - readings[^1]) / bench.PollPeriod);

        double due = MoveBeat(readings, reading, -LeadBits * bit);
        bench.Expect(TelemetryLine.All(bench).Any(line => line.Time > due - (SlackBits * bit)),
            "a line that falls due during a beat's must follow it");

        reading += _beat.Period * bench.Timing.Polls;
        MoveBeat(readings, reading, length / 2);
        bool reached = readings.Count >= reading;
        bench.Node.SetSensorStretch(0);
        bench.Node.Run((2 * bench.SamplePeriod) + (3 * length));
        if (reached && bench.Node.Pins.HasFlag(Pins.Cue) && bench.Log[Pins.Cue].Count == cues)
        {
            double earliest = readings[Math.Max(reading - 1 - (2 * bench.Timing.Polls), 0)];
            bench.Expect(TelemetryLine.All(bench).Any(line => line.Beat && line.Time > earliest),
                "a beat that falls due during a line must follow it");
        }
    }

    // Delays the beat that follows a given reading until `lag` seconds after a periodic line falls due, and returns
    // when that line is due. It paces the readings by having the sensor stretch the I2C clock.
    private double MoveBeat(List<double> readings, int reading, double lag)
    {
        const int StepsPerPoll = 4;
        double beat = readings[^1] + ((reading - readings.Count) * bench.PollPeriod) + _latency;
        double due = Math.Ceiling((beat / TelemetryPeriod) + 0.5) * TelemetryPeriod, aim = due + lag - _latency;
        while (readings.Count < reading && bench.Now < due)
        {
            double pace = (aim - readings[^1]) / (reading - readings.Count);
            double spare = Math.Clamp(pace - (bench.Timing.ReadClocks * bench.ClockPeriod), 0, 2 * bench.PollPeriod);
            bench.Node.SetSensorStretch(spare / bench.Timing.ReadBytes);
            bench.Node.Run(bench.PollPeriod / StepsPerPoll);
        }

        bench.RunTo(Math.Max(bench.Now, due + (3 * TelemetryLine.Length(bench))));
        return due;
    }

    private bool Covers(Pulse beat, Pulse pulse) =>
        pulse.Start > beat.Start - Tolerance && Math.Min(pulse.End, bench.Now) < beat.End + Tolerance;

    // The beats that the metronome must have given during the cues that the LED has shown.
    private IEnumerable<Pulse> ExpectedBeats() =>
        from cue in bench.Log[Pins.Cue]
        from start in Enumerable.InfiniteSequence(0, _beat.Period)
            .Select(samples => cue.Start + (samples * bench.SamplePeriod))
            .TakeWhile(start => start < Math.Min(cue.End - (bench.SamplePeriod / 2), bench.Now + Tolerance))
        select new Pulse(start, Math.Min(start + (_beat.Pulse * bench.SamplePeriod), cue.End));
}
