using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>The model in the flash: saving, power cuts, loading, and a flash that fails.</summary>
internal static class StoreExercises
{
    private const int LearnFromButton = 4, PatienceSeconds = 5;

    public static void Saving(NodeTrial trial)
    {
        if (!Begin(trial, "saving"))
        {
            return;
        }

        var (first, second, third) = Models(trial);
        trial.PowerUp(sensor: SensorFault.Unplugged);
        trial.Expect(trial.AwaitStore() is { ModelStored: false, StoreFault: false }, "a blank flash is no fault");
        trial.Install(first);
        int last = 0;
        trial.Node.Flash.Changed += (offset, _) => last = offset;
        trial.Host.Control(NodeRegisters.Save);
        trial.Host.Control(NodeRegisters.Hold);
        trial.Expect(trial.Host.Status() is { StoreBusy: true, Held: false }, "a hold must wait for a save");
        Saved(trial, (first, 1), null);
        trial.Equal(last, FlashRecord.ChecksumOffset + 3, "the offset of the last byte written");

        // The host shares the core with the store, and may not change what is being saved.
        trial.Hold();
        trial.Host.WriteModel(second);
        trial.Host.Control(NodeRegisters.Commit);
        trial.Host.Control(NodeRegisters.Save);
        trial.Host.WriteModel(third[..1]);
        trial.RunUntil(() => last > FlashLayout.SlotBytes, trial.Second, "a save must write the other slot");
        trial.HasModel(second, "during a save");
        Saved(trial, (first, 1), (second, 2));

        trial.Begin("power_cut");
        trial.Install(third);
        int changes = trial.Node.Flash.Changes;
        trial.Host.Control(NodeRegisters.Save);
        trial.RunUntil(() => trial.Node.Flash.Changes > changes, trial.Tick, "a save must erase a slot");
        trial.Node.Reset();
        trial.Host.Number = 0;
        Loaded(trial, second, "after a reset during an erase");
        trial.Install(third);
        changes = trial.Node.Flash.Changes;
        var cut = trial.Node.Flash;
        trial.Node.Flash.Changed += (_, _) =>
            cut = trial.Node.Flash.Changes == changes + (2 * third.Length) ? trial.Node.Flash.Copy() : cut;
        trial.Host.Control(NodeRegisters.Save);
        Saved(trial, (third, 3), (second, 2));
        var whole = trial.Node.Flash;
        trial.PowerUp(cut, SensorFault.Unplugged);
        Loaded(trial, second, "after a power cut in the middle of a save");
        trial.PowerUp(whole, SensorFault.Unplugged);
        Loaded(trial, third, "after a power cut that follows a save");
    }

    public static void Loading(NodeTrial trial)
    {
        if (!Begin(trial, "loading"))
        {
            return;
        }

        var (older, newer, _) = Models(trial);
        var design = trial.Design;
        void Starts(FlashImage flash, BusWord[] model, string when)
        {
            trial.PowerUp(flash, SensorFault.Unplugged);
            Loaded(trial, model, when);
        }

        Starts(FlashRecord.Flash(design, null, (newer, 2)), newer, "with the first slot blank");
        Starts(FlashRecord.Flash(design, (newer, 0), (older, 3)), newer, "with the first slot newer");
        Starts(FlashRecord.Flash(design, (older, 3), (newer, 0)), newer, "with the second slot newer");
        trial.Begin("saving");
        trial.Host.Control(NodeRegisters.Save);
        Saved(trial, (newer, 1), (newer, 0));

        trial.Begin("spoilt_records");
        uint fingerprint = design.ModelFingerprint;
        byte[] Flipped(int offset)
        {
            byte[] slot = FlashRecord.Slot(newer, 2, fingerprint);
            slot[offset] ^= 1;
            return slot;
        }

        (byte[] Slot, string Flaw)[] spoilt =
        [
            (FlashRecord.Slot(newer, 2, fingerprint, FlashLayout.Magic + 1), "of another format"),
            (FlashRecord.Slot(newer, 2, fingerprint ^ 1), "of another design"),
            (Flipped(FlashRecord.ChecksumOffset), "with a wrong bit early in its checksum"),
            (Flipped(FlashRecord.ChecksumOffset + 3), "with a wrong bit late in its checksum"),
            (Flipped(FlashRecord.Offset(newer[^1].Address) + 3), "with a wrong bit in its model"),
        ];
        foreach (var (index, (slot, flaw)) in spoilt.Index())
        {
            // The last has a whole record beside it.
            bool alone = index < spoilt.Length - 1;
            var flash = FlashRecord.Flash(design, alone ? null : (older, 1), null);
            slot.CopyTo(flash.Bytes, (index + 1) % 2 * FlashLayout.SlotBytes);
            Starts(flash, alone ? trial.Steering.BuiltIn : older, $"beside a record {flaw}");
        }
    }

