using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>A worn accelerometer reads about 1 g, which gives its unit away.</summary>
internal static class Gravity
{
    /// <summary>The size of the acceleration in each of the first rows. A sensor that is still off reads 0.</summary>
    public static IEnumerable<double> Sizes(Table table, int[] axes) => table.HeadValues(axes[0])
        .Zip(table.HeadValues(axes[1]), table.HeadValues(axes[2]))
        .Select(row => double.Hypot(double.Hypot(row.First, row.Second), row.Third))
        .Where(size => size > 0);

    /// <summary>The usual size, in the file's unit; NaN if there is none.</summary>
    public static double Measure(Table table, ColumnMap columns) =>
        Sizes(table, [.. ColumnMap.Accelerometer.SelectMany(columns.All)]).Median();

    public static bool IsNearOneG(double g) => g is > 0.7 and < 1.5;

    /// <summary>A runner's shank averages 2 g, and still comes down to 1 g in every stride.</summary>
    public static bool MayBeRunning(Table table, ColumnMap columns, Unit unit) =>
        Measure(table, columns) * unit.Size is > 1 and < 4
        && Sizes(table, [.. ColumnMap.Accelerometer.SelectMany(columns.All)]).Percentile(10) * unit.Size < 1.3;

    public static Unit? Suggest(double size) =>
        new[] { Unit.G, Unit.MetresPerSecondSquared, Unit.MilliG }.FirstOrDefault(unit => IsNearOneG(size * unit.Size));
}
