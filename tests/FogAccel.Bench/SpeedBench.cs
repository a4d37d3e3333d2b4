using System.Runtime.CompilerServices;
using FogAccel.Sim.Core;
using FogAccel.Sim.Reports;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>The core's clock counts, and the speed of the golden model and of the simulation.</summary>
internal static class SpeedBench
{
    private const int Rounds = 5;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var (mikos, wearable) = (TrainedModel.Shipped("mikos"), TrainedModel.Shipped("wearable"));

        // Standing is left out: a gated sample is neither scored nor learned from, and would flatter the speed.
        var golden = new GoldenModel(wearable);
        var walk = SyntheticWalk.Samples(wearable.Design.SampleRate);
        LabelledSample[] moving = [.. walk.Where(sample => golden.Step(sample).RawScore > 0).Take(200_000)];

        var oneLane = await SimulateAsync(mikos, moving[..300]);
        scoreboard.AtMost("learning cycle, mikos, 1 lane (clocks)", oneLane.Clocks.LearningCycle, 1027, 1000);
        var eightLanes = await SimulateAsync(mikos.For(mikos.Design.With("network.lanes=8")), moving[..300]);
        scoreboard.AtMost("learning cycle, mikos, 8 lanes (clocks)", eightLanes.Clocks.LearningCycle, 159, 140);

        var selfTaught = await SimulateAsync(wearable, moving[..3000], LearningMode.Unsupervised);
        var taught = await SimulateAsync(wearable, moving[..6000]);
        long busy = Math.Max(taught.Clocks.BusyPerSample, selfTaught.Clocks.BusyPerSample);
        scoreboard.AtMost("busy clocks per sample, wearable, learning on", busy, 1850);
        Scoreboard.Note("Verilator, wearable, learning and comparing (samples/s)", taught.Samples / taught.Seconds);

        var everyday = TrainedModel.Shipped("everyday");
        var worn = await SimulateAsync(everyday, moving[..6000]);
        scoreboard.AtMost(
            "mean busy clocks per sample, everyday, learning on", worn.Clocks.MeanBusyPerSample!.Value, 760);
        double decisions = (double)worn.Samples / everyday.Design.Decision.Every;
        Scoreboard.Note("share of those decisions that were learned from", worn.Learning.Steps / decisions);

        await ScoreGoldenModelAsync(scoreboard, everyday, moving, detecting: 200, learning: 600);
        await ScoreGoldenModelAsync(scoreboard, wearable, moving, detecting: 300, learning: 1400);
        await ScoreGoldenModelAsync(scoreboard, mikos, moving, detecting: 250, learning: 1250);
    }

    // The floors leave room for the noise of a shared machine.
    private static async Task ScoreGoldenModelAsync(
        Scoreboard scoreboard, TrainedModel model, LabelledSample[] samples, int detecting, int learning)
    {
        string name = $"golden model, {model.Design.Name}";
        scoreboard.AtMost(
            $"{name}, detecting (multiply-adds a sample)", await CostAsync(model, samples, LearningMode.Off),
            detecting);
        scoreboard.AtMost(
            $"{name}, learning (multiply-adds a sample)", await CostAsync(model, samples, LearningMode.Supervised),
            learning);
    }

    private static async Task<Verdict> SimulateAsync(
        TrainedModel model, LabelledSample[] samples, LearningMode mode = LearningMode.Supervised)
    {
        var verdict =
            await new CoreVerifier(model).RunAsync(samples.Select(sample => new Transaction.Feed(sample, mode)));
        return verdict.Ok ? verdict : throw new InvalidOperationException(verdict.Failure);
    }

    // What a sample costs, in steps of a loop that any processor runs at its plain speed.
    private static async Task<double> CostAsync(TrainedModel model, LabelledSample[] samples, LearningMode mode)
    {
        const int StepsPerSample = 200;
        void Run()
        {
            var golden = new GoldenModel(model);
            foreach (ref var sample in samples.AsSpan())
            {
                golden.Step(sample, mode);
            }
        }

        double ratio = await TimeRatio.OfAsync(Run, () => MultiplyAdd(StepsPerSample * samples.Length), Rounds);
        return StepsPerSample * ratio;
    }

    // Each step waits for the one before, so neither vectors nor a compiler can shorten it.
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
    private static long MultiplyAdd(int steps)
    {
        long value = steps;
        for (int i = 0; i < steps; i++)
        {
            value = (value * value) + i;
        }

        return value;
    }
}
