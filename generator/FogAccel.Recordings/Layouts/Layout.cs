using System.Numerics;
using System.Text.RegularExpressions;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>What is known of a data set beyond what its files say.</summary>
/// <param name="Name">As <see cref="Study.Recording.Layout"/> gives it.</param>
/// <param name="Rate">The published rate.</param>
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

    /// <summary>It is one public data set's, rather than a form that anyone may write.</summary>
    public bool IsPublished => Rate is not null;

    public bool IsKaggle => this == Tdcsfog || this == Defog;

    /// <summary>Tells the layout by the names of the columns that are read.</summary>
    public static Layout Of(Table table, ColumnMap columns) => columns.NameOf(Role.Ax) switch
    {
        { Key: "accsi" } => Turning,
        { Key: var key } when StanfordAxis().IsMatch(key) => Stanford,
        { Key: "ax", Unit: "g" or "G" } when columns.NameOf(Role.Time) is { Unit: "s" or "S" } => Monitor,

        // Only DeFOG has Valid and Task. Kaggle's test files lack them, but differ in their unit.
        _ when columns.IsKaggle =>
            columns[Role.Valid] is not null || new Gravity(table, columns.Accelerometer).Size < 3 ? Defog : Tdcsfog,
        _ when columns.Called("fogseverity", "subjectid", "sessionid", "taskid").Length == 4 => FogStar,
        _ => Other,
    };

    /// <summary>The signs that make x read +1 g when standing, y point forward, and a forward swing positive.</summary>
    public (Vector3 Acceleration, Vector3 AngularRate) Signs(string sensor) =>
        this == Turning ? (Vector3.One, new(1, 1, -1))
        : this != Stanford ? (Vector3.One, Vector3.One)
        : sensor == "ankle_l" ? (new(-1, -1, 1), new(-1, 1, -1))
        : (new(-1, 1, 1), Vector3.One);

    [GeneratedRegex("^imu(ankle|foot|thigh|wrist|chest|lumbar|head)[lr]?ax$")]
    private static partial Regex StanfordAxis();
}
