using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Layouts;

/// <summary>Tells whether a table has a published layout's rate, before its own rate and units are settled.</summary>
/// <param name="table">The table.</param>
/// <param name="time">Its time column; null if it has none.</param>
/// <param name="givenRate">The value of <c>--rate</c>.</param>
internal sealed class RateEvidence(Table table, int? time, double? givenRate)
{
    private const double Tolerance = 0.01;

    private static readonly double[] SecondsPerUnit = [1, 1e-3, 1e-6, 1e-9];

    private readonly double? _declared = givenRate ?? table.StatedRate(table.Width - 1, Measurement.Acceleration);
    private readonly Lazy<double[]> _steps = new(() => time is { } column ? Steps(table, column) : []);

    /// <summary>Whether the time may count samples, of which a copy can keep as few as every fourth.</summary>
    public bool MayCountSamples => Median is 1 or 2 or 3 or 4;

    /// <summary>Whether the time column advances by anything else than 1.</summary>
    public bool HasClock => Median is > 0 and not 1;

    /// <summary>Whether neither a clock, nor a flag, nor the file's title gives a rate.</summary>
    public bool IsAbsent => !HasClock && _declared is null;

    private double Median => _steps.Value.Where(step => step > 0).Median();

    /// <summary>Whether the table has this rate, or nothing says that it has another.</summary>
    public bool Allows(double rate)
    {
        static bool IsOne(double ratio) => Math.Abs(ratio - 1) < Tolerance;

        if (!HasClock)
        {
            return IsOne((_declared ?? rate) / rate);
        }

        // The median bears with lost rows, and the mean with rounded times.
        double median = Median;
        double mean = _steps.Value.Where(step => step >= 0 && step < 2.5 * median).Mean();
        return SecondsPerUnit.Any(unit => IsOne(median * unit * rate) || IsOne(mean * unit * rate));
    }

    private static double[] Steps(Table table, int column)
    {
        double Read(string cell) => table.Numbers.TryRead(cell, out double number)
            ? number
            : TimestampReader.Parse(cell)?.Seconds ?? TimeWithUnit.Of(cell)?.Read(cell, table.Numbers) ?? double.NaN;

        double[] times = [.. table.HeadCells(column).Take(1024).Select(Read)];
        return [.. times.Skip(1).Zip(times, (now, before) => now - before)];
    }
}
