using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Columns;

/// <summary>Finds the columns that look like a sensor's, but are neither read nor offered to <c>--sensor</c>.</summary>
internal static class UnreadColumns
{
    private const int ListedColumns = 12;

    /// <summary>A warning for each quantity that has such columns.</summary>
    public static IEnumerable<string> Warnings(Table table, ColumnMap columns)
    {
        // Whoever names a sensor's columns has chosen among them.
        bool hasChosen = columns.IsGiven(Role.Ax);
        if (!hasChosen && Find(table, columns, Quantity.Acceleration) is { Length: > 0 } accelerations)
        {
            yield return Warning(table, columns, accelerations, "an accelerometer", Roles.Accelerometer);
        }

        hasChosen = columns.IsGiven(Role.Gx) || (hasChosen && columns.Gyroscope.Length > 0);
        if (!hasChosen && Find(table, columns, Quantity.AngularRate) is { Length: > 0 } rates)
        {
            yield return Warning(table, columns, rates, "a gyroscope", Roles.Gyroscope);
        }
    }

    private static int[] Find(Table table, ColumnMap columns, Quantity quantity)
    {
        bool isRate = quantity == Quantity.AngularRate;
        bool lacksGyroscope = columns.Gyroscope.Length == 0 && columns.SeparateGyroscope is null;
        bool IsOffered(ColumnName name) => name.IsMotion
            && columns.OfferedNames.Any(sensor => name.Sensor == (isRate ? sensor.Gyroscope : sensor.Accelerometer));

        // An empty column is no loss, unless it leaves the sensor without a gyroscope.
        bool IsLost(int column) => table.IsBlank(column) ? isRate && lacksGyroscope : !IsOffered(columns.Names[column]);

        int[] found = [.. Enumerable.Range(0, columns.Names.Count).Except(columns.Used)
            .Where(column => QuantityOf(columns.Names[column]) == quantity && IsLost(column))];

        // One or two columns without an axis are rather a magnitude or a setting.
        return columns.Forces.Length == 0 && (found.Length >= 3 || found.Any(column => columns.Names[column].IsAxis))
            ? found
            : [];
    }

    // Acceleration without gravity is left out: it is only a second form of the one that is read.
    private static Quantity? QuantityOf(ColumnName name) => name switch
    {
        { Role: not null, IsMotion: false } => null,
        { Measurement: Measurement.Acceleration } => Quantity.Acceleration,
        { Measurement: Measurement.AngularRate } => Quantity.AngularRate,
        { Measurement: Measurement.Unstated } => name.UnitQuantity(),
        _ => null,
    };

    private static string Warning(Table table, ColumnMap columns, int[] found, string sensor, Role[] roles)
    {
        string listed = string.Join(", ", found.Take(ListedColumns).Select(table.Describe));
        string more = found.Length > ListedColumns ? $" and {found.Length - ListedColumns} more" : "";

        // Where the roles are taken, these columns are another sensor's, and to offer them would mix two.
        string advice = found.Length == 3 && !found.Any(table.IsBlank) && columns[roles[0]] is null
            ? $"--columns {GivenColumns.Format(roles.Zip(found, (role, column) => (role, (int?)column)))} reads them."
            : "--columns can name those that have values.";
        return $"these columns look like {sensor}'s, and are not read: {listed}{more}. {advice}";
    }
}
