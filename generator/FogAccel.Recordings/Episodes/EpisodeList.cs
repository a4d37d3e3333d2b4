using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>A rater's table of events, for one recording or for many.</summary>
internal sealed class EpisodeList
{
    private const int SearchedRows = 60;

    private readonly EpisodeColumns _columns;
    private readonly NumberReader _numbers;
    private readonly Tier[] _tiers;

    private EpisodeList(string path, EpisodeColumns columns, List<ListRow> rows)
    {
        Path = path;
        _numbers = new NumberReader(rows.ConvertAll(row => new[] { row[columns.Start.Index], row[columns.End.Index] }));
        (_columns, var events) = StartStopRows.Pair(columns, rows);
        _tiers = Tier.AllOf(_columns, events);
        Owners = new ListOwners(_columns, events);
    }

    public string Path { get; }

    public ListOwners Owners { get; }

    /// <summary>Whether the list names recordings as their files are named. BORIS's observations need not be.</summary>
    public bool UsesFileNames => Owners.NamesRecordings && !_columns.IsBoris;

    /// <summary>The file has no rows, not even a header.</summary>
    private bool IsEmpty { get; init; }

    /// <summary>The time offset that BORIS gives above a tabular export's header; empty if there is none.</summary>
    private string OffsetAbove { get; init; } = "";

    public static EpisodeList Read(string path)
    {
        var rows = ReadRows(path, int.MaxValue);
        var (columns, skipped) = Recognise(rows) ?? throw FogAccelException.BadInput(
            $"{path}: it is no list of episodes. One needs a header with start (or onset), and end or duration; " +
            "or a time, and rows that say START and STOP.");
        if (columns.SideBySide is [var first, var second, ..])
        {
            throw FogAccelException.BadInput(
                $"{path}: it has several starts in a row, such as {Cells.Show(first)} and {Cells.Show(second)}. " +
                "Give each episode a row of its own, and name any raters in a column called rater.");
        }

        string[] header = skipped > 0 ? rows[skipped - 1].Cells : [];
        var body = rows.Skip(skipped).Where(row => !row.Cells.SequenceEqual(header)).ToList();

        // The units may have a row of their own under the header.
        if (body is [{ Cells.Length: > 1 } units, ..]
            && units.Cells.All(cell => cell is "" or "-" || Unit.Find(cell) is not null))
        {
            string[] names = [.. header.Select((name, column) => $"{name} {units[column]}")];
            var withUnits = NamedListColumns.Find(names) ?? NamedListColumns.FindMoments(names) ?? columns;
            columns = columns with { Start = withUnits.Start, End = withUnits.End };
            body.RemoveAt(0);
        }

        string offset = rows.Take(skipped).FirstOrDefault(row => row[0] == "Time offset (s)")?[1] ?? "";
        return new EpisodeList(path, columns, body) { IsEmpty = rows.Count == 0, OffsetAbove = offset };
    }

    /// <summary>Whether a file's first rows are, or may be, those of a list.</summary>
    public static bool MayBeOne(string path) => Peek(path) is not null;

    /// <summary>Whether a file's first rows are surely those of a list.</summary>
    public static bool IsOne(string path) => Peek(path) is { IsGuessed: false };

    /// <summary>One recording's freezes, in seconds from its first row.</summary>
    /// <param name="recording">Whose episodes are wanted.</param>
    /// <param name="start">When its first row was taken, if that is known.</param>
    /// <param name="rate">Its rows a second.</param>
    /// <param name="options">They give the flags for lists, and take the warnings.</param>
    public ListedEpisodes Episodes(RecordingIdentity recording, ClockTime? start, double rate, ReadSettings options)
    {
        if (_columns.IsGuessed)
        {
            options.Warn?.Invoke(IsEmpty
                ? $"{Path}: it is empty, so {recording.Path} is taken to have no freeze."
                : $"{Path}: it has no header, so its times are taken for start and end, " +
                    $"in {options.EventsUnit ?? "seconds"}.");
        }

        var own = Owners.RowsOf(recording);
        WarnOfAddedOffset(own, options);
        var clock = new ListClock(_numbers, recording.Path, start, rate, own.Select(row => row[_columns.Start.Index]));
        var times = new ListTimes(Path, _columns, own, clock, options);
        var rows = new RecordingRows(Path, _columns, TiersOf(own), own, times);
        return new FreezeRows(rows, options).Find().ToEpisodes(options.Warn);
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

        if (RecogniseMoments(rows) is { } moments)
        {
            return moments;
        }

        bool hasOnlyTitles = above.TrueForAll(row => row.Cells.Count(cell => cell != "") < 2);
        return firstEvent >= 0 && hasOnlyTitles && UnnamedListColumns.Find(rows[firstEvent..]) is { } unnamed
            ? (unnamed, firstEvent)
            : null;
    }

    /// <summary>The same for a list that gives each start and each stop a row.</summary>
    private static (EpisodeColumns Columns, int Skipped)? RecogniseMoments(List<ListRow> rows)
    {
        // BORIS's preamble has rows such as "Time offset (s)", so the search goes upwards.
        for (int header = Math.Min(SearchedRows, rows.Count) - 1; header >= 0; header--)
        {
            if (rows[header].Cells.Any(IsTime) || NamedListColumns.FindMoments(rows[header].Cells) is not { } columns)
            {
                continue;
            }

            var body = rows[(header + 1)..];
            if (body.Count == 0 ? columns.IsBoris : StartStopRows.AreIn(columns, body))
            {
                return (columns, header + 1);
            }
        }

        return null;
    }

    private static bool IsTime(string cell) => NumberReader.IsNumber(cell) || TimestampReader.Parse(cell) is not null;

    // Raters may have set the offset to meet the sensor's clock, or for any other reason.
    private void WarnOfAddedOffset(List<ListRow> own, ReadSettings options)
    {
        string cell = own.Select(row => row[_columns.AddedOffset]).FirstOrDefault(each => each != "", OffsetAbove);
        if (options.EventsOffset is null && _numbers.TryRead(cell, out double seconds) && seconds != 0)
        {
            options.Warn?.Invoke($"{Path}: its times include BORIS's time offset of {seconds:0.###} s, and are read " +
                $"as they stand. If the recording starts with the video, give --events-offset {-seconds:0.###}. " +
                "Else --events-offset 0 confirms it.");
        }
    }

    /// <summary>Where BORIS followed several people and none is known to be the wearer, each is a tier.</summary>
    private Tier[] TiersOf(List<ListRow> own) => _columns.Behaviour is { } behaviour
        && own.Select(Owners.SubjectOf).Distinct().Except([""]).ToArray() is { Length: > 1 } subjects
            ? Tier.BySubject(subjects, behaviour, own, Owners.SubjectOf)
            : _tiers;
}
