namespace FogAccel.Recordings.Values;

/// <summary>A time of day, with its date and zone if the cell that held it gave them.</summary>
/// <param name="Seconds">Seconds since midnight, in the clock's own zone.</param>
/// <param name="Days">The day number for each way to read the date, as 01/02/2024 has two. Empty without one.</param>
/// <param name="Zone">Seconds ahead of UTC; null if no zone is given.</param>
internal sealed record ClockTime(double Seconds, int[] Days, double? Zone)
{
    public const double SecondsPerDay = 86_400;

    private const double SecondsPerHour = 3600;

    /// <summary>The time so many seconds after 1970 began. Null unless that falls between 2001 and 2096.</summary>
    public static ClockTime? FromUnixTime(double seconds)
    {
        if (seconds is not (> 1e9 and < 4e9))
        {
            return null;
        }

        int day = DateOnly.FromDateTime(DateTime.UnixEpoch).DayNumber + (int)(seconds / SecondsPerDay);
        return new ClockTime(seconds % SecondsPerDay, [day], Zone: 0);
    }

    /// <summary>The seconds from an earlier time to this one. Zones count only if both times have one.</summary>
    public double Since(ClockTime start)
    {
        double zoneDifference = (Zone - start.Zone) ?? 0;
        double seconds = Seconds - start.Seconds - zoneDifference;
        if (Days.Length > 0 && start.Days.Length > 0)
        {
            // Of the ways to read the two dates, the one that brings them closest is meant.
            return Days.SelectMany(_ => start.Days, (day, first) => seconds + (day - first) * SecondsPerDay)
                .MinBy(Math.Abs);
        }

        // Without dates, this time lies between an hour before the start and 23 hours after it.
        return seconds - SecondsPerDay * Math.Floor((seconds + SecondsPerHour) / SecondsPerDay);
    }
}
