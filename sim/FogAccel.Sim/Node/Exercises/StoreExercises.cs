using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the model's storage in the flash: saving, power cuts, loading, and a flash that fails.
/// </summary>
internal static class StoreExercises
{
    private const int FlashTimeoutSeconds = 5;

    public static void Saving(NodeTestbench bench)
    {
        if (!BeginIfStored(bench, "saving"))
        {
            return;
        }

        var (first, second, third) = ThreeModels(bench);
        bench.PowerUp(sensor: SensorFault.Unplugged);
        bench.Expect(bench.AwaitStore() is { ModelStored: false, StoreFault: false },
            "a blank flash must not be reported as a fault");
        bench.InstallModel(first);
        int last = 0;
        bench.Node.Flash.Changed += (offset, _) => last = offset;
        bench.Host.Control(NodeRegisters.Save);
        bench.Host.Control(NodeRegisters.Hold);
        bench.Expect(bench.Host.Status() is { StoreBusy: true, Held: false }, "a hold must wait for a save");
        ExpectSaved(bench, (first, 1), null);
        bench.ExpectEqual(last, FlashRecord.ChecksumOffset + 3, "the offset of the last byte written");

        // The host shares the core with the store, and may not change what is being saved.
        bench.TakeHold();
        bench.Host.WriteModel(second);
        bench.Host.Control(NodeRegisters.Commit);
        bench.Host.Control(NodeRegisters.Save);
        bench.Host.WriteModel(third[..1]);
        bench.RunUntil(() => last > FlashLayout.SlotBytes, bench.NodeSecond, "a save must write the other slot");
        bench.ExpectModel(second, "during a save");
        ExpectSaved(bench, (first, 1), (second, 2));

        bench.Begin("power_cut");
        bench.InstallModel(third);
        int changes = bench.Node.Flash.Changes;
        bench.Host.Control(NodeRegisters.Save);
        bench.RunUntil(() => bench.Node.Flash.Changes > changes, bench.TickPeriod, "a save must erase a slot");
        bench.Node.Reset();
        bench.Host.Number = 0;
        ExpectLoaded(bench, second, "after a reset during an erase");
        bench.InstallModel(third);
        changes = bench.Node.Flash.Changes;
        var cut = bench.Node.Flash;
        bench.Node.Flash.Changed += (_, _) =>
        {
            // Keeps the flash as a power cut would leave it, with half of the model's bytes written.
            if (bench.Node.Flash.Changes == changes + (2 * third.Length))
            {
                cut = bench.Node.Flash.Copy();
            }
        };
        bench.Host.Control(NodeRegisters.Save);
        ExpectSaved(bench, (third, 3), (second, 2));
        var whole = bench.Node.Flash;
        bench.PowerUp(cut, SensorFault.Unplugged);
        ExpectLoaded(bench, second, "after a power cut in the middle of a save");
        bench.PowerUp(whole, SensorFault.Unplugged);
        ExpectLoaded(bench, third, "after a power cut that follows a save");
    }

    public static void Loading(NodeTestbench bench)
    {
        if (!BeginIfStored(bench, "loading"))
        {
            return;
        }

        var (older, newer, _) = ThreeModels(bench);
        var design = bench.Design;
        void ExpectStartsWith(FlashImage flash, BusWord[] model, string when)
        {
            bench.PowerUp(flash, SensorFault.Unplugged);
            ExpectLoaded(bench, model, when);
        }

        ExpectStartsWith(FlashRecord.Flash(design, null, (newer, 2)), newer, "with the first slot blank");
        ExpectStartsWith(FlashRecord.Flash(design, (newer, 0), (older, 3)), newer, "with the first slot newer");
        ExpectStartsWith(FlashRecord.Flash(design, (older, 3), (newer, 0)), newer, "with the second slot newer");
        bench.Begin("saving");
        bench.Host.Control(NodeRegisters.Save);
        ExpectSaved(bench, (newer, 1), (newer, 0));

        bench.Begin("spoilt_records");
        uint fingerprint = design.ModelFingerprint;
        byte[] Flipped(int offset)
        {
            byte[] slot = FlashRecord.Slot(newer, 2, fingerprint);
            slot[offset] ^= 1;
            return slot;
        }

        (byte[] Slot, string Flaw)[] corrupt =
        [
            (FlashRecord.Slot(newer, 2, fingerprint, FlashLayout.Magic + 1), "of another format"),
            (FlashRecord.Slot(newer, 2, fingerprint ^ 1), "of another design"),
            (Flipped(FlashRecord.ChecksumOffset), "with a wrong bit early in its checksum"),
            (Flipped(FlashRecord.ChecksumOffset + 3), "with a wrong bit late in its checksum"),
            (Flipped(FlashRecord.Offset(newer[^1].Address) + 3), "with a wrong bit in its model"),
        ];
        foreach (var (index, (slot, flaw)) in corrupt.Index())
        {
            // The last one has a good record in the other slot, which must then be loaded.
            bool alone = index < corrupt.Length - 1;
            var flash = FlashRecord.Flash(design, alone ? null : (older, 1), null);
            slot.CopyTo(flash.Bytes, (index + 1) % 2 * FlashLayout.SlotBytes);
            ExpectStartsWith(flash, alone ? bench.Models.BuiltIn : older, $"beside a record {flaw}");
        }
    }

