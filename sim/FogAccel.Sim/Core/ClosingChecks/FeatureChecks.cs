using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Takes the signals, the features and their normalisation to the ends of their ranges.</summary>
internal static class FeatureChecks
{
    private const short Top = short.MaxValue, Bottom = short.MinValue;

    // Lengths that are whole, and those on each side of full scale.
    private static readonly (short X, short Y, short Z)[] Corners =
    [
        (0, 0, 0), (1, 0, 0), (0, -1, 1), (3, 4, 0), (0, 12, -5), (Top, 0, 0), (0, Top, 255), (256, 0, Top),
        (Bottom, 0, 0), (0, Bottom, 0), (0, 0, Bottom), (Bottom, Bottom, Bottom), (Top, Top, Top),
    ];

    // What is left after the offset, and the gain: on and past each end of the subtraction and of the product.
    private static readonly (int Difference, int Gain)[] Products =
    [
        (256, Top), (512, 1 << 14), (256, Bottom), (257, Bottom), (-1, 1), (1, 1), (Top, Top), (Bottom, Bottom),
        (Top, 100), (Top + 1, 100), (Bottom, 100), (Bottom - 1, 100), (2 * Top, 1), (2 * Bottom, 1),
    ];

    public static void Signals(StimulusWriter pilot)
    {
        IEnumerable<Sample> Wave(Func<int, short> count) =>
            Enumerable.Range(0, pilot.Filling).Select(n => StimulusWriter.Everywhere(count(n)));

        pilot.Play(Corners.Select(axes => new Sample(axes.X, axes.Y, axes.Z, axes.Y, axes.Z, axes.X)));
        pilot.Restart();
        pilot.Play([.. Wave(_ => Bottom), .. Wave(_ => Top), .. Wave(_ => pilot.Random.Next(2) == 0 ? Top : Bottom)]);

        // A square wave at a band's frequency gives it the most power. A magnitude needs one that rests at 0.
        var waves =
            from feature in pilot.Design.Measures
            from bin in feature.Bins.Select(bins => bins.Last).DefaultIfEmpty(1)
            let period = (double)feature.Window / bin
            select (period, Low: feature.Signal.IsMagnitude() ? (short)0 : Bottom);
        foreach (var (index, (period, low)) in waves.Distinct().Index())
        {
            // A running average starts at its segment's first value, so this is also its longest step, either way.
            var square = Wave(n => n / period % 1 < 0.5 ? Top : low);
            pilot.Restart();
            pilot.Play([.. square, .. Wave(_ => 0), .. index == 0 ? square : []]);
        }

        // One sample stands out, so it has all of a scatter; then each pair of samples is as far apart as can be.
        if (pilot.Design.Features.Any(each => each.Kind == FeatureKind.Kurtosis || each.Source.IsHaar))
        {
            pilot.Restart();
            pilot.Play([.. Wave(n => n == 1 ? Top : (short)0), .. Wave(n => n % 2 == 0 ? Top : Bottom)]);
            pilot.Play([.. Wave(n => n % 2 == 0 ? Bottom : Top), .. Wave(n => n == 1 ? Top : Bottom)]);
        }

        // Nothing to divide by or take the logarithm of, and then next to nothing.
        pilot.Restart();
        pilot.Play([.. Wave(_ => 0), .. Wave(n => (short)pilot.Random.Next(-n, n))]);
    }

    public static void Normalisation(StimulusWriter pilot)
    {
        // Far below zero, a mean, a maximum and a peak are negative.
        foreach (int level in new[] { -20_000, 0 })
        {
            pilot.Level = level;
            pilot.Restart();
            TryNormalisations(pilot);
        }

        pilot.Add(new Move.ReadBack());
    }

    private static void TryNormalisations(StimulusWriter pilot)
    {
        void Decide(Func<int, Normalisation> normalisation)
        {
            var feed = pilot.Approach();
            pilot.Load(normalisation: Enumerable.Range(0, pilot.Design.Features.Count).Select(normalisation));
            pilot.Add(feed);
        }

        foreach (var (difference, gain) in Products)
        {
            Decide(feature => pilot.Giving(feature, difference, gain));
            Decide(feature => pilot.Giving(feature, difference, gain, shift: 0));
        }

        for (int shift = 0; shift < 1 << Formats.ShiftBits; shift++)
        {
            Decide(feature =>
                pilot.Giving(feature, pilot.AnyCount() >> (shift % 8), pilot.AnyCount() >> (shift / 8), shift));
        }
    }
}
