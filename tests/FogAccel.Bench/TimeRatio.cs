using System.Diagnostics;

namespace FogAccel.Bench;

/// <summary>Times a job against a baseline. A time says much about the machine, and a ratio far less.</summary>
internal static class TimeRatio
{
    /// <summary>The job's best time over the baseline's. They take turns, so that a busy spell hits both.</summary>
    public static async Task<double> OfAsync(Func<Task> job, Func<Task> baseline, int rounds)
    {
        var (own, other) = (double.MaxValue, double.MaxValue);
        for (int round = 0; round < rounds; round++)
        {
            own = Math.Min(own, await SecondsAsync(job));
            other = Math.Min(other, await SecondsAsync(baseline));
        }

        return own / other;
    }

    public static Task<double> OfAsync(Action job, Action baseline, int rounds) =>
        OfAsync(() => Task.Run(job), () => Task.Run(baseline), rounds);

    private static async Task<double> SecondsAsync(Func<Task> job)
    {
        var watch = Stopwatch.StartNew();
        await job();
        return watch.Elapsed.TotalSeconds;
    }
}
