using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Names;

/// <summary>
/// Works with the names of BIDS, which are entities and then a suffix, as in sub-01_task-walk_motion.tsv.
/// </summary>
internal static class BidsName
{
    // The folders of the data type, the session, the subject and the data set.
    private const int Levels = 4;

    public static bool IsMotion(string path) =>
        path.EndsWith("_motion.tsv", StringComparison.OrdinalIgnoreCase)
        || path.EndsWith("_motion.tsv.gz", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a file is a list of channels: it has the suffix, after entities such as task-walk.</summary>
    public static bool IsChannels(string path) =>
        Path.GetFileName(path).Split('_') is [_, .., "channels.tsv"] parts
        && parts[..^1].All(part => part.Contains('-'));

    /// <summary>
    /// The files of one kind that describe a motion recording, the closest first. By the inheritance principle, they
    /// lie in its folder or above, and have no entity that it lacks.
    /// </summary>
    /// <param name="recording">Any other file than a <c>_motion.tsv</c> has none.</param>
    /// <param name="kind">A suffix with its extension, such as channels.tsv.</param>
    public static IEnumerable<string> Sidecars(string recording, string kind)
    {
        if (!IsMotion(recording))
        {
            return [];
        }

        static string[] Parts(string path) => Path.GetFileName(path).ToLowerInvariant().Split('_');

        string[] entities = Parts(recording)[..^1];
        bool Applies(string file) =>
            Parts(file) is [.. var own, var last] && last == kind && own.All(entities.Contains);

        return Folders(recording).SelectMany(folder => Directory
            .EnumerateFiles(folder == "" ? "." : folder, "*", new EnumerationOptions())
            .Where(Applies)
            .Select(file => Path.Combine(folder, Path.GetFileName(file)))
            .OrderByDescending(file => Parts(file).Length)
            .ThenBy(file => file, StringComparer.Ordinal));
    }

    /// <summary>The recording's folder, and those above it for as long as they are of its data set.</summary>
    private static IEnumerable<string> Folders(string recording)
    {
        static bool IsInDataSet(string folder) =>
            Path.GetFileName(folder) is "motion" or ['s', 'u', 'b', '-', ..] or ['s', 'e', 's', '-', ..];

        var inner = DataFiles.Upwards(DataFiles.Parent(recording)).Take(Levels - 1).TakeWhile(IsInDataSet);
        return inner.Select(DataFiles.Parent).Prepend(Path.GetDirectoryName(recording) ?? "");
    }
}
