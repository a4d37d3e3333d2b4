using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the saves that a node starts by itself: at intervals while it learns, and when learning is
/// switched off.
/// </summary>
internal static class AutoSaveExercises
{
    // The switches' setting for supervised learning with labels from the button.
    private const int LearnFromButton = 4;

    public static void SavingByItself(NodeTestbench bench)
    {
        if (bench.Design.Learner is null)
        {
            NothingToSave(bench);
            return;
        }

        if (!bench.CanFreeze("saving_by_itself"))
        {
            return;
        }

        if (bench.Design.Button is not null)
        {
            SavingWithoutPresses(bench);
            return;
        }

        bench.Begin(bench.Design.Node.Store ? "saving_by_itself" : "learning_switches");
        bench.PowerUp();
        bench.Node.SetSwitches(LearnFromButton);
        bench.Expect(!bench.Host.Status().ModelUnsaved, "a node that has learned nothing has nothing to save");
        bench.Await(status => status.ModelUnsaved, bench.TimeToCue(), "what is learned must count as unsaved");
        if (!bench.Design.Node.Store)
        {
            return;
        }

        double interval = bench.Timing.SaveInterval * bench.NodeSecond;
        double due = Math.Ceiling((bench.Now + bench.TickPeriod) / interval) * interval;
        bench.RunTo(due - bench.PollPeriod);
        bench.ExpectEqual(bench.Node.Flash.Changes, 0, "the writes to the flash before a save is due");
        bench.Await(status => status.StoreBusy, bench.TickPeriod, "a save must start when it is due");
        bench.Host.Next();
        var (one, next) = (bench.Host.Next(), bench.Host.Next());
        bench.Expect(!next.First && next.Count == (byte)(one.Count + 1), "detection must go on during a save");
        bench.Expect(next.Learning == LearningMode.Off || !bench.Host.Status().StoreBusy,
            "learning must pause for a save");
        bench.Expect(bench.AwaitStore() is { ModelStored: true, StoreFault: false }, "the save must succeed");

        bench.Await(status => status.ModelUnsaved, bench.TimeToCue(), "learning must go on after a save");
        bench.Node.SetSwitches(0);
        bench.Await(status => status.StoreBusy, 3 * bench.TickPeriod, "turning learning off must start a save");
        bench.Expect(!bench.AwaitStore().ModelUnsaved, "a save must leave nothing unsaved");
        UndoesLearning(bench);
        BusWord[] learned =
            [.. bench.Models.BuiltIn.Zip(bench.Host.ReadModel(), (word, value) => word with { Value = value })];
        bench.PowerUp(bench.Node.Flash, SensorFault.Unplugged);
        StoreExercises.ExpectLoaded(bench, learned, "after learning and a power cut");
    }

    // A node with the wearer's button learns steadily only from labels over BLE, and then saves at each interval.
    private static void SavingWithoutPresses(NodeTestbench bench)
    {
        if (bench.Design.Node is not { Ble: true, Store: true })
        {
            return;
        }

        bench.Begin("saving_by_itself");
        bench.PowerUp();
        bench.Node.SetSwitches(BleExercises.LabelsFromBle);
        bench.AwaitSensor();
        bench.Await(
            status => BleExercises.After(bench, BleExercises.Message(Label.Freeze)).Count > 0 && status.ModelUnsaved,
            bench.TimeToCue(), "what is learned must count as unsaved");
        double interval = bench.Timing.SaveInterval * bench.NodeSecond;
        bench.RunTo((Math.Ceiling((bench.Now + bench.TickPeriod) / interval) * interval) - bench.PollPeriod);
        bench.ExpectEqual(bench.Node.Flash.Changes, 0, "the writes to the flash before a save is due");
        bench.Await(status => status.StoreBusy, bench.TickPeriod, "a save must start when it is due");
    }

    // A host that abandons its changes gets the stored model back. What was learned since the save is lost.
    private static void UndoesLearning(NodeTestbench bench)
    {
        bench.Node.SetSwitches(LearnFromButton);
        bench.Await(status => status.ModelUnsaved, bench.TimeToCue(), "learning must start again");
        bench.TakeHold();
        bench.Node.SetSwitches(0);
        bench.Node.Run(3 * bench.TickPeriod);
        bench.Host.WriteModel(bench.Models.BuiltIn[..1]);
        bench.Host.Control(NodeRegisters.Release);
        bench.Await(status => !status.ModelUnfinished, bench.Simulator.Clock.SaveSeconds, "the model must come back");
        bench.Expect(!bench.AwaitStore().ModelUnsaved, "a model from the flash must not count as unsaved");
    }

    // For a design that cannot learn: each mode is switched on and then off, which must not cause a save.
    private static void NothingToSave(NodeTestbench bench)
    {
        bench.Begin("harmless_learning_switches");
        bench.PowerUp();
        bench.AwaitSensor();
        bench.Node.Run(bench.Design.LongestWindow * bench.SamplePeriod);
        foreach (int ways in new[] { 1, 2, 3, 0 })
        {
            bench.Node.SetSwitches(ways * LearnFromButton);
            bench.Node.Run((3 * bench.TickPeriod) + (2 * bench.Design.Decision.Every * bench.SamplePeriod));
            bench.Expect(bench.Host.Status() is { ModelUnsaved: false, ModelUnfinished: false, StoreBusy: false },
                "a node that cannot learn has nothing to save");
            int count = bench.Host.Latest().Count;
            bench.Node.Run(2 * bench.SamplePeriod);
            bench.Expect(bench.Host.Latest().Count != count, "detection must go on whatever the switches ask");
        }

        bench.ExpectEqual(bench.Node.Flash.Changes, 0, "the writes to the flash of a node that cannot learn");
        bench.ExpectModel(bench.Models.BuiltIn, "after the learning switches");
    }
}
