using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Layouts;

/// <summary>What kind of table a file is, and which of its rows and columns are the sensor to read.</summary>
internal sealed class Recognition
{
    private static readonly string[] TurningHeader =
        ["frame", "time [s]", "acc ml", "acc ap", "acc si", "gyr ml", "gyr ap", "gyr si", "label"];

    private readonly Table _table;
    private readonly Action<string> _warn;

    /// <summary>Leaves the table with only the rows that are to be read.</summary>
    public Recognition(Table table, ReadOptions options, GivenUnits units, Action<string> warn)
    {
        (_table, _warn) = (table, warn);
        var given = GivenColumns.Resolve(options.Columns, table);
        foreach (var (column, value) in GivenColumns.ResolveRows(options.Rows, table))
        {
            table.Keep(column, value);
        }

        Export = Export.Recognise(table);
        ColumnName[] header = [.. (Export?.Names(table) ?? table.Header).Select(ColumnName.Parse)];
        Devices = new DeviceChoice(table, header, given, options.Sensor);
        string? sensor = Devices.Sensor is null ? options.Sensor : null;
        if (!given.ContainsKey(Role.Ax) && InsoleColumns.PublishedNames(table) is { } insoles)
        {
            (Layout, Columns) = (Layout.Gaitpdb, new ColumnMap(table, insoles, given, sensor));
            return;
        }

        if (units.LabelsCountFromOne != false && options.Labels is null
            && DaphnetContent.Names(table, header, confirmed: units.LabelsCountFromOne == true, warn) is { } daphnet)
        {
            (Layout, Columns) = (Layout.Daphnet, new ColumnMap(table, daphnet, given, sensor));
            return;
        }

        var holds = new[]
        {
            Devices.Holds, Measures.InTitle(DataFiles.Stem(table.Path)),
            Measures.InTitle(string.Join(' ', table.Heading.Preamble)),
        }.FirstOrDefault(measure => measure != Measure.Unstated);
        bool unnamed = header.Length == 0 && !given.Keys.Any(role => role is Role.Ax or Role.Gx or Role.Left);
        Columns = new ColumnMap(
            table, unnamed ? Guess(holds) : [.. header.Select(name => name.Within(holds))], given, sensor);
        Layout = Layout.Of(table, Columns);
    }

    public Layout Layout { get; }

    public Export? Export { get; }

    public DeviceChoice Devices { get; }

    public ColumnMap Columns { get; }

    /// <summary>As in <c>--columns</c>, if they were guessed from the numbers.</summary>
    public string? GuessedColumns { get; private set; }

    private ColumnName[] Guess(Measure holds)
    {
        if (LacksTurningHeader())
        {
            _warn("it has no header, and is taken for the turning layout by its shape: frame, time, ACC ML, AP, SI, " +
                "GYR ML, AP, SI. If it is another table, name its columns with --columns.");
            return [.. TurningHeader.Take(_table.Width).Select(ColumnName.Parse)];
        }

        // Without a clock, a folder's stray table of numbers would too easily pass for a recording.
        var found = Shape.Guess(_table, [], holds);
        if (!found.TryGetValue(Role.Time, out int time) || Shape.Counts(_table, time))
        {
            return [];
        }

        GuessedColumns = GivenColumns.Spell(found);
        _warn($"it has no header, so its columns are guessed from their numbers. " +
            $"--columns {GuessedColumns} confirms it.");
        var names = found.ToDictionary(each => each.Value, each => each.Key.Name());
        return [.. Enumerable.Range(0, _table.Width)
            .Select(column => ColumnName.Parse(names.GetValueOrDefault(column, "")))];
    }

    /// <summary>A frame number, beside it the same number over 128, and gravity mostly on the third axis.</summary>
    private bool LacksTurningHeader() => _table.Width is 8 or 9
        && _table.HeadValues(0).Zip(_table.HeadValues(1), (frame, time) => frame == time * 128 ? 1 : 0).Average() > 0.5
        && Enumerable.Range(2, 3).MaxBy(axis => Math.Abs(_table.HeadValues(axis).Where(double.IsFinite).Sum())) == 4;
}
