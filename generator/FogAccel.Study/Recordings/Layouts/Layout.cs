using System.Numerics;
using System.Text.RegularExpressions;

namespace FogAccel.Study;

/// <summary>What is known of a data set beyond what its files say.</summary>
/// <param name="Name">As <see cref="Recording.Layout"/> gives it.</param>
/// <param name="Rate">The published rate.</param>
/// <param name="Units">The units of columns that name none.</param>
internal sealed partial record Layout(string Name, double? Rate, params Unit[] Units)
{
    public static readonly Layout Daphnet = new("daphnet", 64);
    public static readonly Layout Turning = new("turning", 128, Unit.G, Unit.DegreesPerSecond);
    public static readonly Layout Stanford = new("stanford", 128, Unit.MetresPerSecondSquared, Unit.RadiansPerSecond);
    public static readonly Layout Tdcsfog = new("tdcsfog", 128, Unit.MetresPerSecondSquared, Unit.Samples);
    public static readonly Layout Defog = new("defog", 100, Unit.G, Unit.Samples);
    public static readonly Layout Monitor = new("monitor", null);
    public static readonly Layout Other = new("table", null);

    private static readonly string[] TurningHeader =
        ["frame", "time [s]", "acc ml", "acc ap", "acc si", "gyr ml", "gyr ap", "gyr si", "label"];

    /// <summary>Tells the layout by content, and finds the columns.</summary>
    public static (Layout Layout, ColumnMap Columns) Recognise(
        Table table, ReadOptions options, GivenUnits units, Action<string> warn)
    {
        var given = LacksTurningHeader(table) ? TurningHeader.Take(table.Width) : table.Header;
        ColumnName[] header = [.. given.Select(ColumnName.Parse)];
        if (units.LabelsCountFromOne != false
            && DaphnetContent.Names(table, header, confirmed: units.LabelsCountFromOne == true, warn) is { } names)
        {
            return (Daphnet, new ColumnMap(table, names, options));
        }

        var columns = new ColumnMap(table, header, options);
        var layout = columns.NameOf(Role.Ax) switch
        {
            { Key: "accsi" } => Turning,
            { Key: var key } when StanfordAxis().IsMatch(key) => Stanford,
            { Key: "ax", Unit: "g" or "G" } when columns.NameOf(Role.Time) is { Unit: "s" or "S" } => Monitor,

            // Only DeFOG has Valid and Task. Kaggle's test files lack them, but differ in their unit.
            _ when columns.IsKaggle =>
                columns[Role.Valid] is not null || Gravity.Measure(table, columns) < 3 ? Defog : Tdcsfog,
            _ => Other,
        };
        return (layout, columns);
    }

    /// <summary>The signs that make x read +1 g when standing, y point forward, and a forward swing positive.</summary>
    public (Vector3 Acceleration, Vector3 AngularRate) Signs(string sensor) =>
        this == Turning ? (Vector3.One, new(1, 1, -1))
        : this != Stanford ? (Vector3.One, Vector3.One)
        : sensor == "ankle_l" ? (new(-1, -1, 1), new(-1, 1, -1))
        : (new(-1, 1, 1), Vector3.One);

    /// <summary>The subject column's value, else the subject in a published file name, else the file's name.</summary>
    public string Subject(string path, string? stated)
    {
        string file = Path.GetFileNameWithoutExtension(path);
        var published = PublishedName().Match(file);
        string subject = stated ?? (published.Success ? published.Groups["subject"].Value.ToUpperInvariant() : file);
        return Rate is null ? subject : $"{Name}/{subject}";
    }

    /// <summary>A frame number, and beside it the same number over 128.</summary>
    private static bool LacksTurningHeader(Table table) => table is { Header.Count: 0, Width: 8 or 9 }
        && table.HeadValues(0).Zip(table.HeadValues(1), (frame, time) => frame == time * 128 ? 1 : 0).Average() > 0.5;

    [GeneratedRegex("^imu(ankle|foot|thigh|wrist|chest|lumbar|head)[lr]?ax$")]
    private static partial Regex StanfordAxis();

    [GeneratedRegex(@"^((?<subject>S\d+)R\d+|(?<subject>SUB\d+)_|pt(?<subject>\d+)_visit)", RegexOptions.IgnoreCase)]
    private static partial Regex PublishedName();
}
