using FogAccel.Hdl.Registers;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Host;

/// <summary>Tests a connected node's link, sensor, flash and core in turn, and goes on after a failure.</summary>
internal sealed class SelfTest(Device device, CancellationToken cancellation)
{
    private const int LinkFrames = 100, SensorSamples = 25, ScoredSamples = 64;

    // The node gives a gyroscope up to 3 s to start.
    private static readonly TimeSpan SensorTimeout = TimeSpan.FromSeconds(3.5);

    public IReadOnlyList<DeviceCheck> Run() =>
        [Check("link", Link), Check("sensor", Sensor), Check("flash", Flash), Check("core", Core)];

    private static DeviceCheck Check(string name, Func<(bool Ok, string Detail)> test)
    {
        try
        {
            var (ok, detail) = test();
            return new DeviceCheck(name, ok, detail);
        }
        catch (FogAccelException error)
        {
            return new DeviceCheck(name, false, error.Message);
        }
    }

    private (bool, string) Link()
    {
        var link = device.Bus.Link;
        var request = new Request().Read(NodeRegisters.Description, count: Request.MostWords);
        int before = link.Retries;
        _ = link.Run(Enumerable.Repeat(request, LinkFrames), cancellation).Count();
        return link.Retries == before ? (true, $"{LinkFrames} frames went there and back.")
            : (false,
                $"{link.Retries - before} of {LinkFrames} frames were corrupted. Try another cable, "
                + "or a lower node.usb_baud.");
    }

    private (bool, string) Sensor()
    {
        var status = device.Bus.Await(
            now => now.Sensor is not (SensorState.Starting or SensorState.Stale), SensorTimeout, cancellation);
        var samples = device.Monitor(cancellation).Take(status.Sensor == SensorState.Running ? 2 * SensorSamples : 0)
            .Select(each => each.Sample?.Input).OfType<LabelledSample>().Take(SensorSamples).ToList();
        if (samples.Count < SensorSamples)
        {
            return (false, device.ReadStatus(cancellation) is { Faults: [var first, ..] } ? first
                : "its samples come and go. Check its wires.");
        }

        var verdicts = device.Design.SensorSet.Inertial.Select((site, number) => CheckReadings(
            $"at {status.SensorAddress + number:X2}{(site.Name == "" ? "" : $" ({site.Name})")}",
            samples.ConvertAll(sample => Sample.Of(sample.Words.AsSpan(site.FirstWord))))).ToList();
        return (verdicts.TrueForAll(verdict => verdict.Ok), string.Join(" And ", verdicts.Select(each => each.Detail)));
    }

    // A working accelerometer measures about 1 g, and its readings are never all the same.
    private static (bool Ok, string Detail) CheckReadings(string place, List<Sample> samples)
    {
        static double Length(Sample sample) => Math.Sqrt(sample.Axes[..3].Sum(axis => (double)axis * axis));
        double g = samples.Average(Length) * Sample.GPerCount;
        if (g is < 0.5 or > 2)
        {
            return (false, $"the sensor {place} feels {g:F2} g, where gravity gives 1. Hold it still; "
                + "if that does not help, replace it.");
        }

        return samples.Distinct().Count() == 1
            ? (false, $"the readings of the sensor {place} never change. Replace it.")
            : (true, $"an LSM9DS1 {place} feels {g:F2} g.");
    }

    private (bool, string) Flash()
    {
        if (!device.Design.Node.Store)
        {
            return (true, "the design has no flash store.");
        }

        device.Save(cancellation);
        return (true, "the model was saved and read back.");
    }

    // Replays random shaking, which opens any activity gate, with both labels.
    private (bool, string) Core()
    {
        var design = device.Design;
        var random = new Random(1);
        short Shake(int word) => (short)random.Next(-2000, 2000);
        var samples = Enumerable.Range(0, design.LongestWindow + ScoredSamples + design.Decision.Every)
            .Select(n => design.SensorSet.Fill(Shake, n % 16 < 8 ? Label.NoFreeze : Label.Freeze));
        var result = device.Replay([.. samples], LearningMode.Supervised, null, cancellation);
        return (result.Ok, result.Ok
            ? $"{result.Samples} known samples and {result.Steps} learning steps equal the golden model's."
            : $"{result.FirstMismatch}. Check the build's timing report, and run `fogaccel verify` on its Verilog.");
    }
}
