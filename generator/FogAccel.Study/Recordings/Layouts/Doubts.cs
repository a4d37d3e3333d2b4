namespace FogAccel.Study;

/// <summary>What was assumed about a file's columns, and could be wrong.</summary>
internal static class Doubts
{
    public static IEnumerable<string> About(Table table, Layout layout, ColumnMap columns, ReadOptions options)
    {
        if (table.SheetAmongOthers is { } sheet)
        {
            yield return $"of its sheets, only \"{Cells.Show(sheet)}\" is read.";
        }

        if (ColumnMap.Gyroscope.Where(role => columns[role] is null).ToArray() is { Length: 1 or 2 } absent)
        {
            string axes = string.Join(" and ", absent.Select(GivenColumns.Name));
            yield return $"it has no column for {axes}, so 0 is used. --columns can name one.";
        }

        if (layout == Layout.Monitor && columns.NameOf(Role.Label) is { Key: "fog" } && options.Columns is null
            && columns[Role.Subject] is null && columns[Role.Activity] is null)
        {
            yield return "the column fog is taken for labels. If a detector wrote it, give --columns label=none.";
        }

        if (columns.IsKaggle && columns.Called(ColumnMap.KaggleEvents).Length is 1 or 2)
        {
            yield return "some of StartHesitation, Turn and Walking are absent, so those freezes count as no freeze.";
        }
    }
}
