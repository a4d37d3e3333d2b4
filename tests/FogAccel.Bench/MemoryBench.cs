using System.Text.Json.Nodes;
using FogAccel.Model.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>The memory that the <c>evaluate</c> command takes to cross-validate a large study.</summary>
internal static class MemoryBench
{
    private const int Rate = 50;
    private const int SamplesEach = 15 * 60 * Rate;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        using var folder = new TempFolder();
        string[] files = [.. Enumerable.Range(1, 60).Select(subject => folder[$"{subject:00}.csv"])];
        Parallel.For(0, files.Length, at =>
            MonitorWriter.WriteFile(files[at], SyntheticWalk.Samples(Rate, seed: at + 1).Take(SamplesEach), Rate));

        double third = await EvaluateAsync(files[..20]), whole = await EvaluateAsync(files);
        scoreboard.AtMost("evaluate, 15 hours from 60 subjects, peak resident memory (MB)", whole, 380);
        scoreboard.AtMost("evaluate, memory for three times the data (times as much)", whole / third, 2.4);

        // It decides at every sample, so it keeps the most features and examples.
        scoreboard.AtMost(
            "evaluate, the same with wearable, peak resident memory (MB)",
            await EvaluateAsync(files, "--design", "wearable"), 500);
    }

    private static async Task<double> EvaluateAsync(string[] files, params string[] flags)
    {
        var cost = await CommandCost.OfAsync(["evaluate", .. files, .. flags, "--json"]);
        return JsonNode.Parse(cost.Output)!["subjects"]!.AsArray().Count == files.Length
            ? cost.Megabytes
            : throw new InvalidOperationException("evaluate did not score every subject.");
    }
}
