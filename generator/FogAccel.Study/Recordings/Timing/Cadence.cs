using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>How a time column advances, in its own unit.</summary>
/// <param name="Step">The mean step, leaving out gaps.</param>
/// <param name="Jitter">How far a step strays from that, through noise or rounding.</param>
/// <param name="Doubt">The fraction by which <paramref name="Step"/> may be off.</param>
internal sealed record Cadence(double Step, double Jitter, double Doubt)
{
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
        double longest = 1.5 * rising[(int)(0.9 * (rising.Length - 1))];
        double[] usual = [.. steps.Where(step => step <= longest && (step > 0 || coarse))];
        double mean = usual.Mean(), jitter = usual.Max(step => Math.Abs(step - mean));

        // Jitter cancels within a run of steps, so only the ends of each run add doubt.
        int runs = 1 + steps.Length - usual.Length;
        return new Cadence(mean, jitter, 1e-6 + 2 * jitter * Math.Sqrt(runs) / usual.Sum());
    }

    /// <summary>The rate in Hz: a whole number if the times allow it.</summary>
    public double Rate(double secondsPerUnit)
    {
        double rate = 1 / (Step * secondsPerUnit);
        return Math.Abs(Math.Round(rate) - rate) <= Doubt * rate && rate >= 1 ? Math.Round(rate) : Math.Round(rate, 4);
    }
}
