using System.Text.RegularExpressions;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Studies;

/// <summary>A file named after where its sensor was worn, as walk_left_ankle.csv.</summary>
/// <param name="Path">The file.</param>
/// <param name="Session">Its name without the position, which its session's other files share.</param>
/// <param name="Position">Empty if its name tells none.</param>
internal sealed partial record PositionFile(string Path, string Session, string Position)
{
    private static readonly string[] BodyWords =
        "l r ankle foot thigh hip waist trunk lumbar back chest wrist head insoles".Split();

    /// <param name="path">The file.</param>
    /// <param name="wanted">Positions whose words count too, beside the body's.</param>
    public static PositionFile Of(string path, IEnumerable<string> wanted)
    {
        var known = wanted.SelectMany(SensorChoice.Words).Concat(BodyWords).ToHashSet();
        var parts = Part().Matches(DataFiles.Stem(path))
            .ToLookup(part => SensorChoice.Words(part.Value) is [_, ..] words && words.All(known.Contains));
        string Joined(bool place) => string.Concat(parts[place].Select(part => part.Value)).Trim('_', '-', ' ', '.');
        return new PositionFile(path, Joined(place: false), Joined(place: true));
    }

    /// <summary>The files of this one's session, itself among them.</summary>
    public List<PositionFile> Siblings(IReadOnlyList<string> wanted, Shelf shelf)
    {
        string folder = System.IO.Path.GetDirectoryName(Path) ?? "", extension = DataFiles.Extension(Path);
        var anyCase = new EnumerationOptions { MatchCasing = MatchCasing.CaseInsensitive };
        var sessions = shelf.Get(string.Join('\n', [folder, extension, .. wanted]), _ =>
            (Directory.Exists(DataFiles.Parent(Path))
                ? Directory.EnumerateFiles(DataFiles.Parent(Path), $"*{extension}", anyCase)
                : [])
            .Select(file => System.IO.Path.Combine(folder, System.IO.Path.GetFileName(file)))
            .Order(StringComparer.Ordinal)
            .Select(file => Of(file, wanted))
            .ToLookup(file => file.Session, StringComparer.OrdinalIgnoreCase));
        return [.. sessions[Session].Prepend(this).DistinctBy(file => System.IO.Path.GetFileName(file.Path))];
    }

    [GeneratedRegex(@"[_\-. ]*[^_\-. ]+")]
    private static partial Regex Part();
}
