using FogAccel.Model;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>Turns the times in a list into seconds from a recording's first row.</summary>
internal sealed class ListClock
{
    private const double DaysBefore1970 = 25_569;

    private readonly NumberReader _numbers;
    private readonly string _recording;
    private readonly ClockTime? _start;
    private readonly double _rate;
    private readonly bool _isTimeOfDay;

    /// <param name="numbers">The list's reader of numbers.</param>
    /// <param name="recording">The recording's file.</param>
    /// <param name="start">When its first row was taken, if that is known.</param>
    /// <param name="rate">Its rows a second.</param>
    /// <param name="starts">The cells that say when its episodes start.</param>
    public ListClock(NumberReader numbers, string recording, ClockTime? start, double rate, IEnumerable<string> starts)
    {
        (_numbers, _recording, _start, _rate) = (numbers, recording, start, rate);

        // 00:01:30 is a video's time and 10:16:30 the day's: whichever puts the episodes nearer to the first row.
        ClockTime[] clocks = [.. starts.Select(cell => TimestampReader.Parse(cell)).OfType<ClockTime>()];
        _isTimeOfDay = start is not null
            && clocks.Sum(clock => Math.Abs(clock.Since(start))) < clocks.Sum(clock => clock.Seconds);
    }

    /// <summary>A row's start or end in seconds from the recording's first row, before any offset.</summary>
    /// <param name="row">The row.</param>
    /// <param name="column">Holds a time of day, a time since 1970, a spreadsheet's day number, or a length.</param>
    /// <param name="place">The list and the line, for messages.</param>
    public double Time(ListRow row, TimeColumn column, string place)
    {
        if (TimestampReader.Parse(row[column.Index]) is { } clock)
        {
            return _isTimeOfDay || clock.Days.Length > 0 ? SinceStart(clock, place) : clock.Seconds;
        }

        // Without a unit, a time since 1970 may also be in milliseconds.
        double seconds = Length(row, column, place);
        var unixTime = ClockTime.FromUnixTime(seconds)
            ?? (column.UnitText is null ? ClockTime.FromUnixTime(seconds / 1000) : null);
        return unixTime is not null ? SinceStart(unixTime, place) : FromSpreadsheetDays(seconds) ?? seconds;
    }

    /// <summary>Whether a cell is a number that is no date, and so needs a unit.</summary>
    public bool IsBare(string cell) => _numbers.TryRead(cell, out double number)
        && (ClockTime.FromUnixTime(number) ?? ClockTime.FromUnixTime(number / 1000)) is null
        && FromSpreadsheetDays(number) is null;

    /// <summary>A cell as a length of time in seconds, such as a duration.</summary>
    public double Length(ListRow row, TimeColumn column, string place)
    {
        if (column.UnitText == "frames")
        {
            throw FogAccelException.BadInput(
                $"{place}: frames have no known length. For a video of 25 a second, give --events-unit 1/25s.");
        }

        string cell = row[column.Index];
        if (TimestampReader.Parse(cell) is { } clock)
        {
            return clock.Seconds;
        }

        if (_numbers.TryRead(cell, out double number))
        {
            var unit = Unit.Find(column.UnitText ?? "s", Quantity.Time)!;
            return number * (unit.IsFixed ? unit.Size : 1 / _rate);
        }

        string cause = NumberReader.IsAmbiguous(cell)
            ? NumberReader.Fault(cell)
            : "is no time such as 12.5 or 00:01:30.25.";
        throw FogAccelException.BadInput($"{place}, column {column.Index + 1}: \"{Cells.Show(cell)}\" {cause}");
    }

    /// <summary>
    /// The seconds from the recording's first row to the list's time 0. The text gives them, or the time of day at
    /// which the video starts.
    /// </summary>
    public double Offset(string text, string place)
    {
        if (TimestampReader.Parse(text.TrimStart('-')) is not { } clock)
        {
            return _numbers.TryRead(text, out double seconds)
                ? seconds
                : throw FogAccelException.BadInput(
                    $"{place}: \"{Cells.Show(text)}\" is no offset such as -2.5 or 10:15:30.");
        }

        if (text.StartsWith('-'))
        {
            return -clock.Seconds;
        }

        bool isNearStart = _start is not null && Math.Abs(clock.Since(_start)) < clock.Seconds;
        return clock.Days.Length > 0 || isNearStart ? SinceStart(clock, place) : clock.Seconds;
    }

    /// <summary>
    /// A spreadsheet counts days from 1900. Such a number is taken for a date only if it falls within a day of the
    /// recording's start; else the result is null.
    /// </summary>
    private double? FromSpreadsheetDays(double days)
    {
        if (_start is null || _start.Days.Length == 0)
        {
            return null;
        }

        var time = ClockTime.FromUnixTime((days - DaysBefore1970) * ClockTime.SecondsPerDay);
        double? since = time?.Since(_start with { Zone = null });
        return since is > -60 and < ClockTime.SecondsPerDay ? since : null;
    }

    private double SinceStart(ClockTime clock, string place) => _start is not null
        ? clock.Since(_start)
        : throw FogAccelException.BadInput(
            $"{place}: this is a time on the clock, but {_recording} has none. List seconds from its first row.");
}
