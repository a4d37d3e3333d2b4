using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Studies;

/// <summary>Finds the columns by which a list says whose its rows are.</summary>
internal static class ListNames
{
    // The better names come first.
    private static readonly string[] Recordings =
        "file filename filepath path recording recordingid recordingname id video trial session".Split();

    public static int? Recording(string[] header) => Recordings
        .Select(key => Array.FindIndex(header, name => ColumnName.Parse(name).Key == key))
        .Where(column => column >= 0).Cast<int?>().FirstOrDefault();

    public static int? Subject(string[] header) => header.Index()
        .Where(name => ColumnName.Parse(name.Item).Role == Role.Subject)
        .Select(name => (int?)name.Index).FirstOrDefault();
}
