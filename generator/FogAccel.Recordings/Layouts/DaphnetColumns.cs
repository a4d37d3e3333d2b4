using FogAccel.Model.Sensors;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// Recognises the Daphnet data set by its numbers, under any header or none: whole milliseconds at 64 Hz, then three
/// axes in whole mg for each of three sensors, then a label.
/// </summary>
internal static class DaphnetColumns
{
    private const double MillisecondsPerRow = 1000.0 / 64;
    private const int AllAxes = 9;

    private static readonly string[] Sensors = ["ankle", "thigh", "trunk"];

    // Forward, vertical, lateral.
    private static readonly Role[] AxisOrder = [Role.Ay, Role.Ax, Role.Az];

    /// <summary>Names for the table's columns; null if it is not of this data set.</summary>
    /// <param name="table">The table.</param>
    /// <param name="header">What its header says; empty without one.</param>
    /// <param name="confirmed"><c>--units</c> has said that the labels are Daphnet's.</param>
    /// <param name="warn">Is told if the table has only some of Daphnet's columns.</param>
    public static ColumnName[]? Recognise(Table table, ColumnName[] header, bool confirmed, Action<string> warn)
    {
        int[] With(params Role[] roles) =>
            [.. Enumerable.Range(0, header.Length).Where(at => header[at].Role is { } role && roles.Contains(role))];

        int time = Enumerable.Range(0, table.Width).FirstOrDefault(column => HoldsTimes(table, column), -1);
        if (time < 0 || With(Roles.Gyroscope).Length > 0)
        {
            return null;
        }

        // The header tells the axes if it names whole sensors. Else they are the columns after the time.
        int[] named = With(Roles.Accelerometer);
        bool namesSensors = named.Length is 3 or 6 or AllAxes
            && named.Chunk(3).All(sensor => sensor.DistinctBy(column => header[column].Role).Count() == 3);
        var afterTime = Enumerable.Range(time + 1, table.Width - time - 1);
        int[] rest = [.. afterTime.Except(With(Role.Label, Role.Valid, Role.Subject))];
        int[] axes = namesSensors ? named : rest[..Math.Min(AllAxes, rest.Length / 3 * 3)];
        if (axes.Length == 0 || !axes.Chunk(3).All(sensor => HoldsMilliG(table, sensor)))
        {
            return null;
        }

        var unnamedLabel = rest.Except(axes).Take(1).Where(column => HoldsLabels(table, column));
        int label = With(Role.Label).Concat(unnamedLabel).FirstOrDefault(-1);
        if (!confirmed && axes.Length < AllAxes && !PartIsDaphnet(table, label, warn))
        {
            return null;
        }

        return [.. Enumerable.Range(0, table.Width).Select(column => column switch
        {
            _ when column == time => ColumnName.Parse("time [ms]"),
            _ when column == label => ColumnName.Parse("label"),
            _ when axes.Contains(column) => Axis(header.ElementAtOrDefault(column), axes.IndexOf(column)),
            _ when With(Role.Subject).Contains(column) => header[column],
            _ => ColumnName.Parse(""),
        })];
    }

    /// <summary>
    /// Decides on a table with fewer than three sensors. It could be any logger's at 64 Hz, whose label 1 means the
    /// opposite of Daphnet's.
    /// </summary>
    private static bool PartIsDaphnet(Table table, int label, Action<string> warn)
    {
        bool hasLabels = label >= 0;
        if (hasLabels && table.DistinctValues(label, most: 16).Exists(cell => table.Numbers.ReadOrNaN(cell) == 2))
        {
            return true;
        }

        if (hasLabels && table.Header.Count > 0)
        {
            warn("it looks like daphnet, but no label is 2, so 1 is taken for a freeze. " +
                $"--units {GivenUnits.PlainLabels} confirms it, and --units {GivenUnits.DaphnetLabels} reads daphnet.");
            return false;
        }

        warn("taken for daphnet with columns dropped: mg forward, vertical and lateral, and label 1 for no " +
            $"freeze. --units {GivenUnits.DaphnetLabels} confirms it, and --units {GivenUnits.PlainLabels} " +
            "reads a plain table.");
        return true;
    }

    /// <summary>
    /// The name for an axis: by the header where that says enough, and else by its place among the axes.
    /// </summary>
    private static ColumnName Axis(ColumnName? name, int place)
    {
        string key = name?.Key ?? "";
        string sensor = key switch
        {
            _ when key.Contains("ankle") || key.Contains("shank") => "ankle",
            _ when key.Contains("thigh") || key.Contains("leg") => "thigh",
            _ when key.Contains("trunk") || key.Contains("hip") => "trunk",
            _ => Sensors[place / 3],
        };

        var role = AxisOrder[place % 3];
        if (name?.Role is { } named && Roles.Accelerometer.Contains(named))
        {
            // Whoever letters these columns goes by their order, so x is forward.
            role = name.IsLettered ? AxisOrder[named - Role.Ax] : named;
        }

        return new ColumnName(key, Unit.MilliG.Name, role, Sensor: sensor) { Measurement = Measurement.Acceleration };
    }

    // These three bear with a damaged cell, so that it is reported with its line rather than hide the layout.
    private static bool HoldsTimes(Table table, int column)
    {
        double[] times = [.. table.HeadValues(column).Take(256).Where(double.IsFinite)];
        double[] steps = [.. times.Skip(1).Zip(times, (time, before) => time - before).Where(step => step is 15 or 16)];
        return 2 * steps.Length >= Math.Max(1, times.Length)
            && Math.Abs(steps.Average() - MillisecondsPerRow) < 0.05 + 1.0 / steps.Length;
    }

    private static bool HoldsMilliG(Table table, int[] axes) =>
        new Gravity(table, axes).UsualSize is (> 500 and < 2000) or double.NaN
        && axes.SelectMany(table.HeadValues).Average(value => double.IsInteger(value) ? 1 : 0) > 0.5;

    private static bool HoldsLabels(Table table, int column) =>
        table.HeadValues(column).Average(value => value is 0 or 1 or 2 ? 1 : 0) > 0.5;
}
