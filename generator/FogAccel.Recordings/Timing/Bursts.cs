using FogAccel.Model.Sensors;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Timing;

/// <summary>Finds the sensor's pace behind rows that a host stamped as they arrived, several at a time.</summary>
internal static class Bursts
{
    // In seconds: how fast a host writes the rows that it has, and how long a radio keeps it waiting.
    private const double LongestWrite = 0.003;
    private const double LongestWait = 1.1;
    private const double LeastLatency = 0.1;

    private const int LongestBurst = 100;
    private const int FewestBursts = 4;

    /// <summary>The sensor's true step, in the unit of the times; null unless they come in bursts.</summary>
    public static TimeSteps? Measure(IReadOnlyList<double> times, double secondsPerUnit)
    {
        double Step(int row) => times[row + 1] - times[row];

        // In a burst the steps are hurried, and it ends with a long one. Pauses in the recording are left out.
        int[] rows = [.. Enumerable.Range(0, times.Count - 1).Where(row => Step(row) * secondsPerUnit <= LongestWait)];
        double mean = rows.Select(Step).Mean();
        int hurried = rows.Count(row => Step(row) > 0 && Step(row) < Math.Min(mean / 3, LongestWrite / secondsPerUnit));
        int[] ends = [.. rows.Where(row => Step(row) > 1.5 * mean)];
        if (10 * hurried < rows.Length || ends.Length < Math.Max(FewestBursts, rows.Length / LongestBurst))
        {
            return null;
        }

        // Slow writes with long waits are rather a fast sensor that is switched on and off.
        if (rows.Select(Step).Median() * secondsPerUnit > LongestWrite / 2
            && ends.Select(Step).Median() * secondsPerUnit > LongestWait / 2)
        {
            return null;
        }

        return FitStep(times, ends, secondsPerUnit);
    }

    /// <summary>
    /// Fits a line through the last row of each burst, which has waited least. A long pause starts a new run, with the
    /// same slope and a level of its own.
    /// </summary>
    private static TimeSteps? FitStep(IReadOnlyList<double> times, int[] ends, double secondsPerUnit)
    {
        double Step(int row) => times[row + 1] - times[row];
        double pause = Math.Max(4 * ends.Select(Step).Median(), 2 * LeastLatency / secondsPerUnit);
        int[] runs = new int[times.Count];
        for (int row = 1; row < runs.Length; row++)
        {
            runs[row] = runs[row - 1] + (Step(row - 1) > pause ? 1 : 0);
        }

        var spreads = ends.GroupBy(row => runs[row]).SelectMany(run =>
        {
            double start = times[run.First()];
            double meanRow = run.Average();
            double meanTime = run.Average(row => times[row] - start);
            return run.Select(row => (Rows: row - meanRow, Time: times[row] - start - meanTime));
        }).ToList();
        double weight = spreads.Sum(each => each.Rows * each.Rows);
        double step = spreads.Sum(each => each.Rows * each.Time) / weight;
        double error = spreads.Select(each => each.Time - step * each.Rows).RootMeanSquare() / Math.Sqrt(weight);

        // How far the rows of a run stray from its line.
        double latency = Enumerable.Range(0, times.Count).Where(row => double.IsFinite(times[row]))
            .GroupBy(row => runs[row], row => times[row] - step * row)
            .Max(run => run.Max() - run.Min());
        double jitter = Math.Max(1.5 * latency, LeastLatency / secondsPerUnit);
        return step > 0
            ? new TimeSteps(step, jitter, TimeSteps.LeastUncertainty + 4 * error / step) { IsBursty = true }
            : null;
    }
}
