using System.Globalization;
using System.Text;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Settings;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;

namespace FogAccel.Recordings.Studies;

/// <summary>Writes a first study file from the flags that were given and from what the recordings showed.</summary>
internal static class StudyDraft
{
    /// <summary>The path of the study file for some data: in its one folder, which must have none yet.</summary>
    public static string PathFor(IEnumerable<string> data)
    {
        string[] folders = [.. data.Select(path => Directory.Exists(path) ? path : DataFiles.Parent(path))
            .Select(DataFiles.RealPath).Distinct()];
        if (folders.Length > 1)
        {
            throw FogAccelException.BadInput("--draft: give one study's folder, or files of one folder.");
        }

        string path = Path.Combine(folders[0], StudyFile.FileName);
        return Path.Exists(path)
            ? throw FogAccelException.BadInput($"{path}: it is there already. Edit it, or delete it first.")
            : path;
    }

    /// <summary>
    /// Writes the flags that were given, and the guesses that every recording led to. The other keys are written as
    /// comments, with an example.
    /// </summary>
    public static void Write(string path, ReadSettings given, IReadOnlyList<Inspection> recordings)
    {
        string folder = DataFiles.Parent(path);
        string? Agreed(Func<Inspection, string?> value) =>
            recordings.Select(value).Distinct().ToArray() is [{ Length: > 0 } only] ? only : null;
        string? Relative(string? file) =>
            file is null ? null : Path.GetRelativePath(folder, DataFiles.RealPath(file)).Replace('\\', '/');
        string? Both(string? flag, string? guess) => flag is null || guess is null ? flag ?? guess : $"{flag},{guess}";

        string? columns = Agreed(each => each.GuessedColumns);
        string? units = Agreed(each => each.GuessedUnits);
        var first = recordings.Count > 0 ? recordings[0] : null;
        bool subjectsAreFolders = SubjectLookup.FolderDepth(given.Subjects) is not null;
        string? subjects = subjectsAreFolders ? given.Subjects : Relative(given.Subjects);
        bool hasOffset = double.TryParse(given.EventsOffset, CultureInfo.InvariantCulture, out double seconds);
        var keys = new Dictionary<string, (object? Value, object Example, bool IsGuess)>
        {
            ["format"] = (1, 1, false),
            ["name"] = (Path.GetFileName(folder), "", false),
            ["layout"] = (given.Layout, first?.Layout ?? "table", false),
            ["columns"] = (given.Columns ?? columns, ExampleColumns(first), given.Columns is null),
            ["units"] = (Both(given.Units, units), "m/s2,rad/s,ms", units is not null),
            ["rate"] = (given.Rate, first?.RateHz ?? 100, false),
            ["sensor"] = (given.Sensor, first?.Sensor ?? "left", false),
            ["rows"] = (given.Rows, "task=walk", false),
            ["labels"] = (given.Labels, "FoG=1,walk=0", false),
            ["subjects"] = (subjects, "folder", false),
            ["events"] = (Relative(given.Events), "events", false),
            ["events_offset"] = (hasOffset ? seconds : null, 0, false),
            ["events_unit"] = (given.EventsUnit, "ms", false),
            ["tiers"] = (given.Tiers, "FOG_Type", false),
        };
        var text = new StringBuilder("# How to read the recordings here and below. A flag goes before its key.\n");
        foreach (var key in Key.Of(typeof(StudyKeys)))
        {
            var (value, example, isGuess) = keys[key.Name];
            string doubt = isGuess && value is not null ? " Guessed from the numbers: check it." : "";
            text.Append($"\n# {key.Rule.Meaning}{doubt}\n")
                .Append($"{(value is null ? "# " : "")}{key.Name} = {Key.Spell(value ?? example)}\n");
        }

        AtomicFile.WriteText(path, text.ToString());
    }

    /// <summary>A value of <c>--columns</c> that gives a recording's columns by number.</summary>
    private static string ExampleColumns(Inspection? recording)
    {
        // An inspection shows them as "5 (Turn) + 6 (Walking)".
        static string Numbers(string shown) => string.Join('+', shown.Split(" + ").Select(each => each.Split(' ')[0]));

        return recording is null
            ? "time=1,ax=2,ay=3,az=4"
            : string.Join(',', recording.Columns.Select(role => $"{role.Key}={Numbers(role.Value)}"));
    }
}
