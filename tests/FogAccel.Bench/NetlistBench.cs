using FogAccel.Board.Boards;
using FogAccel.Sim.Netlist;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>Each board's netlist against the golden model, with the sensor and the flash.</summary>
internal static class NetlistBench
{
    private const int Samples = 500;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var runs = BoardFile.Names.Select(board => (board, "wearable")).Append((BoardFile.Default, "mikos"));
        foreach (var (board, preset) in runs)
        {
            var model = TrainedModel.Shipped(preset);
            var samples = SyntheticWalk.Samples(model.Design.SampleRate, seed: 1).Take(Samples).ToList();
            var verdict = await new NetlistVerifier(model, BoardFile.Load(board))
                .RunAsync(samples, LearningMode.Supervised);
            scoreboard.AtMost($"{preset} netlist for {board}: mismatches", verdict.Mismatches, floor: 0);
            scoreboard.AtLeast("  gradient steps", verdict.Learning.Steps, floor: 1);
        }
    }
}
