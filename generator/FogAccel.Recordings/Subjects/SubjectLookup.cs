using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Subjects;

/// <summary>Finds a recording's subject as <c>--subjects</c> says: from the name of a folder, or in a table.</summary>
internal static class SubjectLookup
{
    private const string Folder = "folder";
    private const int SearchedFolders = 3;

    /// <summary>
    /// How many folders up the subject's lies: 1 for <c>folder</c>, 2 for <c>folder:2</c>. Null for any other value of
    /// <c>--subjects</c>.
    /// </summary>
    public static int? FolderDepth(string? flag) => flag?.ToLowerInvariant().Split(':') switch
    {
        [Folder] => 1,
        [Folder, var number] when int.TryParse(number, out int depth) && depth is > 0 and < 100 => depth,
        _ => null,
    };

    /// <summary>The subject, and the table that was searched for it. Each is null if there is none.</summary>
    public static (string? Subject, string? Table) Find(RecordingIdentity recording, ReadSettings options)
    {
        if (FolderDepth(options.Subjects) is { } depth)
        {
            return (Path.GetFileName(DataFiles.Upwards(recording.Folder).Take(depth).Last()), null);
        }

        if ((options.Subjects ?? KaggleMetadata(recording)) is not { } table)
        {
            return (null, null);
        }

        // Files of one name in several folders are told apart by the folder that the table gives.
        var named = options.Cache.Get(table, Read).FindAll(row => recording.IsCalled(row.File));
        var inFolder = named.FindAll(row => DataFiles.SharesFolder(row.File, recording.Folder));
        var rows = (inFolder.Count > 0 ? inFolder : named).DistinctBy(row => row.Subject).ToList();
        if (rows.Count > 1)
        {
            throw FogAccelException.BadInput(
                $"{table}, lines {rows[0].Line} and {rows[1].Line}: they give {recording.Path} two subjects.");
        }

        string? subject = rows.Count == 1 && rows[0].Subject != "" ? rows[0].Subject : null;
        if (subject is null && options.Subjects is not null)
        {
            throw FogAccelException.BadInput(
                $"{table}: it gives no subject for {recording.Path}. Add a row for {recording.Names[^1]}.");
        }

        return (subject, table);
    }

    /// <summary>
    /// The table of subjects that comes with a Kaggle data set, in a folder above its recordings; or null.
    /// </summary>
    private static string? KaggleMetadata(RecordingIdentity recording) => recording.Layout.IsKaggle
        ? DataFiles.Upwards(recording.Folder).Take(SearchedFolders)
            .Select(folder => Path.Combine(folder, $"{recording.Layout.Name}_metadata.csv"))
            .FirstOrDefault(File.Exists)
        : null;

    private static List<(long Line, string File, string Subject)> Read(string path)
    {
        var rows = ListFile.Read(path, sheet => sheet.Exists(IsHeader));
        int header = rows.FindIndex(IsHeader);
        if (header < 0 && !AreBarePairs(rows))
        {
            throw FogAccelException.BadInput(
                $"{path}: a table of subjects needs the columns file (or Id) and subject.");
        }

        int? file = header < 0 ? 0 : OwnerColumns.Recording(rows[header].Cells);
        int? subject = header < 0 ? 1 : OwnerColumns.Subject(rows[header].Cells);
        string Subject(ListRow row) => Cells.IsMissing(row[subject]) ? "" : Cells.Canonical(row[subject]);
        return [.. rows.Skip(header + 1).Select(row => (row.Line, row[file], Subject(row)))];
    }

    private static bool IsHeader(ListRow row) =>
        OwnerColumns.Recording(row.Cells) is not null && OwnerColumns.Subject(row.Cells) is not null;

    // Two columns need no header, but half a header is a mistake.
    private static bool AreBarePairs(List<ListRow> rows) => rows.Count > 0
        && OwnerColumns.Recording(rows[0].Cells) is null && OwnerColumns.Subject(rows[0].Cells) is null
        && rows.TrueForAll(row => row.Cells.Count(cell => cell != "") <= 2);
}
