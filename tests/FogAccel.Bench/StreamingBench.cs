using System.Diagnostics;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Formats;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>The time and memory that the <c>detect</c> command takes for a whole day.</summary>
internal static class StreamingBench
{
    private const int Rate = 50;
    private const int Day = 24 * 3600 * Rate;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var (tenth, day) = (await DetectAsync(Day / 10), await DetectAsync(Day));
        Scoreboard.Note("detect, 24 hours at 50 Hz (s)", day.Seconds);
        scoreboard.AtMost("detect against a loop that only copies the numbers (times)", day.Seconds / day.Copying, 3);
        scoreboard.AtMost("detect, 24 hours at 50 Hz, peak resident memory (MB)", day.Megabytes, 100);
        scoreboard.AtMost("detect, time for ten times the samples (times as long)", day.Seconds / tenth.Seconds, 12);
    }

    private static async Task<(double Seconds, double Megabytes, double Copying)> DetectAsync(int samples)
    {
        using var folder = new TempFolder();
        var (input, output) = (folder["in.csv"], folder["out.csv"]);
        MonitorWriter.WriteFile(input, SyntheticWalk.Samples(Rate).Take(samples), Rate);
        var cost = await CommandCost.OfAsync("detect", input, "--out", output);
        return File.ReadLines(output).Count() == samples + 1
            ? (cost.Seconds, cost.Megabytes, SecondsToCopy(input, output))
            : throw new InvalidOperationException("detect did not write a row for each sample.");
    }

    // The least that any program must do: parse each number of each row, and write a row for it.
    private static double SecondsToCopy(string input, string output)
    {
        var watch = Stopwatch.StartNew();
        File.WriteAllLines(output, File.ReadLines(input).Select(row =>
            $"{row.Split(',').Sum(cell => double.TryParse(cell, out double number) ? number : 0):F4}"));
        return watch.Elapsed.TotalSeconds;
    }
}
