using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Episodes;

/// <summary>Labels a recording's rows from its listed episodes, which may overlap.</summary>
internal static class EpisodeLabels
{
    // Raters round, and a video runs a few frames longer than the sensor.
    private const double OverhangSeconds = 0.5;

    /// <summary>Struck-out rows stay unlabelled. An episode outside the recording is refused at its end.</summary>
    public static IEnumerable<Reading> Apply(
        IEnumerable<Reading> readings, IEnumerable<Episode> episodes, double rate, string path)
    {
        Episode[] sorted = [.. episodes.OrderBy(episode => episode.Start)];
        double frozenUntil = double.NegativeInfinity, unratedUntil = frozenUntil, length = 0;
        int next = 0;
        foreach (var reading in readings)
        {
            // An edge that was written with few decimals still falls on its row.
            double now = reading.Time + 0.1 / rate;
            for (; next < sorted.Length && sorted[next].Start <= now; next++)
            {
                ref double until = ref sorted[next].IsRated ? ref frozenUntil : ref unratedUntil;
                until = Math.Max(until, sorted[next].End);
            }

            length = reading.Time + 1 / rate;
            yield return reading with
            {
                Label = reading.IsStruckOut || now < unratedUntil ? Label.Unknown : LabelWords.Of(now < frozenUntil),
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
