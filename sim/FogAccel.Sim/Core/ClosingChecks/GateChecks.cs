using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// A directed test of the activity gate. It feeds signals whose band power is exactly on each of the gate's two
/// thresholds, and one step below. Then it stands still until the gate's memory of walking runs out.
/// </summary>
internal sealed class GateChecks(StimulusWriter stimulus, Feature gate)
{
    private const int TonesPerRound = 200;
    private const int Rounds = 8;

    private readonly SlidingDft _spectrum = new(stimulus.Design, stimulus.Design.Layout.ChannelsOf(gate)[0]);

    public void Run()
    {
        var formats = stimulus.Design.Formats;
        long[] limits = formats.GateMemory > 0 ? [formats.StillPower, formats.WalkingPower] : [formats.StillPower];
        foreach (var window in limits.SelectMany(limit => new[] { limit - 1, limit }).Select(WindowOf))
        {
            // A window that repeats keeps its power.
            stimulus.StartSegment();
            int length = window.Length > 0 ? stimulus.WarmUpSamples : 0;
            stimulus.Play(Enumerable.Range(0, length).Select(n => window[n % gate.Window]));
        }

        stimulus.Add(stimulus.PlayUpToDecision());
        int stop = gate.Window + ((formats.GateMemory + 2) * stimulus.Design.Decision.Every);
        stimulus.Play(Enumerable.Repeat(default(Sample), stop));
    }

    /// <summary>
    /// A window of samples with exactly this power in the gate's band. It is empty if the search fails.
    /// </summary>
    /// <remarks>
    /// The three axes' powers add. So this makes a few hundred tones of about a third of the power, and looks for three
    /// with the exact sum.
    /// </remarks>
    public Sample[] WindowOf(long power)
    {
        var tones = new Dictionary<long, short[]> { [0] = new short[gate.Window] };
        double countsPerStep = Math.ScaleB(2, Formats.SampleBits - stimulus.Design.Spectrum.AmplitudeBits);
        double aim = Math.Sqrt(power / 3.0), steps = aim;
        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < TonesPerRound; i++)
            {
                double jitter = 4 * (stimulus.Random.NextDouble() - 0.5);
                short[] tone = Tone((steps + jitter) * countsPerStep);
                long found = PowerOf(tone);
                tones[found] = tone;

                // The cosine table's rounding changes the gain, so the amplitude is corrected towards the aim.
                steps = Math.Max(steps + ((aim - Math.Sqrt(found)) / 4), 0);
            }

            var windows =
                from x in tones
                from y in tones
                where tones.ContainsKey(power - x.Key - y.Key)
                select x.Value.Zip(y.Value, tones[power - x.Key - y.Key]);
            if (windows.FirstOrDefault() is { } window)
            {
                return [.. window.Select(axes => new Sample(axes.First, axes.Second, axes.Third, 0, 0, 0))];
            }
        }

        return [];
    }

    private short[] Tone(double amplitude)
    {
        double phase = stimulus.Random.NextDouble(), cyclesPerSample = (double)gate.Bins[0].First / gate.Window;
        return
        [
            .. Enumerable.Range(0, gate.Window)
                .Select(n => StimulusWriter.ToCount(amplitude * double.SinPi(2 * (phase + (cyclesPerSample * n))))),
        ];
    }

    private long PowerOf(short[] window)
    {
        _spectrum.Clear();
        for (int n = 0; n < window.Length; n++)
        {
            _spectrum.Slide(n, window[n]);
        }

        return _spectrum.Power(gate.Bins[0]);
    }
}
