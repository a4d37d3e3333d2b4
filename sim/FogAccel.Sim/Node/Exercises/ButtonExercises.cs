using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of how the wearer's button stops and starts a cue, on each side of each of its times. The host feeds
/// the samples and presses with their labels, which is exact to the sample and far quicker than the sensor.
/// </summary>
internal sealed class ButtonExercises(NodeTestbench bench)
{
    private readonly WearerButton _golden = new(bench.Design);
    private readonly ButtonTimes _times = ButtonTimes.Of(bench.Design);
    private readonly TriggerTimes _trigger = TriggerTimes.Of(bench.Design);
    private readonly Random _random = new(1);
    private bool _freezing, _first;

    public static void Presses(NodeTestbench bench)
    {
        if (bench.Design.Button is null || !bench.CanFreeze("button_call", "button_dismissal", "button_fault"))
        {
            return;
        }

        bench.Begin("button_call");
        bench.PowerUp(sensor: SensorFault.Unplugged);
        bench.TakeHold();
        var script = new ButtonExercises(bench);
        script.Start(freezing: false);
        script.Calls();
        bench.Begin("button_tremor");
        script.Tremor();
        bench.Begin("button_fault");
        script.Faults();
        bench.Begin("button_dismissal");
        script.Start(freezing: true);
        script.Dismissals();
    }

    // A call's cue runs out. One press comes in the last sample in which it can be dismissed, and one just after.
    private void Calls()
    {
        foreach (int after in (int[])[_times.After - 1, _times.After])
        {
            Restart();
            Press(1);
            IdleUntil(() => _golden.CueAge == 0);
            Idle(after);
            Press(1);
            Idle(_trigger.Rest + 1);
        }
    }

    private void Tremor()
    {
        foreach (int gap in (int[])[_times.Tremor - 1, _times.Tremor])
        {
            Restart();
            Press(2);
            Idle(gap);
            Press(2);
            Idle(2);
        }
    }

    private void Faults()
    {
        // Held down: the fault starts and ends at exact samples, and meanwhile no press counts.
        Restart();
        Press(_times.Stuck);
        Press(1);
        Idle(_times.Calm - 1);
        Press(1);
        Idle(_times.Calm);
        Idle(1);

        // Pressed again and again. A calm gap starts the count afresh.
        int[] gaps = [0, _times.Tremor, _times.Tremor, _times.Calm, _times.Tremor, _times.Calm - 1, _times.Tremor];
        foreach (int gap in gaps)
        {
            Idle(gap);
            Press(1);
        }
    }

    // A press in the last of a cue's first moments is a call, and one a sample later dismisses it.
    private void Dismissals()
    {
        foreach (int age in (int[])[_times.Early, _times.Early + 1])
        {
            Restart();
            IdleUntil(() => _golden.CueAge == age);
            Press(1);
            Idle(_times.Quiet + _trigger.Run + 1);
        }

        // A press early in a cue dismisses the one that has just ended, and a second press then repeats that.
        Restart();
        IdleUntil(() => _golden.CueAge > 0);
        IdleUntil(() => _golden.CueAge == 0);
        IdleUntil(() => _golden.CueAge > 0);
        Press(1);
        Idle(Math.Max(_times.After - 1, _times.Tremor));
        Press(1);
        Idle(_trigger.Rest + 1);

        // A second press repeats a dismissal while the cue can still be dismissed. After that it calls.
        foreach (int gap in (int[])[_times.After - 1, _times.After])
        {
            Restart();
            IdleUntil(() => _golden.CueAge > _times.Early);
            Press(1);
            Idle(Math.Max(gap, _times.Tremor));
            Press(1);
            Idle(_trigger.Rest + 1);
        }
    }

    private void Start(bool freezing)
    {
        bench.Host.WriteModel(freezing ? bench.Models.AlwaysFreeze : bench.Models.NeverFreeze);
        _freezing = freezing;
    }

    private void Restart()
    {
        _first = true;
        Idle(1);
    }

    private void Press(int samples) => Feed(samples, Label.Freeze);

    private void Idle(int samples) => Feed(samples, Label.Unknown);

    private void IdleUntil(Func<bool> done)
    {
        int most = bench.Models.SettlingSamples + _trigger.Longest + _trigger.Rest + _trigger.Run;
        for (int fed = 0; !done() && fed < most; fed++)
        {
            Idle(1);
        }
    }

    private void Feed(int count, Label label)
    {
        bool still = !_freezing && bench.Models.Classifier.NeedsZerosForNoFreeze;
        var samples = Enumerable.Range(0, count).Select(_ => still ? bench.Models.Zeros : bench.Models.Shake(_random))
            .Select((sample, n) => sample with { Label = label, StartsSegment = _first && n == 0 }).ToList();
        _first = false;
        foreach (var (sample, report) in samples.Zip(bench.Host.Feed(LearningMode.Button, samples)))
        {
            int age = _golden.CueAge;
            bool cue = _golden.Step(report.Fog, label != Label.Unknown, sample.StartsSegment);
            bench.ExpectEqual(report.Cue, cue, $"the cue, after {age} cued samples and with {_golden.Press} pressed,");
            bench.ExpectEqual(report.Pressed, label != Label.Unknown, "RESULT.pressed");
        }

        bench.ExpectEqual(bench.Host.Status().ButtonFault, _golden.Fault, "STATUS.button_fault");
        bench.ExpectPin(Pins.Cue, _golden.CueAge > 0, "as RESULT.cue is");
    }
}
