using FogAccel.Model;
using FogAccel.Model.Node;

namespace FogAccel.Sim.Node.Exercises;

/// <summary>The sensor: slow, elsewhere, wrong, and failing in each way that the node tells apart.</summary>
internal static class SensorExercises
{
    private const double SlowestGyroscope = 0.8;
    private const int Identity = 0x68, GivingUpSeconds = 3, NoticedPolls = 7;

    // The node tries both addresses, each after a pause of up to four ticks.
    private const int RoundTicks = 9;

    /// <summary>
    /// The samples that the readings from now on can make, wherever among them a sample starts.
    /// </summary>
    public static Func<List<LabelledSample>> Overhear(NodeTrial trial)
    {
        var readings = new List<LabelledSample>();
        int polls = trial.Timing.Polls;
        trial.Node.SensorRead += (_, reading) => readings.Add(reading);
        return () => [.. Enumerable.Range(0, Math.Max(readings.Count - polls + 1, 0)).TakeLast(3 * polls)
            .Select(first => readings.GetRange(first, polls).Select(new Decimator(trial.Design).Step).ToList())
            .Select(means => means[^1]!.Value)];
    }

    public static void Start(NodeTrial trial)
    {
        trial.Begin("sensor_addresses");
        trial.PowerUp();
        trial.Node.SetSensorAddress(0x6A);
        trial.AwaitSensor();
        trial.Equal(trial.Host.Status().SensorAddress, 0x6A, "the sensor's address");
        trial.Equal(trial.Log[Pins.Fault].Count, 0, "the faults shown for a sensor at the second address");

        trial.Begin("sensor_readings");
        trial.PowerUp();
        FullScale(trial);
        trial.Equal(trial.Host.Status().SensorAddress, HasTwo(trial) ? 0x6A : 0x6B, "the sensor's address");

        foreach (int sensor in trial.Bench.FirstRelease ? [] : Each(trial))
        {
            trial.Begin("slow_gyroscope");
            trial.PowerUp();
            trial.Node.SetGyroscopeStart(SlowestGyroscope, sensor);
            trial.Node.Run(SlowestGyroscope);
            trial.AwaitSensor();
            trial.Expect(trial.Host.Next().First, "the first sample must restart the windows");
            trial.Equal(trial.Log[Pins.Fault].Count, 0, "the faults shown for a gyroscope that takes 800 ms");
        }

        // All readings are zeros, so the sensor is pulling SDA low at these moments.
        trial.Begin("sensor_cut_off");
        trial.Node.Wearer = _ => default;
        trial.Node.SetGyroscopeStart(trial.Bench.GyroscopeStart);
        foreach (double share in (double[])[0.5, 0.73])
        {
            double poll = Math.Ceiling(trial.Now / trial.Poll) * trial.Poll;
            trial.RunTo(poll + (share * trial.Timing.ReadClocks * trial.Clock));
            trial.Node.Reset();
            trial.Host.Number = 0;
            trial.AwaitSensor();
        }
    }

    /// <summary>Of two sensors, each fails alone.</summary>
    public static void Faults(NodeTrial trial)
    {
        foreach (int sensor in Each(trial))
        {
            Faults(trial, sensor);
        }
    }

    private static bool HasTwo(NodeTrial trial) => trial.Design.SensorSet.Inertial.Count > 1;

    private static IEnumerable<int> Each(NodeTrial trial) => Enumerable.Range(0, trial.Design.SensorSet.Inertial.Count);

    private static void Faults(NodeTrial trial, int sensor)
    {
        trial.Begin("sensor_absent");
        trial.PowerUp();
        trial.Node.SetSensor(SensorFault.Unplugged, sensor);
        trial.Equal(trial.Host.Status().Sensor, SensorState.Starting, "the sensor's state after a reset");
        trial.Await(status => status.Sensor == SensorState.Absent, RoundTicks * trial.Tick, "it must be missed");

        trial.Begin("sensor_wrong_identity");
        trial.Node.SetSensor(SensorFault.None);
        foreach (int bit in Enumerable.Range(0, 8))
        {
            trial.Node.SetSensorIdentity(Identity ^ (1 << bit), sensor);
            trial.Node.Run(RoundTicks * trial.Tick);
        }

        Stays(trial, sensor, SensorState.WrongIdentity, 2 * RoundTicks);
        trial.Node.SetSensorIdentity(Identity);
        trial.AwaitSensor();
        EndsCue(trial, sensor, SensorFault.Unplugged, polls: 2);
        if (HasTwo(trial))
        {
            EndsCue(trial, sensor, SensorFault.NoProgressWarning, NoticedPolls);
        }

        Fails(trial, "sensor_absent", sensor, SensorFault.Unplugged, SensorState.Absent);
        Fails(trial, "sensor_sda_held", sensor, SensorFault.HoldsSda, SensorState.BusHeld);
        Fails(trial, "sensor_scl_held", sensor, SensorFault.HoldsScl, SensorState.BusHeld);
        Fails(trial, "sensor_stale", sensor, SensorFault.NoProgressWarning, SensorState.Stale);

        trial.PowerUp();
        trial.Node.SetSensor(SensorFault.NoProgressWarning, sensor);
        trial.Node.Run(trial.Bench.FirstRelease ? 0 : (GivingUpSeconds * trial.Second) - trial.Tick);
        trial.Equal(trial.Host.Status().Sensor, SensorState.Starting, "the state of a sensor that may yet start");
        trial.Await(status => status.Sensor == SensorState.Stale, 2 * RoundTicks * trial.Tick,
            "a sensor that never starts must be given up");
        Stays(trial, sensor, SensorState.Stale, 1);
    }

