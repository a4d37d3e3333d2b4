using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// A directed test of the node at its real clock, where the others use one that simulates faster. It checks that the
/// Verilog's parameters are the design's, and that the buses meet their data sheets' timing.
/// </summary>
internal static class ClockExercises
{
    public static void RealClock(NodeTestbench bench, NodeSource source)
    {
        bench.Begin("real_clock");
        var (design, clock, cancellation) = (bench.Design, source.Clock, bench.Simulator.Cancellation);
        var designed = NodeClock.Of(design, clock.Hz);
        foreach (var (found, expected) in clock.Parameters(design).Zip(designed.Parameters(design)))
        {
            bench.ExpectEqual(found.Value, expected.Value, $"fog_node's {found.Name}");
        }

        var collector = bench.Simulator.Collector;
        var simulator = source.Simulator with { Optimisation = "-O1", Coverage = collector is not null };
        string program = simulator.BuildAsync(cancellation).GetAwaiter().GetResult();
        bench.Simulator = source.Built(program, cancellation) with { Collector = collector };
        bench.PowerUp();
        bench.ExpectEqual(bench.Host.Read(NodeRegisters.BitClocks), (uint)clock.UsbBit, "BIT_CLOCKS");
        var readings = new List<double>();
        bench.Node.SensorRead += (time, _) => readings.Add(time);
        bench.RunUntil(() => readings.Count > 3, 1, "the sensor must be read");
        bench.ExpectNear(
            readings[3] - readings[2], bench.PollPeriod, bench.ClockPeriod / 2, "the time between two readings");
        bench.Expect(bench.Host.Status() is { StoreBusy: false, StoreFault: false }, "the flash must have been read");
        if (design.Node.Ble)
        {
            // A wearer's node takes BLE labels only when the switches ask for them.
            if (design.Button is not null)
            {
                bench.Node.SetSwitches(BleExercises.LabelsFromBle);
                bench.Node.Run(3 * bench.TickPeriod);
            }

            bench.ExpectEqual(
                BleExercises.After(bench, BleExercises.Message(Label.Freeze)).Label, Label.Freeze, "the label");
            bench.Expect(TelemetryLine.All(bench).Count > 0, "a line of telemetry must have come");
        }
    }
}
