using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Subjects;

namespace FogAccel.Recordings.Episodes;

/// <summary>Finds the columns of a list of episodes by the names in its header.</summary>
internal sealed class NamedListColumns
{
    private const int LongestName = 60;

    private static readonly string[] Starts = "onset start begin init from beginn anfang début debut".Split();
    private static readonly string[] Ends = "end stop completion finish offset to until ende fin".Split();
    private static readonly string[] Durations = "duration dur length dauer durée".Split();

    // BORIS's columns that go with the Behavior. Its others describe the observation.
    private static readonly string[] BorisWords = "behavior behavioral modifier modifiers comment status".Split();

    private readonly string[] _header;
    private readonly string[][] _words;

    private NamedListColumns(string[] header)
    {
        _header = header;
        _words = [.. header.Select(name => name.Length > LongestName ? [] : TimeColumn.Words(name))];
    }

    private int[] VideoStarts => [.. With("video", "sync").Intersect(With("start", "offset"))];

    /// <summary>The times that are the whole video's, as BORIS's "Total length" and "Time offset" are.</summary>
    private int[] OfVideo =>
    [
        .. With("total", "media", "video", "observation", "coding").Intersect(With(Durations)),
        .. With("time").Intersect(With("offset")).Where(column => _words[column][0] == "time"),
    ];

    /// <summary>The times of what goes on around a freeze, such as "trial start".</summary>
    private int[] OfSetting =>
        [.. With([.. FreezeWords.Settings, "session", "recording"]).Except(With(FreezeWords.Freezes))];

    private IEnumerable<int> All => Enumerable.Range(0, _header.Length);

    /// <summary>Null if the row is no header of a list with a start, and an end or a duration.</summary>
    public static EpisodeColumns? Find(string[] header) => new NamedListColumns(header).Find();

    /// <summary>The columns if each row has a single time; null if the header has none, or is a recording's.</summary>
    public static EpisodeColumns? FindMoments(string[] header)
    {
        var names = new NamedListColumns(header);
        var time = names.BestTime(["time", "timestamp", "onset"]);
        return time is null || header.Any(name => ColumnName.Parse(name).IsMotion)
            ? null
            : names.WithOtherColumns(new EpisodeColumns(time, time, IsDuration: false));
    }

    private static int? First(IEnumerable<int> columns) => columns.Cast<int?>().FirstOrDefault();

    private EpisodeColumns? Find()
    {
        var (start, end, duration) = (BestTime(Starts), BestTime(Ends), BestTime(Durations));
        if (duration is not null && !OfVideo.Contains(duration.Index))
        {
            // Beside a duration, a bare time is the start, and an offset is no end.
            start ??= BestTime(["time", "timestamp"]);
            end = end is not null && _words[end.Index].Contains("offset") ? null : end;
        }

        // A freeze with a start and a duration of its own does not last until the trial's end.
        bool IsOwn(TimeColumn? time) => time is not null && !OfSetting.Concat(OfVideo).Contains(time.Index);
        end = IsOwn(start) && IsOwn(duration) && end is not null && OfSetting.Contains(end.Index) ? null : end;
        if (start is null || (end ?? duration) is not { } finish || finish.Index == start.Index)
        {
            return null;
        }

        finish = finish with { UnitText = finish.UnitText ?? start.UnitText };
        return WithOtherColumns(new EpisodeColumns(start, finish, IsDuration: end is null));
    }

