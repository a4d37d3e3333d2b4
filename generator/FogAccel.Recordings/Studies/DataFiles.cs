using FogAccel.Model;
using FogAccel.Recordings.Episodes;

namespace FogAccel.Recordings.Studies;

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

    /// <summary>Whether a path, as any system writes it, ends in a folder of this one's name.</summary>
    public static bool SharesFolder(string file, string folder) => file.Split('/', '\\') is [.., var parent, _]
        && parent.Equals(Path.GetFileName(folder), StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether writing the output would replace the input, or a recording in it.</summary>
    public static bool WouldReplace(string output, string input)
    {
        string target = RealPath(output);
        bool IsTarget(string file) => PathComparer.Equals(RealPath(file), target);

        // A model or report from an earlier run may lie among the recordings, and may be written again.
        return Directory.Exists(input)
            ? File.Exists(target) && Below(input).Any(IsTarget) && MayBeRecording(target)
            : IsTarget(input) || (File.Exists(input) && Companions(input).Any(IsTarget));
    }

    /// <summary>The files beside a recording that are read with it.</summary>
    private static IEnumerable<string> Companions(string recording) =>
        new[]
        {
            SensorFile.Of(recording)?.Gyroscope, EpisodeSearch.Sidecar(recording, Stem(recording)),
            Path.Combine(Parent(recording), StudyFile.FileName),
        }
            .OfType<string>().Where(File.Exists);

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
                || Extension(path).ToUpperInvariant()
                    is ".CSV" or ".TSV" or ".TXT" or ".XLSX" or ".EAF" or [.., 'G', 'Z']
                || StudyFile.IsOne(path);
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
