using System.Numerics;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// Changes the rate of evenly spaced readings with a windowed sinc. The filter is centred on the sample that it
/// makes, so it has no delay, and it never reaches across the start of a segment.
/// </summary>
internal sealed class Resampler
{
    // A filter is worked out for each of so many positions between two readings.
    private const int Phases = 256;

    // Both in terms of the lower rate: flat to 0.3 of it, and 70 dB down from 0.54 of it.
    private const double Cutoff = 0.42;
    private const int HalfWidth = 12;

    private const double RoundingError = 1e-15;

    private readonly double _fromRate;
    private readonly double _toRate;

    // How many readings the filter takes on each side of its centre.
    private readonly int _reach;
    private readonly float[][] _taps;
    private readonly Reading[] _recent;
    private long _received;
    private long _made;
    private double _segmentStart;
    private bool _afterJump;

    public Resampler(double fromRate, double toRate)
    {
        (_fromRate, _toRate) = (fromRate, toRate);
        double stretch = Math.Max(1, fromRate / toRate);
        _reach = fromRate == toRate ? 0 : (int)Math.Ceiling(HalfWidth * stretch);
        _taps = _reach == 0
            ? [[1]]
            : [.. Enumerable.Range(0, Phases + 1).Select(phase => Taps((double)phase / Phases, stretch))];
        _recent = new Reading[BitOperations.RoundUpToPowerOf2((uint)(2 * _reach + 2))];
    }

    /// <summary>Where the next sample lies, in readings from the start of the segment.</summary>
    private double Position
    {
        get
        {
            // A rate such as 102.4 is inexact, and would put a sample just beside its reading, or past the last.
            double position = _made * _fromRate / _toRate;
            double nearest = Math.Round(position);
            return Math.Abs(position - nearest) <= position * RoundingError ? nearest : position;
        }
    }

    public IEnumerable<Reading> Convert(IEnumerable<Reading> readings)
    {
        foreach (var reading in readings)
        {
            if (reading.StartsSegment || _received == 0)
            {
                while (Position <= _received - 1)
                {
                    yield return Next();
                }

                (_received, _made) = (0, 0);
                _segmentStart = reading.Time;
                _afterJump = reading.StartsSegment;
            }

            _recent[_received & (_recent.Length - 1)] = reading;
            _received++;
            while (Position + _reach <= _received - 1)
            {
                yield return Next();
            }
        }

        while (Position <= _received - 1)
        {
            yield return Next();
        }
    }

    private Reading Next()
    {
        double position = Position;
        long centre = (long)position;
        float[] taps = _taps[(int)Math.Round((position - centre) * (_taps.Length - 1))];
        Vector3 a = default, g = default;
        for (int tap = 0; tap < taps.Length; tap++)
        {
            ref readonly var reading = ref At(centre - _reach + tap);
            a += reading.Acceleration * taps[tap];
            g += reading.AngularRate * taps[tap];
        }

        // The file's clock may wander from its nominal rate; the times follow it.
        double wander = At(centre).Time - (_segmentStart + centre / _fromRate);
        bool startsSegment = _afterJump && _made == 0;
        double time = _segmentStart + _made / _toRate + wander;
        _made++;
        return new Reading(time, a, g, At(centre).Label, startsSegment)
        {
            Forces = At(centre).Forces is null ? null : FilteredForces(taps, centre - _reach),
        };
    }

    private float[] FilteredForces(float[] taps, long first)
    {
        float[] sums = new float[At(first).Forces!.Length];
        for (int tap = 0; tap < taps.Length; tap++)
        {
            float[] forces = At(first + tap).Forces!;
            for (int sensor = 0; sensor < sums.Length; sensor++)
            {
                sums[sensor] += forces[sensor] * taps[tap];
            }
        }

        return sums;
    }

    /// <summary>
    /// A recent reading by its place in the segment. The first and last stand in for those beyond its ends.
    /// </summary>
    private ref readonly Reading At(long index) =>
        ref _recent[Math.Clamp(index, 0, _received - 1) & (_recent.Length - 1)];

    private float[] Taps(double fraction, double stretch)
    {
        double[] taps =
            [.. Enumerable.Range(-_reach, 2 * _reach + 1).Select(tap => Kernel((tap - fraction) / stretch))];
        double gain = taps.Sum();
        return [.. taps.Select(tap => (float)(tap / gain))];
    }

    private static double Kernel(double distance)
    {
        double edge = Math.Min(1, Math.Abs(distance) / HalfWidth);
        double blackman = 0.42 + 0.5 * double.CosPi(edge) + 0.08 * double.CosPi(2 * edge);
        return blackman * MathNet.Numerics.Trig.Sinc(2 * Cutoff * distance);
    }
}
