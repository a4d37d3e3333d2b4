using System.Diagnostics;
using FogAccel.Sim;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>The core's clock counts, and the speed of the golden model and of the simulation.</summary>
internal static class SpeedBench
{
    private const int Repeats = 5;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var (mikos, wearable) = (TrainedModel.Shipped("mikos"), TrainedModel.Shipped("wearable"));

        // Standing is left out: a gated sample is neither scored nor learned from, and would flatter the speed.
        var golden = new GoldenModel(wearable);
        var walk = SyntheticWalk.Samples(wearable.Design.SampleRate);
        LabelledSample[] moving = [.. walk.Where(sample => golden.Step(sample).RawScore > 0).Take(200_000)];

        var oneLane = await SimulateAsync(mikos, moving[..300]);
        scoreboard.AtMost("learning cycle, mikos, 1 lane (clocks)", oneLane.Clocks.LearningCycle, 1500, 1100);
        var eightLanes = await SimulateAsync(mikos.For(mikos.Design.With("network.lanes=8")), moving[..300]);
        scoreboard.AtMost("learning cycle, mikos, 8 lanes (clocks)", eightLanes.Clocks.LearningCycle, 233, 180);

        var selfTaught = await SimulateAsync(wearable, moving[..3000], LearningMode.Unsupervised);
        var taught = await SimulateAsync(wearable, moving[..20_000]);
        long busy = Math.Max(taught.Clocks.BusyPerSample, selfTaught.Clocks.BusyPerSample);
        scoreboard.AtMost("busy clocks per sample, wearable, learning on", busy, 4800, 2400);
        double simulated = taught.Samples / taught.Seconds;
        scoreboard.AtLeast("Verilator, wearable, learning and comparing (samples/s)", simulated, 1000, 3000);

        foreach (var model in new[] { wearable, mikos })
        {
            string name = $"golden model, {model.Design.Name}";
            double detecting = Speed(model, moving, LearningMode.Off);
            scoreboard.AtLeast($"{name}, detecting (samples/s)", detecting, 1_000_000, 2_500_000);
            double learning = Speed(model, moving, LearningMode.Supervised);
            scoreboard.AtLeast($"{name}, learning (samples/s)", learning, 100_000, 300_000);
        }
    }

    private static async Task<Verdict> SimulateAsync(
        TrainedModel model, LabelledSample[] samples, LearningMode mode = LearningMode.Supervised)
    {
        var verdict = await new CoreVerifier(model).RunAsync(samples.Select(sample => new Move.Feed(sample, mode)));
        return verdict.Ok ? verdict : throw new InvalidOperationException(verdict.Failure);
    }

    // The best of a few runs, as the first ones also pay for compilation.
    private static double Speed(TrainedModel model, LabelledSample[] samples, LearningMode mode) =>
        Enumerable.Range(0, Repeats).Max(_ => SpeedOfOneRun(model, samples, mode));

    private static double SpeedOfOneRun(TrainedModel model, LabelledSample[] samples, LearningMode mode)
    {
        var golden = new GoldenModel(model);
        var watch = Stopwatch.StartNew();
        foreach (ref var sample in samples.AsSpan())
        {
            golden.Step(sample, mode);
        }

        return samples.Length / watch.Elapsed.TotalSeconds;
    }
}
