using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Gives the gate exactly each of its two powers, and one step less, and runs its memory out.</summary>
internal sealed class GateChecks(StimulusWriter pilot, Feature gate)
{
    private const int TonesPerRound = 200;
    private const int Rounds = 8;

    private readonly SlidingDft _spectrum = new(pilot.Design, pilot.Design.Layout.ChannelsOf(gate)[0]);

    public void Run()
    {
        var formats = pilot.Design.Formats;
        long[] limits = formats.GateMemory > 0 ? [formats.StillPower, formats.WalkingPower] : [formats.StillPower];
        foreach (var window in limits.SelectMany(limit => new[] { limit - 1, limit }).Select(WindowOf))
        {
            // A window that repeats keeps its power.
            pilot.Restart();
            pilot.Play(Enumerable.Range(0, window.Length > 0 ? pilot.Filling : 0).Select(n => window[n % gate.Window]));
        }

        pilot.Add(pilot.Approach());
        int stop = gate.Window + ((formats.GateMemory + 2) * pilot.Design.Decision.Every);
        pilot.Play(Enumerable.Repeat(default(Sample), stop));
    }

    /// <summary>Samples of exactly this power, or none if the search fails.</summary>
    /// <remarks>The axes' powers add, so among a few hundred tones of about a third of it some three will do.</remarks>
    public Sample[] WindowOf(long power)
    {
        var tones = new Dictionary<long, short[]> { [0] = new short[gate.Window] };
        double countsPerStep = Math.ScaleB(2, Formats.SampleBits - pilot.Design.Spectrum.AmplitudeBits);
        double aim = Math.Sqrt(power / 3.0), steps = aim;
        for (int round = 0; round < Rounds; round++)
        {
            for (int i = 0; i < TonesPerRound; i++)
            {
                double jitter = 4 * (pilot.Random.NextDouble() - 0.5);
                short[] tone = Tone((steps + jitter) * countsPerStep);
                long found = PowerOf(tone);
                tones[found] = tone;

                // A coarse cosine table has a gain of its own.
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
        double phase = pilot.Random.NextDouble(), turns = (double)gate.Bins[0].First / gate.Window;
        return
        [
            .. Enumerable.Range(0, gate.Window)
                .Select(n => StimulusWriter.Count(amplitude * double.SinPi(2 * (phase + (turns * n))))),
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
