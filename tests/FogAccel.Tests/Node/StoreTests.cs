using FogAccel.Hdl;
using FogAccel.Sim;

namespace FogAccel.Tests.Node;

internal sealed class StoreTests
{
    [Test]
    public async Task The_newest_model_is_back_after_each_restart_and_the_slots_take_turns()
    {
        var flash = new FlashImage();
        var expected = Rig.Model;

        // Enough saves for the generation to wrap.
        for (int save = 1; save <= 6; save++)
        {
            using var rig = await Rig.StartAsync(flash);
            Rig.AssertSame(rig.Device.ReadModel(), expected);
            byte[] before = [.. flash.Bytes];

            rig.Device.Load(expected = Rig.Marked(save));

            int spared = save % 2 * FlashLayout.SlotBytes;
            Assert.That(
                flash.Bytes.AsSpan(spared, FlashLayout.SlotBytes).SequenceEqual(
                    before.AsSpan(spared, FlashLayout.SlotBytes)));
        }

        Rig.AssertSame(await Rig.ModelAfterRestart(flash), expected);
    }

    [Test]
    public async Task A_power_cut_during_a_save_leaves_the_old_model_or_the_new_one_whole()
    {
        using var rig = await Rig.StartAsync();
        var cuts = PowerCuts.Record(rig.Node, rig.Device, Rig.Marked(1), Rig.Marked(2), Rig.Marked(3));

        // Every byte of the header and the checksum, and a spread of the others. `make bench` tries them all.
        foreach (int done in Enumerable.Range(0, cuts.Steps)
            .Where(done => done < 14 || done % 331 == 0 || done >= cuts.Steps - 5))
        {
            Rig.AssertSame(await Rig.ModelAfterRestart(cuts.After(done)), Rig.Marked(2));
        }

        Rig.AssertSame(await Rig.ModelAfterRestart(cuts.After(cuts.Steps)), Rig.Marked(3));
    }

    [TestCase(3, TestName = "A record of another format is passed over")]
    [TestCase(7, TestName = "A record of another design is passed over")]
    [TestCase(0x1002, TestName = "A record with a flipped bit is passed over")]
    public async Task A_spoilt_slot_gives_way_to_the_other_and_two_to_the_built_in_model(int offset)
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Load(Rig.Marked(1));
        rig.Device.Load(Rig.Marked(2));
        var flash = rig.Node.Flash.Copy();
        void Spoil(int slot)
        {
            var record = flash.Bytes.AsSpan(slot * FlashLayout.SlotBytes, FlashLayout.SlotBytes);
            Assert.That(record[12..16].ToArray(), Is.EqualTo(Checksum(record)), "the checksum is as the manual says");
            record[offset] ^= 2;
            if (offset < 12)
            {
                Checksum(record).CopyTo(record[12..]);
            }
        }

