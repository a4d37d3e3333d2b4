namespace FogAccel.Recordings.Tables;

/// <summary>A time on a clock, as far as a cell tells it.</summary>
/// <param name="Seconds">Since midnight, by the clock itself.</param>
/// <param name="Days">The day's number in each way that its date can be read; none without a date.</param>
/// <param name="Zone">Seconds ahead of UTC, if that is said.</param>
internal sealed record Moment(double Seconds, int[] Days, double? Zone)
{
    public const double Day = 86_400;

    /// <summary>Seconds since 1970, if they fall between 2001 and 2096.</summary>
    public static Moment? OfEpoch(double seconds) => seconds is > 1e9 and < 4e9
        ? new Moment(seconds % Day, [DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber + (int)(seconds / Day)], 0)
        : null;

    /// <summary>Zones count if both have one. Without dates, it is from an hour before to 23 hours after.</summary>
    public double Since(Moment start)
    {
        double seconds = Seconds - start.Seconds - (Zone - start.Zone ?? 0);
        return Days.Length > 0 && start.Days.Length > 0
            ? Days.SelectMany(_ => start.Days, (day, first) => seconds + (day - first) * Day).MinBy(Math.Abs)
            : seconds - Day * Math.Floor((seconds + 3600) / Day);
    }
}
