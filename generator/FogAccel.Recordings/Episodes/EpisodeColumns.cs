using FogAccel.Model.Sensors;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Episodes;

/// <summary>Which columns of a list of episodes say what.</summary>
/// <param name="Start">When an episode starts.</param>
/// <param name="End">When it ends or, with <paramref name="IsDuration"/>, how long it lasts.</param>
/// <param name="IsDuration">See <paramref name="End"/>.</param>
internal sealed record EpisodeColumns(TimeColumn Start, TimeColumn End, bool IsDuration)
{
    private static readonly string[] Starts = "onset start begin init from beginn anfang début debut".Split();
    private static readonly string[] Ends = "end stop completion finish offset to until ende fin".Split();
    private static readonly string[] Durations = "duration dur length dauer durée".Split();
    private static readonly string[] KindWords =
        "type label event annotation class description value tier behavior behaviour category task activity name"
            .Split();

    public int? Recording { get; init; }

    /// <summary>That column is no file's name for sure, but a trial's or a video's.</summary>
    public bool IsRecordingVague { get; init; }

    /// <summary>That column is an Id, which may be that of the episode.</summary>
    public bool MayNumberRows { get; init; }

    public int? Subject { get; init; }

    /// <summary>Where each row's time 0 lies, as in <c>--events-offset</c>.</summary>
    public int? VideoStart { get; init; }

    /// <summary>The columns whose words tell freezes from other events.</summary>
    public int[] Kinds { get; init; } = [];

    /// <summary>A column called after freezing, which is empty on the rows of other events.</summary>
    public int? Mark { get; init; }

    /// <summary>Kaggle's types are all kinds of freeze.</summary>
    public bool HoldsOnlyFreezes { get; init; }

    /// <summary>Two bare times on a row may as well be a start and a duration.</summary>
    public bool IsGuessed { get; init; }

    /// <summary>Null if the row is no header of such a list.</summary>
    public static EpisodeColumns? Named(string[] header)
    {
        string[][] words = [.. header.Select(name => name.Length > 60 ? [] : TimeColumn.Words(name))];
        int[] With(params string[] any) =>
            [.. Enumerable.Range(0, header.Length).Where(at => words[at].Intersect(any).Any())];

        // Of ELAN's several forms of one time, those in video frames cannot be read.
        int[] video = [.. With("video", "sync").Intersect(With("start", "offset"))];
        TimeColumn? Best(string[] names) => With(names).Except(With("date").Except(With("time")))
            .OrderBy(at => video.Contains(at)).ThenBy(at => With("pal", "ntsc", "frame", "frames").Contains(at))
            .Select(at => TimeColumn.Of(at, header[at])).FirstOrDefault();

        var (start, end, duration) = (Best(Starts), Best(Ends), Best(Durations));
        start ??= duration is null ? null : Best(["time", "timestamp"]);
        end = duration is not null && end is not null && words[end.Index].Contains("offset") ? null : end;
        if (start is null || (end ?? duration) is not { } finish || finish.Index == start.Index)
        {
            return null;
        }

        int[] times = With([.. Starts, .. Ends, .. Durations]);
        int[] marks = [.. With("fog", "freeze", "freezing").Except(times).Where(at => words[at].Length == 1)];
        int? recording = ListNames.Recording(header), subject = ListNames.Subject(header);
        int[] named = [.. times, .. With("file", "path"), recording ?? -1, subject ?? -1];
        int[] rest = [.. Enumerable.Range(0, header.Length).Except(named)];
        return new EpisodeColumns(start, finish with { Unit = finish.Unit ?? start.Unit }, IsDuration: end is null)
        {
            Recording = recording,
            IsRecordingVague = With("video", "trial", "session").Contains(recording ?? -1),
            MayNumberRows = recording is { } id && words[id] is ["id"],
            Subject = subject,
            VideoStart = video.Except([start.Index, finish.Index]).Cast<int?>().FirstOrDefault(),

            // ELAN calls its columns after the tiers.
            Kinds = marks.Length > 0 ? marks
                : words[start.Index] is ["begin", "time", _, ..] ? rest
                : With("trial").Intersect(With("type")).ToArray() is [_] bids ? bids
                : [.. With(KindWords).Intersect(rest)],
            Mark = marks.Cast<int?>().FirstOrDefault(),
            HoldsOnlyFreezes = words[start.Index] is ["init"] && words[finish.Index] is ["completion"],
        };
    }

    /// <summary>
    /// Without a header: ELAN's tier and participant, then start, end and perhaps duration, each in one or more
    /// forms, then the annotation and perhaps the file. Null if the rows are not so.
    /// </summary>
    public static EpisodeColumns? Unnamed(List<SmallRow> rows)
    {
        var numbers = new NumberReader(rows.ConvertAll(row => row.Cells));
        double Value(SmallRow row, int at) => TimestampReader.Parse(row[at])?.Seconds ?? numbers.ReadOrNaN(row[at]);
        bool Mostly(Func<SmallRow, bool> holds) => 2 * rows.Count(holds) >= rows.Count;
        bool Same(int at, int other) => Mostly(row => Value(row, other) - Value(row, at) is > -0.002 and < 0.002
            || Value(row, other) - 1000 * Value(row, at) is > -2 and < 2);

        bool Adds(int start, int end, int duration) =>
            Mostly(row => Math.Abs(Value(row, end) - Value(row, start) - Value(row, duration)) < 0.003);

        // In how many forms each time is given; 0 if these are not a start, an end and perhaps a duration.
        int Forms(int[] all) => Enumerable.Range(1, all.Length / 2).FirstOrDefault(forms =>
            (all.Length == 2 * forms || (all.Length == 3 * forms && Adds(all[0], all[forms], all[2 * forms])))
            && all[1..forms].All(other => Same(all[0], other)));

        // The participant and the annotation may be numbers too.
        int width = rows.Count == 0 ? 0 : Math.Min(rows.Max(row => row.Cells.Length), 16);
        int[] numeric = [.. Enumerable.Range(0, width).Where(at => Mostly(row => double.IsFinite(Value(row, at))))];
        int participant = numeric is [1, _, _, ..] && rows.TrueForAll(row => row[1] == rows[0][1]) ? 1 : 0;
        int[][] choices = numeric.Length < 2 ? [] : [numeric, numeric[participant..], numeric[participant..^1]];
        if (choices.FirstOrDefault(each => Forms(each) > 0) is not { } times)
        {
            return null;
        }

        int[] texts = [.. Enumerable.Range(0, width).Except(times).Where(at => at != 1 || times[0] != 2)];
        int[] files = [.. texts.Where(at => Mostly(row => ElanFile.IsOne(row[at])))];
        return new EpisodeColumns(new(times[0], null), new(times[Forms(times)], null), IsDuration: false)
        {
            Recording = files.Cast<int?>().FirstOrDefault(),
            Kinds = [.. texts.Except(files)],
            IsGuessed = times.Length == 2 && times[0] < 2,
        };
    }
}
