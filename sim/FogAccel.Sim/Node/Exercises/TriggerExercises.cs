using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the trigger, which starts and ends a cue, and of the guard that stops the motor after the longest
/// cue whatever the trigger says.
/// </summary>
internal sealed class TriggerExercises(NodeTestbench bench)
{
    private readonly Trigger _golden = new(bench.Design);
    private readonly Random _random = new(1);
    private readonly int _longest = TriggerTimes.Of(bench.Design).Longest;
    private bool _freezing = true, _fog;
    private int _cuedSamples;

    /// <summary>
    /// Compares the trigger with the golden one. The host feeds the samples, which is far quicker than the sensor, and
    /// swaps models to force each decision.
    /// </summary>
    public static void Trigger(NodeTestbench bench)
    {
        if (!bench.CanFreeze("cue_trigger", "longest_cue"))
        {
            return;
        }

        bench.Begin("cue_trigger");
        bench.PowerUp(sensor: SensorFault.Unplugged);
        bench.TakeHold();
        bench.Host.WriteModel(bench.Models.AlwaysFreeze);
        var (run, hold, longest, rest) = TriggerTimes.Of(bench.Design);
        var script = new TriggerExercises(bench);
        script.Feed(1, first: true);

        // Freezes too short for a cue, one that starts a cue, pauses that the cue outlasts, one that ends it, and a
        // freeze during the rest that follows.
        (bool Fog, int Samples)[] spells =
        [
            (true, 0), (false, 0), (true, run / 4), (false, 0), (true, run / 4), (false, 0), (true, run),
            (false, hold / 4), (true, 0), (false, hold / 4), (true, 0), (false, hold), (true, rest + run),
        ];
        foreach (var (fog, samples) in spells)
        {
            script.Decide(fog);
            script.Feed(samples);
        }

        script.Feed(longest + rest + run);

        bench.Begin("host_samples");
        if (bench.Design.Node.Ble)
        {
            var line = TelemetryLine.Await(bench);
            bench.ExpectEqual(
                (line.Score, line.Fog, line.Cue), (0, false, false), "a held node's score, freeze and cue");
        }

        bench.ExpectEqual(bench.Log[Pins.Motor].Count, 0, "the motor's pulses while the host holds the node");
        script.Feed(2, first: true);
    }

    /// <summary>
    /// The trigger counts samples, and the guard counts time. So slowing the sensor by I2C clock stretching makes a cue
    /// last too long, as a stuck trigger would, and the guard must stop the motor.
    /// </summary>
    public static void MotorGuard(NodeTestbench bench)
    {
        if (!bench.CanFreeze("motor_guard"))
        {
            return;
        }

        bench.Begin("longest_cue");
        bench.PowerUp();
        bench.InstallModel(bench.Models.AlwaysFreeze);
        var (longest, beat, timing) = (TriggerTimes.Of(bench.Design).Longest, BeatTimes.Of(bench.Design), bench.Timing);
        bench.RunUntil(() => bench.Node.Pins.HasFlag(Pins.Cue), bench.TimeToCue(), "a cue must start");
        double start = bench.Log[Pins.Cue][0].Start, limit = start + (longest * bench.SamplePeriod);
        double polls = (bench.Now - start) / bench.PollPeriod;
        bench.Node.SensorRead += (_, _) => polls++;

        // Samples are delayed until the guard's time limit falls just after the start of the cue's last beat.
        int lastBeat = (longest - 1) / beat.Period * beat.Period;
        double slowest = ((2 * timing.PollClocks) - timing.ReadClocks) * bench.ClockPeriod / timing.ReadBytes;
        double Ahead() => polls + ((limit - bench.Now) / bench.PollPeriod) - ((lastBeat + 0.5) * timing.Polls);
        bench.Node.SetSensorStretch(slowest);
        while (Ahead() > 0 && bench.Now < limit)
        {
            bench.Node.Run(bench.PollPeriod);
        }

        bench.Node.SetSensorStretch(0);
        bench.RunTo(limit - bench.PollPeriod);
        bench.Node.SetSensorStretch(slowest);
        bench.Node.Run((2 * bench.TickPeriod) + (2 * bench.PollPeriod));
        bench.Node.SetSensorStretch(0);
        double samples = polls / timing.Polls;
        bool inBeat = samples > lastBeat && samples < Math.Min(lastBeat + beat.Pulse, longest) - 1;

        // Outside a beat the motor rests anyway, and the guard is not counted as tried.
        bench.Begin(inBeat ? "motor_guard" : "longest_cue");
        bench.ExpectPin(Pins.Motor, false, $"{bench.Now - start:F2} s into a cue that goes on");
        if (inBeat)
        {
            bench.ExpectPin(Pins.Cue, true, "while the trigger has not counted its longest time");
            bench.Expect(bench.Log[Pins.Motor] is [.., var last] && last.End > limit - bench.PollPeriod,
                "the guard must not stop the motor before the longest time");
        }

        int beats = bench.Log[Pins.Motor].Count;
        bench.RunUntil(() => !bench.Node.Pins.HasFlag(Pins.Cue), longest * bench.SamplePeriod, "the cue must end");
        bench.ExpectEqual(bench.Log[Pins.Motor].Count, beats, "the count of beats, once the guard has acted,");
        bench.InstallModel([]);
        bench.RunUntil(() => bench.Node.Pins.HasFlag(Pins.Motor), bench.TimeToCue(), "the next cue must run the motor");
        if (bench.Design.Node.Store)
        {
            bench.Begin("saving_by_itself");
            bench.ExpectEqual(bench.Node.Flash.Changes, 0, "the changes to the flash of a node that learns nothing");
        }

        bench.Begin("host_hold");
        bench.TakeHold();
        bench.ExpectPin(Pins.Cue, false, "once a host has taken the node");
    }

    // Switches to the model that gives this decision, and feeds samples until the decision follows.
    private void Decide(bool fog)
    {
        var models = bench.Models;
        var wanted = fog ? models.AlwaysFreeze : models.NeverFreeze;
        var other = fog ? models.NeverFreeze : models.AlwaysFreeze;
        bench.Host.WriteModel(wanted.Except(other));
        _freezing = fog;
        for (int fed = 0; _fog != fog && fed < models.SettlingSamples; fed += bench.Design.Decision.Every)
        {
            Feed(bench.Design.Decision.Every);
        }

        bench.Expect(_fog || !fog, "the freezing model must decide on a freeze");
    }

    // Zeros would close the activity gate, so only a classifier that needs them to find no freeze is fed zeros.
    private void Feed(int count, bool first = false)
    {
        if (first)
        {
            _golden.Restart();
        }

        bool still = !_freezing && bench.Models.Classifier.NeedsZerosForNoFreeze;
        var samples = Enumerable.Range(0, count).Select(n =>
            (still ? bench.Models.Zeros : bench.Models.Shake(_random)) with { StartsSegment = first && n == 0 });
        foreach (var report in bench.Host.Feed(LearningMode.Off, samples))
        {
            bench.Begin(_cuedSamples >= _longest - 1 ? "longest_cue" : "cue_trigger");
            _fog = report.Fog;
            bench.ExpectEqual(report.Cue, _golden.Step(_fog), $"the cue, after {_cuedSamples} cued samples,");
            _cuedSamples = report.Cue ? _cuedSamples + 1 : 0;
        }

        bench.ExpectPin(Pins.Cue, bench.Host.Latest().Cue, "as RESULT.cue is");
    }
}
