using FogAccel.Recordings.Files;
using FogAccel.Recordings.Subjects;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>Says which of a list's rows are of which recording.</summary>
internal sealed class ListOwners
{
    private const string BorisNobody = "No focal subject";

    private readonly EpisodeColumns _columns;
    private readonly ILookup<Owner, ListRow> _parts;

    public ListOwners(EpisodeColumns columns, List<ListRow> rows)
    {
        _columns = IdNumbersRows(columns, rows) ? columns with { Recording = null } : columns;
        _parts = rows.Zip(Owners(rows)).ToLookup(each => each.Second, each => each.First);
    }

    /// <summary>Whether the rows say which recording or subject they are of.</summary>
    public bool NamesRecordings => _parts.Any(part => part.Key != Owner.Unnamed);

    /// <summary>Whether all the rows are of one recording. BORIS's observations of one video are.</summary>
    public bool IsOfOneRecording => _parts.Count <= 1
        || (_columns.IsBoris && _parts.Select(Video).Distinct().ToArray() is [not ""]);

    /// <summary>Whether the list has a column of files, which leaves no doubt whose a row is.</summary>
    public bool NamesFiles => NamesRecordings && _columns is { Recording: not null, IsRecordingVague: false };

    /// <summary>What the list calls its recordings.</summary>
    public IEnumerable<string> Names =>
        _parts.Select(part => part.Key.Recording == "" ? part.Key.Subject : part.Key.Recording).Distinct();

    /// <summary>Who did what a row of BORIS's says; empty if it names nobody.</summary>
    public string SubjectOf(ListRow row) =>
        Cells.AreSame(BorisNobody, row[_columns.Subject]) ? "" : row[_columns.Subject];

    /// <summary>What the list calls a recording; null if it has no row for it, or names no recordings.</summary>
    public string? PartFor(RecordingIdentity recording)
    {
        bool hasNames = _columns.IsBoris || NamesRecordings;
        string? part = hasNames ? PartsFor(recording).FirstOrDefault()?.Key.ToString() : null;
        return part is not null && _columns.IsBoris ? $"{part} {SubjectIn(RowsOf(recording), recording)}" : part;
    }

    public List<ListRow> RowsOf(RecordingIdentity recording)
    {
        IEnumerable<IGrouping<Owner, ListRow>> parts = IsOfOneRecording ? _parts : PartsFor(recording);
        var rows = parts.SelectMany(part => part).OrderBy(row => row.Line).ToList();

        // One of BORIS's observations can follow several people.
        return _columns.IsBoris && SubjectIn(rows, recording) is { } subject
            ? rows.FindAll(row => SubjectOf(row) == subject || SubjectOf(row) == "")
            : rows;
    }

    // An Id of 1, 2, 3 or of 0, 1, 2 numbers the episodes, and names no recording.
    private static bool IdNumbersRows(EpisodeColumns columns, List<ListRow> rows)
    {
        bool CountsFrom(int first) =>
            rows.Index().All(row => Cells.Canonical(row.Item[columns.Recording]) == $"{row.Index + first}");

        return columns.MayNumberRows && (CountsFrom(0) || CountsFrom(1));
    }

    private static bool IsOf(RecordingIdentity recording, string subject) =>
        Cells.AreSame(recording.OwnSubject, subject) || recording.IsCalled(subject);

    private string? SubjectIn(IEnumerable<ListRow> rows, RecordingIdentity recording) =>
        rows.Select(SubjectOf).Distinct().FirstOrDefault(subject => subject != "" && IsOf(recording, subject));

    private string Video(IEnumerable<ListRow> rows) => rows.First()[_columns.Video];

    // People write a name only on the first of its rows.
    private IEnumerable<Owner> Owners(List<ListRow> rows)
    {
        var owner = Owner.Unnamed;
        foreach (var row in rows)
        {
            var (recording, subject) = (row[_columns.Recording], _columns.IsBoris ? "" : row[_columns.Subject]);
            owner = new Owner(recording == "" ? owner.Recording : recording, subject == "" ? owner.Subject : subject);
            yield return owner;
        }
    }

    /// <summary>
    /// The groups of rows that are a recording's: by its file's name or, where rows give only that, its subject.
    /// </summary>
    private List<IGrouping<Owner, ListRow>> PartsFor(RecordingIdentity recording)
    {
        if (_columns.IsBoris)
        {
            return ObservationsOf(recording);
        }

        bool Names(Owner owner) =>
            owner.Recording == "" ? IsOf(recording, owner.Subject) : recording.IsCalled(owner.Recording);

        // Several subjects may have a file of one name. Then the subject or the folder must fit too.
        var named = _parts.Where(part => Names(part.Key)).ToList();
        var sure = named.FindAll(part =>
            IsOf(recording, part.Key.Subject) || DataFiles.SharesFolder(part.Key.Recording, recording.Folder));
        bool isAmbiguous = named.DistinctBy(part => part.Key.Subject).Count() > 1;
        return sure.Count > 0 || isAmbiguous ? sure : named;
    }

    /// <summary>The observations that are called after a recording, or whose video or subject is.</summary>
    private List<IGrouping<Owner, ListRow>> ObservationsOf(RecordingIdentity recording)
    {
        var named = _parts.Where(part => recording.IsCalled(part.Key.Recording) || recording.IsCalled(Video(part)))
            .ToList();
        var sure = (named.Count > 0 ? named : [.. _parts]).FindAll(part => SubjectIn(part, recording) is not null
            || (named.Count > 0 && DataFiles.SharesFolder(Video(part), recording.Folder)));
        var found = sure.Count > 0 ? sure : named;

        // Observations of different videos are not the same recording's.
        return found.Count == 1 || found.Select(Video).Distinct().ToArray() is [not ""] ? found : [];
    }

    /// <summary>Whose a row is. Each name is empty if the list does not give it.</summary>
    private sealed record Owner(string Recording, string Subject)
    {
        public static readonly Owner Unnamed = new("", "");
    }
}
