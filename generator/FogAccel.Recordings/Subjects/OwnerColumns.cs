using FogAccel.Recordings.Names;

namespace FogAccel.Recordings.Subjects;

/// <summary>Finds the columns in a list's header that say which recording and which subject each row is of.</summary>
internal static class OwnerColumns
{
    // The better names come first.
    private static readonly string[] RecordingKeys =
        "file filename filepath path recording recordingid recordingname id video trial session".Split();

    /// <summary>The column that names a file or a trial; null if there is none.</summary>
    public static int? Recording(string[] header) => RecordingKeys
        .Select(key => Array.FindIndex(header, name => ColumnName.Parse(name).Key == key))
        .Where(column => column >= 0).Cast<int?>().FirstOrDefault();

    /// <summary>The column that names a subject; null if there is none.</summary>
    public static int? Subject(string[] header) => header.Index()
        .Where(name => ColumnName.Parse(name.Item).Role == Role.Subject)
        .Select(name => (int?)name.Index).FirstOrDefault();
}
