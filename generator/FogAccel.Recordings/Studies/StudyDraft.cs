using System.Globalization;
using System.Text;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Settings;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>Writes a first study file from the flags that were given and from what the recordings showed.</summary>
internal static class StudyDraft
{
    /// <summary>Where it goes: the folder of the data, which must have none yet.</summary>
    public static string PathFor(IEnumerable<string> data)
    {
        string[] folders = [.. data.Select(path => Directory.Exists(path) ? path : DataFiles.Parent(path))
            .Select(DataFiles.RealPath).Distinct()];
        string path = Path.Combine(folders[0], StudyFile.FileName);
        string? fault = folders.Length > 1 ? "--draft: give one study's folder, or files of one folder."
            : Path.Exists(path) ? $"{path}: it is there already. Edit it, or delete it first."
            : null;
        return fault is null ? path : throw FogAccelException.BadInput(fault);
    }

    /// <summary>Flags are kept, and so are guesses that every recording led to. The other keys are comments.</summary>
    public static void Write(string path, ReadOptions given, IReadOnlyList<Inspection> recordings)
    {
        string folder = DataFiles.Parent(path);
        string? Agreed(Func<Inspection, string?> value) =>
            recordings.Select(value).Distinct().ToArray() is [{ Length: > 0 } only] ? only : null;
        string? Relative(string? file) =>
            file is null ? null : Path.GetRelativePath(folder, DataFiles.RealPath(file)).Replace('\\', '/');
        string? Both(string? flag, string? guess) => flag is null || guess is null ? flag ?? guess : $"{flag},{guess}";

        var (columns, units) = (Agreed(each => each.Guesses.Columns), Agreed(each => each.Guesses.Units));
        var first = recordings.Count > 0 ? recordings[0] : null;
        string? subjects = Subjects.Depth(given.Subjects ?? "") is null ? Relative(given.Subjects) : given.Subjects;
        bool hasOffset = double.TryParse(given.EventsOffset, CultureInfo.InvariantCulture, out double seconds);
        var keys = new Dictionary<string, (object? Value, object Example, bool IsGuess)>
        {
            ["format"] = (1, 1, false),
            ["name"] = (Path.GetFileName(folder), "", false),
            ["columns"] = (given.Columns ?? columns, Example(first), given.Columns is null),
            ["units"] = (Both(given.Units, units), "m/s2,rad/s,ms", units is not null),
            ["rate"] = (given.Rate, first?.RateHz ?? 100, false),
            ["sensor"] = (given.Sensor, first?.Sensor ?? "left", false),
            ["rows"] = (given.Rows, "task=walk", false),
            ["labels"] = (given.Labels, "FoG=1,walk=0", false),
            ["subjects"] = (subjects, "folder", false),
            ["events"] = (Relative(given.Events), "events", false),
            ["events_offset"] = (hasOffset ? seconds : null, 0, false),
        };
        var text = new StringBuilder("# How to read the recordings here and below. A flag goes before its key.\n");
        foreach (var key in Key.Of(typeof(StudySettings)))
        {
            var (value, example, isGuess) = keys[key.Name];
            string doubt = isGuess && value is not null ? " Guessed from the numbers: check it." : "";
            text.Append($"\n# {key.Rule.Meaning}{doubt}\n")
                .Append($"{(value is null ? "# " : "")}{key.Name} = {Key.Spell(value ?? example)}\n");
        }

        AtomicFile.WriteText(path, text.ToString());
    }

    private static string Example(Inspection? recording) => recording is null
        ? "time=1,ax=2,ay=3,az=4"
        : string.Join(',', recording.Columns.Select(column =>
            $"{column.Key}={string.Join('+', column.Value.Split(" + ").Select(each => each.Split(' ')[0]))}"));
}
