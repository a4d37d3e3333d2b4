using System.Numerics;
using FogAccel.Sim.Node;

namespace FogAccel.Tests.Node;

[NeedsTools]
internal sealed class SensorTests
{
    [TestCase(0x6A)]
    [TestCase(0x6B)]
    public async Task The_sensor_is_found_at_either_address_and_its_axes_are_made_right_handed(int address)
    {
        using var rig = await Rig.StartAsync();
        rig.Node.SetSensorAddress(address);
        rig.Node.Movement = _ => new LabelledSample(new Sample(4000, short.MinValue, short.MaxValue, -300, 20, -1));

        var sample = rig.Samples(1).Single();

        // The sensor says -4000 and 300, and the node inverts the bits.
        Assert.That(sample.Input.Sample, Is.EqualTo(new Sample(3999, short.MinValue, short.MaxValue, -301, 20, -1)));
        Assert.That(rig.StatusAfter(0).SensorAddress, Is.EqualTo(address));
        Assert.That(rig.Pulses(Pins.Fault), Is.Empty);
    }

    [TestCase(0.95)]
    [TestCase(1.05)]
    public async Task A_sensor_clock_that_is_off_moves_no_tone_and_lets_no_alias_through(double speed)
    {
        const int Window = 128, Amplitude = 8000;
        using var rig = await Rig.StartAsync();
        static short Tone(double hz, double time) => (short)(Amplitude * double.SinPi(2 * hz * time));
        rig.Node.SensorSpeed = speed;
        rig.Node.Movement = time => new LabelledSample(new Sample(0, Tone(3, time), Tone(45, time), 0, 0, 0));

        var samples = rig.Samples(Window).Select(sample => sample.Input.Sample).ToList();

        // Far finer than a bin, which is 0.39 Hz wide.
        double Strength(double hz) => samples.Select(
            (s, n) => Complex.FromPolarCoordinates(s.Ay, -2 * Math.PI * hz * n / 50)).Aggregate(Complex.Add).Magnitude;
        double peak = Enumerable.Range(1, 2500).Select(step => step / 100.0).MaxBy(Strength);
        double aliasDb = 10 * Math.Log10(samples.Average(s => (double)s.Az * s.Az) / (Amplitude * Amplitude / 2.0));
        TestContext.Out.WriteLine($"3 Hz arrives at {peak} Hz, and 45 Hz at {aliasDb:F1} dB");
        Assert.That(peak, Is.EqualTo(3).Within(0.02));
        Assert.That(2 * Strength(peak) / Window, Is.EqualTo(Amplitude).Within(3).Percent);
        Assert.That(aliasDb, Is.LessThan(-15));
    }

    [Test]
    public async Task A_sensor_that_is_absent_from_the_start_is_reported_and_found_once_it_is_plugged_in()
    {
        using var rig = await Rig.StartAsync();
        rig.Node.SetSensor(SensorFault.Unplugged);

        Assert.That(rig.StatusAfter(0.3).Sensor, Is.EqualTo(SensorState.Absent));
        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault));
        Assert.That(rig.Device.SelfTest().Where(check => !check.Ok).Select(check => check.Detail).Single(),
            Does.Contain("SDA and SCL"));

        rig.Node.SetSensor(SensorFault.None);
        Assert.That(rig.StatusAfter(0.5).Sensor, Is.EqualTo(SensorState.Running));
        Assert.That(rig.Node.Pins.HasFlag(Pins.Fault), Is.False);
    }

    [Test]
    public async Task A_sensor_that_lost_its_settings_in_a_blink_of_its_supply_is_set_up_again()
    {
        using var rig = await Rig.StartAsync();
        rig.Node.Run(0.4);

        rig.Node.SetSensor(SensorFault.Unplugged);
        rig.Node.SetSensor(SensorFault.None);

        Assert.That(rig.StatusAfter(0.02).Sensor, Is.EqualTo(SensorState.Stale));
        Assert.That(rig.Samples(1).Single().Input.StartsSegment);
        Assert.That(rig.Pulses(Pins.Fault), Has.Count.EqualTo(1));
    }
}
