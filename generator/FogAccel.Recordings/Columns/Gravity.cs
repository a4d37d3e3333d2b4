using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Columns;

/// <summary>
/// Statistics of the size of three axes in a table's head. A worn accelerometer reads about 1 g, which gives both it
/// and its unit away.
/// </summary>
internal sealed class Gravity
{
    private const int RowsOfRest = 12;

    private static readonly Unit[] UsualUnits = [Unit.G, Unit.MetresPerSecondSquared, Unit.MilliG];

    // The 10th and 90th percentiles of the size.
    private readonly double _low;
    private readonly double _high;
    private readonly double _sizeOfMean;
    private readonly double[] _sizes;

    public Gravity(Table table, IReadOnlyList<int> axes)
    {
        static double Length((double X, double Y, double Z) row) => double.Hypot(double.Hypot(row.X, row.Y), row.Z);

        // A sensor that is still off reads 0.
        var rows = table.HeadValues(axes[0]).Zip(table.HeadValues(axes[1]), table.HeadValues(axes[2]))
            .Where(row => Length(row) > 0).ToList();
        _sizes = [.. rows.Select(Length)];
        UsualSize = _sizes.Median();
        _low = _sizes.Percentile(10);
        _high = _sizes.Percentile(90);
        _sizeOfMean = Length((rows.Sum(row => row.First), rows.Sum(row => row.Second), rows.Sum(row => row.Third)))
            / rows.Count;
    }

    /// <summary>The median size of the three axes, in the file's unit; NaN if there is none.</summary>
    public double UsualSize { get; }

    /// <summary>
    /// Whether the axes keep a direction, or at least a size. Without gravity an acceleration averages out.
    /// </summary>
    public bool IsPresent => _sizeOfMean > 0.5 * UsualSize || _high < 1.5 * _low;

    /// <summary>Whether the size is steadier than any accelerometer's, as a computed direction's is.</summary>
    public bool IsNoiseless => _high < 1.0002 * _low;

    /// <summary>Whether the size varies as much as on a walking leg.</summary>
    public bool ShowsWalking => _high > 1.25 * _low;

    /// <summary>The unit in which the usual size is about 1 g; null if there is none.</summary>
    public Unit? SuggestedUnit => UsualUnits.FirstOrDefault(IsOneG);

    /// <summary>
    /// The unit in which the size is 1 g whenever it holds still; null if there is none. A sensor on a foot usually
    /// reads far more, but rests in every stride.
    /// </summary>
    public Unit? UnitAtRest
    {
        get
        {
            double[] rests = [.. _sizes.Chunk(RowsOfRest)
                .Where(run => run.Length == RowsOfRest && run.Max() < 1.1 * run.Min())
                .Select(run => run.Average())];
            bool restsOften = 10 * RowsOfRest * rests.Length >= _sizes.Length;
            return UsualUnits.FirstOrDefault(unit => restsOften && rests.Median() * unit.Size is > 0.9 and < 1.1);
        }
    }

    public bool IsOneG(Unit unit) => UsualSize * unit.Size is > 0.7 and < 1.5;

    /// <summary>A runner's shank averages 2 g, and still comes down to 1 g in every stride.</summary>
    public bool MayBeRunning(Unit unit) => UsualSize * unit.Size is > 1 and < 4 && _low * unit.Size < 1.3;
}
