using System.Numerics;
using System.Text.RegularExpressions;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// A known form of table, with what its publication says and its files do not: the rate, the units and the signs of the
/// axes.
/// </summary>
/// <param name="Name">What <c>inspect</c> and the public API call it.</param>
/// <param name="Rate">The published rate; null for a form that anyone may write.</param>
/// <param name="Units">The units of columns that name none.</param>
internal sealed partial record Layout(string Name, double? Rate, params Unit[] Units)
{
    public static readonly Layout Daphnet = new("daphnet", 64);
    public static readonly Layout Turning = new("turning", 128, Unit.G, Unit.DegreesPerSecond);
    public static readonly Layout Stanford = new("stanford", 128, Unit.MetresPerSecondSquared, Unit.RadiansPerSecond);
    public static readonly Layout Tdcsfog = new("tdcsfog", 128, Unit.MetresPerSecondSquared, Unit.Samples);
    public static readonly Layout Defog = new("defog", 100, Unit.G, Unit.Samples);
    public static readonly Layout FogStar = new("fogstar", 60, Unit.G, Unit.DegreesPerSecond);
    public static readonly Layout Gaitpdb = new("gaitpdb", 100);
    public static readonly Layout Monitor = new("monitor", null);
    public static readonly Layout Other = new("table", null);

    /// <summary>Whether it is one public data set's, rather than a form that anyone may write.</summary>
    public bool IsPublished => Rate is not null;

    public bool IsKaggle => this == Tdcsfog || this == Defog;

    /// <summary>Tells the layout by the names of the columns that are read.</summary>
    public static Layout Of(Table table, ColumnMap columns)
    {
        var ax = columns.NameOf(Role.Ax);
        if (ax?.Key == "accsi")
        {
            return Turning;
        }

        if (ax is not null && StanfordAxis().IsMatch(ax.Key))
        {
            return Stanford;
        }

        if (ax is { Key: "ax", UnitText: "g" or "G" } && columns.NameOf(Role.Time) is { UnitText: "s" or "S" })
        {
            return Monitor;
        }

        if (columns.IsKaggle)
        {
            // Only DeFOG has Valid and Task. Kaggle's test files lack them, but DeFOG's are in g, and not in m/s2.
            bool isDefog = columns[Role.Valid] is not null || new Gravity(table, columns.Accelerometer).UsualSize < 3;
            return isDefog ? Defog : Tdcsfog;
        }

        return columns.Named("fogseverity", "subjectid", "sessionid", "taskid").Length == 4 ? FogStar : Other;
    }

    /// <summary>The signs that make x read +1 g when standing, y point forward, and a forward swing positive.</summary>
    public (Vector3 Acceleration, Vector3 AngularRate) Signs(string sensor)
    {
        if (this == Stanford)
        {
            return sensor == "ankle_l" ? (new(-1, -1, 1), new(-1, 1, -1)) : (new(-1, 1, 1), Vector3.One);
        }

        return (Vector3.One, this == Turning ? new(1, 1, -1) : Vector3.One);
    }

    [GeneratedRegex("^imu(ankle|foot|thigh|wrist|chest|lumbar|head)[lr]?ax$")]
    private static partial Regex StanfordAxis();
}
