using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Tables;
using FogAccel.Study;

namespace FogAccel.Recordings.Episodes;

/// <summary>A rater's table of events, for one recording or for many.</summary>
internal sealed class EpisodeList
{
    private const int SearchedRows = 30;
    private const int ListedWords = 12;

    private readonly EpisodeColumns _columns;
    private readonly List<SmallRow> _rows;
    private readonly NumberReader _numbers;
    private readonly ILookup<(string Recording, string Subject), SmallRow> _parts;

    private EpisodeList(string path, EpisodeColumns columns, List<SmallRow> rows)
    {
        // An Id of 1, 2, 3 numbers the episodes.
        int? named = columns.Recording;
        bool Numbers(int first) => columns.MayNumberRows
            && rows.Index().All(row => Cells.Identity(row.Item[named]) == $"{row.Index + first}");
        (Path, _columns, _rows) = (path, Numbers(0) || Numbers(1) ? columns with { Recording = null } : columns, rows);
        _numbers = new NumberReader(rows.ConvertAll(row => new[] { row[columns.Start.Index], row[columns.End.Index] }));

        // People write a name only on the first of its rows.
        var above = (Recording: "", Subject: "");
        string Or(string cell, string otherwise) => cell == "" ? otherwise : cell;
        _parts = rows.ToLookup(row =>
            above = (Or(row[_columns.Recording], above.Recording), Or(row[columns.Subject], above.Subject)));
    }

    public string Path { get; }

    /// <summary>Its rows say whose they are.</summary>
    public bool NamesRecordings => _parts.Any(part => part.Key != ("", ""));

    /// <summary>All its rows are of one recording.</summary>
    public bool IsOfOne => _parts.Count <= 1;

    /// <summary>It has a column of files, which leaves no doubt whose a row is.</summary>
    public bool NamesFiles => NamesRecordings && _columns is { Recording: not null, IsRecordingVague: false };

    /// <summary>Not even a header.</summary>
    private bool IsEmpty { get; init; }

    public static EpisodeList Read(string path)
    {
        var rows = ElanFile.IsOne(path) ? ElanFile.Read(path) : Rows(path, int.MaxValue);
        var (columns, skipped) = Recognise(rows) ?? throw FogAccelException.BadInput(
            $"{path}: it is no list of episodes. One needs a header with start (or onset), and end or duration.");
        string[] header = skipped > 0 ? rows[skipped - 1].Cells : [];
        var body = rows.Skip(skipped).Where(row => !row.Cells.SequenceEqual(header)).ToList();
        if (body is [var units, ..] && units.Cells.All(cell => cell is "" or "-" || Unit.Find(cell) is not null))
        {
            string[] names = [.. header.Select((name, column) => $"{name} {units[column]}")];
            var named = EpisodeColumns.Named(names) ?? columns;
            (columns, body) = (columns with { Start = named.Start, End = named.End }, body[1..]);
        }

        return new EpisodeList(path, columns, body) { IsEmpty = rows.Count == 0 };
    }

    /// <summary>Whether a file's first rows are, or may be, those of a list.</summary>
    public static bool MayBeOne(string path) => Peek(path) is not null;

    /// <summary>Whether they surely are.</summary>
    public static bool IsOne(string path) => Peek(path) is { IsGuessed: false };

    /// <summary>What the list calls a recording; null if it has no row for it, or names none.</summary>
    public string? PartFor(Lineage recording) =>
        NamesRecordings && PartsFor(recording).FirstOrDefault() is { } part ? $"{part.Key}" : null;

    /// <param name="recording">Whose episodes are wanted.</param>
    /// <param name="start">When its first row was taken, if that is known.</param>
    /// <param name="rate">Its rows a second.</param>
    /// <param name="options">They give the offset and the words.</param>
    public List<Episode> Episodes(Lineage recording, Moment? start, double rate, ReadOptions options)
    {
        if (_columns.IsGuessed)
        {
            options.Warn?.Invoke(IsEmpty
                ? $"{Path}: it is empty, so {recording.Path} is taken to have no freeze."
                : $"{Path}: it has no header, so its times are taken for start and end, in seconds.");
        }

        var rows = Freezes(!IsOfOne ? [.. PartsFor(recording).SelectMany(part => part)] : _rows, options);
        var starts = rows.Select(row => row.Row[_columns.Start.Index]);
        var clock = new ListClock(_numbers, recording.Path, start, rate, starts);
        double offset = options.EventsOffset is { } given ? clock.Offset(given, "--events-offset") : 0;
        return rows.ConvertAll(each =>
        {
            var (row, place) = (each.Row, $"{Path}, line {each.Row.Line}");
            offset = row[_columns.VideoStart] is not "" and var own ? clock.Offset(own, place) : offset;
            double from = clock.Time(row, _columns.Start, place);
            double to = _columns.IsDuration
                ? from + clock.Length(row, _columns.End, place)
                : clock.Time(row, _columns.End, place);
            return to >= from
                ? new Episode(from + offset, to + offset, place, each.IsRated)
                : throw FogAccelException.BadInput($"{place}: the episode ends before it starts." +
                    (_columns.IsGuessed ? " If its second time is a duration, add the header onset, duration." : ""));
        });
    }

