using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Picks one sensor's rows from a table in which a column says whose each row is.</summary>
internal sealed class DeviceChoice
{
    private const int MostDevices = 32;
    private const int FewestTurns = 10;

    private static readonly string[] Names = ("device devicename deviceid devicetag sensorname sensorid sensortype " +
        "imuid address mac macaddress deviceaddress").Split();

    private static readonly string[] KindNames = ["sensor", "type", "source", "name"];

    /// <summary>Leaves the table with only the rows of the chosen sensor.</summary>
    public DeviceChoice(Table table, ColumnName[] header, Dictionary<Role, int[]> given, string? wanted)
    {
        int[] axes = given.GetValueOrDefault(Role.Ax) is [_] named ? named
            : [.. Enumerable.Range(0, header.Length).Where(column => header[column].IsMotion).Take(3)];
        bool Tells(int column) => axes.Length > 0 && header[column] is { Role: null, IsAxis: false, Key: var key }
            && (Names.Contains(key) || (KindNames.Contains(key) && NamesMeasure(column))
                || TakesTurns(table, column, axes));
        bool NamesMeasure(int column) => Measures.InTitle(table.HeadCells(column).First()) != Measure.Unstated;

        int[] columns = given.GetValueOrDefault(Role.Device)
            ?? [.. Enumerable.Range(0, header.Length).Except(given.Values.SelectMany(each => each)).Where(Tells)];
        foreach (int column in columns)
        {
            var values = table.Survey(column, MostDevices + 1);
            var kinds = values.ToLookup(Measures.InTitle);
            if (values.Count > 0 && kinds.All(kind => kind.Key == Measure.Unstated || kind.Count() == 1)
                && kinds.Where(kind => kind.Key != Measure.Unstated).MinBy(kind => kind.Key) is { } best)
            {
                // One sensor, whose accelerometer and gyroscope take turns.
                Holds = best.Key;
                GyroscopeRows = Holds.IsAcceleration() && kinds[Measure.AngularRate].FirstOrDefault() is { } turning
                    ? $"{column + 1}={turning}"
                    : null;
                table.Keep(column, best.First());
            }
            else if (values.Count is > 1 and <= MostDevices && Sensor is null)
            {
                Sensors = values;
                Sensor = SensorChoice.Pick(values, wanted) ?? throw SensorChoice.Refusal(table.Path, values, wanted);
                table.Keep(column, Sensor);
            }
        }
    }

    /// <summary>Null if no column tells sensors apart.</summary>
    public string? Sensor { get; }

    public IReadOnlyList<string>? Sensors { get; }

    /// <summary>What the rows that are left measure, if a column says so.</summary>
    public Measure Holds { get; }

    /// <summary>As in <c>--rows</c>, where the gyroscope has rows of its own.</summary>
    public string? GyroscopeRows { get; }

    /// <summary>Where the column changes, the values follow its last like row and not the row above.</summary>
    private static bool TakesTurns(Table table, int column, int[] axes)
    {
        // Sensors have like shares of the rows, which a flag on each heel strike does not.
        if (table.HeadCells(column).Distinct().Take(MostDevices / 2).Count() is 1 or MostDevices / 2
            || table.HeadCells(column).CountBy(cell => cell).Select(value => value.Value).Order().ToArray()
                is [var fewest, .., var most] && most > 4 * fewest)
        {
            return false;
        }

        double[][] values = [.. axes.Select(axis => table.HeadValues(axis).ToArray())];
        double Distance(int row, int other) =>
            values.Sum(axis => Math.Abs(axis[row] - axis[other]) is >= 0 and var step ? step : 0);

        var (last, turns, fromAbove, fromOwn) = (new Dictionary<string, int>(), 0, 0.0, 0.0);
        foreach (var (row, cell) in table.HeadCells(column).Index())
        {
            if (last.TryGetValue(cell, out int own) && own < row - 1)
            {
                turns++;
                (fromAbove, fromOwn) = (fromAbove + Distance(row, row - 1), fromOwn + Distance(row, own));
            }

            last[cell] = row;
        }

        return turns >= FewestTurns && fromAbove > 2 * fromOwn;
    }
}
