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

    /// <summary>Null unless the times come in bursts.</summary>
    public static Cadence? Measure(IReadOnlyList<double> times, double secondsPerUnit)
    {
        double Step(int row) => times[row + 1] - times[row];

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

        // A burst's last row has waited least. One slope is fitted through those, with a level for each run.
        double pause = Math.Max(4 * ends.Select(Step).Median(), 2 * LeastLatency / secondsPerUnit);
        int[] runs = new int[times.Count];
        for (int row = 1; row < runs.Length; row++)
        {
            runs[row] = runs[row - 1] + (Step(row - 1) > pause ? 1 : 0);
        }

        var spreads = ends.GroupBy(row => runs[row]).SelectMany(run =>
        {
            var (middle, moment) = (run.Average(), run.Average(row => times[row] - times[run.First()]));
            return run.Select(row => (Rows: row - middle, Time: times[row] - times[run.First()] - moment));
        }).ToList();
        double weight = spreads.Sum(each => each.Rows * each.Rows);
        double step = spreads.Sum(each => each.Rows * each.Time) / weight;
        double error = spreads.Select(each => each.Time - step * each.Rows).RootMeanSquare() / Math.Sqrt(weight);
        double latency = Enumerable.Range(0, times.Count).Where(row => double.IsFinite(times[row]))
            .GroupBy(row => runs[row], row => times[row] - step * row)
            .Max(run => run.Max() - run.Min());
        double jitter = Math.Max(1.5 * latency, LeastLatency / secondsPerUnit);
        return step > 0
            ? new Cadence(step, jitter, Cadence.LeastDoubt + 4 * error / step) { IsBursty = true }
            : null;
    }
}
