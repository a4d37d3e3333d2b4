using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>When a cue starts and ends, and the guard that stops the motor whatever the trigger says.</summary>
internal sealed class TriggerExercises(NodeTrial trial)
{
    private readonly Trigger _golden = new(trial.Design);
    private readonly Random _random = new(1);
    private readonly int _longest = TriggerTimes.Of(trial.Design).Longest;
    private bool _freezing = true, _fog;
    private int _cued;

    /// <summary>The host feeds the samples, which is far quicker than the sensor, and steers the decisions.</summary>
    public static void Trigger(NodeTrial trial)
    {
        if (!trial.CanFreeze("cue_trigger", "longest_cue"))
        {
            return;
        }

        trial.Begin("cue_trigger");
        trial.PowerUp(sensor: SensorFault.Unplugged);
        trial.Hold();
        trial.Host.WriteModel(trial.Steering.Freezing);
        var (run, hold, longest, rest) = TriggerTimes.Of(trial.Design);
        var script = new TriggerExercises(trial);
        script.Feed(1, first: true);

        // Runs that are broken off, a cue, lulls that it outlasts, its end, and a freeze during its rest.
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

        trial.Begin("host_samples");
        if (trial.Design.Node.Ble)
        {
            var line = Telemetry.Await(trial);
            trial.Equal((line.Score, line.Fog, line.Cue), (0, false, false), "a held node's score, freeze and cue");
        }

        trial.Equal(trial.Log[Pins.Motor].Count, 0, "the beats that the wearer of a held node feels");
        script.Feed(2, first: true);
    }

    /// <summary>
    /// The trigger counts samples and the guard counts time. So a sensor that stretches its clock makes a cue
    /// outlast its longest time, as a stuck trigger would.
    /// </summary>
    public static void MotorGuard(NodeTrial trial)
    {
        if (!trial.CanFreeze("motor_guard"))
        {
            return;
        }

        trial.Begin("longest_cue");
        trial.PowerUp();
        trial.Install(trial.Steering.Freezing);
        var (longest, beat, timing) = (TriggerTimes.Of(trial.Design).Longest, BeatTimes.Of(trial.Design), trial.Timing);
        trial.RunUntil(() => trial.Node.Pins.HasFlag(Pins.Cue), trial.TimeToCue(), "a cue must start");
        double start = trial.Log[Pins.Cue][0].Start, limit = start + (longest * trial.Period);
        double polls = (trial.Now - start) / trial.Poll;
        trial.Node.SensorRead += (_, _) => polls++;

        // The samples are held back until the limit falls at the start of the last beat that the trigger allows.
        int lastBeat = (longest - 1) / beat.Period * beat.Period;
        double slowest = ((2 * timing.PollClocks) - timing.ReadClocks) * trial.Clock / timing.ReadBytes;
        double Ahead() => polls + ((limit - trial.Now) / trial.Poll) - ((lastBeat + 0.5) * timing.Polls);
        trial.Node.SetSensorStretch(slowest);
        while (Ahead() > 0 && trial.Now < limit)
        {
            trial.Node.Run(trial.Poll);
        }

        trial.Node.SetSensorStretch(0);
        trial.RunTo(limit - trial.Poll);
        trial.Node.SetSensorStretch(slowest);
        trial.Node.Run((2 * trial.Tick) + (2 * trial.Poll));
        trial.Node.SetSensorStretch(0);
        double samples = polls / timing.Polls;
        bool inBeat = samples > lastBeat && samples < Math.Min(lastBeat + beat.Pulse, longest) - 1;

        // Outside a beat the motor rests anyway, and the guard is not counted as tried.
        trial.Begin(inBeat ? "motor_guard" : "longest_cue");
        trial.Shows(Pins.Motor, false, $"{trial.Now - start:F2} s into a cue that goes on");
        if (inBeat)
        {
            trial.Shows(Pins.Cue, true, "while the trigger has not counted its longest time");
            trial.Expect(trial.Log[Pins.Motor] is [.., var last] && last.End > limit - trial.Poll,
                "the guard must not stop the motor before the longest time");
        }

        int beats = trial.Log[Pins.Motor].Count;
        trial.RunUntil(() => !trial.Node.Pins.HasFlag(Pins.Cue), longest * trial.Period, "the cue must end");
        trial.Equal(trial.Log[Pins.Motor].Count, beats, "the count of beats, once the guard has acted,");
        trial.Install([]);
        trial.RunUntil(() => trial.Node.Pins.HasFlag(Pins.Motor), trial.TimeToCue(), "the next cue must be felt");
        if (trial.Design.Node.Store)
        {
            trial.Begin("saving_by_itself");
            trial.Equal(trial.Node.Flash.Changes, 0, "the changes to the flash of a node that learns nothing");
        }

        trial.Begin("host_hold");
        trial.Hold();
        trial.Shows(Pins.Cue, false, "once a host has taken the node");
    }

    private void Decide(bool fog)
    {
        var steering = trial.Steering;
        trial.Host.WriteModel(fog ? steering.Freezing.Except(steering.Calm) : steering.Calm.Except(steering.Freezing));
        _freezing = fog;
        for (int fed = 0; _fog != fog && fed < steering.Patience; fed += trial.Design.Decision.Every)
        {
            Feed(trial.Design.Decision.Every);
        }

        trial.Expect(_fog || !fog, "the freezing model must decide on a freeze");
    }

    // Stillness would shut the gate, so only a classifier that needs it to find no freeze gets it.
    private void Feed(int count, bool first = false)
    {
        if (first)
        {
            _golden.Restart();
        }

        bool still = !_freezing && trial.Steering.Classifier.CalmNeedsStillness;
        var samples = Enumerable.Range(0, count).Select(n =>
            (still ? trial.Steering.Zeros : trial.Steering.Shake(_random)) with { StartsSegment = first && n == 0 });
        foreach (var told in trial.Host.Feed(LearningMode.Off, samples))
        {
            trial.Begin(_cued >= _longest - 1 ? "longest_cue" : "cue_trigger");
            trial.Equal(told.Cue, _golden.Step(_fog = told.Fog), $"the cue, after {_cued} samples with one,");
            _cued = told.Cue ? _cued + 1 : 0;
        }

        trial.Shows(Pins.Cue, trial.Host.Latest().Cue, "as RESULT.cue is");
    }
}
