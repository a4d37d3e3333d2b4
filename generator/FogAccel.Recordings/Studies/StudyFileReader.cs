using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Settings;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;

namespace FogAccel.Recordings.Studies;

/// <summary>Finds and reads the study file that a recording falls under.</summary>
internal static class StudyFileReader
{
    private const int Format = 1;

    /// <summary>Fills in the flags that were not given from the nearest study file above a recording.</summary>
    public static ReadSettings Complete(ReadSettings given, string recording)
    {
        if (Find(recording) is not { } path)
        {
            return given;
        }

        var study = given.Cache.Get(path, Read);
        var flags = study.Flags;
        return given with
        {
            Layout = given.Layout ?? flags.Layout,
            Columns = given.Columns ?? flags.Columns,
            Units = given.Units ?? flags.Units,
            Rate = given.Rate ?? flags.Rate,
            Sensor = given.Sensor ?? flags.Sensor,
            Rows = given.Rows ?? flags.Rows,
            Labels = given.Labels ?? flags.Labels,
            Subjects = given.Subjects ?? flags.Subjects,
            Events = given.Events ?? flags.Events,
            EventsOffset = given.EventsOffset ?? flags.EventsOffset,
            EventsUnit = given.EventsUnit ?? flags.EventsUnit,
            Tiers = given.Tiers ?? flags.Tiers,
            Study = study,
        };
    }

    private static string? Find(string recording) => recording == ""
        ? null
        : DataFiles.Upwards(DataFiles.Parent(recording))
            .Select(folder => Path.Combine(folder, StudyFile.FileName))
            .FirstOrDefault(File.Exists);

    private static StudyFile Read(string path)
    {
        var document = new TomlDocument(TextFile.Read(path), path);
        document.RefuseNewerFormat(Format);
        var keys = document.Bind<StudyKeys>("");
        document.RefuseUnknownKeys();
        string folder = DataFiles.Parent(path);

        // Each value is parsed now, so that a fault is reported at its line and not as a flag's.
        string? Checked(string key, string? value, Func<string?, object?> parse)
        {
            try
            {
                parse(value);
                return value;
            }
            catch (FogAccelException error)
            {
                string causeWithoutFlag = error.Message.Split(": ", 2)[^1];
                throw document.Refuse(key, causeWithoutFlag);
            }
        }

        string? ExistingPath(string key, string? relative)
        {
            string? full = relative is null ? null : Path.GetFullPath(relative.Replace('\\', '/'), folder);
            return full is null || Path.Exists(full) ? full : throw document.Refuse(key, $"there is no {full}.");
        }

        bool subjectsAreFolders = SubjectLookup.FolderDepth(keys.Subjects) is not null;
        return new StudyFile(path, keys.Name ?? Path.GetFileName(folder), new ReadSettings
        {
            Layout = Checked("layout", keys.Layout, Layout.Named),
            Columns = Checked("columns", keys.Columns, GivenColumns.Parse),
            Units = Checked("units", keys.Units, text => new GivenUnits(text)),
            Rate = keys.Rate,
            Sensor = keys.Sensor,
            Rows = Checked("rows", keys.Rows, GivenColumns.ParseRows),
            Labels = Checked("labels", keys.Labels, text => new LabelWords(text)),
            Subjects = subjectsAreFolders ? keys.Subjects : ExistingPath("subjects", keys.Subjects),
            Events = ExistingPath("events", keys.Events),
            EventsOffset = keys.EventsOffset is { } seconds ? Key.Spell(seconds) : null,
            EventsUnit = Checked("events_unit", keys.EventsUnit, ListTimes.CheckUnit),
            Tiers = Checked("tiers", keys.Tiers, StatedTiers.Parse),
        });
    }
}
