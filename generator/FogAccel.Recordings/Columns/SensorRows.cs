using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Columns;

/// <summary>
/// Picks one sensor's rows from a table in which several share the same columns, and another column says whose each row
/// is.
/// </summary>
internal sealed class SensorRows
{
    private const int MostDevices = 32;
    private const int FewestTurns = 10;

    private static readonly string[] DeviceKeys = ("device devicename deviceid devicetag sensorname sensorid " +
        "sensortype imuid address mac macaddress deviceaddress").Split();

    // These count only if the column holds words such as "accelerometer".
    private static readonly string[] VagueKeys = ["sensor", "type", "source", "name"];

    /// <summary>Leaves the table with only the rows of the chosen sensor.</summary>
    /// <param name="table">The table, before its reading begins.</param>
    /// <param name="header">What each column's name says.</param>
    /// <param name="given">The columns that <c>--columns</c> gives to roles.</param>
    /// <param name="wanted">The value of <c>--sensor</c>.</param>
    public SensorRows(Table table, ColumnName[] header, Dictionary<Role, int[]> given, string? wanted)
    {
        foreach (int column in given.GetValueOrDefault(Role.Device) ?? FindDeviceColumns(table, header, given))
        {
            var values = table.DistinctValues(column, MostDevices + 1);
            var stated = values.GroupBy(Measurements.InTitle).Where(kind => kind.Key != Measurement.Unstated).ToList();
            if (stated.Count > 0 && stated.TrueForAll(kind => kind.Count() == 1))
            {
                // One sensor, whose accelerometer and gyroscope take turns.
                var best = stated.MinBy(kind => kind.Key)!;
                string? gyroscope = stated.Find(kind => kind.Key == Measurement.AngularRate)?.First();
                Measurement = best.Key;
                GyroscopeRows = best.Key.IsAcceleration() && gyroscope is not null ? $"{column + 1}={gyroscope}" : null;
                string? gravity = stated.Find(kind => kind.Key == Measurement.Gravity)?.First();
                GravityRows = best.Key.IsAcceleration() && gravity is not null ? $"{column + 1}={gravity}" : null;
                table.KeepRows(column, best.First());
            }
            else if (values.Count is > 1 and <= MostDevices && Sensor is null)
            {
                string name = SensorNames.Pick(values, wanted)
                    ?? throw SensorChoice.Refusal(table.Path, values, wanted);
                Sensor = new ChosenSensor(name, values);
                table.KeepRows(column, name);
            }
        }
    }

    /// <summary>The sensor whose rows were kept; null if no column tells sensors apart.</summary>
    public ChosenSensor? Sensor { get; }

    /// <summary>What the rows that were kept measure, if a column says so.</summary>
    public Measurement Measurement { get; }

    /// <summary>The value of <c>--rows</c> that reads the gyroscope, where it has rows of its own; else null.</summary>
    public string? GyroscopeRows { get; }

    /// <summary>The same for gravity.</summary>
    public string? GravityRows { get; }

    private static int[] FindDeviceColumns(Table table, ColumnName[] header, Dictionary<Role, int[]> given)
    {
        var all = Enumerable.Range(0, header.Length);
        int[] axes = given.GetValueOrDefault(Role.Ax) is { Length: 1 } named
            ? named
            : [.. all.Where(column => header[column].IsMotion).Take(3)];
        if (axes.Length == 0)
        {
            return [];
        }

        bool NamesMeasurement(int column) =>
            Measurements.InTitle(table.HeadCells(column).First()) != Measurement.Unstated;
        bool TellsDevice(int column) => DeviceKeys.Contains(header[column].Key)
            || (VagueKeys.Contains(header[column].Key) && NamesMeasurement(column))
            || TakesTurns(table, column, axes);

        var free = all.Except(given.Values.SelectMany(columns => columns));
        return [.. free.Where(column => header[column] is { Role: null, IsAxis: false } && TellsDevice(column))];
    }

    /// <summary>
    /// Whether a column's values take turns as sensors do: where one returns, the axes are nearer to its own last row
    /// than to the row above.
    /// </summary>
    private static bool TakesTurns(Table table, int column, int[] axes)
    {
        // Sensors are few, and have like shares of the rows, which a flag on each heel strike does not.
        int[] shares = [.. table.HeadCells(column).CountBy(cell => cell).Select(value => value.Value)];
        if (shares.Length is 1 or >= MostDevices / 2 || shares.Max() > 4 * shares.Min())
        {
            return false;
        }

        double[][] values = [.. axes.Select(axis => table.HeadValues(axis).ToArray())];
        double Distance(int row, int other) =>
            values.Select(axis => Math.Abs(axis[row] - axis[other])).Where(step => !double.IsNaN(step)).Sum();

        var lastRows = new Dictionary<string, int>();
        int turns = 0;
        double fromAbove = 0, fromOwn = 0;
        foreach (var (row, cell) in table.HeadCells(column).Index())
        {
            if (lastRows.TryGetValue(cell, out int own) && own < row - 1)
            {
                turns++;
                fromAbove += Distance(row, row - 1);
                fromOwn += Distance(row, own);
            }

            lastRows[cell] = row;
        }

        return turns >= FewestTurns && fromAbove > 2 * fromOwn;
    }
}
