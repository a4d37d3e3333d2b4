using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>
/// Directed tests of the node's sensor driver: a slow start, the second I2C address, a wrong chip, and each fault that
/// the node reports.
/// </summary>
internal static class SensorExercises
{
    private const double SlowestGyroscope = 0.8;
    private const int Identity = 0x68, GivingUpSeconds = 3, NoticedPolls = 7;

    // The node tries both addresses, each after a pause of up to four ticks.
    private const int RoundTicks = 9;

    /// <summary>
    /// Starts to record the sensor's readings. The returned function gives the samples that the latest readings average
    /// to, for each reading at which the node might have begun a sample.
    /// </summary>
    public static Func<List<LabelledSample>> RecordPossibleSamples(NodeTestbench bench)
    {
        var readings = new List<LabelledSample>();
        int polls = bench.Timing.Polls;
        bench.Node.SensorRead += (_, reading) => readings.Add(reading);
        LabelledSample MeanFrom(int first)
        {
            var decimator = new Decimator(bench.Design);
            return readings.GetRange(first, polls).Select(decimator.Step).ToList()[^1]!.Value;
        }

        return () =>
        {
            int starts = Math.Max(readings.Count - polls + 1, 0);
            return [.. Enumerable.Range(0, starts).TakeLast(3 * polls).Select(MeanFrom)];
        };
    }

    /// <summary>
    /// Returns a list that grows by each sample that the node must make, if it begins one with the next reading.
    /// </summary>
    public static List<LabelledSample> RecordExpectedSamples(NodeTestbench bench)
    {
        var decimator = new Decimator(bench.Design);
        var samples = new List<LabelledSample>();
        bench.Node.SensorRead += (_, reading) =>
        {
            if (decimator.Step(reading) is { } sample)
            {
                samples.Add(sample);
            }
        };
        return samples;
    }

    public static void Start(NodeTestbench bench)
    {
        bench.Begin("sensor_addresses");
        bench.PowerUp();
        bench.Node.SetSensorAddress(0x6A);
        bench.AwaitSensor();
        bench.ExpectEqual(bench.Host.Status().SensorAddress, 0x6A, "the sensor's address");
        bench.ExpectEqual(bench.Log[Pins.Fault].Count, 0, "the faults shown for a sensor at the second address");

        bench.Begin("sensor_readings");
        bench.PowerUp();
        FullScale(bench);
        int address = HasTwoSensors(bench) ? 0x6A : 0x6B;
        bench.ExpectEqual(bench.Host.Status().SensorAddress, address, "the sensor's address");

        foreach (int sensor in bench.Simulator.FirstRelease ? [] : Sensors(bench))
        {
            bench.Begin("slow_gyroscope");
            bench.PowerUp();
            bench.Node.SetGyroscopeStart(SlowestGyroscope, sensor);
            bench.Node.Run(SlowestGyroscope);
            bench.AwaitSensor();
            bench.Expect(bench.Host.Next().First, "the first sample must restart the windows");
            bench.ExpectEqual(bench.Log[Pins.Fault].Count, 0, "the faults shown for a gyroscope that takes 800 ms");
        }

        // Resets the node in the middle of a read. All readings are zeros, so the sensor is then holding SDA low.
        bench.Begin("sensor_cut_off");
        bench.Node.Movement = _ => default;
        bench.Node.SetGyroscopeStart(bench.Simulator.GyroscopeStart);
        foreach (double share in (double[])[0.5, 0.73])
        {
            double poll = Math.Ceiling(bench.Now / bench.PollPeriod) * bench.PollPeriod;
            bench.RunTo(poll + (share * bench.Timing.ReadClocks * bench.ClockPeriod));
            bench.Node.Reset();
            bench.Host.Number = 0;
            bench.AwaitSensor();
        }
    }

    /// <summary>Injects each fault. With two sensors, it does so into one at a time.</summary>
    public static void Faults(NodeTestbench bench)
    {
        foreach (int sensor in Sensors(bench))
        {
            Faults(bench, sensor);
        }
    }

    private static bool HasTwoSensors(NodeTestbench bench) => bench.Design.SensorSet.Inertial.Count > 1;

    private static IEnumerable<int> Sensors(NodeTestbench bench) =>
        Enumerable.Range(0, bench.Design.SensorSet.Inertial.Count);

    private static void Faults(NodeTestbench bench, int sensor)
    {
        bench.Begin("sensor_absent");
        bench.PowerUp();
        bench.Node.SetSensor(SensorFault.Unplugged, sensor);
        bench.ExpectEqual(bench.Host.Status().Sensor, SensorState.Starting, "the sensor's state after a reset");
        bench.Await(status => status.Sensor == SensorState.Absent, RoundTicks * bench.TickPeriod,
            "the node must notice a missing sensor");

        bench.Begin("sensor_wrong_identity");
        bench.Node.SetSensor(SensorFault.None);
        foreach (int bit in Enumerable.Range(0, 8))
        {
            bench.Node.SetSensorIdentity(Identity ^ (1 << bit), sensor);
            bench.Node.Run(RoundTicks * bench.TickPeriod);
        }

        ExpectStateToStay(bench, sensor, SensorState.WrongIdentity, 2 * RoundTicks);
        bench.Node.SetSensorIdentity(Identity);
        bench.AwaitSensor();
        TryFaultDuringCue(bench, sensor, SensorFault.Unplugged, polls: 2);
        if (HasTwoSensors(bench))
        {
            TryFaultDuringCue(bench, sensor, SensorFault.Stalled, NoticedPolls);
        }

        TryFault(bench, "sensor_absent", sensor, SensorFault.Unplugged, SensorState.Absent);
        TryFault(bench, "sensor_sda_held", sensor, SensorFault.HoldsSda, SensorState.BusHeld);
        TryFault(bench, "sensor_scl_held", sensor, SensorFault.HoldsScl, SensorState.BusHeld);
        TryFault(bench, "sensor_stale", sensor, SensorFault.Stalled, SensorState.Stale);

        bench.PowerUp();
        bench.Node.SetSensor(SensorFault.Stalled, sensor);
        bench.Node.Run(bench.Simulator.FirstRelease ? 0 : (GivingUpSeconds * bench.NodeSecond) - bench.TickPeriod);
        bench.ExpectEqual(bench.Host.Status().Sensor, SensorState.Starting, "the state of a sensor that may yet start");
        bench.Await(status => status.Sensor == SensorState.Stale, 2 * RoundTicks * bench.TickPeriod,
            "a sensor that never starts must be given up");
        ExpectStateToStay(bench, sensor, SensorState.Stale, 1);
    }

