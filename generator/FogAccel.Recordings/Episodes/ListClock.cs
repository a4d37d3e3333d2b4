using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Episodes;

/// <summary>Turns the times in a list into seconds from a recording's first row.</summary>
internal sealed class ListClock
{
    private const double DaysBefore1970 = 25_569;

    private readonly NumberReader _numbers;
    private readonly string _recording;
    private readonly Moment? _start;
    private readonly double _rate;
    private readonly bool _isTimeOfDay;

    /// <param name="numbers">The list's reader of numbers.</param>
    /// <param name="recording">The recording's file.</param>
    /// <param name="start">When its first row was taken, if that is known.</param>
    /// <param name="rate">Its rows a second.</param>
    /// <param name="starts">The cells that say when its episodes start.</param>
    public ListClock(NumberReader numbers, string recording, Moment? start, double rate, IEnumerable<string> starts)
    {
        (_numbers, _recording, _start, _rate) = (numbers, recording, start, rate);

        // 00:01:30 is a video's time and 10:16:30 the day's: whichever puts the episodes nearer to the first row.
        Moment[] clocks = [.. starts.Select(cell => TimestampReader.Parse(cell)).OfType<Moment>()];
        _isTimeOfDay = start is not null
            && clocks.Sum(clock => Math.Abs(clock.Since(start))) < clocks.Sum(clock => clock.Seconds);
    }

    public double Time(SmallRow row, TimeColumn column, string place)
    {
        if (TimestampReader.Parse(row[column.Index]) is { } clock)
        {
            return _isTimeOfDay || clock.Days.Length > 0 ? Since(clock, place) : clock.Seconds;
        }

        double seconds = Length(row, column, place);
        var epoch = Moment.OfEpoch(seconds) ?? (column.Unit is null ? Moment.OfEpoch(seconds / 1000) : null);

        // A spreadsheet counts days from 1900, which passes for seconds unless it falls on the recording's own day.
        var serial = Moment.OfEpoch((seconds - DaysBefore1970) * Moment.Day);
        double? since = _start is { Days: [_, ..] } ? serial?.Since(_start with { Zone = null }) : null;
        return epoch is not null ? Since(epoch, place)
            : since is > -60 and < Moment.Day ? since.Value
            : seconds;
    }

    public double Length(SmallRow row, TimeColumn column, string place)
    {
        string cell = row[column.Index];
        if (column.Unit == "frames")
        {
            throw FogAccelException.BadInput(
                $"{place}: frames have no known length. List seconds, or samples of the recording.");
        }

        var unit = Unit.Find(column.Unit ?? "s", Quantity.Time)!;
        return TimestampReader.Parse(cell)?.Seconds
            ?? (_numbers.TryRead(cell, out double number) ? number * (unit.IsFixed ? unit.Size : 1 / _rate)
                : throw FogAccelException.BadInput($"{place}, column {column.Index + 1}: \"{Cells.Show(cell)}\" " +
                    (NumberReader.IsAmbiguous(cell)
                        ? NumberReader.Fault(cell)
                        : "is no time such as 12.5 or 00:01:30.25.")));
    }

    /// <summary>Seconds, or the time of day at which the video starts.</summary>
    public double Offset(string text, string place) =>
        TimestampReader.Parse(text.TrimStart('-')) is { } clock
            ? text[0] == '-' ? -clock.Seconds
                : clock.Days.Length > 0 || IsNearer(clock) ? Since(clock, place)
                : clock.Seconds
            : _numbers.TryRead(text, out double seconds) ? seconds
            : throw FogAccelException.BadInput(
                $"{place}: \"{Cells.Show(text)}\" is no offset such as -2.5 or 10:15:30.");

    private bool IsNearer(Moment clock) => _start is not null && Math.Abs(clock.Since(_start)) < clock.Seconds;

    private double Since(Moment clock, string place) => clock.Since(_start ?? throw FogAccelException.BadInput(
        $"{place}: this is a time on the clock, but {_recording} has none. List seconds from its first row."));
}
