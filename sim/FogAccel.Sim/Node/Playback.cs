using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>Turns evenly spaced samples back into a movement, on a cubic through each four. The last one stays.</summary>
internal sealed class Playback(IEnumerable<LabelledSample> samples, double sampleRate)
{
    private readonly IEnumerator<LabelledSample> _samples = samples.GetEnumerator();
    private readonly List<LabelledSample> _window = [];
    private long _taken;

    /// <summary>The movement at a time in seconds, which may never go back.</summary>
    public LabelledSample At(double seconds)
    {
        double place = Math.Max(seconds, 0) * sampleRate, t = place % 1;
        for (; _taken < (long)place + 3; _taken++)
        {
            var next = _samples.MoveNext() ? _samples.Current : _window.LastOrDefault();
            _window.AddRange(Enumerable.Repeat(next, _taken == 0 ? 5 : 1));
            _window.RemoveAt(0);
        }

        short Between(Func<Sample, short> axis)
        {
            double a = axis(_window[0].Sample), b = axis(_window[1].Sample), c = axis(_window[2].Sample), d = axis(_window[3].Sample);
            double value = b + (0.5 * t * (c - a + (t * ((2 * a) - (5 * b) + (4 * c) - d + (t * ((3 * (b - c)) + d - a))))));
            return short.CreateSaturating(Math.Round(value));
        }

        return new LabelledSample(
            new Sample(Between(s => s.Ax), Between(s => s.Ay), Between(s => s.Az), Between(s => s.Gx), Between(s => s.Gy), Between(s => s.Gz)),
            _window[1].Label);
    }
}