        Spoil(1);
        Rig.AssertSame(await Rig.ModelAfterRestart(flash), Rig.Marked(1));
        Spoil(0);
        Rig.AssertSame(await Rig.ModelAfterRestart(flash), Rig.Model);
    }

    [Test]
    public async Task What_the_wearer_taught_is_saved_in_time_and_detection_goes_on_meanwhile()
    {
        using var rig = await Rig.StartAsync();
        var walk = Study.SyntheticWalk.Samples(50).Take((Rig.SaveSeconds + 1) * 50).ToList();

        var verdict = new NodeVerifier(Rig.Model).Wear(rig.Node, walk, LearningMode.Supervised, null, default, out _);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Learning.Steps, Is.InRange(100, walk.Count - 31 - 10), "learning pauses for the save");
        var restarted = await Rig.ModelAfterRestart(rig.Node.Flash);
        Assert.That(restarted.Weights.ToArray(), Is.Not.EqualTo(Rig.Model.Weights.ToArray()));
    }

    [Test]
    public async Task Turning_learning_off_saves_at_once_and_a_node_that_learns_nothing_spares_its_flash()
    {
        using var rig = await Rig.StartAsync();
        rig.Node.SetSwitches(Rig.ByButton);
        Assert.That(rig.StatusAfter(1.2).ModelUnsaved);
        Assert.That(rig.Node.Flash.Changes, Is.Zero);

        rig.Node.SetSwitches(0);
        Assert.That(rig.StatusAfter(0.8), Has.Property("ModelUnsaved").False.And.Property("ModelStored").True);
        int changes = rig.Node.Flash.Changes;
        rig.Node.Run(Rig.SaveSeconds - 1.5);

        Assert.That(rig.Node.Flash.Changes, Is.EqualTo(changes));
        Rig.AssertSame(await Rig.ModelAfterRestart(rig.Node.Flash), rig.Device.ReadModel());
    }

    [Test]
    public async Task A_flash_that_keeps_nothing_is_a_fault_and_the_stored_model_survives()
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Load(Rig.Marked(1));
        rig.Device.Load(Rig.Marked(2));
        rig.Node.SetFlash(FlashFault.Protected);

        Assert.That(() => rig.Device.Load(Rig.Marked(3)),
            Throws.TypeOf<FogAccelException>().With.Message.Contains("could not store"));

        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault));
        Rig.AssertSame(rig.Device.ReadModel(), Rig.Marked(3));
        Rig.AssertSame(await Rig.ModelAfterRestart(rig.Node.Flash), Rig.Marked(2));
    }

    [Test]
    public async Task Without_a_flash_the_node_shows_a_fault_and_runs_its_built_in_model()
    {
        using var rig = await Rig.StartAsync();
        rig.Node.SetFlash(FlashFault.Absent);

        Assert.That(rig.StatusAfter(5.05).Faults.Single(), Does.Contain("flash"));
        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault));
        Assert.That(rig.Samples(3), Has.Count.EqualTo(3));
        Rig.AssertSame(rig.Device.ReadModel(), Rig.Model);
    }

    [Test]
    public async Task A_reset_during_an_erase_waits_for_the_flash_and_loads_the_stored_model()
    {
        using var rig = await Rig.StartAsync();
        rig.Device.Load(Rig.Marked(1));
        int changes = rig.Node.Flash.Changes;
        rig.Device.Bus.Control(default, NodeRegisters.Save);
        rig.RunUntil(() => rig.Node.Flash.Changes > changes, 0.1);

        rig.Node.Reset();

        var device = new Board.Device(rig.Line);
        Rig.AssertSame(device.ReadModel(), Rig.Marked(1));
        Assert.That(device.ReadStatus().ModelStored);
    }

    [Test]
    public void The_most_frequent_saves_leave_ten_years_of_wear_around_the_clock()
    {
        double minutes = Key.Of(typeof(NodeSettings)).Single(key => key.Name == "save_minutes").Rule.Min;

        Assert.That(10 * 365.25 * 24 * 60 / minutes / 2, Is.LessThan(100_000));
        Assert.That(RtlGenerator.Generate(Rig.Model)["fog_keeper.v"], Does.Contain($"RATIO({60 * minutes})"));
    }

    // CRC-32/MPEG-2 of the header and the model's words, in the order of their addresses.
    private static byte[] Checksum(ReadOnlySpan<byte> record)
    {
        uint crc = uint.MaxValue;
        foreach (int address in new ModelImage(Rig.Model.Design).Words(Rig.Model)
            .Select(word => word.Address).Concat([0, 1, 2]).Order())
        {
            crc ^= System.Buffers.Binary.BinaryPrimitives.ReadUInt32BigEndian(
                record[(4 * (address < 0x4000 ? address : address - 0x2000))..]);
            for (int bit = 0; bit < 32; bit++)
            {
                crc = (crc << 1) ^ (crc >> 31 != 0 ? 0x04C11DB7u : 0);
            }
        }

        return Convert.FromHexString($"{crc:X8}");
    }
}