    private static EpisodeColumns? Peek(string path)
    {
        try
        {
            return Recognise(ElanFile.IsOne(path) ? ElanFile.Read(path) : Rows(path, SearchedRows))?.Columns;
        }
        catch (FogAccelException)
        {
            return null;
        }
    }

    private static List<SmallRow> Rows(string path, int most) =>
        SmallTable.Read(path, sheet => Recognise(sheet) is not null, most);

    private static (EpisodeColumns Columns, int Skipped)? Recognise(List<SmallRow> rows)
    {
        static bool IsTime(string cell) => NumberReader.IsNumber(cell) || TimestampReader.Parse(cell) is not null;

        // An export of a walk without any annotation is an empty file.
        int first = rows.FindIndex(row => row.Cells.Count(IsTime) >= 2);
        var above = rows.Take(Math.Min(SearchedRows, first < 0 ? rows.Count : first)).ToList();
        int header = above.FindLastIndex(row => EpisodeColumns.Named(row.Cells) is not null);
        return rows.Count == 0 ? (new EpisodeColumns(new(0, null), new(1, null), false) { IsGuessed = true }, 0)
            : header >= 0 ? (EpisodeColumns.Named(rows[header].Cells)!, header + 1)
            : first >= 0 && above.TrueForAll(row => row.Cells.Count(cell => cell != "") < 2)
                && EpisodeColumns.Unnamed(rows[first..]) is { } unnamed ? (unnamed, first)
            : null;
    }

    /// <summary>By the file's name, if the list has that; with only a subject, by that.</summary>
    private IEnumerable<IGrouping<(string Recording, string Subject), SmallRow>> PartsFor(Lineage recording)
    {
        bool IsOf(string subject) => Cells.AreSame(recording.OwnSubject, subject) || recording.IsCalled(subject);
        var parts = _parts.Where(part => part.Key.Recording == "" ? IsOf(part.Key.Subject)
            : recording.IsCalled(part.Key.Recording)).ToList();
        var own = parts.FindAll(part =>
            IsOf(part.Key.Subject) || DataFiles.SharesFolder(part.Key.Recording, recording.Folder));
        return own.Count > 0 || parts.Count > 1 && parts.DistinctBy(part => part.Key.Subject).Count() > 1 ? own : parts;
    }

    /// <summary>Leaves out the other events. Where no word in the whole list is known, it asks.</summary>
    private List<(SmallRow Row, bool IsRated)> Freezes(List<SmallRow> rows, ReadOptions options)
    {
        var words = new LabelWords(options.Labels);
        string[] Kinds(SmallRow row) =>
            [.. _columns.Kinds.Select(column => row[column]).Where(cell => !Cells.IsMissing(cell))];

        // As a type, F and T stand for freeze and turn sooner than for false and true.
        bool? Suggests(string kind) =>
            kind is [> '9'] && _columns.Mark is null ? null : LabelWords.Suggests(kind);
        Label? Meaning(SmallRow row) => Kinds(row) is var kinds && kinds.Length == 0
            ? LabelWords.Of(_columns.Mark is null)
            : kinds.Select(kind => words.Find(kind)).LastOrDefault(label => label is not null)
                ?? (kinds.Min(Suggests) is { } frozen ? LabelWords.Of(frozen) : words.Others)
                ?? (_columns.HoldsOnlyFreezes || _columns.Mark is not null ? Label.Freeze : null);

        if (rows.FindAll(row => Meaning(row) is null) is [var first, ..] unknown)
        {
            string[] names = [.. unknown.Select(row => Kinds(row)[^1]).Distinct().Take(ListedWords)];
            string listed = string.Join(", ", names.Select(name => Cells.Show(name)));
            if (!_rows.Exists(row => Kinds(row).Length > 0 && Meaning(row) == Label.Freeze))
            {
                throw FogAccelException.BadInput(
                    $"{Path}, line {first.Line}: nothing says whether {listed} is a freeze. " +
                    "If every row is one, give --labels \"*=1\". " +
                    $"Else give {LabelWords.Advice(names)}, with 1 for each that is.");
            }

            options.Warn?.Invoke(
                $"{Path}: its rows of {listed} are not taken for freezes; {LabelWords.Advice(names)} confirms it.");
        }

        return [.. rows.Where(row => Meaning(row) is Label.Freeze or Label.Unknown)
            .Select(row => (row, Meaning(row) == Label.Freeze))];
    }
}
