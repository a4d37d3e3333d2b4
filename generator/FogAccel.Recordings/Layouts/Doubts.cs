using FogAccel.Recordings.Rows;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>What was assumed about a file's columns, and could be wrong.</summary>
internal static class Doubts
{
    public static IEnumerable<string> About(Table table, Layout layout, ColumnMap columns)
    {
        if (table.SheetAmongOthers is { } sheet)
        {
            yield return $"of its sheets, only \"{Cells.Show(sheet)}\" is read.";
        }

        if (ColumnMap.GyroscopeRoles.Where(role => columns[role] is null).ToArray() is { Length: 1 or 2 } absent)
        {
            string axes = string.Join(" and ", absent.Select(GivenColumns.Name));
            yield return $"it has no column for {axes}, so 0 is used. --columns can name one.";
        }

        if (layout == Layout.Monitor && columns.NameOf(Role.Label) is { Key: "fog" } && !columns.IsGiven(Role.Label)
            && columns[Role.Subject] is null && columns[Role.Activity] is null)
        {
            yield return "the column fog is taken for labels. If a detector wrote it, give --columns label=none.";
        }

        if (Alternates(table, columns))
        {
            yield return "its rows seem to alternate between two sensors. If a column says whose each is, give " +
                "--columns device=COLUMN.";
        }

        if (columns[Role.Time] is null && RowTimes.HasBreaks(table))
        {
            yield return RowTimes.StepWithinCaptures(table) is null
                ? "it has no time column, so the rows around each empty row are joined as if no time had passed."
                : "it has no time column, and empty rows part it evenly, so each part is taken for a segment.";
        }

        if (columns.IsKaggle && columns.Called(ColumnMap.KaggleEvents).Length is 1 or 2)
        {
            yield return "some of StartHesitation, Turn and Walking are absent, so those freezes count as no freeze.";
        }
    }

    /// <summary>Each row is far more like the one before last than like the last.</summary>
    private static bool Alternates(Table table, ColumnMap columns)
    {
        double[] values = [.. table.HeadValues(columns.Lead).Take(512)];
        double Change(int rows) =>
            values.Zip(values.Skip(rows), (a, b) => Math.Abs(a - b)).Where(double.IsFinite).Sum();
        return values.Length > 32 && Change(1) > 3 * Change(2);
    }
}
