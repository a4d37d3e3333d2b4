using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Episodes;

/// <summary>Labels a recording's rows from its listed episodes, which may overlap.</summary>
internal static class EpisodeLabels
{
    /// <summary>
    /// Replaces the rows' labels; invalid rows stay unlabelled. Once all rows have passed, episodes that do not fit
    /// them are refused.
    /// </summary>
    public static IEnumerable<Reading> Apply(
        IEnumerable<Reading> readings, ListedEpisodes listed, double rate, string path)
    {
        Episode[] sorted = [.. listed.Episodes.OrderBy(episode => episode.Start)];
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

        if (length > 0)
        {
            EpisodeFit.Check(listed, length, rate, path);
        }
    }
}
