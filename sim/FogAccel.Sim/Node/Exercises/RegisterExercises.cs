using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the node's own registers: their contents, the decoding of their addresses, and their values after
/// a reset.
/// </summary>
internal static class RegisterExercises
{
    private static readonly short[] Patterns =
        [0x1234, -0x1235, 0x0F5A, -0x0F5B, 0x6C93, -0x6C94, 0x4321, -0x4322, 0x50F0, -0x50F1, 0x39C6, -0x39C7];

    public static void Registers(NodeTestbench bench)
    {
        bench.Begin("registers");
        bench.PowerUp(sensor: SensorFault.Unplugged);
        var host = bench.Host;
        byte[] text = NodeDescription.Of(bench.Design);
        var description = NodeRegisters.Description with { Count = text.Length };
        bench.Expect(host.ReadAll(description).Select(word => (byte)word).SequenceEqual(text),
            "DESCRIPTION must hold the design");
        bench.ExpectEqual(host.Read(NodeRegisters.BitClocks), (uint)bench.Simulator.Clock.UsbBit, "BIT_CLOCKS");
        double tick = host.Next().Time;
        bench.ExpectNear(
            host.Next().Time - tick, bench.TickPeriod, bench.TickPeriod / 8, "the wait of NEXT without samples");

        bench.TakeHold();
        TryResultFields(bench);
        host.Exchange([0, UsbProtocol.Flag]);
        bench.Await(status => status.Sensor == SensorState.Absent, 1, "a missing sensor must be reported");
        TryNearbyAddresses(bench, [.. host.Core.All, .. NodeRegisters.Fixed(bench.Design), description]);

        host.Control(NodeRegisters.Release);
        var before = host.Latest();
        host.Feed(LearningMode.Off, bench.Models.Zeros);
        bench.ExpectEqual(host.Latest() with { Time = 0 }, before with { Time = 0 }, "the sample, fed without a hold,");
        host.Write(NodeRegisters.Sample, -1);
        bench.Node.Run(bench.SamplePeriod);
        bench.Expect(!host.Status().Held, "only a write to CONTROL may take a hold");

        bench.Begin("reset");
        bench.TakeHold();
        bench.Node.Reset();
        host.Number = 0;
        bench.ExpectEqual((host.Read(NodeRegisters.Dropped), host.Latest().Count), (0u, 0), "DROPPED and RESULT.count");
        bench.ExpectEqual(bench.AwaitStore() is { Held: false, Sensor: SensorState.Starting }, true, "a fresh STATUS");
    }

    private static void TryResultFields(NodeTestbench bench)
    {
        var (count, patterned) = (0, bench.Design.SensorSet.Fill(word => Patterns[word]));
        foreach (var label in Enum.GetValues<Label>())
        {
            foreach (var mode in Enum.GetValues<LearningMode>())
            {
                bool first = count % 2 == 0;
                count++;
                var report = bench.Host.Feed(mode, patterned with { Label = label, StartsSegment = first }).Single();
                bench.ExpectEqual(
                    (report.First, report.Label, report.Learning, report.Count), (first, label, mode, count),
                    "RESULT's first, label, learn and count");
            }
        }

        bench.ExpectEqual(bench.Host.Latest().Sample, patterned, "SAMPLE");
        bench.Host.Control(NodeRegisters.Commit);
    }

    // An address that differs from a register's in one bit shows a decoder that ignores that bit.
    private static void TryNearbyAddresses(NodeTestbench bench, Register[] all)
    {
        var host = bench.Host;

        // STATUS's sensor address is masked out, as the node alternates between two while the sensor is missing.
        (SampleReport, uint) State() =>
            (host.Latest() with { Time = 0 }, host.Read(NodeRegisters.Status) & ~NodeRegisters.SensorAddress.Mask);

        var before = State();
        var near =
            from register in all
            where register.Address >= NodeRegisters.Sample.Address
            from bit in Enumerable.Range(0, 16)
            select register.Address ^ (1 << bit);
        foreach (int address in near.Distinct())
        {
            var there = Array.Find(all, each => address >= each.Address && address < each.Address + each.Count);
            if (there is not { Readable: true })
            {
                bench.ExpectEqual(host.Read(StrictHost.At(address)), 0u, $"the word at {address:x4}");
            }

            if (there is not { Writable: true } && address >= NodeRegisters.Sample.Address)
            {
                host.Write(StrictHost.At(address), -1);
                bench.ExpectEqual(State(), before, $"the node's state, after a write to {address:x4},");
            }
        }
    }
}
