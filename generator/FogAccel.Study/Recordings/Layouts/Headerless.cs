using MathNet.Numerics.Statistics;

namespace FogAccel.Study;

/// <summary>Knows the layouts that their numbers give away, and names their columns.</summary>
internal static class Headerless
{
    private const double DaphnetStep = 1000.0 / 64;

    private static readonly string[] DaphnetSensors = ["ankle", "thigh", "trunk"];

    // Forward, vertical, lateral.
    private static readonly Role[] DaphnetAxes = [Role.Ay, Role.Ax, Role.Az];

    private static readonly string[] TurningHeader =
        ["frame", "time [s]", "acc ml", "acc ap", "acc si", "gyr ml", "gyr ap", "gyr si", "label"];

    /// <summary>Whole milliseconds at 64 Hz, then threes of whole mg, under any header or none.</summary>
    public static ColumnName[]? Daphnet(Table table, IReadOnlyList<ColumnName> header)
    {
        int time = Enumerable.Range(0, table.Width).FirstOrDefault(column => HasDaphnetSteps(table, column), -1);
        if (time < 0 || header.Any(name => name.Role is >= Role.Gx and <= Role.Gz))
        {
            return null;
        }

        int[] Named(Func<Role?, bool> fits) => [.. header.Index().Where(name => fits(name.Item.Role)).Select(name => name.Index)];
        int[] labels = Named(role => role == Role.Label), axes = Named(role => role is >= Role.Ax and <= Role.Az);
        int[] rest = [.. Enumerable.Range(time + 1, table.Width - time - 1).Except([.. labels, .. Named(role => role == Role.Subject)])];
        if (axes.Length is not (3 or 6 or 9))
        {
            axes = rest[..Math.Min(9, rest.Length / 3 * 3)];
        }

        if (axes.Length == 0 || !axes.Chunk(3).All(sensor => HoldsMilliG(table, sensor)))
        {
            return null;
        }

        var names = Enumerable.Range(0, table.Width)
            .Select(column => header.ElementAtOrDefault(column) is { Role: Role.Label or Role.Subject } kept
                ? kept
                : ColumnName.Parse(""))
            .ToArray();
        names[time] = ColumnName.Parse("time [ms]");
        foreach (var (place, column) in axes.Index())
        {
            names[column] = DaphnetAxis(header.ElementAtOrDefault(column), place);
        }

        if (labels.Length == 0 && rest.Except(axes).Take(1).ToArray() is [var label] && IsLabel(table, label))
        {
            names[label] = ColumnName.Parse("label");
        }

        return names;
    }

    /// <summary>A frame number, and beside it the same number over 128.</summary>
    public static ColumnName[]? Turning(Table table) =>
        table.Header.Count == 0 && table.Width is 8 or 9
        && Mostly(table.HeadValues(0).Zip(table.HeadValues(1)), row => Math.Abs(row.First / 128 - row.Second) < 1e-6)
            ? [.. TurningHeader.Take(table.Width).Select(ColumnName.Parse)]
            : null;

    private static ColumnName DaphnetAxis(ColumnName? name, int place)
    {
        string key = name?.Key ?? "";
        string sensor = key.Contains("ankle") || key.Contains("shank") ? "ankle"
            : key.Contains("thigh") || key.Contains("leg") ? "thigh"
            : key.Contains("trunk") || key.Contains("hip") ? "trunk"
            : DaphnetSensors[place / 3];

        // Whoever letters these columns goes by their order, so x is forward.
        var role = name?.Role is >= Role.Ax and <= Role.Az and { } named
            ? (name.IsLettered ? DaphnetAxes[named - Role.Ax] : named)
            : DaphnetAxes[place % 3];
        return new ColumnName(key, Unit.MilliG.Name, role, Sensor: sensor);
    }

    private static bool HasDaphnetSteps(Table table, int column)
    {
        double[] times = [.. table.HeadValues(column).Take(256).Where(double.IsFinite)];
        double[] steps = [.. times.Skip(1).Zip(times, (time, before) => time - before).Where(step => step is 15 or 16)];
        return 2 * steps.Length >= Math.Max(1, times.Length)
            && Math.Abs(steps.Average() - DaphnetStep) < 0.05 + 1.0 / steps.Length;
    }

    private static bool HoldsMilliG(Table table, int[] axes)
    {
        double[] sizes = [.. Gravity.Sizes(table, axes)];
        return axes.All(axis => table.HeadValues(axis).Where(double.IsFinite).All(double.IsInteger))
            && (sizes.Length == 0 || sizes.Median() is > 500 and < 2000);
    }

    private static bool IsLabel(Table table, int column) =>
        Mostly(table.HeadValues(column), value => value is 0 or 1 or 2 or double.NaN);

    // A damaged cell must not hide the layout: it is to be reported with its line.
    private static bool Mostly<T>(IEnumerable<T> values, Func<T, bool> holds) =>
        values.Average(value => holds(value) ? 1 : 0) > 0.5;
}
