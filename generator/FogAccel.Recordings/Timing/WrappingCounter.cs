namespace FogAccel.Recordings.Timing;

/// <summary>Follows a counter or a clock that starts again from 0 when its register is full.</summary>
internal sealed class WrappingCounter
{
    private static readonly double[] RegisterSizes = [1 << 8, 1 << 12, 1 << 16, 1 << 24, 1L << 31, 1L << 32];

    private static readonly double[] RoundSizes = [100, 1000, 1024, 10_000, 60_000, 100_000];

    // A day, and registers that have been divided into seconds or milliseconds.
    private static readonly double[] ClockSizes =
        [65.536, 512, 4294.967296, 86_400, 512_000, 4_294_967.296, 86_400_000];

    private double _previous = double.NaN;
    private double _lastStep = 1;
    private double _wrapped;

    /// <summary>Whether a value lies before the last one.</summary>
    public bool IsBack(double value) => value < _previous;

    /// <summary>
    /// Takes the next value, and returns it with all wraps so far added. Null if it went back without a wrap.
    /// </summary>
    public double? Unwrap(double value)
    {
        double previous = _previous;
        _previous = double.IsNaN(value) ? previous : value;
        if (value < previous)
        {
            if (WrapSize(previous, value) is not { } size)
            {
                return null;
            }

            _wrapped += size;
        }
        else if (value > previous)
        {
            _lastStep = value - previous;
        }

        return value + _wrapped;
    }

    /// <summary>
    /// The smallest size at which a wrap explains a fall; or null. Many rows may be lost at a register's wrap. Any
    /// other size is believed only without a gap.
    /// </summary>
    private double? WrapSize(double before, double after)
    {
        bool Fits(double size, double longestStep)
        {
            double step = after + size - before;
            return before < size && step > 0 && step <= longestStep;
        }

        bool areWhole = double.IsInteger(before) && double.IsInteger(after);
        var registers = RegisterSizes.Where(size => areWhole && Fits(size, Math.Max(64, size / 16)));
        var others = ClockSizes.Concat(areWhole ? RoundSizes : []).Where(size => Fits(size, 1.5 * _lastStep));
        return registers.Concat(others).Min(size => (double?)size);
    }
}
