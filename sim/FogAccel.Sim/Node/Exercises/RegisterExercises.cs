using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>The node's own registers: what each holds, where it is not, and what a reset leaves.</summary>
internal static class RegisterExercises
{
    private static readonly short[] Marks =
        [0x1234, -0x1235, 0x0F5A, -0x0F5B, 0x6C93, -0x6C94, 0x4321, -0x4322, 0x50F0, -0x50F1, 0x39C6, -0x39C7];

    public static void Registers(NodeTrial trial)
    {
        trial.Begin("registers");
        trial.PowerUp(sensor: SensorFault.Unplugged);
        var host = trial.Host;
        byte[] text = NodeDescription.Of(trial.Design);
        var description = NodeRegisters.Description with { Count = text.Length };
        trial.Expect(host.ReadAll(description).Select(word => (byte)word).SequenceEqual(text),
            "DESCRIPTION must hold the design");
        trial.Equal(host.Read(NodeRegisters.BitClocks), (uint)trial.Bench.Clock.UsbBit, "BIT_CLOCKS");
        double tick = host.Next().Time;
        trial.Near(host.Next().Time - tick, trial.Tick, trial.Tick / 8, "the wait of NEXT without samples");

        trial.Hold();
        Results(trial);
        host.Exchange([0, Wire.Flag]);
        trial.Await(status => status.Sensor == SensorState.Absent, 1, "a missing sensor must be reported");
        Neighbours(trial, [.. host.Core.All, .. NodeRegisters.Fixed(trial.Design), description]);

        host.Control(NodeRegisters.Release);
        var before = host.Latest();
        host.Feed(LearningMode.Off, trial.Steering.Zeros);
        trial.Equal(host.Latest() with { Time = 0 }, before with { Time = 0 }, "the sample, fed without a hold,");
        host.Write(NodeRegisters.Sample, -1);
        trial.Node.Run(trial.Period);
        trial.Expect(!host.Status().Held, "only a write to CONTROL may take a hold");

        trial.Begin("reset");
        trial.Hold();
        trial.Node.Reset();
        host.Number = 0;
        trial.Equal((host.Read(NodeRegisters.Dropped), host.Latest().Count), (0u, 0), "DROPPED and RESULT.count");
        trial.Equal(trial.AwaitStore() is { Held: false, Sensor: SensorState.Starting }, true, "a fresh STATUS");
    }

    private static void Results(NodeTrial trial)
    {
        var (count, marked) = (0, trial.Design.SensorSet.Fill(word => Marks[word]));
        foreach (var label in Enum.GetValues<Label>())
        {
            foreach (var mode in Enum.GetValues<LearningMode>())
            {
                bool first = count % 2 == 0;
                var told = trial.Host.Feed(mode, marked with { Label = label, StartsSegment = first }).Single();
                trial.Equal((told.First, told.Label, told.Learning, told.Count), (first, label, mode, ++count),
                    "RESULT's first, label, learn and count");
            }
        }

        trial.Equal(trial.Host.Latest().Sample, marked, "SAMPLE");
        trial.Host.Control(NodeRegisters.Commit);
    }

    // An address that differs from a register's in one bit shows a decoder that ignores that bit.
    private static void Neighbours(NodeTrial trial, Register[] all)
    {
        var host = trial.Host;

        // While the sensor is missing, the address that is being tried comes and goes.
        (Told, uint) State() =>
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
                trial.Equal(host.Read(StrictHost.At(address)), 0u, $"the word at {address:x4}");
            }

            if (there is not { Writable: true } && address >= NodeRegisters.Sample.Address)
            {
                host.Write(StrictHost.At(address), -1);
                trial.Equal(State(), before, $"the node's state, after a write to {address:x4},");
            }
        }
    }
}
