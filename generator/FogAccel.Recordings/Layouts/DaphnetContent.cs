using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Knows daphnet by its numbers: whole milliseconds at 64 Hz, then threes of whole mg.</summary>
internal static class DaphnetContent
{
    private const double Step = 1000.0 / 64;
    private const int AllAxes = 9;

    private static readonly string[] Sensors = ["ankle", "thigh", "trunk"];

    // Forward, vertical, lateral.
    private static readonly Role[] AxisOrder = [Role.Ay, Role.Ax, Role.Az];

    /// <summary>Names for the columns, under any header or none. Null if this is another table.</summary>
    public static ColumnName[]? Names(Table table, ColumnName[] header, bool confirmed, Action<string> warn)
    {
        int[] Named(Role first, Role last) =>
            [.. Enumerable.Range(0, header.Length).Where(at => header[at].Role >= first && header[at].Role <= last)];
        int time = Enumerable.Range(0, table.Width).FirstOrDefault(column => HasSteps(table, column), -1);
        if (time < 0 || Named(Role.Gx, Role.Gz).Length > 0)
        {
            return null;
        }

        int[] rest = [.. Enumerable.Range(time + 1, table.Width - time - 1).Except(Named(Role.Label, Role.Subject))];
        int[] axes = Named(Role.Ax, Role.Az) is { Length: 3 or 6 or AllAxes } named
            && named.Chunk(3).All(sensor => sensor.DistinctBy(column => header[column].Role).Count() == 3)
            ? named
            : rest[..Math.Min(AllAxes, rest.Length / 3 * 3)];
        int label = Named(Role.Label, Role.Label)
            .Concat(rest.Except(axes).Take(1).Where(column => HoldsLabels(table, column)))
            .FirstOrDefault(-1);
        if (axes.Length == 0 || !axes.Chunk(3).All(sensor => HoldsMilliG(table, sensor))
            || !(confirmed || axes.Length == AllAxes || PartIsDaphnet(table, label, warn)))
        {
            return null;
        }

        return [.. Enumerable.Range(0, table.Width).Select(column =>
            column == time ? ColumnName.Parse("time [ms]")
            : column == label ? ColumnName.Parse("label")
            : axes.Contains(column) ? Axis(header.ElementAtOrDefault(column), axes.IndexOf(column))
            : Named(Role.Subject, Role.Subject).Contains(column) ? header[column]
            : ColumnName.Parse(""))];
    }

    /// <summary>With sensors dropped it could be any logger at 64 Hz, whose label 1 means the opposite.</summary>
    private static bool PartIsDaphnet(Table table, int label, Action<string> warn)
    {
        bool sure = label >= 0 && table.Survey(label, most: 16).Exists(cell => table.Numbers.ReadOrNaN(cell) == 2);
        if (!sure && label >= 0 && table.Header.Count > 0)
        {
            warn("it looks like daphnet, but no label is 2, so 1 is taken for a freeze. " +
                $"--units {GivenUnits.PlainLabels} confirms it, and --units {GivenUnits.DaphnetLabels} reads daphnet.");
            return false;
        }

        if (!sure)
        {
            warn("taken for daphnet with columns dropped: mg forward, vertical and lateral, and label 1 for no " +
                $"freeze. --units {GivenUnits.DaphnetLabels} confirms it, and --units {GivenUnits.PlainLabels} " +
                "reads a plain table.");
        }

        return true;
    }

    private static ColumnName Axis(ColumnName? name, int place)
    {
        string key = name?.Key ?? "";
        string sensor = key.Contains("ankle") || key.Contains("shank") ? "ankle"
            : key.Contains("thigh") || key.Contains("leg") ? "thigh"
            : key.Contains("trunk") || key.Contains("hip") ? "trunk"
            : Sensors[place / 3];

        // Whoever letters these columns goes by their order, so x is forward.
        var role = name?.Role is >= Role.Ax and <= Role.Az and { } named
            ? (name.IsLettered ? AxisOrder[named - Role.Ax] : named)
            : AxisOrder[place % 3];
        return new ColumnName(key, Unit.MilliG.Name, role, Sensor: sensor) { Measure = Measure.Acceleration };
    }

    // These three bear with a damaged cell, so that it is reported with its line rather than hide the layout.
    private static bool HasSteps(Table table, int column)
    {
        double[] times = [.. table.HeadValues(column).Take(256).Where(double.IsFinite)];
        double[] steps = [.. times.Skip(1).Zip(times, (time, before) => time - before).Where(step => step is 15 or 16)];
        return 2 * steps.Length >= Math.Max(1, times.Length)
            && Math.Abs(steps.Average() - Step) < 0.05 + 1.0 / steps.Length;
    }

    private static bool HoldsMilliG(Table table, int[] axes) =>
        new Gravity(table, axes).Size is (> 500 and < 2000) or double.NaN
        && axes.SelectMany(table.HeadValues).Average(value => double.IsInteger(value) ? 1 : 0) > 0.5;

    private static bool HoldsLabels(Table table, int column) =>
        table.HeadValues(column).Average(value => value is 0 or 1 or 2 ? 1 : 0) > 0.5;
}
