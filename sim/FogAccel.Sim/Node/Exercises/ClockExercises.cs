using FogAccel.Hdl.Node;
using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// What a shortened clock cannot show: that the Verilog's own parameters are the design's, and that the buses
/// keep their data sheets' times with them.
/// </summary>
internal static class ClockExercises
{
    public static void RealClock(NodeTrial trial, NodeSource source)
    {
        trial.Begin("real_clock");
        var (design, clock, cancellation) = (trial.Design, source.Clock, trial.Bench.Cancellation);
        var designed = NodeClock.Of(design, clock.Hz);
        foreach (var (found, expected) in clock.Parameters(design).Zip(designed.Parameters(design)))
        {
            trial.Equal(found.Value, expected.Value, $"fog_node's {found.Name}");
        }

        var tally = trial.Bench.Tally;
        var simulator = source.Simulator with { Optimisation = "-O1", Coverage = tally is not null };
        string program = simulator.BuildAsync(cancellation).GetAwaiter().GetResult();
        trial.Bench = source.Built(program, cancellation) with { Tally = tally };
        trial.PowerUp();
        trial.Equal(trial.Host.Read(NodeRegisters.BitClocks), (uint)clock.UsbBit, "BIT_CLOCKS");
        var readings = new List<double>();
        trial.Node.SensorRead += (time, _) => readings.Add(time);
        trial.RunUntil(() => readings.Count > 3, 1, "the sensor must be read");
        trial.Near(readings[3] - readings[2], trial.Poll, trial.Clock / 2, "the time between two readings");
        trial.Expect(trial.Host.Status() is { StoreBusy: false, StoreFault: false }, "the flash must have been read");
        if (design.Node.Ble)
        {
            trial.Equal(BleExercises.After(trial, BleExercises.Message(Label.Freeze)).Label, Label.Freeze, "the label");
            trial.Expect(Telemetry.All(trial).Count > 0, "a line of telemetry must have come");
        }
    }
}
