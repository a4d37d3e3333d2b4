using System.Numerics;
using FogAccel.Model;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// Puts rows on the ticks of an even clock. It ignores jitter, follows drift, stands in for rows that are absent,
/// and starts a segment where time jumps.
/// </summary>
internal sealed class RowClock(TimeBase timeBase, Repairs repairs)
{
    private const double Following = 1.0 / 8;

    private readonly double _period = 1 / timeBase.Rate;
    private double _ticks;
    private double _drift;

    private double Now => _ticks / timeBase.Rate + _drift;

    /// <summary>Takes times in the file's unit, or NaN, and gives seconds from the first row.</summary>
    public IEnumerable<Reading> Align(IEnumerable<Reading> rows)
    {
        // A rounded time can be off by up to twice what its steps show.
        double jitter = timeBase.Jitter, scale = timeBase.SecondsPerUnit;
        double slack = Math.Max(jitter, Math.Min(2 * jitter, _period / 2)) + _period / 100;
        double tolerance = _period / 2 + jitter;
        double origin = double.NaN;
        var previous = Label.Unknown;
        foreach (var row in rows)
        {
            origin = double.IsNaN(origin) ? row.Time - Now / scale : origin;
            double late = double.IsNaN(row.Time) || timeBase.Unit is null ? 0 : (row.Time - origin) * scale - Now;
            if (late < -tolerance)
            {
                repairs.DroppedRows++;
                continue;
            }

            // A counter shows losses too short for a loose clock, and is believed as far as the clock allows.
            double absent = late - row.Lost * _period < -tolerance ? 0 : row.Lost;
            repairs.DisputedRows += row.Lost - (long)absent;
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
                    var label = row.Label == previous ? previous : Label.Unknown;
                    yield return row with
                    {
                        Time = Now,
                        Acceleration = Vector3.NaN,
                        AngularRate = Vector3.NaN,
                        Forces = row.Forces?.Select(_ => float.NaN).ToArray(),
                        Label = label,
                    };
                }

                _drift += Following * (late - Math.Clamp(late, -slack, slack));
            }

            yield return row with { Time = Now, StartsSegment = jumps || row.StartsSegment };
            _ticks++;
            previous = row.Label;
        }
    }
}
