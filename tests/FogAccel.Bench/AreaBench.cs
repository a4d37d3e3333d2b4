using FogAccel.Board;

namespace FogAccel.Bench;

/// <summary>The node's size and speed on each board.</summary>
internal static class AreaBench
{
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var artix = BoardFile.Load(BoardFile.Default);
        var wearable = (await BuildFor(artix, "wearable").SynthesiseAsync(default)).Total;
        scoreboard.AtMost("wearable node on the XC7A35T: LUTs", wearable.Luts, floor: 3500, goal: 2000);
        scoreboard.AtMost("  DSPs", wearable.Dsps, floor: 8, goal: 4);
        Scoreboard.Note("  flip-flops", wearable.FlipFlops);
        Scoreboard.Note("  block RAMs", wearable.BlockRams);

        foreach (var (lanes, share) in new[] { (1, 0.25), (8, 1) })
        {
            var mikos = (await BuildFor(artix, "mikos", $"network.lanes={lanes}").SynthesiseAsync(default)).Total;
            foreach (var (used, all) in mikos.Each().Zip(artix.Capacity.Each()).Where(pair => pair.Second.Amount > 0))
            {
                scoreboard.AtMost($"mikos node with network.lanes={lanes} on the XC7A35T: {used.Name}", used.Amount,
                    floor: share * all.Amount);
            }
        }

        var ice = BoardFile.Load("icebreaker");
        var build = BuildFor(ice, "wearable");
        var manifest = await build.FinishAsync(await build.SynthesiseAsync(default), build.ChooseFlow(), default);
        scoreboard.AtMost("wearable node with BLE and store on the iCE40UP5K: logic cells", manifest.LogicCells!.Value,
            floor: ice.Fpga.Luts);
        scoreboard.AtLeast("  MHz, routed", manifest.Timing.MaxMhz, floor: 12, goal: 24);
    }

    private static Build BuildFor(BoardFile board, string preset, params string[] overrides) => new(
        TrainedModel.Shipped(preset).For(Design.Load(preset, overrides)),
        board,
        Path.Combine(Checkout.Root, "build", "area", string.Join('-', [board.Name, preset, .. overrides])));
}
