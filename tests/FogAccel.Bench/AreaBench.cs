using FogAccel.Board.Boards;
using FogAccel.Board.Building;

namespace FogAccel.Bench;

/// <summary>The node's size and speed on each board.</summary>
internal static class AreaBench
{
    // Logic may grow by about a twentieth, as it shifts with any edit. The default design's LUTs may not grow at all.
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        await SynthesiseAsync(scoreboard, "everyday", new Usage(1828, 1460, Dsps: 4, BlockRams: 13), lutGoal: 1500);
        await SynthesiseAsync(scoreboard, "home", new Usage(2400, 1560, Dsps: 4, BlockRams: 13.5), lutGoal: 1800);
        await SynthesiseAsync(scoreboard, "wearable", new Usage(1847, 1450, Dsps: 4, BlockRams: 9.5), lutGoal: 1500);
        await SynthesiseAsync(scoreboard, "mikos", new Usage(2570, 1940, Dsps: 4, BlockRams: 12.5));
        await SynthesiseAsync(scoreboard, "mikos", new Usage(4700, 3220, Dsps: 32, BlockRams: 39), lanes: 8);

        await RouteAsync(scoreboard, "everyday", new Usage(3580, 1550, 4, 30, 2), cells: 4400, mhz: 26, cellGoal: 3500);
        await RouteAsync(scoreboard, "home", new Usage(3910, 1650, 4, 30, 3), cells: 4780, mhz: 20, cellGoal: 4200);
        await RouteAsync(scoreboard, "wearable", new Usage(3280, 1510, 4, 21, 2), cells: 4080, mhz: 25);
        await RouteAsync(scoreboard, "mikos", new Usage(4070, 1970, 8, 26, 1), cells: 5150, mhz: 18);
        await RouteAsync(scoreboard, "pardoel", new Usage(2470, 1170, 2, 21, 1), cells: 3120, mhz: 21);
    }

    /// <summary>Holds each resource to its floor. One that has no floor, but is used, is only noted.</summary>
    public static void Score(Scoreboard scoreboard, string title, Usage used, Usage floors, int? lutGoal = null)
    {
        foreach (var (resource, floor) in used.Each().Zip(floors.Each()))
        {
            string figure = $"{title}: {resource.Name}";
            if (floor.Amount > 0)
            {
                scoreboard.AtMost(figure, resource.Amount, floor.Amount, resource.Name == "LUTs" ? lutGoal : null);
            }
            else if (resource.Amount > 0)
            {
                Scoreboard.Note(figure, resource.Amount);
            }
        }
    }

    private static async Task SynthesiseAsync(
        Scoreboard scoreboard, string preset, Usage floors, int lanes = 1, int? lutGoal = null)
    {
        var build = BuildFor(BoardFile.Load(BoardFile.Default), preset, $"network.lanes={lanes}");
        var synthesis = await build.SynthesiseAsync(default);
        Score(scoreboard, $"{preset} node, {lanes} lane(s), on the XC7A35T", synthesis.Total, floors, lutGoal);
    }

    private static async Task RouteAsync(
        Scoreboard scoreboard, string preset, Usage floors, int cells, int mhz, int? cellGoal = null)
    {
        var build = BuildFor(BoardFile.Load("icebreaker"), preset);
        var synthesis = await build.SynthesiseAsync(default);
        Score(scoreboard, $"{preset} node on the iCE40UP5K", synthesis.Total, floors);

        var manifest = await build.FinishAsync(synthesis, build.ChooseFlow(), default);
        scoreboard.AtMost("  logic cells", manifest.LogicCells!.Value, cells, cellGoal);
        scoreboard.AtLeast("  MHz, routed", manifest.Timing.MaxMhz, mhz, goal: mhz < 24 ? 24 : null);
    }

    private static Build BuildFor(BoardFile board, string preset, params string[] overrides) => new(
        TrainedModel.Shipped(preset).For(Design.Load(preset, overrides)),
        board,
        Path.Combine(Checkout.Root, "build", "area", string.Join('-', [board.Name, preset, .. overrides])));
}
