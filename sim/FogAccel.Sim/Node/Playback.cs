using FogAccel.Model;

namespace FogAccel.Sim.Node;

/// <summary>
/// Interpolates a recording, so that the simulated sensor can sample it at its own rate. It uses a Catmull-Rom cubic
/// through the four nearest samples, and holds the last sample once the recording ends.
/// </summary>
internal sealed class Playback(IEnumerable<LabelledSample> samples, double sampleRate)
{
    private readonly IEnumerator<LabelledSample> _samples = samples.GetEnumerator();
    private readonly List<LabelledSample> _window = [];
    private long _taken;

    /// <summary>The movement at a time in seconds. Each call's time must be no earlier than the last's.</summary>
    public LabelledSample At(double seconds)
    {
        double place = Math.Max(seconds, 0) * sampleRate;
        double t = place % 1;
        for (; _taken < (long)place + 3; _taken++)
        {
            var next = _samples.MoveNext() ? _samples.Current : _window.LastOrDefault();
            if (_taken == 0)
            {
                _window.AddRange([next, next, next, next]);
            }

            _window.RemoveAt(0);
            _window.Add(next);
        }

        short Interpolate(int axis)
        {
            double a = _window[0].Word(axis), b = _window[1].Word(axis);
            double c = _window[2].Word(axis), d = _window[3].Word(axis);
            double square = (2 * a) - (5 * b) + (4 * c) - d, cube = (3 * (b - c)) + d - a;
            return short.CreateSaturating(Math.Round(b + (0.5 * t * (c - a + (t * (square + (t * cube)))))));
        }

        return LabelledSample.Of([.. Enumerable.Range(0, _window[1].WordCount).Select(Interpolate)], _window[1].Label);
    }
}