    // Readings from all of the range, through a clock that is stretched for a while.
    private static void FullScale(NodeTrial trial)
    {
        const int Samples = 12;
        var (random, decimator) = (new Random(1), new Decimator(trial.Design));
        var (due, times, extreme) = (new Queue<LabelledSample>(), new List<double>(), (short?)null);
        trial.Node.Wearer = _ => trial.Design.SensorSet.Fill(_ => extreme ?? (short)random.Next());
        trial.Node.SensorRead += (time, reading) =>
        {
            times.Add(time);
            if (decimator.Step(reading) is { } sample)
            {
                due.Enqueue(sample);
            }
        };
        trial.AwaitSensor();
        var last = trial.Host.Next();
        for (int n = 0; n < Samples; n++)
        {
            extreme = (n / 2) switch { 1 => short.MinValue, 2 => short.MaxValue, _ => null };
            trial.Node.SetSensorStretch(n > Samples / 2 ? trial.Poll / trial.Timing.ReadBytes : 0);
            var told = trial.Host.Next();
            trial.Equal((told.Count, told.First), (last.Count + 1, false), "a sample's count and first");
            trial.Equal(told.Sample, due.ElementAtOrDefault(told.Count - 1), "the mean of the readings");
            last = told;
        }

        // The stretching adds a poll to each reading, so the next is due before it ends.
        trial.Expect(times[^1] - times[^2] <= trial.Poll + (trial.Timing.ReadClocks * trial.Clock),
            "a poll that comes during a reading must be kept");
        trial.Begin("time_base");
        trial.Near(times[3] - times[2], trial.Poll, trial.Clock / 2, "the time between two readings");
    }

    private static void EndsCue(NodeTrial trial, int sensor, SensorFault fault, int polls)
    {
        if (!trial.CanFreeze("sensor_fault_ends_cue"))
        {
            return;
        }

        trial.Begin("sensor_fault_ends_cue");
        trial.Install(trial.Steering.Freezing);
        trial.RunUntil(() => trial.Node.Pins.HasFlag(Pins.Motor), trial.TimeToCue(), "the motor must run");
        trial.Node.SetSensor(fault, sensor);
        trial.Node.Run(polls * trial.Poll);
        trial.Shows(Pins.Motor, false, "after the sensor has failed");
        trial.Shows(Pins.Cue, false, "after the sensor has failed");
        if (trial.Design.Node.Ble)
        {
            var line = Telemetry.Await(trial);
            trial.Equal((line.Score, line.Fog, line.Cue, line.Fault), (0, false, false, true),
                "the telemetry's score, freeze, cue and fault");
        }

        trial.Node.SetSensor(SensorFault.None);
        trial.AwaitSensor();
    }

    private static void Fails(NodeTrial trial, string function, int sensor, SensorFault fault, SensorState shown)
    {
        trial.Begin(function);
        trial.Node.SetSensor(fault, sensor);
        trial.Node.Run(NoticedPolls * trial.Poll);
        trial.Shows(Pins.Fault, true, "after the sensor has failed");
        int count = trial.Host.Next().Count;
        Stays(trial, sensor, shown, RoundTicks);
        trial.Equal(trial.Host.Latest().Count, count, "the count of samples from a failed sensor");

        var samples = Overhear(trial);
        trial.Node.SetSensor(SensorFault.None);
        trial.AwaitSensor();
        var told = trial.Host.Next();
        trial.Expect(told.First || told.Count != (byte)(count + 1), "a sensor that is back must restart the windows");
        trial.Expect(samples().Contains(told.Sample), "a sample must be made of new readings alone");
        trial.Shows(Pins.Fault, false, "once the sensor is back");
    }

    private static void Stays(NodeTrial trial, int sensor, SensorState state, int ticks)
    {
        for (int tick = 0; tick < ticks; tick++)
        {
            var status = trial.Host.Status();
            trial.Equal(status.Sensor, state, "the sensor's state");

            // Nothing tells whose fault a held bus is.
            if (HasTwo(trial) && state != SensorState.BusHeld)
            {
                trial.Equal(status.AddressBit, sensor, "the number of the sensor that is blamed");
            }

            trial.Shows(Pins.Fault, true, $"while the sensor is {state}");
            trial.Node.Run(trial.Tick);
        }
    }
}
