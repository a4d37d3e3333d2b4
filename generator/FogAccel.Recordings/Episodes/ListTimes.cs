using FogAccel.Model;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>Reads when one recording's rows of a list start and end, in seconds from its first sample.</summary>
internal sealed class ListTimes
{
    // No usual event lasts this many seconds, and hardly any fewer milliseconds.
    private const double UsualMilliseconds = 400;

    private readonly string _path;
    private readonly EpisodeColumns _columns;
    private readonly ListClock _clock;
    private readonly List<ListRow> _rows;
    private readonly Dictionary<ListRow, double> _offsets = [];
    private bool? _seemMilliseconds;

    /// <param name="path">The list's file.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="rows">The recording's rows.</param>
    /// <param name="clock">The reader of its cells.</param>
    /// <param name="options">They give <c>--events-offset</c> and <c>--events-unit</c>.</param>
    public ListTimes(string path, EpisodeColumns columns, List<ListRow> rows, ListClock clock, ReadSettings options)
    {
        string? unit = CheckUnit(options.EventsUnit);
        TimeColumn InUnit(TimeColumn column) =>
            unit is not null && column.UnitText is null or "frames" ? column with { UnitText = unit } : column;

        (_path, _rows, _clock) = (path, rows, clock);
        _columns = columns with { Start = InUnit(columns.Start), End = InUnit(columns.End) };
        HaveNoUnit = _columns.Start.UnitText is null && rows.Exists(row => clock.IsBare(row[columns.Start.Index]));

        // A row's own video start holds for the rows below it too.
        double offset = options.EventsOffset is { } given ? clock.Offset(given, "--events-offset") : 0;
        foreach (var row in rows)
        {
            string videoStart = row[columns.VideoStart];
            offset = Cells.IsMissing(videoStart) ? offset : clock.Offset(videoStart, Place(row));
            _offsets[row] = offset;
        }
    }

    /// <summary>Whether the times are bare numbers, which are read as seconds.</summary>
    public bool HaveNoUnit { get; }

    /// <summary>Whether they are bare numbers, and too large for seconds. This serves only for hints.</summary>
    public bool SeemMilliseconds => _seemMilliseconds ??=
        HaveNoUnit && EpisodeFit.UsualLength(_rows.Select(OrNull).OfType<Episode>()) >= UsualMilliseconds;

    /// <summary>The value of <c>--events-unit</c>, which is refused if it is no unit of time.</summary>
    public static string? CheckUnit(string? text) =>
        text is null or "samples" || Unit.Find(text, Quantity.Time) is { IsFixed: true }
            ? text
            : throw FogAccelException.BadInput($"--events-unit: \"{Cells.Show(text)}\" is none of s, ms, samples " +
                "of the recording, or a length such as 1/25s for the frames of a video.");

    public Episode Of(ListRow row, bool isRated)
    {
        string place = Place(row);
        double from = _clock.Time(row, _columns.Start, place);
        double to = End(row, from, place);
        if (to < from)
        {
            string advice =
                _columns.IsGuessed ? " If its second time is a duration, add the header onset, duration." : "";
            throw FogAccelException.BadInput($"{place}: the episode ends before it starts.{advice}");
        }

        double offset = _offsets[row];
        return new Episode(from + offset, to + offset, place, isRated) { Offset = offset };
    }

    /// <summary>A row's times; null if they cannot be read, which is no fault in a row that labels nothing.</summary>
    public Episode? OrNull(ListRow row)
    {
        try
        {
            return Of(row, isRated: true);
        }
        catch (FogAccelException)
        {
            return null;
        }
    }

    private string Place(ListRow row) => $"{_path}, line {row.Line}";

    private double End(ListRow row, double start, string place)
    {
        if (_columns.Stops.TryGetValue(row, out var stop))
        {
            return stop.Row is null
                ? throw FogAccelException.BadInput($"{place}: {stop.Fault}")
                : _clock.Time(stop.Row, _columns.Start, Place(stop.Row));
        }

        return _columns.IsDuration
            ? start + _clock.Length(row, _columns.End, place)
            : _clock.Time(row, _columns.End, place);
    }
}
