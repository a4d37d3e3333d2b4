using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Golden.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// A directed test of a stride detector: peaks on and just under its threshold, flat tops, filter overshoot, and a
/// stride longer than it can count.
/// </summary>
internal sealed class StrideChecks(StimulusWriter stimulus, StrideSource source)
{
    private const int Headroom = 50;
    private const int PeriodsToSettle = 6;

    private static readonly short[] SwingLevels = [short.MaxValue, -100, 1500, 0, 40, -3, 900, 1, 0];

    private readonly int _settling = (int)(PeriodsToSettle * stimulus.Design.SampleRate / source.Cutoff);
    private readonly short _rest = StimulusWriter.ToCount(source.Above - Headroom);
    private readonly List<short> _signal = [];

    private bool IsMagnitude => source.Input.Signal.IsMagnitude();

    public void Run()
    {
        Hold(_rest, 2 * _settling);
        Array.ForEach([true, true, false, true], AddImpulse);
        bool timesStrides = stimulus.Design.Features.Any(feature =>
            feature.Settings.IsStride && feature.Kind != FeatureKind.StridePeak && feature.Stride == source);
        if (timesStrides)
        {
            Hold(_rest, Formats.LongestStride + stimulus.Design.Decision.Every);
            Array.ForEach([true, true], AddImpulse);
        }

        foreach (short level in new short[] { 0, short.MaxValue, short.MinValue, 3, 2, 5, 1, 1000, 0 })
        {
            Hold(level, _settling);
        }

        // For swing features: a swing too wide for its word, and swings that end on zero, below zero, and without a
        // stride.
        foreach (short level in stimulus.Design.Swings.Contains(source) ? SwingLevels : [])
        {
            Hold(level, _settling + stimulus.Design.Decision.Every);
        }

        stimulus.StartSegment();
        stimulus.Play(
            _signal.Select(count =>
                IsMagnitude ? new Sample(count, 0, 0, count, 0, 0) : StimulusWriter.OnAllAxes(count)));
    }

    private void Hold(short level, int samples) => _signal.AddRange(Enumerable.Repeat(level, samples));

    // Adds the weakest one-sample impulse that is detected as a stride, or the strongest that is not, found by
    // bisection. The filter attenuates an impulse, so the weakest one peaks exactly on the threshold.
    private void AddImpulse(bool detected)
    {
        var (weak, strong) = ((int)_rest, (int)short.MaxValue);
        while (strong - weak > 1)
        {
            int middle = (weak + strong) >> 1;
            (weak, strong) = IsDetected((short)middle) ? (weak, middle) : (middle, strong);
        }

        _signal.Add((short)(detected ? strong : weak));
        Hold(_rest, _settling);
    }

    private bool IsDetected(short impulse)
    {
        var tracker = new StrideTracker(source, stimulus.Design.SampleRate, new Saturations());
        long PeakAfter(short count)
        {
            tracker.Add(IsMagnitude ? StimulusWriter.ToCount(Math.Abs((int)count)) : count);
            return tracker.Peak;
        }

        _signal.ForEach(count => PeakAfter(count));
        return Enumerable.Repeat(_rest, _settling).Prepend(impulse).Max(PeakAfter) >= source.Above;
    }
}
