using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Model.Sensors;
using FogAccel.Sim.Core;
using FogAccel.Sim.Node;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Reports;

namespace FogAccel.Bench;

/// <summary>Which sensors to wear; and the two examples with several, on real walks and in hardware.</summary>
internal static class SensorBench
{
    private const int NodeSamples = 500;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        if (scoreboard.Data("daphnet") is { } daphnet)
        {
            Rank(Design.Load("accel"), daphnet, new ReadOptions());
        }

        var (ankles, insoles) = (Example("two-ankles"), Example("insoles"));
        if (scoreboard.Data("stanford") is { } stanford && scoreboard.Data("stanford-events") is { } events)
        {
            Rank(Design.Load("everyday"), stanford, new ReadOptions { Events = events });
            var samples = await VerifyAsync(scoreboard, ankles, stanford);
            var node = await new NodeVerifier(ankles).RunAsync(samples[..NodeSamples], LearningMode.Supervised);
            scoreboard.AtMost("  from the I2C pins, with each function of the node: mismatches", node.Mismatches, 0);
        }

        if (scoreboard.Data("insoles") is { } walks)
        {
            await VerifyAsync(scoreboard, insoles, walks);
        }

        var board = BoardFile.Load(BoardFile.Default);
        var build = new Build(ankles, board, Path.Combine(Checkout.Root, "build", "area", $"{board.Name}-two-ankles"));
        var usage = (await build.SynthesiseAsync(default)).Total;
        AreaBench.Score(
            scoreboard, "two-ankles node on the XC7A35T", usage, new Usage(2030, 1700, Dsps: 4, BlockRams: 16.5));
    }

    private static TrainedModel Example(string name) =>
        Trainer.OnSyntheticWalk(Design.Load(Path.Combine(Checkout.Root, "examples", $"{name}.toml")));

    private static void Rank(Design design, string folder, ReadOptions options)
    {
        var ranking = SensorRanking.Of(
            design, DataSet.LoadFor(design, [folder], options).Recordings, options, PositionList.Most,
            (worn, data) => new Evaluator(new Protocol()).CrossValidate(worn, data), default);
        foreach (var (sensors, auroc, _, _) in ranking.Sets)
        {
            string name = $"{Path.GetFileName(folder)}, {design.Name} at {EvaluationTables.SensorNames(sensors)}";
            Scoreboard.Note($"{name}: mean AUROC", auroc.Mean ?? double.NaN);
            Console.WriteLine($"    95%: {auroc.MeanInterval}; pooled {auroc.Pooled:F3}");
        }

        Console.WriteLine($"  the smallest set within 5% is {EvaluationTables.SensorNames(ranking.Smallest ?? [])}");
    }

    private static async Task<List<LabelledSample>> VerifyAsync(
        Scoreboard scoreboard, TrainedModel model, string folder)
    {
        List<LabelledSample> samples =
        [
            .. DataSet.LoadFor(model.Design, [folder]).Recordings.SelectMany(recording =>
                recording.Samples.Select((sample, n) => n == 0 ? sample with { StartsSegment = true } : sample)),
        ];
        var core = await new CoreVerifier(model).RunAsync(samples, LearningMode.Supervised);
        scoreboard.AtMost($"{model.Design.Name} core on {core.Samples:N0} samples: mismatches", core.Mismatches, 0);
        return samples;
    }
}
