using FogAccel.Model;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>What to tell someone whose table shows no sensor.</summary>
internal static class ColumnAdvice
{
    private const int OfferedColumns = 16;

    /// <summary>A sentence that says which columns there are.</summary>
    public static string Offer(Table table) => table.Header.Count == 0
        ? $"It has {table.Width} columns and no header."
        : $"Its columns are {string.Join(", ", table.Header.Take(OfferedColumns).Select(name => Cells.Show(name)))}" +
            (table.Header.Count > OfferedColumns ? " and more." : ".");

    public static FogAccelException NoSensor(Table table, ColumnMap columns)
    {
        var guess = Shape.Guess(table, columns.Names, Measures.InTitle(DataFiles.Stem(table.Path)));
        string[] others = [.. columns.Names.CountBy(name => name.Measure)
            .Where(each => each is { Key: > Measure.AngularRate, Value: >= 3 })
            .Select(each => each.Key.Describe())];
        if (others.Length > 0 && columns.Accelerometer.Length == 0 && guess.Count == 0)
        {
            return NoRecordingException.For(
                table.Path, $"it holds {string.Join(" and ", others)}, and no acceleration or angular rate.");
        }

        var lost = ColumnMap.AccelerometerRoles.Where(role => columns[role] is null).Select(GivenColumns.Name);
        return NoRecordingException.For(
            table.Path,
            $"no column is known to hold the acceleration {string.Join(", ", lost)}. {Offer(table)} " + (guess.Count > 0
                ? $"Its numbers suggest --columns {GivenColumns.Spell(guess)}."
                : "If it is a recording, name them: --columns time=COLUMN,ax=COLUMN,ay=COLUMN,az=COLUMN."));
    }
}
