using System.Numerics;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>A table whose layout is known, and which of its rows and columns hold the sensor to read.</summary>
internal sealed class RecognisedTable
{
    private static readonly string[] TurningHeader =
        ["frame", "time [s]", "acc ml", "acc ap", "acc si", "gyr ml", "gyr ap", "gyr si", "label"];

    private readonly Action<string> _warn;
    private readonly SensorRows _sensorRows;

    /// <summary>Works the table out from its head, and leaves it with only the rows that are to be read.</summary>
    public RecognisedTable(Table table, ReadSettings options, Action<string> warn)
    {
        (Table, _warn) = (table, warn);
        GivenUnits = new GivenUnits(options.Units);
        var given = GivenColumns.Resolve(options.Columns, table);
        foreach (var (column, value) in GivenColumns.ResolveRows(options.Rows, table))
        {
            table.KeepRows(column, value);
        }

        Export = VendorExport.Recognise(table);
        var header = Export?.ParseHeader(table) ?? table.ParseHeader();
        _sensorRows = new SensorRows(table, header, given, options.Sensor);

        // Once --sensor has picked rows, it does not pick columns as well.
        string? sensor = _sensorRows.Sensor is null ? options.Sensor : null;
        var byValues = RecogniseByValues(header, given, options);
        Columns = new ColumnMap(table, byValues?.Names ?? NameColumns(header, given), given, sensor);
        Layout = byValues?.Layout ?? Layout.Of(table, Columns);
    }

    public Table Table { get; }

    public Layout Layout { get; }

    /// <summary>The device or app that exported the table; null if that need not be known.</summary>
    public VendorExport? Export { get; }

    public ColumnMap Columns { get; }

    /// <summary>The units that <c>--units</c> names.</summary>
    public GivenUnits GivenUnits { get; }

    /// <summary>The sensor that is read, whether it was picked by its rows or by its columns.</summary>
    public ChosenSensor Sensor => _sensorRows.Sensor ?? Columns.Sensor;

    /// <summary>The value of <c>--rows</c> that reads the gyroscope, where it has rows of its own; else null.</summary>
    public string? GyroscopeRows => _sensorRows.GyroscopeRows;

    /// <summary>
    /// The value of <c>--columns</c> that confirms a guess from the numbers; null if there was no guess.
    /// </summary>
    public string? GuessedColumns { get; private set; }

    /// <summary>Whether 0 is unlabelled, 1 no freeze and 2 a freeze, as in Daphnet.</summary>
    public bool LabelsCountFromOne => GivenUnits.LabelsCountFromOne ?? (Layout == Layout.Daphnet);

    /// <summary>The signs by which the layout's axes are turned to the node's.</summary>
    public (Vector3 Acceleration, Vector3 AngularRate) Signs => Layout.Signs(Columns.Sensor.Name);

    /// <summary>Recognises the data sets that are published without a header; null for any other table.</summary>
    private (Layout Layout, ColumnName[] Names)? RecogniseByValues(
        ColumnName[] header, Dictionary<Role, int[]> given, ReadSettings options)
    {
        if (!given.ContainsKey(Role.Ax) && GaitpdbColumns.Recognise(Table) is { } insoles)
        {
            return (Layout.Gaitpdb, insoles);
        }

        bool? countsFromOne = GivenUnits.LabelsCountFromOne;
        bool mayBeDaphnet = countsFromOne != false && options.Labels is null;
        if (mayBeDaphnet && DaphnetColumns.Recognise(Table, header, countsFromOne == true, _warn) is { } daphnet)
        {
            return (Layout.Daphnet, daphnet);
        }

        return null;
    }

    private ColumnName[] NameColumns(ColumnName[] header, Dictionary<Role, int[]> given)
    {
        Measurement[] hints =
        [
            _sensorRows.Measurement,
            Measurements.InTitle(DataFiles.Stem(Table.Path)),
            Measurements.InTitle(string.Join(' ', Table.Preamble)),
        ];
        var ofFile = hints.FirstOrDefault(hint => hint != Measurement.Unstated);
        bool isSensorGiven = given.Keys.Any(role => role is Role.Ax or Role.Gx or Role.Left);
        return header.Length == 0 && !isSensorGiven
            ? GuessNames(ofFile)
            : Array.ConvertAll(header, name => name.WithDefault(ofFile));
    }

    /// <summary>Names for a table without a header; empty if its numbers do not tell.</summary>
    private ColumnName[] GuessNames(Measurement ofFile)
    {
        if (IsTurningWithoutHeader())
        {
            _warn("it has no header, and is taken for the turning layout by its shape: frame, time, ACC ML, AP, SI, " +
                "GYR ML, AP, SI. If it is another table, name its columns with --columns.");
            return [.. TurningHeader.Take(Table.Width).Select(ColumnName.Parse)];
        }

        // Without a clock, a folder's stray table of numbers would too easily pass for a recording.
        var found = ColumnGuess.FromValues(Table, [], ofFile);
        if (!found.TryGetValue(Role.Time, out int time) || ColumnGuess.StepsByOne(Table, time))
        {
            return [];
        }

        GuessedColumns = GivenColumns.Format(found);
        _warn($"it has no header, so its columns are guessed from their numbers. " +
            $"--columns {GuessedColumns} confirms it.");
        var names = found.ToDictionary(each => each.Value, each => each.Key.Name());
        return [.. Enumerable.Range(0, Table.Width)
            .Select(column => ColumnName.Parse(names.GetValueOrDefault(column, "")))];
    }

    /// <summary>
    /// The data set "turning" has a frame number, that number over 128, and gravity mostly on its third axis.
    /// </summary>
    private bool IsTurningWithoutHeader()
    {
        if (Table.Width is not (8 or 9))
        {
            return false;
        }

        int timedRows = Table.HeadValues(0).Zip(Table.HeadValues(1)).Count(row => row.First == row.Second * 128);
        double Pull(int column) => Math.Abs(Table.HeadValues(column).Where(double.IsFinite).Sum());
        return 2 * timedRows > Table.HeadCount && Enumerable.Range(2, 3).MaxBy(Pull) == 4;
    }
}