    private EpisodeColumns WithOtherColumns(EpisodeColumns times)
    {
        var (start, end) = (times.Start.Index, times.End.Index);
        bool isBoris = With("observation", "media", "behavioral").Length > 0 && Called("subject") is not null;
        if (isBoris && Called("behavior") is { } behaviour)
        {
            return AsBoris(times, behaviour);
        }

        // ELAN starts with "Begin Time - ss.msec", and calls its other columns after the tiers.
        int? tierNames = Called("tier") ?? Called("tier", "name") ?? Called("tier", "id");
        bool isElan = tierNames is not null || _words[start] is ["begin", "time", ..];
        bool hasFreeNames = isElan && tierNames is null;
        int? recording = OwnerColumns.Recording(_header);
        recording = hasFreeNames && !With("file", "filename").Any(column => column == recording) ? null : recording;
        int? subject = OwnerColumns.Subject(_header);
        int? rater = hasFreeNames ? null : First(All.Where(column => new TierName(_header[column]).IsOfRaters));
        var timeColumns = hasFreeNames
            ? All.Where(column => _words[column] is ["begin" or "end", "time", ..] or ["duration", ..])
            : With([.. Starts, .. Ends, .. Durations]);
        int?[] taken = [start, end, recording, subject, rater, tierNames];
        int[] rest = [.. All.Except(timeColumns).Except(With("file", "path")).Where(each => !taken.Contains(each))];
        var annotations = rest.OrderBy(column => new TierName(_header[column]).Kind != TierKind.Types);
        return times with
        {
            Recording = recording,
            IsRecordingVague = With("video", "trial", "session").Any(column => column == recording),
            MayNumberRows = recording is { } id && _words[id] is ["id"],
            Subject = subject,
            Rater = rater,
            VideoStart = hasFreeNames ? null : First(VideoStarts.Except([start, end])),
            TierNames = tierNames,
            Annotation = First(annotations),
            Tiers = AsTiers(rest),
            IsElan = isElan,
            SideBySide = hasFreeNames ? [] : StartsSideBySide(),
            HoldsOnlyFreezes = (_words[start] is ["init"] && _words[end] is ["completion"])
                || FreezeWords.Split(_header[start]).Intersect(FreezeWords.Freezes).Any(),
        };
    }

    /// <summary>The starts' names if there are several that are numbered, or of raters or sides; else none.</summary>
    private string[] StartsSideBySide()
    {
        // One letter or digit tells raters apart, as in "rater A", unless it is the s of seconds.
        static bool TellsWhose(string word) => word is "left" or "right" || (word.Length == 1 && word != "s");
        string Whose(int column) => string.Join(' ', FreezeWords.Split(_header[column]).Where(TellsWhose));

        var starts = With(Starts).Except([.. VideoStarts, .. OfSetting]).Where(column => Whose(column) != "")
            .DistinctBy(Whose).ToArray();
        return starts.Length > 1 ? Array.ConvertAll(starts, column => _header[column]) : [];
    }

    // Two observations of one video are two ratings of it.
    private EpisodeColumns AsBoris(EpisodeColumns times, int behaviour)
    {
        int? observation = Called("observation", "id");
        int? eventType = times.HasOneTime ? null : Called("behavior", "type");
        return times with
        {
            Start = times.Start with { UnitText = times.Start.UnitText ?? "s" },
            End = times.End with { UnitText = times.End.UnitText ?? "s" },
            Behaviour = behaviour,
            Recording = observation,
            IsRecordingVague = true,
            Rater = observation,
            Subject = Called("subject"),
            AddedOffset = First(With("time").Intersect(With("offset"))),
            Video = First(With("media").Intersect(With("file"))),
            Tiers = AsTiers(With(BorisWords).Where(column => column != eventType)),
        };
    }

    private (int, string)[] AsTiers(IEnumerable<int> columns) =>
        [.. columns.Select(column => (column, _header[column] == "" ? $"column {column + 1}" : _header[column]))];

    /// <summary>The first column whose name is just these words.</summary>
    private int? Called(params string[] words) => First(All.Where(column => _words[column].SequenceEqual(words)));

    /// <summary>The columns whose names have any of these words.</summary>
    private int[] With(params string[] any) => [.. All.Where(column => _words[column].Intersect(any).Any())];

    /// <summary>
    /// The best of the columns with one of these words. The video's or the trial's own times, and frames, come last.
    /// </summary>
    private TimeColumn? BestTime(string[] words)
    {
        // BORIS has "Comment start" and "Image index start" too.
        var noTimes = With("date").Except(With("time")).Concat(With("comment", "image"));
        return With(words).Except(noTimes)
            .OrderBy(column => VideoStarts.Contains(column) || OfVideo.Contains(column))
            .ThenBy(column => OfSetting.Contains(column))
            .ThenBy(column => With("pal", "ntsc", "frame", "frames").Contains(column))
            .Select(column => TimeColumn.Of(column, _header[column]))
            .FirstOrDefault();
    }
}
