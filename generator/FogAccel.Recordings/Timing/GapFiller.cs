using System.Numerics;

namespace FogAccel.Recordings.Timing;

/// <summary>Bridges a short run of missing values with a straight line. A long one ends the segment.</summary>
internal sealed class GapFiller(double rate, Repairs repairs)
{
    private const double LongestRunSeconds = 0.25;

    private readonly int _longestRun = LongestRun(rate);
    private readonly List<Reading> _run = [];
    private long _runLength;
    private Reading? _lastComplete;
    private bool _hasStarted;
    private bool _isAfterGap;

    /// <summary>The most rows in a row that are bridged at this rate.</summary>
    public static int LongestRun(double rate) => (int)(LongestRunSeconds * rate);

    public IEnumerable<Reading> Fill(IEnumerable<Reading> readings)
    {
        foreach (var reading in readings)
        {
            bool isComplete = reading.IsComplete;
            if (_runLength > 0 && (isComplete || reading.StartsSegment))
            {
                foreach (var filled in EndRun(reading.StartsSegment ? null : reading))
                {
                    yield return MarkJump(filled);
                }
            }

            if (reading.StartsSegment)
            {
                (_lastComplete, _isAfterGap) = (null, true);
            }

            if (isComplete)
            {
                yield return MarkJump(reading);
                _lastComplete = reading;
            }
            else if (++_runLength <= _longestRun)
            {
                _run.Add(reading);
            }
        }

        foreach (var filled in EndRun(null))
        {
            yield return MarkJump(filled);
        }
    }

    private static Vector3 Interpolate(Vector3 value, Vector3 from, Vector3 to, float along) =>
        Vector3.ConditionalSelect(Vector3.IsNaN(value), from + (to - from) * along, value);

    private static float[]? Interpolate(float[]? values, float[] from, float[] to, float along) =>
        values?.Select((value, n) => float.IsNaN(value) ? float.Lerp(from[n], to[n], along) : value).ToArray();

    /// <summary>Lets a reading start a segment if a gap lies between it and an earlier one.</summary>
    private Reading MarkJump(Reading reading)
    {
        bool jumps = _isAfterGap && _hasStarted;
        repairs.Jumps += jumps ? 1 : 0;
        (_hasStarted, _isAfterGap) = (true, false);
        return reading with { StartsSegment = jumps };
    }

    /// <summary>
    /// Ends a run of incomplete rows, and returns them filled, or none if it was too long. At the edge of a segment,
    /// the one neighbour's values are held.
    /// </summary>
    private Reading[] EndRun(Reading? after)
    {
        Reading[] filled = [];
        if (_runLength <= _longestRun && (_lastComplete ?? after) is { } from)
        {
            var to = after ?? from;
            filled = [.. _run.Select((row, index) => row with
            {
                Acceleration = Interpolate(row.Acceleration, from.Acceleration, to.Acceleration, Fraction(index)),
                AngularRate = Interpolate(row.AngularRate, from.AngularRate, to.AngularRate, Fraction(index)),
                Forces = Interpolate(row.Forces, from.Forces!, to.Forces!, Fraction(index)),
            })];
            repairs.FilledRows += _runLength;
        }
        else
        {
            repairs.DroppedRows += _runLength;
            _isAfterGap = true;
        }

        _run.Clear();
        _runLength = 0;
        return filled;
    }

    private float Fraction(int index) => (index + 1f) / (_run.Count + 1);
}
