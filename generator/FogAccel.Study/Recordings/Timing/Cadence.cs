using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>How a time column advances, in its own unit.</summary>
/// <param name="Step">The mean step, leaving out gaps.</param>
/// <param name="Jitter">How far a step strays from that, through noise or rounding.</param>
/// <param name="Doubt">The fraction by which <paramref name="Step"/> may be off.</param>
internal sealed record Cadence(double Step, double Jitter, double Doubt)
{
    // A crystal is no better, and a few rounded times can hide this much without any jitter.
    private const double LeastDoubt = 1e-4;

    /// <summary>Null where time does not advance.</summary>
    public static Cadence? Measure(IReadOnlyList<double> times)
    {
        double[] steps = [.. times.Skip(1).Zip(times, (time, before) => time - before).Where(double.IsFinite)];
        double[] rising = [.. steps.Where(step => step > 0).Order()];
        if (rising.Length == 0)
        {
            return null;
        }

        // A few steps of 0 are repeated rows. Many mean a coarse clock, or rows that came in bursts.
        bool coarse = rising.Length < 0.9 * steps.Length;
        if (coarse && rising.Length > 1)
        {
            // The first and last bursts may be only parts.
            int first = Array.FindIndex(steps, step => step > 0), last = Array.FindLastIndex(steps, step => step > 0);
            steps = steps[(first + 1)..(last + 1)];
        }

        // However many gaps an exact clock has, they are no jitter. Steps of only one and two ticks may be rounding.
        double median = rising[(rising.Length - 1) / 2];
        bool exact = !coarse && rising[^1] > 2.5 * median
            && rising.Count(step => Math.Abs(step / median - 1) < 0.02) > rising.Length / 2;
        double longest = 1.5 * (exact ? median : rising[(int)(0.9 * (rising.Length - 1))]);
        double[] usual = [.. steps.Where(step => step <= longest && (step > 0 || coarse))];
        double mean = usual.Mean(), jitter = usual.Max(step => Math.Abs(step - mean));

        // Jitter cancels within a run of steps, so only the ends of each run add doubt.
        int runs = 1 + steps.Length - usual.Length;
        return new Cadence(mean, jitter, LeastDoubt + 2 * jitter * Math.Sqrt(runs) / usual.Sum());
    }

    /// <summary>The rate in Hz: a whole number if the times allow it.</summary>
    public double Rate(double secondsPerUnit)
    {
        double rate = 1 / (Step * secondsPerUnit);
        return Math.Abs(Math.Round(rate) - rate) <= Doubt * rate && rate >= 1 ? Math.Round(rate) : Math.Round(rate, 4);
    }
}
