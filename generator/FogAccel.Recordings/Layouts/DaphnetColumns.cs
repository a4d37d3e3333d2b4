using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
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

    private const string Choices = "If it is a copy of that data set, give --layout daphnet; if not, --layout table.";

    private static readonly string[] Sensors = ["ankle", "thigh", "trunk"];

    // Forward, vertical, lateral.
    private static readonly Role[] AxisOrder = [Role.Ay, Role.Ax, Role.Az];

    /// <summary>
    /// Names for the table's columns, if it has Daphnet's numbers; else null. The layout is Daphnet only if it has them
    /// for all three sensors, or is stated to be.
    /// </summary>
    /// <param name="table">The table.</param>
    /// <param name="header">What its header says; empty without one.</param>
    /// <param name="isStated"><c>--layout</c> has said that it is Daphnet's, whatever its rate.</param>
    /// <param name="hasItsLabels"><c>--units</c> has said that the labels are coded as Daphnet's are.</param>
    /// <param name="warn">Is told if the table may be another.</param>
    public static (Layout Layout, ColumnName[] Names)? Recognise(
        Table table, ColumnName[] header, bool isStated, bool hasItsLabels, Action<string> warn)
    {
        int[] With(params Role[] roles) =>
            [.. Enumerable.Range(0, header.Length).Where(at => header[at].Role is { } role && roles.Contains(role))];

        int time = Enumerable.Range(0, table.Width).FirstOrDefault(column => HoldsTimes(table, column), -1);
        if (time < 0 && isStated)
        {
            time = With(Role.Time).FirstOrDefault(ColumnGuess.IsClock(table, 0) ? 0 : -1);
        }
        else if (time < 0 || With(Roles.Gyroscope).Length > 0)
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
        bool isWhole = axes.Length == AllAxes;
        if (!isStated && !hasItsLabels && !IsReadAsDaphnet(table, label, isWhole, warn))
        {
            return null;
        }

        ColumnName[] names = [.. Enumerable.Range(0, table.Width).Select(column => column switch
        {
            _ when column == time => ColumnName.Parse("time [ms]"),
            _ when column == label => ColumnName.Parse("label"),
            _ when axes.Contains(column) => Axis(header.ElementAtOrDefault(column), axes.IndexOf(column)),
            _ when With(Role.Subject).Contains(column) => header[column],
            _ => ColumnName.Parse(""),
        })];
        return (isWhole || isStated ? Layout.Daphnet : Layout.Other, names);
    }

    /// <summary>
    /// Decides on a table that is not just as published. It could be any logger's at 64 Hz, whose label 1 means the
    /// opposite of Daphnet's.
    /// </summary>
    private static bool IsReadAsDaphnet(Table table, int label, bool isWhole, Action<string> warn)
    {
        bool hasHeader = table.Header.Count > 0;
        if (isWhole && !hasHeader)
        {
            return true;
        }

        bool areLabelsInDoubt = label >= 0
            && !table.DistinctValues(label, most: 16).Exists(cell => table.Numbers.ReadOrNaN(cell) == 2);
        if (!areLabelsInDoubt)
        {
            if (!isWhole)
            {
                warn("it looks like daphnet with sensors dropped, and is read so: mg forward, vertical and lateral, " +
                    $"and label 2 for a freeze. {Choices}");
            }

            return true;
        }

        if (!hasHeader)
        {
            throw FogAccelException.BadInput($"{table.Path}: it looks like daphnet with sensors dropped, where " +
                $"label 1 is no freeze. But no label is 2, so 1 may as well be a freeze. {Choices}");
        }

        warn($"it looks like daphnet, but no label is 2. 1 is taken for {(isWhole ? "no" : "a")} freeze. {Choices}");
        return isWhole;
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
