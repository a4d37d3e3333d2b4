using System.Numerics;

namespace FogAccel.Recordings.Timing;

/// <summary>Bridges a short run of missing values with a straight line. A long one ends the segment.</summary>
internal sealed class GapFiller(double rate, Repairs repairs)
{
    private const double LongestRunSeconds = 0.25;

    private readonly int _longestRun = LongestRun(rate);
    private readonly List<Reading> _run = [];
    private long _runLength;
    private Reading? _before;
    private bool _started;
    private bool _broken;

    public static int LongestRun(double rate) => (int)(LongestRunSeconds * rate);

    public IEnumerable<Reading> Fill(IEnumerable<Reading> readings)
    {
        foreach (var reading in readings)
        {
            bool whole = reading.IsWhole;
            if (_runLength > 0 && (whole || reading.StartsSegment))
            {
                foreach (var filled in EndRun(reading.StartsSegment ? null : reading))
                {
                    yield return Pass(filled);
                }
            }

            if (reading.StartsSegment)
            {
                (_before, _broken) = (null, true);
            }

            if (whole)
            {
                yield return Pass(reading);
                _before = reading;
            }
            else if (++_runLength <= _longestRun)
            {
                _run.Add(reading);
            }
        }

        foreach (var filled in EndRun(null))
        {
            yield return Pass(filled);
        }
    }

    private static Vector3 Mend(Vector3 value, Vector3 from, Vector3 to, float along) =>
        Vector3.ConditionalSelect(Vector3.IsNaN(value), from + (to - from) * along, value);

    private Reading Pass(Reading reading)
    {
        bool jumps = _broken && _started;
        repairs.Jumps += jumps ? 1 : 0;
        (_started, _broken) = (true, false);
        return reading with { StartsSegment = jumps };
    }

    /// <summary>The run, filled; or nothing. At the edge of a segment its one neighbour is held.</summary>
    private Reading[] EndRun(Reading? after)
    {
        Reading[] filled = [];
        if (_runLength <= _longestRun && (_before ?? after) is { } from)
        {
            var to = after ?? from;
            filled = [.. _run.Select((reading, index) => reading with
            {
                Acceleration = Mend(reading.Acceleration, from.Acceleration, to.Acceleration, Along(index)),
                AngularRate = Mend(reading.AngularRate, from.AngularRate, to.AngularRate, Along(index)),
                Forces = reading.Forces?.Select((force, n) =>
                    float.IsNaN(force) ? float.Lerp(from.Forces![n], to.Forces![n], Along(index)) : force).ToArray(),
            })];
            repairs.FilledRows += _runLength;
        }
        else
        {
            repairs.DroppedRows += _runLength;
            _broken = true;
        }

        _run.Clear();
        _runLength = 0;
        return filled;
    }

    private float Along(int index) => (index + 1f) / (_run.Count + 1);
}
