using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Golden.Features;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Gives a stride filter peaks on and just under its limit, flat tops, overshoot and a long wait.</summary>
internal sealed class StrideChecks(StimulusWriter pilot, StrideSource source)
{
    private const int Headroom = 50;
    private const int PeriodsToSettle = 6;

    private static readonly short[] Swings = [short.MaxValue, -100, 1500, 0, 40, -3, 900, 1, 0];

    private readonly int _settling = (int)(PeriodsToSettle * pilot.Design.SampleRate / source.Cutoff);
    private readonly short _rest = StimulusWriter.Count(source.Above - Headroom);
    private readonly List<short> _signal = [];

    private bool IsMagnitude => source.Input.Signal.IsMagnitude();

    public void Run()
    {
        Hold(_rest, 2 * _settling);
        Array.ForEach([true, true, false, true], Knock);
        if (pilot.Design.Features.Any(feature =>
            feature.Settings.IsStride && feature.Kind != FeatureKind.StridePeak && feature.Stride == source))
        {
            Hold(_rest, Formats.LongestStride + pilot.Design.Decision.Every);
            Array.ForEach([true, true], Knock);
        }

        foreach (short level in new short[] { 0, short.MaxValue, short.MinValue, 3, 2, 5, 1, 1000, 0 })
        {
            Hold(level, _settling);
        }

        // Swings: one too wide for its word, and ones that end on zero, below it, and with no stride in them
        foreach (short level in pilot.Design.Swings.Contains(source) ? Swings : [])
        {
            Hold(level, _settling + pilot.Design.Decision.Every);
        }

        pilot.Restart();
        pilot.Play(
            _signal.Select(count =>
                IsMagnitude ? new Sample(count, 0, 0, count, 0, 0) : StimulusWriter.Everywhere(count)));
    }

    private void Hold(short level, int samples) => _signal.AddRange(Enumerable.Repeat(level, samples));

    // The filter flattens a single sample, so the weakest knock that counts peaks exactly on the limit.
    private void Knock(bool counts)
    {
        var (weak, strong) = ((int)_rest, (int)short.MaxValue);
        while (strong - weak > 1)
        {
            int middle = (weak + strong) >> 1;
            (weak, strong) = Counts((short)middle) ? (weak, middle) : (middle, strong);
        }

        _signal.Add((short)(counts ? strong : weak));
        Hold(_rest, _settling);
    }

    private bool Counts(short knock)
    {
        var tracker = new StrideTracker(source, pilot.Design.SampleRate, new Saturations());
        long PeakAfter(short count)
        {
            tracker.Add(IsMagnitude ? StimulusWriter.Count(Math.Abs((int)count)) : count);
            return tracker.Peak;
        }

        _signal.ForEach(count => PeakAfter(count));
        return Enumerable.Repeat(_rest, _settling).Prepend(knock).Max(PeakAfter) >= source.Above;
    }
}
