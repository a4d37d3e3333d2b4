using FogAccel.Recordings.Subjects;

namespace FogAccel.Recordings.Episodes;

/// <summary>Finds the columns of a list of episodes by the names in its header.</summary>
internal sealed class NamedListColumns
{
    private const int LongestName = 60;

    private static readonly string[] Starts = "onset start begin init from beginn anfang début debut".Split();
    private static readonly string[] Ends = "end stop completion finish offset to until ende fin".Split();
    private static readonly string[] Durations = "duration dur length dauer durée".Split();
    private static readonly string[] KindWords =
        "type label event annotation class description value tier behavior behaviour category task activity name"
            .Split();

    private readonly string[] _header;
    private readonly string[][] _words;

    private NamedListColumns(string[] header)
    {
        _header = header;
        _words = [.. header.Select(name => name.Length > LongestName ? [] : TimeColumn.Words(name))];
    }

    private int[] VideoStarts => [.. With("video", "sync").Intersect(With("start", "offset"))];

    private int[] Times => With([.. Starts, .. Ends, .. Durations]);

    /// <summary>Null if the row is no header of such a list.</summary>
    public static EpisodeColumns? Find(string[] header) => new NamedListColumns(header).Find();

    private static int? First(IEnumerable<int> columns) => columns.Cast<int?>().FirstOrDefault();

    private EpisodeColumns? Find()
    {
        var (start, end, duration) = (BestTime(Starts), BestTime(Ends), BestTime(Durations));
        if (duration is not null)
        {
            // Beside a duration, a bare time is the start, and an offset is no end.
            start ??= BestTime(["time", "timestamp"]);
            end = end is not null && _words[end.Index].Contains("offset") ? null : end;
        }

        if (start is null || (end ?? duration) is not { } finish || finish.Index == start.Index)
        {
            return null;
        }

        int? recording = OwnerColumns.Recording(_header);
        int? subject = OwnerColumns.Subject(_header);
        int[] marks = [.. With("fog", "freeze", "freezing").Except(Times).Where(column => _words[column].Length == 1)];
        finish = finish with { UnitText = finish.UnitText ?? start.UnitText };
        return new EpisodeColumns(start, finish, IsDuration: end is null)
        {
            Recording = recording,
            IsRecordingVague = With("video", "trial", "session").Any(column => column == recording),
            MayNumberRows = recording is { } id && _words[id] is ["id"],
            Subject = subject,
            VideoStart = First(VideoStarts.Except([start.Index, finish.Index])),
            Kinds = marks.Length > 0 ? marks : Kinds(start, recording, subject),
            KindsMarkFreezes = marks.Length > 0,
            HoldsOnlyFreezes = _words[start.Index] is ["init"] && _words[finish.Index] is ["completion"],
        };
    }

    /// <summary>The columns whose names have any of these words.</summary>
    private int[] With(params string[] any) =>
        [.. Enumerable.Range(0, _header.Length).Where(column => _words[column].Intersect(any).Any())];

    /// <summary>
    /// The best of the columns with one of these words. A video's start and a count of frames come last.
    /// </summary>
    private TimeColumn? BestTime(string[] words)
    {
        var bareDates = With("date").Except(With("time"));
        return With(words).Except(bareDates)
            .OrderBy(column => VideoStarts.Contains(column))
            .ThenBy(column => With("pal", "ntsc", "frame", "frames").Contains(column))
            .Select(column => TimeColumn.Of(column, _header[column]))
            .FirstOrDefault();
    }

    private int[] Kinds(TimeColumn start, int? recording, int? subject)
    {
        int[] rest = [.. Enumerable.Range(0, _header.Length).Except(Times).Except(With("file", "path"))
            .Where(column => column != recording && column != subject)];

        // ELAN starts with "Begin Time - ss.msec", and calls its other columns after the tiers.
        if (_words[start.Index] is ["begin", "time", _, ..])
        {
            return rest;
        }

        // BIDS keeps the kind in trial_type.
        int[] trialType = [.. With("trial").Intersect(With("type"))];
        return trialType.Length == 1 ? trialType : [.. With(KindWords).Intersect(rest)];
    }
}
