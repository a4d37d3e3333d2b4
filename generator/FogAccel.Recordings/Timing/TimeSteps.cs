using FogAccel.Model.Sensors;
using FogAccel.Recordings.Values;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Timing;

/// <summary>How a time column advances from row to row, in its own unit.</summary>
/// <param name="Step">The mean step, leaving out gaps.</param>
/// <param name="Jitter">How far a step strays from that, through noise or rounding.</param>
/// <param name="Uncertainty">The fraction by which <paramref name="Step"/> may be off.</param>
internal sealed record TimeSteps(double Step, double Jitter, double Uncertainty)
{
    /// <summary>
    /// No step is known better than this fraction. A crystal is no better, and rounded times can hide as much.
    /// </summary>
    public const double LeastUncertainty = 1e-4;

    /// <summary>
    /// Whether the rows were stamped in bursts, so that most steps between them say nothing of the rate.
    /// </summary>
    public bool IsBursty { get; init; }

    /// <summary>Whether the jitter is so large that the times do not tell single rows apart.</summary>
    public bool IsLoose => Jitter > 0.9 * Step;

    /// <summary>
    /// The steps of a count of samples. It has no jitter: unless it steps unevenly by nature, a longer step is a loss.
    /// </summary>
    public static TimeSteps? OfCounter(IReadOnlyList<double> counts)
    {
        double[] steps = [.. counts.Skip(1).Zip(counts, (count, before) => count - before).Where(double.IsFinite)];
        var usual = steps.CountBy(step => step).DefaultIfEmpty().MaxBy(step => step.Value);
        bool isEven = usual.Key > 0 && usual.Value >= 0.6 * steps.Length
            && usual.Key == steps.Where(step => step > 0).Min();
        return isEven ? new TimeSteps(usual.Key, Jitter: 0, LeastUncertainty) : Measure(counts);
    }

    /// <summary>The steps of a column of times; null if they do not advance.</summary>
    public static TimeSteps? Measure(IReadOnlyList<double> times)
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
        return new TimeSteps(mean, jitter, LeastUncertainty + 2 * jitter * Math.Sqrt(runs) / usual.Sum());
    }

    /// <summary>
    /// These steps, corrected if the times came in bursts. Bursts are known by their length in seconds, so this needs
    /// the unit.
    /// </summary>
    public TimeSteps OrBursts(IReadOnlyList<double> times, Unit unit)
    {
        if (Bursts.Measure(times, unit.Size) is not { } bursts)
        {
            return this;
        }

        bool agree = Math.Abs(Step / bursts.Step - 1) < 0.005;
        return agree ? this with { Jitter = Math.Max(Jitter, bursts.Jitter) } : bursts;
    }

    /// <summary>The rate in Hz: a whole number if the times allow it.</summary>
    public double Rate(double secondsPerUnit)
    {
        double rate = 1 / (Step * secondsPerUnit);
        bool mayBeWhole = rate >= 1 && Math.Abs(Math.Round(rate) - rate) <= Uncertainty * rate;
        return mayBeWhole ? Math.Round(rate) : Math.Round(rate, 4);
    }
}
