using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Columns;

/// <summary>The messages for a table whose sensor's columns, or whose time, were not found.</summary>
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
        string cause = $"no column is known to hold the acceleration {absent}. {ListColumns(table)}";
        if (table.Header.Count == 0 && BidsName.IsMotion(table.Path))
        {
            cause += " BIDS names them in a _channels.tsv, and there is none for this file.";
        }

        if (guess.Count == 0)
        {
            return NoRecordingException.For(
                table.Path,
                $"{cause} If it is a recording, name them: --columns time=COLUMN,ax=COLUMN,ay=COLUMN,az=COLUMN.");
        }

        string suggested = GivenColumns.Format(guess);
        var refusal = NoRecordingException.For(table.Path, $"{cause} Its numbers suggest --columns {suggested}.");
        return Hint.Attach(refusal, Hint.Columns(suggested));
    }

    /// <summary>A column without a role that rises as a time does, such as the index of pandas; or null.</summary>
    public static int? UnnamedTime(Table table, ColumnMap columns) => columns.IsGiven(Role.Time)
        ? null
        : Enumerable.Range(0, table.Width).Except(columns.Used)
            .Where(column => table.HeadCount > 2 && ColumnGuess.IsClock(table, column))
            .Where(column => !ColumnGuess.StepsByOne(table, column) && table.ChangeRate(column) > 0.5)
            .Cast<int?>().FirstOrDefault();
}
