namespace FogAccel.Recordings.Files;

/// <summary>Works with the paths of recordings: lists folders, follows links and takes names apart.</summary>
internal static class DataFiles
{
    private const int MostLinks = 40;

    public static StringComparer PathComparer { get; } = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
        ? StringComparer.OrdinalIgnoreCase
        : StringComparer.Ordinal;

    /// <summary>The path itself, or all files below a folder by name. Hidden ones are left out.</summary>
    public static IEnumerable<string> Below(string path) => Below(path, new HashSet<string>(PathComparer));

    /// <summary>
    /// The files in a file's folder that have its extension, by name. Their paths start as its own does.
    /// </summary>
    public static IEnumerable<string> Beside(string file)
    {
        string folder = Path.GetDirectoryName(file) ?? "";
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        return Directory.EnumerateFiles(Parent(file), $"*{Extension(file)}", anyCase)
            .Select(found => Path.Combine(folder, Path.GetFileName(found)))
            .Order(StringComparer.Ordinal);
    }

    /// <summary>The full path with every link in it followed.</summary>
    public static string RealPath(string path) => path == "" ? path : RealPath(Path.GetFullPath(path), MostLinks);

    /// <summary>The extension, with that of a packed file before its .gz.</summary>
    public static string Extension(string path) => path.EndsWith(".gz", StringComparison.OrdinalIgnoreCase)
        ? Path.GetExtension(path[..^3]) + path[^3..]
        : Path.GetExtension(path);

    /// <summary>The name without folder and extension.</summary>
    public static string Stem(string path) => Path.GetFileName(path)[..^Extension(path).Length];

    /// <summary>The full path of the folder that something lies in. The root lies in itself.</summary>
    public static string Parent(string path) => Path.GetDirectoryName(Path.GetFullPath(path)) ?? Path.GetFullPath(path);

    /// <summary>A folder, and each above it.</summary>
    public static IEnumerable<string> Upwards(string folder)
    {
        for (string? at = folder; at is not null; at = Path.GetDirectoryName(at))
        {
            yield return at;
        }
    }

    /// <summary>
    /// Whether a file's path, as a list gives it with / or \, has a parent of the same name as this folder.
    /// </summary>
    public static bool SharesFolder(string file, string folder) => file.Split('/', '\\') is [.., var parent, _]
        && parent.Equals(Path.GetFileName(folder), StringComparison.OrdinalIgnoreCase);

    private static IEnumerable<string> Below(string path, HashSet<string> visited)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        // A link can lead back to a folder that has been listed.
        if (!visited.Add(RealPath(path)))
        {
            return [];
        }

        return Directory.EnumerateFileSystemEntries(path, "*", new EnumerationOptions { IgnoreInaccessible = false })
            .Order(StringComparer.Ordinal)
            .SelectMany(entry => Below(entry, visited));
    }

    private static string RealPath(string full, int linksLeft)
    {
        full = Path.TrimEndingDirectorySeparator(full);
        if (Path.GetDirectoryName(full) is not { } parent)
        {
            return full;
        }

        string folder = RealPath(parent, linksLeft), here = Path.Combine(folder, Path.GetFileName(full));
        return linksLeft > 0 && new FileInfo(here).LinkTarget is { } target
            ? RealPath(Path.GetFullPath(target, folder), linksLeft - 1)
            : here;
    }
}
