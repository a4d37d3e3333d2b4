namespace FogAccel.Recordings.Timing;

/// <summary>Follows a counter or a clock that starts again from 0 when its register is full.</summary>
internal sealed class Odometer
{
    private static readonly double[] Registers = [1 << 8, 1 << 12, 1 << 16, 1 << 24, 1L << 31, 1L << 32];

    private static readonly double[] RoundNumbers = [100, 1000, 1024, 10_000, 60_000, 100_000];

    // A day, and registers that have been divided into seconds or milliseconds.
    private static readonly double[] Spans = [65.536, 512, 4294.967296, 86_400, 512_000, 4_294_967.296, 86_400_000];

    private double _previous = double.NaN;
    private double _step = 1;
    private double _passed;

    public bool IsBack(double value) => value < _previous;

    /// <summary>The value with its wraps added; null if it has gone back in any other way.</summary>
    public double? Follow(double value)
    {
        double previous = _previous;
        _previous = double.IsNaN(value) ? previous : value;
        if (value < previous)
        {
            double size = Wrap(previous, value);
            _passed += size;
            return size > 0 ? value + _passed : null;
        }

        _step = value > previous ? value - previous : _step;
        return value + _passed;
    }

    /// <summary>Many rows may be lost at a register's wrap. Any other is believed only without a gap.</summary>
    private double Wrap(double before, double after)
    {
        bool Fits(double size, double longest) =>
            before < size && after + size - before is > 0 and var step && step <= longest;

        bool whole = double.IsInteger(before) && double.IsInteger(after);
        return Registers.Where(size => whole && Fits(size, Math.Max(64, size / 16)))
            .Concat(Spans.Concat(whole ? RoundNumbers : []).Where(size => Fits(size, 1.5 * _step)))
            .DefaultIfEmpty().Min();
    }
}
