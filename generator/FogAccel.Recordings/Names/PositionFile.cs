using System.Text.RegularExpressions;
using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Names;

/// <summary>A file named after where its sensor was worn, as walk_left_ankle.csv.</summary>
/// <param name="Path">The file.</param>
/// <param name="Session">Its name without the position, which the session's other files share.</param>
/// <param name="Position">The part of its name that tells the position; empty if none does.</param>
internal sealed partial record PositionFile(string Path, string Session, string Position)
{
    /// <summary>Parts a file's name into its session and its position.</summary>
    /// <param name="path">The file.</param>
    /// <param name="wanted">Positions whose words count too, beside the usual parts of the body.</param>
    public static PositionFile Of(string path, IEnumerable<string> wanted)
    {
        var known = wanted.SelectMany(SensorNames.Words).Concat(SensorNames.BodyWords).ToHashSet();
        bool TellsPosition(string part) =>
            SensorNames.Words(part) is { Length: > 0 } words && words.All(known.Contains);
        static string Joined(IEnumerable<string> parts) => string.Concat(parts).Trim('_', '-', ' ', '.');

        string[] all = [.. WordWithSeparator().Matches(DataFiles.Stem(path)).Select(part => part.Value)];
        string session = Joined(all.Where(part => !TellsPosition(part)));
        return new PositionFile(path, session, Joined(all.Where(TellsPosition)));
    }

    /// <summary>The files of this one's session, itself among them.</summary>
    public List<PositionFile> Siblings(IReadOnlyList<string> wanted, FileCache cache)
    {
        // The folder is sorted into sessions once, however many of its files ask.
        string folder = System.IO.Path.GetDirectoryName(Path) ?? "";
        string key = string.Join('\n', [folder, DataFiles.Extension(Path), .. wanted]);
        var sessions = cache.Get(key, _ => (Directory.Exists(DataFiles.Parent(Path)) ? DataFiles.Beside(Path) : [])
            .Select(file => Of(file, wanted))
            .ToLookup(file => file.Session, StringComparer.OrdinalIgnoreCase));
        return [.. sessions[Session].Prepend(this).DistinctBy(file => System.IO.Path.GetFileName(file.Path))];
    }

    [GeneratedRegex(@"[_\-. ]*[^_\-. ]+")]
    private static partial Regex WordWithSeparator();
}
