using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Finds the files that a list of files and folders stands for.</summary>
internal static class DataFiles
{
    private const int MostLinks = 40;

    public static StringComparer PathComparer { get; } = OperatingSystem.IsWindows() || OperatingSystem.IsMacOS()
        ? StringComparer.OrdinalIgnoreCase
        : StringComparer.Ordinal;

    /// <summary>The path itself, or all files below a folder by name. Hidden ones are left out.</summary>
    public static IEnumerable<string> Below(string path) => Below(path, new HashSet<string>(PathComparer));

    /// <summary>The full path with every link in it followed.</summary>
    public static string RealPath(string path) => path == "" ? path : RealPath(Path.GetFullPath(path), MostLinks);

    /// <summary>Whether writing the output would replace the input, or a recording in it.</summary>
    public static bool WouldReplace(string output, string input)
    {
        string target = RealPath(output);
        bool IsTarget(string file) => PathComparer.Equals(RealPath(file), target);

        // A model or report from an earlier run may lie among the recordings, and may be written again.
        return Directory.Exists(input)
            ? File.Exists(target) && Below(input).Any(IsTarget) && MayBeRecording(target)
            : IsTarget(input);
    }

    private static bool MayBeRecording(string path)
    {
        try
        {
            using var reader = RecordingReader.Open(path, sampleRate: null);
            return true;
        }
        catch (FogAccelException error)
        {
            // With --columns, any table can be one.
            return error.InnerException is not NoRecordingException
                || Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV" or ".TXT" or ".XLSX";
        }
    }

    private static IEnumerable<string> Below(string path, HashSet<string> visited) =>
        !Directory.Exists(path) ? [path]
        : !visited.Add(RealPath(path)) ? []
        : Directory.EnumerateFileSystemEntries(path, "*", new EnumerationOptions { IgnoreInaccessible = false })
            .Order(StringComparer.Ordinal)
            .SelectMany(entry => Below(entry, visited));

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