    public static void Faults(NodeTrial trial)
    {
        if (!Begin(trial, "flash_protected"))
        {
            return;
        }

        var (older, newer, _) = Models(trial);
        trial.PowerUp(FlashRecord.Flash(trial.Design, (older, 1), (newer, 2)));
        trial.AwaitStore();
        trial.Node.SetFlash(FlashFault.Protected);
        trial.Host.Control(NodeRegisters.Save);
        trial.Expect(trial.AwaitStore().StoreFault, "a save that the flash does not keep must fail");
        trial.Shows(Pins.Fault, true, "after a failed save");
        trial.Node.SetFlash(FlashFault.None);
        trial.Host.Control(NodeRegisters.Save);
        Saved(trial, (newer, 3), (newer, 2));
        trial.Shows(Pins.Fault, false, "after a good save");

        // A small model is loaded before a host can see that it is under way.
        const int FewestWords = 100;
        if (older.Length > FewestWords)
        {
            trial.Begin("spoilt_records");
            trial.PowerUp(FlashRecord.Flash(trial.Design, (older, 1), null), SensorFault.Unplugged);
            trial.Await(status => status.ModelUnfinished, trial.Bench.Clock.SaveSeconds, "a load must start");
            int offset = FlashRecord.Offset(older[^1].Address) + 3;
            trial.Node.SetFlashByte(offset, (byte)~trial.Node.Flash.Bytes[offset]);
            trial.Expect(trial.AwaitStore() is { StoreFault: true, ModelUnfinished: true },
                "a record that goes bad while it is loaded must be a fault, and must not be used");
        }

        trial.Begin("flash_absent");
        trial.PowerUp();
        trial.Node.SetFlash(FlashFault.Absent);
        trial.RunTo((PatienceSeconds * trial.Second) - trial.Tick);
        trial.Expect(trial.Host.Status() is { StoreBusy: true, StoreFault: false } && trial.Host.Latest().Count == 0,
            "the node must wait 5 s for its flash, and take no sample meanwhile");
        trial.Node.Run((2 * trial.Tick) + (2 * trial.Period));
        trial.Expect(trial.Host.Status() is { StoreBusy: false, StoreFault: true, ModelStored: false },
            "a flash that does not answer for 5 s must be a fault");
        trial.Expect(trial.Host.Latest().Count > 0, "a node without a flash must detect");
        trial.Node.SetFlash(FlashFault.None);
        trial.Host.Control(NodeRegisters.Save);
        Saved(trial, (trial.Steering.BuiltIn, 1), null);
    }

    public static void SavingByItself(NodeTrial trial)
    {
        if (trial.Design.Learner is null)
        {
            NothingToSave(trial);
            return;
        }

        if (!trial.CanFreeze("saving_by_itself"))
        {
            return;
        }

        trial.Begin(trial.Design.Node.Store ? "saving_by_itself" : "learning_switches");
        trial.PowerUp();
        trial.Node.SetSwitches(LearnFromButton);
        trial.Expect(!trial.Host.Status().ModelUnsaved, "a node that has learned nothing has nothing to save");
        trial.Await(status => status.ModelUnsaved, trial.TimeToCue(), "what is learned must count as unsaved");
        if (!trial.Design.Node.Store)
        {
            return;
        }

        double interval = trial.Timing.SaveInterval * trial.Second;
        double due = Math.Ceiling((trial.Now + trial.Tick) / interval) * interval;
        trial.RunTo(due - trial.Poll);
        trial.Equal(trial.Node.Flash.Changes, 0, "the flash's changes, before a save is due,");
        trial.Await(status => status.StoreBusy, trial.Tick, "a save must start when it is due");
        trial.Host.Next();
        var (one, next) = (trial.Host.Next(), trial.Host.Next());
        trial.Expect(!next.First && next.Count == (byte)(one.Count + 1), "detection must go on during a save");
        trial.Expect(next.Learning == LearningMode.Off || !trial.Host.Status().StoreBusy,
            "learning must pause for a save");
        trial.Expect(trial.AwaitStore() is { ModelStored: true, StoreFault: false }, "the save must succeed");

        trial.Await(status => status.ModelUnsaved, trial.TimeToCue(), "learning must go on after a save");
        trial.Node.SetSwitches(0);
        trial.Await(status => status.StoreBusy, 3 * trial.Tick, "turning learning off must start a save");
        trial.Expect(!trial.AwaitStore().ModelUnsaved, "a save must leave nothing unsaved");
        UndoesLearning(trial);
        BusWord[] learned =
            [.. trial.Steering.BuiltIn.Zip(trial.Host.ReadModel(), (word, value) => word with { Value = value })];
        trial.PowerUp(trial.Node.Flash, SensorFault.Unplugged);
        Loaded(trial, learned, "after learning and a power cut");
    }

