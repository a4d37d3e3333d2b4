using FogAccel.Model.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>What <c>detect</c> takes for a day of .cwa beside the same day as CSV, and a long run of damage.</summary>
internal static class BinaryBench
{
    private const int Rate = 50;
    private const int Day = 24 * 3600 * Rate;
    private const int DamagedFiles = 100_000;

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        using var folder = new TempFolder();
        MonitorWriter.WriteFile(folder["day.csv"], SyntheticWalk.Samples(Rate).Take(Day), Rate);
        using (var file = File.Create(folder["day.cwa"]))
        {
            new CwaWriter(CwaForm.SixAxes, Rate, Rate).Write(file, SyntheticWalk.Samples(Rate).Take(Day).Select(Axes));
        }

        var csv = await DetectAsync(folder["day.csv"], folder["out.csv"]);
        var cwa = await DetectAsync(folder["day.cwa"], folder["out.csv"]);
        Scoreboard.Note("detect, 24 hours of CSV at 50 Hz, processor time (s)", csv.ProcessorSeconds);
        Scoreboard.Note("detect, 24 hours of CSV at 50 Hz, peak resident memory (MB)", csv.Megabytes);
        double time = cwa.ProcessorSeconds / csv.ProcessorSeconds;
        scoreboard.AtMost("the same day as .cwa, processor time (times the CSV's)", time, 0.95);
        scoreboard.AtMost("the same day as .cwa, memory (times the CSV's)", cwa.Megabytes / csv.Megabytes, 1);
    }

    public static Task FuzzAsync(Scoreboard scoreboard)
    {
        var fuzzer = FileFuzzer.OfCwa();
        fuzzer.Run(DamagedFiles);
        Scoreboard.Note("damaged .cwa files that were read", fuzzer.Read);
        Scoreboard.Note("damaged .cwa files that were refused", fuzzer.Refused);
        scoreboard.AtMost("damaged .cwa files that ended in any other way", fuzzer.Faults.Count, 0);
        fuzzer.Faults.Take(3).ToList().ForEach(Console.WriteLine);
        return Task.CompletedTask;
    }

    private static double[] Axes(LabelledSample sample) => [.. sample.Words.Select((count, word) =>
        count * (word < 3 ? Sample.GPerCount : Sample.DegreesPerSecondPerCount))];

    private static async Task<CommandCost> DetectAsync(string input, string output)
    {
        var cost = await CommandCost.OfAsync("detect", input, "--out", output);
        return File.ReadLines(output).Count() == Day + 1
            ? cost
            : throw new InvalidOperationException("detect did not write a row for each sample.");
    }
}
