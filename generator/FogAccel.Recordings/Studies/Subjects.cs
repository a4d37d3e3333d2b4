using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>The value of <c>--subjects</c>: a recording's subject from its folder, or from a table.</summary>
internal static class Subjects
{
    private const string Folder = "folder";
    private const int SearchedFolders = 3;

    /// <summary>How many folders up the subject's lies; null for a table.</summary>
    public static int? Depth(string text) => text.ToLowerInvariant() is Folder ? 1
        : text.ToLowerInvariant().Split(':') is [Folder, var number] && int.TryParse(number, out int depth)
            && depth is > 0 and < 100
            ? depth
        : null;

    /// <summary>Nulls where nothing is asked for and no table comes with the data set.</summary>
    public static (string? Subject, string? Table) Find(Lineage recording, ReadOptions options)
    {
        var folders = DataFiles.Upwards(recording.Folder);
        if (options.Subjects is { } text && Depth(text) is { } depth)
        {
            return (Path.GetFileName(folders.Take(depth).Last()), null);
        }

        string? table = options.Subjects ?? folders.Take(recording.Layout.IsKaggle ? SearchedFolders : 0)
            .Select(folder => Path.Combine(folder, $"{recording.Layout.Name}_metadata.csv"))
            .FirstOrDefault(File.Exists);
        if (table is null)
        {
            return (null, null);
        }

        var rows = options.Shelf!.Get(table, Read).Where(row => recording.IsCalled(row.File)).ToList();
        var nearest = rows.Where(row => DataFiles.SharesFolder(row.File, recording.Folder)).ToList();
        return (nearest.Count > 0 ? nearest : rows).DistinctBy(row => row.Subject).ToArray() switch
        {
            [{ Subject: not "" } row] => (row.Subject, table),
            [var one, var other, ..] => throw FogAccelException.BadInput(
                $"{table}, lines {one.Line} and {other.Line}: they give {recording.Path} two subjects."),
            _ when options.Subjects is null => (null, table),
            _ => throw FogAccelException.BadInput(
                $"{table}: it gives no subject for {recording.Path}. Add a row for {recording.Names[^1]}."),
        };
    }

    private static List<(long Line, string File, string Subject)> Read(string path)
    {
        static (int File, int Subject)? Columns(SmallRow row) =>
            (ListNames.Recording(row.Cells), ListNames.Subject(row.Cells)) is ({ } file, { } subject)
                ? (file, subject)
                : null;

        var rows = SmallTable.Read(path, sheet => sheet.Exists(row => Columns(row) is not null));

        // Two columns need no header.
        int header = rows.FindIndex(row => Columns(row) is not null);
        var (file, subject) = header >= 0 ? Columns(rows[header])!.Value
            : rows is [var first, ..] && (ListNames.Recording(first.Cells) ?? ListNames.Subject(first.Cells)) is null
                && rows.TrueForAll(row => row.Cells.Count(cell => cell != "") <= 2) ? (0, 1)
            : throw FogAccelException.BadInput(
                $"{path}: a table of subjects needs the columns file (or Id) and subject.");
        string Subject(SmallRow row) => Cells.IsMissing(row[subject]) ? "" : Cells.Identity(row[subject]);
        return [.. rows.Skip(header + 1).Select(row => (row.Line, row[file], Subject(row)))];
    }
}