    // A host that abandons its changes gets the stored model back, and with that goes what was learned since.
    private static void UndoesLearning(NodeTrial trial)
    {
        trial.Node.SetSwitches(LearnFromButton);
        trial.Await(status => status.ModelUnsaved, trial.TimeToCue(), "learning must start again");
        trial.Hold();
        trial.Node.SetSwitches(0);
        trial.Node.Run(3 * trial.Tick);
        trial.Host.WriteModel(trial.Steering.BuiltIn[..1]);
        trial.Host.Control(NodeRegisters.Release);
        trial.Await(status => !status.ModelUnfinished, trial.Bench.Clock.SaveSeconds, "the model must come back");
        trial.Expect(!trial.AwaitStore().ModelUnsaved, "a model from the flash must not count as unsaved");
    }

    // Each way of learning is switched on for some decisions, and then off, which is when a learner would save.
    private static void NothingToSave(NodeTrial trial)
    {
        trial.Begin("harmless_learning_switches");
        trial.PowerUp();
        trial.AwaitSensor();
        trial.Node.Run(trial.Design.LongestWindow * trial.Period);
        foreach (int ways in new[] { 1, 2, 3, 0 })
        {
            trial.Node.SetSwitches(ways * LearnFromButton);
            trial.Node.Run((3 * trial.Tick) + (2 * trial.Design.Decision.Every * trial.Period));
            trial.Expect(trial.Host.Status() is { ModelUnsaved: false, ModelUnfinished: false, StoreBusy: false },
                "a node that cannot learn has nothing to save");
            int count = trial.Host.Latest().Count;
            trial.Node.Run(2 * trial.Period);
            trial.Expect(trial.Host.Latest().Count != count, "detection must go on whatever the switches ask");
        }

        trial.Equal(trial.Node.Flash.Changes, 0, "the flash's changes, after the learning switches,");
        trial.HasModel(trial.Steering.BuiltIn, "after the learning switches");
    }

    private static bool Begin(NodeTrial trial, string function)
    {
        trial.Begin(function);
        return trial.Design.Node.Store;
    }

    private static (BusWord[], BusWord[], BusWord[]) Models(NodeTrial trial) =>
        (trial.Steering.Scrambled(1), trial.Steering.Scrambled(2), trial.Steering.Scrambled(3));

    private static void Saved(NodeTrial trial, params (BusWord[] Model, int Generation)?[] slots)
    {
        var status = trial.AwaitStore();
        byte[] expected = FlashRecord.Flash(trial.Design, slots).Bytes, found = trial.Node.Flash.Bytes;
        int offset = Math.Min(expected.AsSpan().CommonPrefixLength(found), found.Length - 1);
        trial.Equal($"{found[offset]:X2}", $"{expected[offset]:X2}",
            $"after a save, the flash's byte at {FlashLayout.Start + offset:X6}");
        trial.Expect(status is { ModelStored: true, StoreFault: false }, "a good save must read as one");
    }

    private static void Loaded(NodeTrial trial, BusWord[] model, string when)
    {
        var status = trial.AwaitStore();
        trial.Equal((status.ModelStored, status.StoreFault, status.ModelUnfinished),
            (model != trial.Steering.BuiltIn, false, false), $"{when}, stored, store_fault and unfinished");
        trial.HasModel(model, when);
    }
}
