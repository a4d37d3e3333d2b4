using System.Text.RegularExpressions;
using FogAccel.Recordings.Tables;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Layouts;

/// <summary>What a device's or an app's files leave unsaid. Those whose headers say it all need no entry.</summary>
/// <param name="Name">As <c>inspect</c> gives it.</param>
/// <param name="Mark">Matches the preamble, or the columns' bare names parted by commas.</param>
/// <param name="Units">As in <c>--units</c>, for columns that name none.</param>
internal sealed record Export(string Name, string Mark, string Units)
{
    private static readonly Export[] Known =
    [
        // The two share their column names. DOT counts microseconds, and MT tenths of a millisecond.
        new("Movella DOT", "(^|,)sampletimefine(,|$)", "m/s2,deg/s,us") { SmallestStep = 2000 },
        new("Xsens MT", "(^|,)sampletimefine(,|$)|^//(?s:.*)^(packet)?counter,.*accx", "m/s2,rad/s,0.1ms"),
        new("APDM", "^Format=[0-9]", "m/s2,rad/s,us"),
        new("ActiGraph", "Created By ActiGraph", "g,deg/s") { Header = "acc x,acc y,acc z" },
        new("GENEActiv", "^Device Type GENEActiv", "g") { Header = "time,acc x,acc y,acc z,light,button,heat" },
        new("Sensor Logger", "^time,secondselapsed,z,y,x$", "m/s2,rad/s,ns"),
        new("Physics Toolbox", "(^|,)gfx,gfy,gfz", "g,rad/s") { Renaming = ("(?i)^a([xyz])", "linear acc $1") },
    ];

    /// <summary>Names for a table that has none, and just so many columns.</summary>
    public string Header { get; private init; } = "";

    /// <summary>A pattern among the names that would mislead, and what it means.</summary>
    private (string Pattern, string Meaning)? Renaming { get; init; }

    /// <summary>The least that SampleTimeFine usually steps by.</summary>
    private double? SmallestStep { get; init; }

    public static Export? Recognise(Table table)
    {
        string keys = string.Join(',', table.Header.Select(name => ColumnName.Parse(name).Key));
        string text = string.Join('\n', [.. table.Heading.Preamble, keys]);
        return Known.FirstOrDefault(export =>
            Regex.IsMatch(text, export.Mark, RegexOptions.IgnoreCase | RegexOptions.Multiline)
            && (export.SmallestStep is null || Step(table) >= export.SmallestStep));
    }

    public IReadOnlyList<string> Names(Table table) =>
        table.Header.Count == 0 && Header.Split(',') is var names && names.Length == table.Width ? names
        : Renaming is var (pattern, meaning) ? [.. table.Header.Select(name => Regex.Replace(name, pattern, meaning))]
        : table.Header;

    private static double Step(Table table)
    {
        int column = table.Header.Index().First(name => ColumnName.Parse(name.Item).Key == "sampletimefine").Index;
        var times = table.HeadValues(column).Where(double.IsFinite).ToList();
        return times.Skip(1).Zip(times, (time, before) => time - before).Median();
    }
}
