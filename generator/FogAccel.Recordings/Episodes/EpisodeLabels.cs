using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Episodes;

/// <summary>Labels a recording's rows from its listed episodes, which may overlap.</summary>
internal static class EpisodeLabels
{
    // Raters round, and a video runs a few frames longer than the sensor.
    private const double OverhangSeconds = 0.5;

    /// <summary>
    /// Replaces the rows' labels; invalid rows stay unlabelled. Once all rows have passed, an episode that lies outside
    /// them is refused.
    /// </summary>
    public static IEnumerable<Reading> Apply(
        IEnumerable<Reading> readings, IEnumerable<Episode> episodes, double rate, string path)
    {
        Episode[] sorted = [.. episodes.OrderBy(episode => episode.Start)];
        double frozenUntil = double.NegativeInfinity;
        double unratedUntil = double.NegativeInfinity;
        double length = 0;
        int next = 0;
        foreach (var reading in readings)
        {
            // An edge that was written with few decimals still falls on its row.
            double now = reading.Time + 0.1 / rate;
            for (; next < sorted.Length && sorted[next].Start <= now; next++)
            {
                if (sorted[next].IsRated)
                {
                    frozenUntil = Math.Max(frozenUntil, sorted[next].End);
                }
                else
                {
                    unratedUntil = Math.Max(unratedUntil, sorted[next].End);
                }
            }

            length = reading.Time + 1 / rate;
            yield return reading with
            {
                Label = reading.IsInvalid || now < unratedUntil ? Label.Unknown : LabelWords.Of(now < frozenUntil),
            };
        }

        if (length > 0 && sorted.FirstOrDefault(each => each.IsRated && IsOutside(each, length)) is { } outside)
        {
            throw FogAccelException.BadInput(
                $"{outside.Place}: the episode from {outside.Start:0.###} to {outside.End:0.###} s lies outside " +
                $"{path}, which runs from 0 to {length:0.###} s. If the list's time starts elsewhere, give " +
                "--events-offset; if it is not in seconds, put its unit in the header, as in start_ms.");
        }
    }

    private static bool IsOutside(Episode episode, double length) => episode.End < 0 || episode.Start > length
        || episode.Start < -OverhangSeconds || episode.End > length + OverhangSeconds;
}
