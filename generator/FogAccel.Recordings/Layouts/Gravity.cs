using FogAccel.Recordings.Tables;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Layouts;

/// <summary>A worn accelerometer reads about 1 g, which gives it and its unit away in a table's first rows.</summary>
internal sealed class Gravity
{
    private readonly double _low;
    private readonly double _high;
    private readonly double _lasting;

    public Gravity(Table table, IReadOnlyList<int> axes)
    {
        static double Length((double X, double Y, double Z) row) => double.Hypot(double.Hypot(row.X, row.Y), row.Z);

        // A sensor that is still off reads 0.
        var rows = table.HeadValues(axes[0]).Zip(table.HeadValues(axes[1]), table.HeadValues(axes[2]))
            .Where(row => Length(row) > 0).ToList();
        double[] sizes = [.. rows.Select(Length)];
        (Size, _low, _high) = (sizes.Median(), sizes.Percentile(10), sizes.Percentile(90));
        _lasting = Length((rows.Sum(row => row.First), rows.Sum(row => row.Second), rows.Sum(row => row.Third)))
            / rows.Count;
    }

    /// <summary>The usual size, in the file's unit; NaN if there is none.</summary>
    public double Size { get; }

    /// <summary>It keeps a direction, or at least a size. Without gravity an acceleration averages out.</summary>
    public bool IsSteady => _lasting > 0.5 * Size || _high < 1.5 * _low;

    /// <summary>No accelerometer is so quiet: it is a computed direction.</summary>
    public bool IsExact => _high < 1.0002 * _low;

    /// <summary>The size moves as that of a walking leg does.</summary>
    public bool IsLively => _high > 1.25 * _low;

    /// <summary>The unit in which it is about 1 g.</summary>
    public Unit? Suggested => new[] { Unit.G, Unit.MetresPerSecondSquared, Unit.MilliG }.FirstOrDefault(IsOneG);

    public bool IsOneG(Unit unit) => Size * unit.Size is > 0.7 and < 1.5;

    /// <summary>A runner's shank averages 2 g, and still comes down to 1 g in every stride.</summary>
    public bool MayBeRunning(Unit unit) => Size * unit.Size is > 1 and < 4 && _low * unit.Size < 1.3;
}
