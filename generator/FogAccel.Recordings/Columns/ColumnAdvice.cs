using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Columns;

/// <summary>The messages for a table in which no sensor's columns were found.</summary>
internal static class ColumnAdvice
{
    private const int ListedColumns = 16;

    /// <summary>A sentence that says which columns there are.</summary>
    public static string ListColumns(Table table) => table.Header.Count == 0
        ? $"It has {table.Width} columns and no header."
        : $"Its columns are {string.Join(", ", table.Header.Take(ListedColumns).Select(name => Cells.Show(name)))}" +
            (table.Header.Count > ListedColumns ? " and more." : ".");

    /// <summary>A refusal that says what the table holds instead, or which <c>--columns</c> might read it.</summary>
    public static FogAccelException NoSensor(Table table, ColumnMap columns)
    {
        var guess = ColumnGuess.FromValues(table, columns.Names, Measurements.InTitle(DataFiles.Stem(table.Path)));
        string[] others = [.. columns.Names.CountBy(name => name.Measurement)
            .Where(axes => axes.Key.IsUnusable() && axes.Value >= 3)
            .Select(axes => axes.Key.Describe())];
        if (others.Length > 0 && columns.Accelerometer.Length == 0 && guess.Count == 0)
        {
            return NoRecordingException.For(
                table.Path, $"it holds {string.Join(" and ", others)}, and no acceleration or angular rate.");
        }

        string absent = string.Join(", ", Roles.Accelerometer.Where(role => columns[role] is null).Select(Roles.Name));
        string advice = guess.Count > 0
            ? $"Its numbers suggest --columns {GivenColumns.Format(guess)}."
            : "If it is a recording, name them: --columns time=COLUMN,ax=COLUMN,ay=COLUMN,az=COLUMN.";
        return NoRecordingException.For(
            table.Path, $"no column is known to hold the acceleration {absent}. {ListColumns(table)} {advice}");
    }
}
