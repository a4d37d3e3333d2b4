using System.Numerics;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>A table whose layout is known, and which of its rows and columns hold the sensor to read.</summary>
internal sealed class RecognisedTable
{
    private readonly Action<string> _warn;
    private readonly SensorRows _sensorRows;
    private bool _hasDaphnetsColumns;

    /// <summary>Works the table out from its head, and leaves it with only the rows that are to be read.</summary>
    public RecognisedTable(Table table, ReadSettings options, Action<string> warn)
    {
        (Table, _warn) = (table, warn);
        GivenUnits = new GivenUnits(options.Units);
        var stated = Layout.Named(options.Layout);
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
        var byValues = RecogniseByValues(header, given, options, stated);
        var names = byValues?.Names ?? NameColumns(header, given);
        names = options.ReadsGravity ? Array.ConvertAll(names, name => name.ForGravityPass()) : names;

        var known = stated ?? byValues?.Layout;
        if (known is null)
        {
            var rate = new RateEvidence(table, TimeColumn(names, given), options.Rate);
            (known, LayoutDoubt) = new PublishedForms(table, names, rate).Recognise();
        }

        Columns = new ColumnMap(table, names, given, sensor, known is { IsKaggle: true });
        Layout = known ?? (HasMonitorsNames() ? Layout.Monitor : Layout.Other);
        StoredGravity = StoredGravity.Find(table, Columns, StatedAccelerationUnit());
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

    /// <summary>The same for gravity.</summary>
    public string? GravityRows => _sensorRows.GravityRows;

    /// <summary>The gravity that is to be added to the acceleration; null if no columns hold any.</summary>
    public StoredGravity? StoredGravity { get; }

    /// <summary>A sentence on a published layout that the table may or may not have; null without a doubt.</summary>
    public string? LayoutDoubt { get; }

    /// <summary>
    /// The value of <c>--columns</c> that confirms a guess from the numbers; null if there was no guess.
    /// </summary>
    public string? GuessedColumns { get; private set; }

    /// <summary>Whether 0 is unlabelled, 1 no freeze and 2 a freeze, as in Daphnet.</summary>
    public bool LabelsCountFromOne =>
        GivenUnits.LabelsCountFromOne ?? (_hasDaphnetsColumns || Layout == Layout.Daphnet);

    /// <summary>The signs by which the layout's axes are turned to the node's.</summary>
    public (Vector3 Acceleration, Vector3 AngularRate) Signs => Layout.Signs(Columns.Sensor.Name);

    /// <summary>The column that will give the time, as far as flags and names tell.</summary>
    private static int? TimeColumn(ColumnName[] names, Dictionary<Role, int[]> given)
    {
        var named = Enumerable.Range(0, names.Length).Where(column => names[column].Role == Role.Time)
            .OrderBy(column => names[column].Rank);
        return (given.GetValueOrDefault(Role.Time) ?? [.. named]) is [var first, ..] ? first : null;
    }

    private static bool IsSensorGiven(Dictionary<Role, int[]> given) =>
        given.Keys.Any(role => role is Role.Ax or Role.Gx or Role.Left);

    private bool HasMonitorsNames() => Columns.NameOf(Role.Ax) is { Key: "ax", UnitText: "g" or "G" }
        && Columns.NameOf(Role.Time) is { UnitText: "s" or "S" };

    private Unit? StatedAccelerationUnit() => GivenUnits[Quantity.Acceleration]
        ?? Unit.Find(Columns.NameOf(Role.Ax)?.UnitText ?? "", Quantity.Acceleration)
        ?? new GivenUnits(Export?.Units)[Quantity.Acceleration];

    /// <summary>Recognises the data sets that may come without a header; null for any other table.</summary>
    private (Layout Layout, ColumnName[] Names)? RecogniseByValues(
        ColumnName[] header, Dictionary<Role, int[]> given, ReadSettings options, Layout? stated)
    {
        bool areAxesGiven = given.ContainsKey(Role.Ax);
        if (!areAxesGiven && GaitpdbColumns.Recognise(Table) is { } insoles)
        {
            bool hasRate = new RateEvidence(Table, time: 0, options.Rate).Allows(Layout.Gaitpdb.Rate!.Value);
            return (hasRate ? Layout.Gaitpdb : Layout.Other, insoles);
        }

        bool isStated = stated == Layout.Daphnet;
        bool? countsFromOne = GivenUnits.LabelsCountFromOne;
        bool mayBeDaphnet = stated is null && countsFromOne != false && options.Labels is null
            && Table.Sidecars.Count == 0;
        if ((isStated || mayBeDaphnet)
            && DaphnetColumns.Recognise(Table, header, isStated, countsFromOne == true, _warn) is { } daphnet)
        {
            _hasDaphnetsColumns = true;
            return daphnet;
        }

        bool isUnnamed = header.Length == 0 && !IsSensorGiven(given);
        return isUnnamed && TurningColumns.Recognise(Table, stated) is { } turning ? (Layout.Turning, turning) : null;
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
        if (ofFile == Measurement.Acceleration && MayBeLinear(header))
        {
            ofFile = Measurement.LinearAcceleration;
        }

        return header.Length == 0 && !IsSensorGiven(given)
            ? GuessNames(ofFile)
            : Array.ConvertAll(header, name => name.WithDefault(ofFile));
    }

    /// <summary>
    /// Whether a file that is called just Accelerometer may lack gravity: by its app's habit, or because a file of
    /// gravity lies beside it. That matters where its size would otherwise give its unit.
    /// </summary>
    private bool MayBeLinear(ColumnName[] header) =>
        header.All(name => !name.IsMotion || name.UnitText is null)
        && SensorFile.Of(Table.Path) is { IsUnqualified: true } file
        && (Export is { HasLinearAccelerometer: true } || file.GravityFile is not null);

    /// <summary>Names for a table without a header; empty if its numbers do not tell.</summary>
    private ColumnName[] GuessNames(Measurement ofFile)
    {
        // Without a clock, a folder's stray table of numbers would too easily pass for a recording.
        var found = ColumnGuess.FromValues(Table, [], ofFile);
        if (!found.TryGetValue(Role.Time, out int time) || ColumnGuess.StepsByOne(Table, time))
        {
            return [];
        }

        GuessedColumns = GivenColumns.Format(found);
        int[] unread = [.. Enumerable.Range(0, Table.Width).Except(found.Values).Select(column => column + 1)];
        _warn("it has no header, so its columns are guessed from their numbers. " +
            (unread.Length > 0 ? $"These are not read: {Cells.Show(string.Join(", ", unread))}. " : "") +
            $"--columns {GuessedColumns} confirms it.");
        var names = found.ToDictionary(each => each.Value, each => each.Key.Name());
        return [.. Enumerable.Range(0, Table.Width)
            .Select(column => ColumnName.Parse(names.GetValueOrDefault(column, "")))];
    }
}
