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

        if (layout == Layout.Daphnet && columns.Names.Count(name => name.Unit == Unit.MilliG.Name) < 9
            && new GivenUnits(options.Units).LabelsCountFromOne is null)
        {
            yield return $"taken for daphnet's {columns.Sensor} with columns dropped: mg forward, vertical and lateral; " +
                "label 0 unlabelled, 1 no freeze, 2 freeze. " +
                $"--units {GivenUnits.DaphnetLabels} confirms it, and --units {GivenUnits.PlainLabels} reads a plain table.";
        }

        if (ColumnMap.Gyroscope.Where(role => columns[role] is null).ToArray() is { Length: 1 or 2 } absent)
        {
            yield return $"it has no column for {string.Join(" and ", absent.Select(GivenColumns.Name))}, so 0 is used. " +
                "--columns can name one.";
        }

        if (layout == Layout.Monitor && columns.NameOf(Role.Label) is { Key: "fog" } && options.Columns is null)
        {
            yield return "the column fog is taken for labels. If a detector wrote it, give --columns label=none.";
        }

        if (columns.IsKaggle && columns.Called("starthesitation", "turn", "walking").Length is 1 or 2)
        {
            yield return "some of StartHesitation, Turn and Walking are absent, so those freezes count as no freeze.";
        }
    }
}
