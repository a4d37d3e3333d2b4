using FogAccel.Hdl.Learning;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of what the wearer's button has the core taught, from its pin and with the sensor running: which
/// presses teach, which are withdrawn, and that what they teach is saved.
/// </summary>
internal sealed class TeachingExercises(NodeTestbench bench)
{
    private readonly WearerButton _golden = new(bench.Design);
    private readonly ButtonTimes _times = ButtonTimes.Of(bench.Design);
    private int? _count;
    private int _samplesSinceSaving = int.MaxValue;

    // The samples from closing the contact until the node reads it, as the last press showed
    private int _lag;

    private bool Teaches => bench.Design.Learner?.Presses is not null;

    // The debouncer needs up to two ticks, and a sample must then see the contact.
    private int ContactSamples => (int)Math.Ceiling(3 * bench.TickPeriod / bench.SamplePeriod) + 1;

    public static void Presses(NodeTestbench bench)
    {
        if (bench.Design.Button is null || !bench.CanFreeze("button_teaching", "button_withdrawal"))
        {
            return;
        }

        bench.Begin("button_teaching");
        bench.PowerUp(sensor: SensorFault.Unplugged);
        bench.InstallModel(bench.Models.AlwaysFreeze);
        bench.Node.SetSensor(SensorFault.None);
        var script = new TeachingExercises(bench);
        script.DismissalAndSave();
        bench.Begin("button_teaching");
        script.LatePresses();
        bench.Begin("button_withdrawal");
        script.Withdrawals();
        script.AfterPowerCut();
    }

    private void DismissalAndSave()
    {
        PressAtCueAge(_times.Early + (2 * ContactSamples));
        bench.ExpectEqual(_golden.Label, Label.NoFreeze, "the label of a press early in a cue");
        RunUntil(() => _golden.Label == Label.Unknown);
        bench.Expect(!bench.Host.Status().ModelUnsaved, "nothing may be learned before a press has proved sound");
        Run(bench.Design.Button!.Steps + 2);
        uint steps = Teaches ? bench.Host.Read(LearningRegisters.Steps) : 0;
        bench.ExpectEqual(bench.Host.Status().ModelUnsaved, steps > 0, "STATUS.unsaved after a press");
        if (steps > 0 && bench.Design.Node.Store)
        {
            bench.Begin("saving_after_a_press");
            double taught = bench.Now;
            bench.ExpectEqual(bench.Node.Flash.Changes, 0, "the writes to the flash as a burst ends");
            RunUntil(() => _samplesSinceSaving == 0);
            bench.ExpectNear(bench.Now - taught, 1.5 * bench.NodeSecond, 0.6 * bench.NodeSecond, "the wait for a save");
        }
    }

    // The first is the last that still teaches, if the contact's lag has not changed, and the second only silences.
    private void LatePresses()
    {
        int latest = Math.Min(_times.Late, TriggerTimes.Of(bench.Design).Longest - 1);
        PressAtCueAge(latest - _lag);
        PressAtCueAge(latest + 1 - _lag);
    }

    private void Withdrawals()
    {
        // A sound press, whose lesson a hasty one withdraws. Another is a call, which teaches nothing either.
        PressAtCueAge(_times.Early + (2 * ContactSamples));
        Run(_times.Tremor);
        Press(ContactSamples);
        bench.ExpectEqual(_golden.Label, Label.Unknown, "the label after a hasty press");
        Run(_times.After);
        Press(ContactSamples);

        // A press on a cue that the wearer called for only stops it. The call that follows is held down.
        Run(_times.Calm);
        Press(ContactSamples);
        RunUntil(() => _golden.CueAge > 0, _times.Calm);
        Run(_times.Calm - ContactSamples);
        bench.Button = true;
        RunUntil(() => _golden.Fault);
        Run(1);
        bench.ExpectPin(Pins.Fault, true, "while the button is held down");
        bench.Button = false;
    }

    private void AfterPowerCut()
    {
        if (!bench.Host.Status().ModelStored)
        {
            return;
        }

        bench.Begin("saving_after_a_press");
        bench.Await(status => !status.ModelUnsaved, 3 * bench.NodeSecond, "what presses have taught must be saved");
        bench.AwaitStore();
        BusWord[] taught =
            [.. bench.Models.BuiltIn.Zip(bench.Host.ReadModel(), (word, value) => word with { Value = value })];
        bench.Expect(!taught.SequenceEqual(bench.Models.AlwaysFreeze), "a press must leave its vectors in the model");
        bench.PowerUp(bench.Node.Flash, SensorFault.Unplugged);
        StoreExercises.ExpectLoaded(bench, taught, "after presses and a power cut");
    }

    // Waits for a cue that starts after the button has been left alone, so that the press is not hasty.
    private void PressAtCueAge(int age)
    {
        Run(_count is null ? 0 : Math.Max(_times.Calm - age - _times.Quiet, 0));
        RunUntil(() => _golden.CueAge >= age);
        Press(ContactSamples);
    }

    private void Press(int samples)
    {
        bench.Button = true;
        for (int n = 0; n < samples; n++)
        {
            Run(1);
            _lag = _golden.Press == Model.Node.Press.None ? _lag : n;
        }

        bench.Button = false;
        Run(ContactSamples);
    }

    private void RunUntil(Func<bool> done, int? samples = null)
    {
        var trigger = TriggerTimes.Of(bench.Design);
        double end = bench.Now + bench.TimeToCue() + bench.Simulator.GyroscopeStart + (3 * bench.NodeSecond)
            + ((samples ?? (_times.Quiet + _times.Stuck + _times.Late + trigger.Rest)) * bench.SamplePeriod);
        while (!done())
        {
            bench.Expect(bench.Now < end, "the cue, the label and the save must follow the presses");
            Run(1);
        }
    }

    // Follows the node through some samples, beside the golden button.
    private void Run(int samples)
    {
        for (int n = 0; n < samples; n++)
        {
            var report = bench.Host.Next();
            if (_count is null && !report.First)
            {
                continue;
            }

            bench.ExpectEqual(report.Count, (byte)(_count + 1 ?? report.Count), "the count of samples");
            _count = report.Count;
            bool saving = bench.Host.Status().StoreBusy;
            _samplesSinceSaving = saving ? 0 : Math.Min(_samplesSinceSaving, 3) + 1;
            if (_samplesSinceSaving > 2 || (saving && _golden.Label != Label.Unknown))
            {
                bench.ExpectEqual(
                    (report.Label, report.Learning), (_golden.Label, _golden.Mode), "a sample's label and learning");
            }

            bench.ExpectEqual(report.Cue, _golden.Step(report.Fog, report.Pressed, mayTeach: !saving), "the cue");
        }
    }
}