    // Checks the averaging on readings from the whole range, at first without and then with I2C clock stretching.
    private static void FullScale(NodeTestbench bench)
    {
        const int Samples = 12;
        var random = new Random(1);
        var expected = RecordExpectedSamples(bench);
        var times = new List<double>();
        short? extreme = null;
        bench.Node.Movement = _ => bench.Design.SensorSet.Fill(_ => extreme ?? (short)random.Next());
        bench.Node.SensorRead += (time, _) => times.Add(time);
        bench.AwaitSensor();
        var last = bench.Host.Next();
        for (int n = 0; n < Samples; n++)
        {
            extreme = (n / 2) switch { 1 => short.MinValue, 2 => short.MaxValue, _ => null };
            bench.Node.SetSensorStretch(n > Samples / 2 ? bench.PollPeriod / bench.Timing.ReadBytes : 0);
            var report = bench.Host.Next();
            bench.ExpectEqual((report.Count, report.First), (last.Count + 1, false), "a sample's count and first");
            bench.ExpectEqual(report.Sample, expected.ElementAtOrDefault(report.Count - 1), "the mean of the readings");
            last = report;
        }

        // The stretching adds a poll to each reading, so the next is due before it ends.
        bench.Expect(times[^1] - times[^2] <= bench.PollPeriod + (bench.Timing.ReadClocks * bench.ClockPeriod),
            "a poll that comes during a reading must be kept");
        bench.Begin("time_base");
        bench.ExpectNear(times[3] - times[2], bench.PollPeriod, bench.ClockPeriod / 2, "the time between two readings");
    }

    private static void TryFaultDuringCue(NodeTestbench bench, int sensor, SensorFault fault, int polls)
    {
        if (!bench.CanFreeze("sensor_fault_ends_cue"))
        {
            return;
        }

        bench.Begin("sensor_fault_ends_cue");
        bench.InstallModel(bench.Models.AlwaysFreeze);
        bench.RunUntil(() => bench.Node.Pins.HasFlag(Pins.Motor), bench.TimeToCue(), "the motor must run");
        bench.Node.SetSensor(fault, sensor);
        bench.Node.Run(polls * bench.PollPeriod);
        bench.ExpectPin(Pins.Motor, false, "after the sensor has failed");
        bench.ExpectPin(Pins.Cue, false, "after the sensor has failed");
        if (bench.Design.Node.Ble)
        {
            var line = TelemetryLine.Await(bench);
            bench.ExpectEqual((line.Score, line.Fog, line.Cue, line.Fault), (0, false, false, true),
                "the telemetry's score, freeze, cue and fault");
        }

        bench.Node.SetSensor(SensorFault.None);
        bench.AwaitSensor();
    }

    private static void TryFault(NodeTestbench bench, string function, int sensor, SensorFault fault, SensorState shown)
    {
        bench.Begin(function);
        bench.Node.SetSensor(fault, sensor);
        bench.Node.Run(NoticedPolls * bench.PollPeriod);
        bench.ExpectPin(Pins.Fault, true, "after the sensor has failed");
        int count = bench.Host.Next().Count;
        ExpectStateToStay(bench, sensor, shown, RoundTicks);
        bench.ExpectEqual(bench.Host.Latest().Count, count, "the count of samples from a failed sensor");

        var samples = RecordPossibleSamples(bench);
        bench.Node.SetSensor(SensorFault.None);
        bench.AwaitSensor();
        var report = bench.Host.Next();
        bool isNextSample = report.Count == (byte)(count + 1);
        bench.Expect(report.First || !isNextSample, "a sensor that is back must restart the windows");
        bench.Expect(samples().Contains(report.Sample), "a sample must be made of new readings alone");
        bench.ExpectPin(Pins.Fault, false, "once the sensor is back");
    }

    private static void ExpectStateToStay(NodeTestbench bench, int sensor, SensorState state, int ticks)
    {
        for (int tick = 0; tick < ticks; tick++)
        {
            var status = bench.Host.Status();
            bench.ExpectEqual(status.Sensor, state, "the sensor's state");

            // The node cannot tell which sensor holds the bus.
            if (HasTwoSensors(bench) && state != SensorState.BusHeld)
            {
                bench.ExpectEqual(status.AddressBit, sensor, "the number of the sensor that is blamed");
            }

            bench.ExpectPin(Pins.Fault, true, $"while the sensor is {state}");
            bench.Node.Run(bench.TickPeriod);
        }
    }
}
