using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Layouts;

/// <summary>The warnings about what was assumed of a table's rows and columns, and could be wrong.</summary>
internal static class LayoutWarnings
{
    public static IEnumerable<string> About(RecognisedTable recognised)
    {
        var (table, columns) = (recognised.Table, recognised.Columns);
        if (recognised.LayoutDoubt is { } doubt)
        {
            yield return doubt;
        }

        foreach (string unread in UnreadColumns.Warnings(table, columns))
        {
            yield return unread;
        }

        if (table.SheetAmongOthers is { } sheet)
        {
            yield return $"of its sheets, only \"{Cells.Show(sheet)}\" is read.";
        }

        Role[] absent = [.. Roles.Gyroscope.Where(role => columns[role] is null)];
        if (absent.Length is 1 or 2)
        {
            string axes = string.Join(" and ", absent.Select(Roles.Name));
            yield return $"it has no column for {axes}, so 0 is used. --columns can name one.";
        }

        // A table that names subjects or activities was put together by people, and not written by a detector.
        bool takesFog = columns.NameOf(Role.Label) is { Key: "fog" } && !columns.IsGiven(Role.Label);
        bool isAnnotated = columns[Role.Subject] is not null || columns[Role.Activity] is not null;
        if (recognised.Layout == Layout.Monitor && takesFog && !isAnnotated)
        {
            yield return "the column fog is taken for labels. If a detector wrote it, give --columns label=none.";
        }

        if (Alternates(table, columns))
        {
            yield return "its rows seem to alternate between two sensors. If a column says whose each is, give " +
                "--columns device=COLUMN.";
        }

        if (columns[Role.Time] is null && EmptyRows.ArePresent(table))
        {
            yield return EmptyRows.LineStepWithinCaptures(table) is null
                ? "it has no time column, so the rows around each empty row are joined as if no time had passed."
                : "it has no time column, and empty rows part it evenly, so each part is taken for a segment.";
        }

        if (columns.HasKaggleLabels && columns.Named(ColumnMap.KaggleEvents).Length is 1 or 2)
        {
            yield return "some of StartHesitation, Turn and Walking are absent, so those freezes count as no freeze.";
        }
    }

    /// <summary>Whether each row is far more like the one before last than like the last.</summary>
    private static bool Alternates(Table table, ColumnMap columns)
    {
        double[] values = [.. table.HeadValues(columns.FirstSensorColumn).Take(512)];
        double Change(int rows) =>
            values.Zip(values.Skip(rows), (a, b) => Math.Abs(a - b)).Where(double.IsFinite).Sum();
        return values.Length > 32 && Change(1) > 3 * Change(2);
    }
}
