using FogAccel.Board.Boards;
using FogAccel.Board.Building;

namespace FogAccel.Bench;

/// <summary>The node's size and speed on each board.</summary>
internal static class AreaBench
{
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var artix = BoardFile.Load(BoardFile.Default);
        foreach (var (preset, floor, goal) in new[] { ("everyday", 2200, 1700), ("wearable", 1847, 1500) })
        {
            var used = (await BuildFor(artix, preset).SynthesiseAsync(default)).Total;
            scoreboard.AtMost($"{preset} node on the XC7A35T: LUTs", used.Luts, floor, goal);
            scoreboard.AtMost("  DSPs", used.Dsps, floor: 4);
            Scoreboard.Note("  flip-flops", used.FlipFlops);
            Scoreboard.Note("  block RAMs", used.BlockRams);
        }

        foreach (var (lanes, share) in new[] { (1, 0.25), (8, 1) })
        {
            var mikos = (await BuildFor(artix, "mikos", $"network.lanes={lanes}").SynthesiseAsync(default)).Total;
            ScoreShare(scoreboard, $"mikos node with network.lanes={lanes} on the XC7A35T", mikos, artix, share);
        }

        await RouteAsync(scoreboard, "everyday", leastMhz: 24, cellsGoal: 3500);
        await RouteAsync(scoreboard, "wearable", leastMhz: 12);
        await RouteAsync(scoreboard, "mikos", leastMhz: 12);
        await RouteAsync(scoreboard, "pardoel", leastMhz: 12);
    }

    private static async Task RouteAsync(Scoreboard scoreboard, string preset, int leastMhz, int? cellsGoal = null)
    {
        var ice = BoardFile.Load("icebreaker");
        var build = BuildFor(ice, preset);
        var synthesis = await build.SynthesiseAsync(default);
        ScoreShare(scoreboard, $"{preset} node on the iCE40UP5K", synthesis.Total, ice, share: 1);

        var manifest = await build.FinishAsync(synthesis, build.ChooseFlow(), default);
        scoreboard.AtMost("  logic cells", manifest.LogicCells!.Value, floor: ice.Fpga.Luts, cellsGoal);
        scoreboard.AtLeast("  MHz, routed", manifest.Timing.MaxMhz, floor: leastMhz, goal: 24);
    }

    private static void ScoreShare(Scoreboard scoreboard, string title, Usage usage, BoardFile board, double share)
    {
        foreach (var (used, all) in usage.Each().Zip(board.Capacity.Each()).Where(pair => pair.Second.Amount > 0))
        {
            scoreboard.AtMost($"{title}: {used.Name}", used.Amount, floor: share * all.Amount);
        }
    }

    private static Build BuildFor(BoardFile board, string preset, params string[] overrides) => new(
        TrainedModel.Shipped(preset).For(Design.Load(preset, overrides)),
        board,
        Path.Combine(Checkout.Root, "build", "area", string.Join('-', [board.Name, preset, .. overrides])));
}
