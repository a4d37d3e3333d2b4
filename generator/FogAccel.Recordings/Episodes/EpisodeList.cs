using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>A rater's table of events, for one recording or for many.</summary>
internal sealed class EpisodeList
{
    private const int SearchedRows = 30;

    private readonly EpisodeColumns _columns;
    private readonly List<ListRow> _rows;
    private readonly NumberReader _numbers;
    private readonly ILookup<Owner, ListRow> _parts;

    private EpisodeList(string path, EpisodeColumns columns, List<ListRow> rows)
    {
        Path = path;
        _rows = rows;
        _columns = IdNumbersRows(columns, rows) ? columns with { Recording = null } : columns;
        _numbers = new NumberReader(rows.ConvertAll(row => new[] { row[columns.Start.Index], row[columns.End.Index] }));
        _parts = rows.Zip(Owners(_columns, rows)).ToLookup(each => each.Second, each => each.First);
    }

    public string Path { get; }

    /// <summary>Whether the rows say which recording or subject they are of.</summary>
    public bool NamesRecordings => _parts.Any(part => part.Key != Owner.Unnamed);

    /// <summary>Whether all the rows are of one recording.</summary>
    public bool IsOfOneRecording => _parts.Count <= 1;

    /// <summary>Whether the list has a column of files, which leaves no doubt whose a row is.</summary>
    public bool NamesFiles => NamesRecordings && _columns is { Recording: not null, IsRecordingVague: false };

    /// <summary>The file has no rows, not even a header.</summary>
    private bool IsEmpty { get; init; }

    public static EpisodeList Read(string path)
    {
        var rows = ReadRows(path, int.MaxValue);
        var (columns, skipped) = Recognise(rows) ?? throw FogAccelException.BadInput(
            $"{path}: it is no list of episodes. One needs a header with start (or onset), and end or duration.");
        string[] header = skipped > 0 ? rows[skipped - 1].Cells : [];
        var body = rows.Skip(skipped).Where(row => !row.Cells.SequenceEqual(header)).ToList();

        // The units may have a row of their own under the header.
        if (body is [var units, ..] && units.Cells.All(cell => cell is "" or "-" || Unit.Find(cell) is not null))
        {
            string[] names = [.. header.Select((name, column) => $"{name} {units[column]}")];
            var withUnits = NamedListColumns.Find(names) ?? columns;
            columns = columns with { Start = withUnits.Start, End = withUnits.End };
            body.RemoveAt(0);
        }

        return new EpisodeList(path, columns, body) { IsEmpty = rows.Count == 0 };
    }

    /// <summary>Whether a file's first rows are, or may be, those of a list.</summary>
    public static bool MayBeOne(string path) => Peek(path) is not null;

    /// <summary>Whether a file's first rows are surely those of a list.</summary>
    public static bool IsOne(string path) => Peek(path) is { IsGuessed: false };

    /// <summary>What the list calls a recording; null if it has no row for it, or names no recordings.</summary>
    public string? PartFor(RecordingIdentity recording) =>
        NamesRecordings ? PartsFor(recording).FirstOrDefault()?.Key.ToString() : null;

    /// <summary>One recording's freezes, in seconds from its first row.</summary>
    /// <param name="recording">Whose episodes are wanted.</param>
    /// <param name="start">When its first row was taken, if that is known.</param>
    /// <param name="rate">Its rows a second.</param>
    /// <param name="options">They give <c>--events-offset</c> and <c>--labels</c>.</param>
    public List<Episode> Episodes(RecordingIdentity recording, ClockTime? start, double rate, ReadSettings options)
    {
        if (_columns.IsGuessed)
        {
            options.Warn?.Invoke(IsEmpty
                ? $"{Path}: it is empty, so {recording.Path} is taken to have no freeze."
                : $"{Path}: it has no header, so its times are taken for start and end, in seconds.");
        }

        var own = IsOfOneRecording ? _rows : [.. PartsFor(recording).SelectMany(part => part)];
        var freezes = new FreezeRows(Path, _columns, _rows, options).Among(own);
        var starts = freezes.Select(each => each.Row[_columns.Start.Index]);
        var clock = new ListClock(_numbers, recording.Path, start, rate, starts);
        double offset = options.EventsOffset is { } given ? clock.Offset(given, "--events-offset") : 0;
        var episodes = new List<Episode>();
        foreach (var (row, isRated) in freezes)
        {
            // A row's own video start holds for the rows below it too.
            string place = $"{Path}, line {row.Line}";
            string videoStart = row[_columns.VideoStart];
            offset = videoStart == "" ? offset : clock.Offset(videoStart, place);
            var (from, to) = Times(row, clock, place);
            episodes.Add(new Episode(from + offset, to + offset, place, isRated));
        }

        return episodes;
    }

