using FogAccel.Board;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Node;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Network;

namespace FogAccel.Bench;

/// <summary>Training over USB, in the simulated time of a 12 MHz node behind a bridge with 16 ms of latency.</summary>
internal static class UsbBench
{
    private static readonly TimeSpan Latency = TimeSpan.FromMilliseconds(16);

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var design = Design.Load("wearable");
        var clock = NodeClock.Of(design);
        var simulator = await NodeSimulator.BuildAsync(TrainedModel.Shipped("wearable"), clock);
        var plan = NetworkTraining.Of(design, [SyntheticWalk.Record(design.SampleRate)]);

        // The least that a step can take: its learning cycle, or the time of its bare vector on the line.
        int vectorBits = 10 * design.Features.Count * ((design.Network.WordBits + 7) / 8);
        int stepClocks = Math.Max(CoreCost.Of(design).LearningCycle, vectorBits * clock.UsbBit);
        double limit = (double)plan.StepCount * stepClocks / clock.Hz;

        var clean = Train(simulator, plan, noise: 0);
        scoreboard.AtLeast("wearable: rate of the steps, % of the limit", 100 * limit / clean.Steps, 93, 95);
        Scoreboard.Note("  steps a second", plan.StepCount / clean.Steps);
        Scoreboard.Note($"  seconds for {plan.StepCount:N0} steps, with loading, reading back and storing",
            clean.Whole);
        var noisy = Train(simulator, plan, noise: 0.001);
        Scoreboard.Note("  the same with one byte in 1,000 corrupted each way", noisy.Whole);
        scoreboard.AtMost("runs whose model is not the golden model's",
            new[] { clean, noisy }.Count(run => !run.Exact), 0);
    }

    // The steps are timed from the start model's last word until the answer to the last of them.
    private static (double Steps, double Whole, bool Exact) Train(NodeSimulator simulator,
        NetworkTraining plan, double noise)
    {
        using var node = simulator.Start();
        using var device = new Device(new SimulatedLine(node) { Latency = Latency, Noise = new LineNoise(noise) });
        var (begun, stepping, stepped) = (node.Seconds, 0.0, 0.0);
        var steps = plan.Steps().Select((step, n) =>
        {
            stepping = n == 0 ? node.Seconds : stepping;
            return step;
        });
        var model = device.Train(new TrainingCourse(plan.Start, steps, plan.StepCount),
            new Immediately(() => stepped = node.Seconds));
        return (stepped - stepping, node.Seconds - begun, ModelFile.Checksum(model) == ModelFile.Checksum(plan.Run()));
    }

    private sealed class Immediately(Action act) : IProgress<double>
    {
        public void Report(double value) => act();
    }
}
