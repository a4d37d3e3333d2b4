using System.Buffers;
using System.Globalization;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Values;

/// <summary>Turns a column of clock times, with or without dates, into seconds from the first day's start.</summary>
internal sealed class TimestampReader
{
    private const double Hour = 3600;
    private const double Day = 24 * Hour;

    private static readonly SearchValues<char> ClockLetters = SearchValues.Create("0123456789:.,");
    private static readonly string[] DayFirst = ["d/M/yyyy", "d/M/yy"];

    private string? _date;
    private double _dayStart;
    private double _previous;

    /// <summary>Reads one cell by itself; null if it holds no clock time.</summary>
    public static ClockTime? Parse(ReadOnlySpan<char> cell)
    {
        if (!TrySplit(cell, out var date, out double seconds, out _, out double? zone))
        {
            return null;
        }

        int[] days = date.IsEmpty ? [] : [.. DayNumbers(date.ToString()).OfType<int>()];
        if (days.Length == 0 && !date.IsEmpty)
        {
            return null;
        }

        // A spreadsheet gives a bare time the day on which its calendar starts, which is no real date.
        return new ClockTime(seconds, [.. days.Where(day => DateOnly.FromDayNumber(day).Year > 1904)], zone);
    }

    /// <summary>Reads the next cell of the column. Returns what is wrong with it, or null.</summary>
    public string? Read(ReadOnlySpan<char> cell, out double seconds)
    {
        if (!TrySplit(cell, out var date, out seconds, out bool hasHours, out double? zone))
        {
            return "is no time such as 12.5, 09:30:00.25 or 2024-03-01 09:30:00.25.";
        }

        // The zone can change within a recording.
        seconds -= zone ?? 0;
        if (date.IsEmpty)
        {
            // With no date, a clock that falls from its last minute to its first has come round.
            double round = hasHours ? Day : Hour;
            _dayStart += _previous > round - 60 && seconds < 60 ? round : 0;
            _previous = seconds;
        }
        else if (!date.SequenceEqual(_date) && ChangeDate(date.ToString()) is { } fault)
        {
            return fault;
        }

        seconds += _dayStart;
        return null;
    }

    /// <summary>Parts a cell into the date before its clock, the clock's seconds, and the zone after it.</summary>
    private static bool TrySplit(
        ReadOnlySpan<char> cell, out ReadOnlySpan<char> date, out double seconds, out bool hasHours, out double? zone)
    {
        int colon = cell.IndexOf(':');
        int start = cell[..Math.Max(0, colon)].LastIndexOfAnyExceptInRange('0', '9') + 1;
        int length = cell[start..].IndexOfAnyExcept(ClockLetters);
        var clock = length < 0 ? cell[start..] : cell.Slice(start, length);
        date = cell[..start].TrimEnd(" Tt_,");

        // Without a date, 12:30.5 is minutes and seconds.
        hasHours = !date.IsEmpty || clock.Count(':') > 1;
        (seconds, zone) = (0, null);
        return colon >= 0 && TryClock(clock, hasHours, out seconds)
            && TrySuffix(cell[(start + clock.Length)..].Trim(), ref seconds, out zone);
    }

    private static bool TryClock(ReadOnlySpan<char> clock, bool hasHours, out double seconds)
    {
        ReadOnlySpan<double> weights = hasHours ? [Hour, 60, 1] : [60, 1];
        seconds = 0;
        int place = 0;
        foreach (var range in clock.SplitAny(":.,"))
        {
            if (place > weights.Length || !long.TryParse(clock[range], CultureInfo.InvariantCulture, out long field))
            {
                return false;
            }

            // The fraction follows a point, a comma or, from some loggers, one more colon.
            seconds += place < weights.Length ? field * weights[place] : field / Math.Pow(10, clock[range].Length);
            place++;
        }

        return true;
    }

    /// <summary>Applies AM or PM, and finds the zone.</summary>
    private static bool TrySuffix(ReadOnlySpan<char> suffix, ref double seconds, out double? zone)
    {
        if (suffix is ['A' or 'a' or 'P' or 'p', 'M' or 'm', ..])
        {
            seconds = seconds % (Day / 2) + (suffix[0] is 'P' or 'p' ? Day / 2 : 0);
            suffix = suffix[2..];
        }

        suffix = WithoutZoneName(suffix);

        // Z, UTC and GMT are zone 0, unless an offset such as +01:00 follows.
        zone = suffix.IsWhiteSpace() ? null : 0;
        suffix = suffix.TrimStart(" ZzUTCGM");
        if (suffix is not ['+' or '-', _, _, ..])
        {
            return suffix.IsEmpty;
        }

        int minutes = 0;
        var rest = suffix[3..].TrimStart(':');
        bool valid = int.TryParse(suffix[1..3], out int hours) && (rest.IsEmpty || int.TryParse(rest, out minutes));
        zone = (suffix[0] == '+' ? 1 : -1) * (hours * Hour + minutes * 60);
        return valid;
    }

    /// <summary>
    /// Drops a last word such as [Europe/London] or CEST. Only an offset is believed, since zones share short names.
    /// </summary>
    private static ReadOnlySpan<char> WithoutZoneName(ReadOnlySpan<char> suffix)
    {
        int start = Math.Max(0, suffix.LastIndexOfAny(" [("));
        var name = suffix[start..].Trim(" []()");
        bool isPlace = name.Contains('/') && char.IsAsciiLetter(name[0]);
        bool isShort = name is [_, _, .., 'T'] and not "GMT" && !name.ContainsAnyExceptInRange('A', 'Z');
        bool repeatsOffset = name is "UTC" or "GMT" && !suffix[..start].IsWhiteSpace();
        if (isPlace || isShort || repeatsOffset)
        {
            return suffix[..start].TrimEnd();
        }

        return suffix;
    }

    /// <summary>
    /// Moves on to a new date. Returns what is wrong with it, or null. Only the days between two dates matter, so
    /// 01/02/2024 is ambiguous only across a long pause.
    /// </summary>
    private string? ChangeDate(string date)
    {
        int?[] now = DayNumbers(date), before = DayNumbers(_date ?? date);
        int[] steps = [.. now.Zip(before, (day, earlier) => day - earlier).OfType<int>().Distinct()];
        if (steps.Length == 0)
        {
            return "holds no date that can be read. Write dates as 2024-03-01.";
        }

        if (steps.Length > 1 && !steps.Contains(1))
        {
            return "can be read day first or month first. Write dates as 2024-03-01.";
        }

        _dayStart += Day * (steps.Contains(1) ? 1 : steps[0]);
        _date = date;
        return null;
    }

    /// <summary>The day's number when read day first, and when read month or year first.</summary>
    private static int?[] DayNumbers(string date)
    {
        var culture = CultureInfo.InvariantCulture;

        // A duration, as pandas writes it: 0 days 00:00:01.5.
        if (date.Split(' ') is [var count, "day" or "days"] && ushort.TryParse(count, out ushort elapsed))
        {
            return [elapsed, elapsed];
        }

        string slashed = date.Replace('.', '/').Replace('-', '/');
        return
        [
            DateOnly.TryParseExact(slashed, DayFirst, culture, default, out var day) ? day.DayNumber : null,
            DateOnly.TryParse(date, culture, out day) || DateOnly.TryParseExact(date, "yyyyMMdd", out day)
                ? day.DayNumber
                : null,
        ];
    }
}
