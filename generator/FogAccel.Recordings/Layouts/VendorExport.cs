using System.Text.RegularExpressions;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// The tables that one maker's device or app exports, with the units and names that they leave unsaid. An export whose
/// header says it all needs no entry.
/// </summary>
/// <param name="Name">What <c>inspect</c> calls it.</param>
/// <param name="Pattern">Matches the lines above the header, or the columns' keys joined by commas.</param>
/// <param name="Units">The units of columns that name none, written as for <c>--units</c>.</param>
internal sealed record VendorExport(string Name, string Pattern, string Units)
{
    private static readonly VendorExport[] Known =
    [
        // The two share their column names. DOT counts microseconds, and MT tenths of a millisecond.
        new("Movella DOT", "(^|,)sampletimefine(,|$)", "m/s2,deg/s,us") { SmallestStep = 2000 },
        new("Xsens MT", "(^|,)sampletimefine(,|$)|^//(?s:.*)^(packet)?counter,.*accx", "m/s2,rad/s,0.1ms"),
        new("APDM", "^Format=[0-9]", "m/s2,rad/s,us"),
        new("ActiGraph", "Created By ActiGraph", "g,deg/s") { Header = "acc x,acc y,acc z" },
        new("GENEActiv", "^Device Type GENEActiv", "g") { Header = "time,acc x,acc y,acc z,light,button,heat" },
        new("Sensor Logger", "^time,secondselapsed,(z,y,x|x,y,z)$", "m/s2,rad/s,ns") { HasLinearAccelerometer = true },

        // A watch's acceleration is in g or in m/s2, as a setting of the app decides.
        new("Sensor Logger", "^time,secondselapsed,.*rotationratex", "rad/s,ns"),
        new("MotionSense", "^(?=.*attituderoll)(?=.*rotationratex).*(^|,)useraccelerationx(,|$)", "g,rad/s"),
        new("WearGait-PD", "(^|,)generalevent,.*(ankle|lowerback)accx", "m/s2,rad/s"),
        new("gaitmap", @"^sensor .*\naxis,.*accx", "m/s2,deg/s"),
        new("Physics Toolbox", "(^|,)gfx,gfy,gfz", "g,rad/s") { Renaming = ("(?i)^a([xyz])", "linear acc $1") },
    ];

    /// <summary>The names of the columns, for an export that has no header.</summary>
    public string Header { get; private init; } = "";

    /// <summary>Whether the file that is called just Accelerometer has had gravity taken out.</summary>
    public bool HasLinearAccelerometer { get; private init; }

    /// <summary>A pattern for names that would mislead, and what to replace it with.</summary>
    private (string Pattern, string Meaning)? Renaming { get; init; }

    /// <summary>The column SampleTimeFine must usually step by at least this much.</summary>
    private double? SmallestStep { get; init; }

    /// <summary>The export that a table is; null if it is none that is known.</summary>
    public static VendorExport? Recognise(Table table)
    {
        string keys = string.Join(',', table.Header.Select(name => ColumnName.Parse(name).Key));
        string text = string.Join('\n', [.. table.Preamble, keys]);
        return Known.FirstOrDefault(export =>
            Regex.IsMatch(text, export.Pattern, RegexOptions.IgnoreCase | RegexOptions.Multiline)
            && (export.SmallestStep is null || MedianStep(table) >= export.SmallestStep));
    }

    /// <summary>What the table's columns are called, once missing and misleading names are mended.</summary>
    public ColumnName[] ParseHeader(Table table)
    {
        string[] supplied = Header.Split(',');
        if (table.Header.Count == 0 && supplied.Length == table.Width)
        {
            return Array.ConvertAll(supplied, ColumnName.Parse);
        }

        return Renaming is var (pattern, meaning)
            ? [.. table.Header.Select(name => ColumnName.Parse(Regex.Replace(name, pattern, meaning)))]
            : table.ParseHeader();
    }

    private static double MedianStep(Table table)
    {
        int column = table.Header.Index().First(name => ColumnName.Parse(name.Item).Key == "sampletimefine").Index;
        var times = table.HeadValues(column).Where(double.IsFinite).ToList();
        return times.Skip(1).Zip(times, (time, before) => time - before).Median();
    }
}