    public static void Faults(NodeTestbench bench)
    {
        if (!BeginIfStored(bench, "flash_protected"))
        {
            return;
        }

        var (older, newer, _) = ThreeModels(bench);
        bench.PowerUp(FlashRecord.Flash(bench.Design, (older, 1), (newer, 2)));
        bench.AwaitStore();
        bench.Node.SetFlash(FlashFault.Protected);
        bench.Host.Control(NodeRegisters.Save);
        bench.Expect(bench.AwaitStore().StoreFault, "a save that the flash does not keep must fail");
        bench.ExpectPin(Pins.Fault, true, "after a failed save");
        bench.Node.SetFlash(FlashFault.None);
        bench.Host.Control(NodeRegisters.Save);
        ExpectSaved(bench, (newer, 3), (newer, 2));
        bench.ExpectPin(Pins.Fault, false, "after a good save");

        // A small model is loaded before a host can see that it is under way.
        const int FewestWords = 100;
        if (older.Length > FewestWords)
        {
            bench.Begin("spoilt_records");
            bench.PowerUp(FlashRecord.Flash(bench.Design, (older, 1), null), SensorFault.Unplugged);
            bench.Await(status => status.ModelUnfinished, bench.Simulator.Clock.SaveSeconds, "a load must start");
            int offset = FlashRecord.Offset(older[^1].Address) + 3;
            bench.Node.SetFlashByte(offset, (byte)~bench.Node.Flash.Bytes[offset]);
            bench.Expect(bench.AwaitStore() is { StoreFault: true, ModelUnfinished: true },
                "a record that goes bad while it is loaded must be a fault, and must not be used");
        }

        bench.Begin("flash_absent");
        bench.PowerUp();
        bench.Node.SetFlash(FlashFault.Absent);
        bench.RunTo((FlashTimeoutSeconds * bench.NodeSecond) - bench.TickPeriod);
        bench.Expect(bench.Host.Status() is { StoreBusy: true, StoreFault: false } && bench.Host.Latest().Count == 0,
            "the node must wait 5 s for its flash, and take no sample meanwhile");
        bench.Node.Run((2 * bench.TickPeriod) + (2 * bench.SamplePeriod));
        bench.Expect(bench.Host.Status() is { StoreBusy: false, StoreFault: true, ModelStored: false },
            "a flash that does not answer for 5 s must be a fault");
        bench.Expect(bench.Host.Latest().Count > 0, "a node without a flash must detect");
        bench.Node.SetFlash(FlashFault.None);
        bench.Host.Control(NodeRegisters.Save);
        ExpectSaved(bench, (bench.Models.BuiltIn, 1), null);
    }

    /// <summary>Waits for a node that has just started to finish loading, and asserts which model it has.</summary>
    public static void ExpectLoaded(NodeTestbench bench, BusWord[] model, string when)
    {
        var status = bench.AwaitStore();
        bench.ExpectEqual((status.ModelStored, status.StoreFault, status.ModelUnfinished),
            (model != bench.Models.BuiltIn, false, false), $"{when}, STATUS's stored, store_fault and unfinished");
        bench.ExpectModel(model, when);
    }

    // Names the function under test, and returns whether the design has a flash store at all.
    private static bool BeginIfStored(NodeTestbench bench, string function)
    {
        bench.Begin(function);
        return bench.Design.Node.Store;
    }

    private static (BusWord[], BusWord[], BusWord[]) ThreeModels(NodeTestbench bench) =>
        (bench.Models.Scrambled(1), bench.Models.Scrambled(2), bench.Models.Scrambled(3));

    private static void ExpectSaved(NodeTestbench bench, params (BusWord[] Model, int Generation)?[] slots)
    {
        var status = bench.AwaitStore();
        byte[] expected = FlashRecord.Flash(bench.Design, slots).Bytes, found = bench.Node.Flash.Bytes;
        int offset = Math.Min(expected.AsSpan().CommonPrefixLength(found), found.Length - 1);
        bench.ExpectEqual($"{found[offset]:X2}", $"{expected[offset]:X2}",
            $"after a save, the flash's byte at {FlashLayout.Start + offset:X6}");
        bench.Expect(status is { ModelStored: true, StoreFault: false }, "STATUS must show that the save succeeded");
    }
}
