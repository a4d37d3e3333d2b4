using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Settings;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Studies;

/// <summary>A study's flags in a file, which hold for the recordings in its folder and below.</summary>
/// <param name="Path">The file.</param>
/// <param name="Name">The study's, or else its folder's.</param>
/// <param name="Options">With paths made whole.</param>
internal sealed record StudyFile(string Path, string Name, ReadOptions Options)
{
    public const string FileName = "fogaccel-study.toml";

    private const int Format = 1;

    public static bool IsOne(string path) => System.IO.Path.GetFileName(path) == FileName;

    /// <summary>The options, with what they leave open taken from the nearest study file above a recording.</summary>
    public static ReadOptions Complete(ReadOptions given, string recording)
    {
        var options = given with { Shelf = given.Shelf ?? new Shelf() };
        string? path = recording == "" ? null : DataFiles.Upwards(DataFiles.Parent(recording))
            .Select(folder => System.IO.Path.Combine(folder, FileName)).FirstOrDefault(File.Exists);
        if (path is null)
        {
            return options;
        }

        var study = options.Shelf.Get(path, Read);
        return options with
        {
            Columns = given.Columns ?? study.Options.Columns,
            Units = given.Units ?? study.Options.Units,
            Rate = given.Rate ?? study.Options.Rate,
            Sensor = given.Sensor ?? study.Options.Sensor,
            Rows = given.Rows ?? study.Options.Rows,
            Labels = given.Labels ?? study.Options.Labels,
            Subjects = given.Subjects ?? study.Options.Subjects,
            Events = given.Events ?? study.Options.Events,
            EventsOffset = given.EventsOffset ?? study.Options.EventsOffset,
            Study = study,
        };
    }

    private static StudyFile Read(string path)
    {
        var document = new TomlDocument(TextFile.Read(path), path);
        document.RefuseNewerFormat(Format);
        var keys = document.Bind<StudySettings>("");
        document.RefuseUnknownKeys();

        // Each is tried now, so that a fault is reported at its line and not as a flag's.
        string? Checked(string key, string? value, Func<string, object?> parse)
        {
            try
            {
                _ = value is null ? null : parse(value);
                return value;
            }
            catch (FogAccelException error)
            {
                throw document.Refuse(key, error.Message.Split(": ", 2)[^1]);
            }
        }

        string folder = DataFiles.Parent(path);
        string Whole(string relative) => System.IO.Path.GetFullPath(relative.Replace('\\', '/'), folder);
        string? Existing(string key, string? value) =>
            value is null ? null
            : Whole(value) is var full && System.IO.Path.Exists(full) ? full
            : throw document.Refuse(key, $"there is no {full}.");

        return new StudyFile(path, keys.Name ?? System.IO.Path.GetFileName(folder), new ReadOptions
        {
            Columns = Checked("columns", keys.Columns, GivenColumns.Parse),
            Units = Checked("units", keys.Units, text => new GivenUnits(text)),
            Rate = keys.Rate,
            Sensor = keys.Sensor,
            Rows = Checked("rows", keys.Rows, GivenColumns.ParseRows),
            Labels = Checked("labels", keys.Labels, text => new LabelWords(text)),
            Subjects = Subjects.Depth(keys.Subjects ?? "") is null
                ? Existing("subjects", keys.Subjects)
                : keys.Subjects,
            Events = Existing("events", keys.Events),
            EventsOffset = keys.EventsOffset is { } seconds ? Key.Spell(seconds) : null,
        });
    }
}

/// <summary>The keys of a study file. Each is written as the flag of its name is.</summary>
internal sealed record StudySettings
{
    [Key("The version of this file's form.", Min = 1, Max = 1)]
    public int Format { get; init; } = 1;

    [Key("The study's name in reports.")]
    public string? Name { get; init; }

    [Key("Columns by name or by number from 1.")]
    public string? Columns { get; init; }

    [Key("Units that the header does not give.")]
    public string? Units { get; init; }

    [Key("Rows a second, where the time does not tell.", Min = Limits.LowestRate, Max = Limits.HighestRate)]
    public double? Rate { get; init; }

    [Key("Which sensor to read where a file holds several.")]
    public string? Sensor { get; init; }

    [Key("Read only the rows that have these values.")]
    public string? Rows { get; init; }

    [Key("What the labels' words mean: 1 a freeze, 0 no freeze, none unlabelled.")]
    public string? Labels { get; init; }

    [Key("Where subjects come from: \"folder\", or a table of file and subject.")]
    public string? Subjects { get; init; }

    [Key("A list of episodes, or a folder of them.")]
    public string? Events { get; init; }

    [Key("Seconds into each recording at which its video starts.", Min = -Moment.Day, Max = Moment.Day)]
    public double? EventsOffset { get; init; }
}