    // An Id of 1, 2, 3 or of 0, 1, 2 numbers the episodes, and names no recording.
    private static bool IdNumbersRows(EpisodeColumns columns, List<ListRow> rows)
    {
        bool CountsFrom(int first) =>
            rows.Index().All(row => Cells.Canonical(row.Item[columns.Recording]) == $"{row.Index + first}");

        return columns.MayNumberRows && (CountsFrom(0) || CountsFrom(1));
    }

    // People write a name only on the first of its rows.
    private static IEnumerable<Owner> Owners(EpisodeColumns columns, List<ListRow> rows)
    {
        var owner = Owner.Unnamed;
        foreach (var row in rows)
        {
            var (recording, subject) = (row[columns.Recording], row[columns.Subject]);
            owner = new Owner(recording == "" ? owner.Recording : recording, subject == "" ? owner.Subject : subject);
            yield return owner;
        }
    }

    private static EpisodeColumns? Peek(string path)
    {
        try
        {
            return Recognise(ReadRows(path, SearchedRows))?.Columns;
        }
        catch (FogAccelException)
        {
            return null;
        }
    }

    private static List<ListRow> ReadRows(string path, int most) =>
        ElanFile.IsOne(path) ? ElanFile.Read(path) : ListFile.Read(path, sheet => Recognise(sheet) is not null, most);

    /// <summary>
    /// The list's columns, and how many rows of title and header come first. Null if the rows are no list.
    /// </summary>
    private static (EpisodeColumns Columns, int Skipped)? Recognise(List<ListRow> rows)
    {
        static bool IsTime(string cell) => NumberReader.IsNumber(cell) || TimestampReader.Parse(cell) is not null;

        // An export of a walk without any annotation is an empty file.
        if (rows.Count == 0)
        {
            return (new EpisodeColumns(new(0, null), new(1, null), IsDuration: false) { IsGuessed = true }, 0);
        }

        int firstEvent = rows.FindIndex(row => row.Cells.Count(IsTime) >= 2);
        var above = rows[..Math.Min(SearchedRows, firstEvent < 0 ? rows.Count : firstEvent)];
        int header = above.FindLastIndex(row => NamedListColumns.Find(row.Cells) is not null);
        if (header >= 0)
        {
            return (NamedListColumns.Find(rows[header].Cells)!, header + 1);
        }

        bool hasOnlyTitles = above.TrueForAll(row => row.Cells.Count(cell => cell != "") < 2);
        return firstEvent >= 0 && hasOnlyTitles && UnnamedListColumns.Find(rows[firstEvent..]) is { } unnamed
            ? (unnamed, firstEvent)
            : null;
    }

    private (double From, double To) Times(ListRow row, ListClock clock, string place)
    {
        double from = clock.Time(row, _columns.Start, place);
        double to = _columns.IsDuration
            ? from + clock.Length(row, _columns.End, place)
            : clock.Time(row, _columns.End, place);
        string advice = _columns.IsGuessed ? " If its second time is a duration, add the header onset, duration." : "";
        return to >= from
            ? (from, to)
            : throw FogAccelException.BadInput($"{place}: the episode ends before it starts.{advice}");
    }

    /// <summary>
    /// The groups of rows that are a recording's: by its file's name or, where rows give only that, its subject.
    /// </summary>
    private List<IGrouping<Owner, ListRow>> PartsFor(RecordingIdentity recording)
    {
        bool IsOf(string subject) => Cells.AreSame(recording.OwnSubject, subject) || recording.IsCalled(subject);
        bool Names(Owner owner) => owner.Recording == "" ? IsOf(owner.Subject) : recording.IsCalled(owner.Recording);

        // Several subjects may have a file of one name. Then the subject or the folder must fit too.
        var named = _parts.Where(part => Names(part.Key)).ToList();
        var sure = named.FindAll(part =>
            IsOf(part.Key.Subject) || DataFiles.SharesFolder(part.Key.Recording, recording.Folder));
        bool isAmbiguous = named.DistinctBy(part => part.Key.Subject).Count() > 1;
        return sure.Count > 0 || isAmbiguous ? sure : named;
    }

    /// <summary>Whose a row is. Each name is empty if the list does not give it.</summary>
    private sealed record Owner(string Recording, string Subject)
    {
        public static readonly Owner Unnamed = new("", "");
    }
}
