using FogAccel.Model.Sensors;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Handles a table in which the rows of several subjects take turns. It is read once for each of them.
/// </summary>
internal static class MixedSubjects
{
    private const int MostSubjects = 1000;

    /// <summary>
    /// If subjects take turns, leaves the table with the first one's rows, and returns a value of <c>--rows</c> for
    /// each of the others. Else it returns none.
    /// </summary>
    public static string[] Separate(Table table, ColumnMap columns)
    {
        if (columns[Role.Subject] is not { } column || !TakeTurns(table, column))
        {
            return [];
        }

        var subjects = table.DistinctValues(column, MostSubjects);
        table.KeepRows(column, subjects[0]);
        return [.. subjects.Skip(1).Select(subject => $"{column + 1}={subject}")];
    }

    // Subjects that follow one another change only about once each.
    private static bool TakeTurns(Table table, int column)
    {
        if (table.ChangeRate(column) == 0)
        {
            return false;
        }

        string[] subjects = [.. table.HeadCells(column).Where(cell => !Cells.IsMissing(cell))
            .Select(cell => Cells.Canonical(cell).ToUpperInvariant())];
        int changes = subjects.Zip(subjects.Skip(1)).Count(pair => pair.First != pair.Second);
        return changes > 3 * subjects.Distinct().Count();
    }
}
