using System.Numerics;
using FogAccel.Model;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// Puts rows on the ticks of an even clock. It ignores jitter, follows drift, stands in for rows that are absent,
/// and starts a segment where time jumps.
/// </summary>
internal sealed class RowClock(TimeBase timeBase, Repairs repairs)
{
    // The share of a row's lateness, beyond the jitter, that is taken for drift.
    private const double DriftGain = 1.0 / 8;

    private readonly double _period = 1 / timeBase.Rate;
    private double _ticks;
    private double _drift;

    private double Now => _ticks / timeBase.Rate + _drift;

    /// <summary>
    /// Takes rows whose times are in the file's unit, or NaN, and gives rows timed in seconds from the first. A row
    /// that stands in for an absent one has NaN for its values.
    /// </summary>
    public IEnumerable<Reading> Align(IEnumerable<Reading> rows)
    {
        // A rounded time can be off by up to twice what its steps show.
        double jitter = timeBase.Jitter, scale = timeBase.SecondsPerUnit;
        double slack = Math.Max(jitter, Math.Min(2 * jitter, _period / 2)) + _period / 100;
        double tolerance = _period / 2 + jitter;
        double origin = double.NaN;
        var previousLabel = Label.Unknown;
        foreach (var row in rows)
        {
            origin = double.IsNaN(origin) ? row.Time - Now / scale : origin;

            // Seconds by which the row comes after the tick that is due.
            double late = double.IsNaN(row.Time) || timeBase.Unit is null ? 0 : (row.Time - origin) * scale - Now;
            if (late < -tolerance)
            {
                repairs.DroppedRows++;
                continue;
            }

            // A counter shows losses too short for a loose clock, and is believed as far as the clock allows.
            double absent = late - row.LostRows * _period < -tolerance ? 0 : row.LostRows;
            repairs.DisputedRows += row.LostRows - (long)absent;
            absent = late - absent * _period > tolerance ? Math.Round(late / _period) : absent;
            bool jumps = absent > GapFiller.LongestRun(timeBase.Rate);
            late -= absent * _period;
            if (jumps)
            {
                _ticks += absent;
                _drift += Math.Abs(late) > slack ? late : 0;
            }
            else
            {
                for (; absent > 0; absent--, _ticks++)
                {
                    yield return StandIn(row, previousLabel);
                }

                _drift += DriftGain * (late - Math.Clamp(late, -slack, slack));
            }

            yield return row with { Time = Now, StartsSegment = jumps || row.StartsSegment };
            _ticks++;
            previousLabel = row.Label;
        }
    }

    /// <summary>
    /// A row without values for the tick that is due. It has a label only if the rows on both sides agree.
    /// </summary>
    private Reading StandIn(Reading after, Label before) => after with
    {
        Time = Now,
        Acceleration = Vector3.NaN,
        AngularRate = Vector3.NaN,
        Forces = after.Forces?.Select(_ => float.NaN).ToArray(),
        Label = after.Label == before ? before : Label.Unknown,
    };
}
