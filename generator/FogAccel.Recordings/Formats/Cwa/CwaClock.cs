namespace FogAccel.Recordings.Formats.Cwa;

/// <summary>
/// Times the samples by the logger's clock, which each block reads once. In a run of blocks, each begins where the
/// last one ended, and its samples are spread evenly up to where its own stamp puts its end.
/// </summary>
/// <param name="nominalRate">The rate that the sensor was set to.</param>
/// <param name="period">The seconds between samples, as far as they are known before the first block.</param>
internal sealed class CwaClock(double nominalRate, double period)
{
    // No sensor is further off its nominal rate. A stamp that asks for more is caught up with over several blocks.
    private const double MostDeviation = 0.1;

    // A stamp that is further off than this many seconds shows a pause, or a clock that was set.
    private const double LongestSlip = 1;

    private double _end = double.NaN;
    private uint _nextSequence;

    // The run's first stamp, and the samples from there to the next block.
    private double _firstStamp;
    private long _samplesSinceFirstStamp;

    /// <summary>The mean seconds between the samples of the current run.</summary>
    public double Period { get; private set; } = period;

    /// <summary>Takes the next block, and gives its first sample's time and the step to each further one.</summary>
    public (double Start, double Step) Place(CwaBlock block)
    {
        var (stamp, stamped) = (block.Stamp, block.StampedSample);
        double start = stamp - stamped * Period;
        double step = Period;
        if (block.Sequence == _nextSequence && !block.Resumes && Math.Abs(start - _end) <= LongestSlip)
        {
            long samples = _samplesSinceFirstStamp + stamped;
            Period = samples >= block.Count ? Plausible((stamp - _firstStamp) / samples) : Period;
            start = _end;
            double end = stamp + (block.Count - stamped) * Period;
            step = Plausible((end - start) / block.Count);
        }
        else
        {
            (_firstStamp, _samplesSinceFirstStamp) = (stamp, -stamped);
        }

        _samplesSinceFirstStamp += block.Count;
        _nextSequence = block.Sequence + 1;
        _end = start + block.Count * step;
        return (start, step);
    }

    private double Plausible(double step) =>
        Math.Clamp(step, (1 - MostDeviation) / nominalRate, (1 + MostDeviation) / nominalRate);
}
