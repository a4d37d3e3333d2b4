using FogAccel.Model;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Models;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Directed tests that take the signals, the features and their normalisation to the ends of their ranges.
/// </summary>
internal static class FeatureChecks
{
    private const short Top = short.MaxValue, Bottom = short.MinValue;

    // Vectors whose magnitude is a whole number, or lies just below or above full scale.
    private static readonly (short X, short Y, short Z)[] Corners =
    [
        (0, 0, 0), (1, 0, 0), (0, -1, 1), (3, 4, 0), (0, 12, -5), (Top, 0, 0), (0, Top, 255), (256, 0, Top),
        (Bottom, 0, 0), (0, Bottom, 0), (0, 0, Bottom), (Bottom, Bottom, Bottom), (Top, Top, Top),
    ];

    // A feature less its offset, and the gain: on and just past each limit of the subtraction and of the product.
    private static readonly (int Difference, int Gain)[] Products =
    [
        (256, Top), (512, 1 << 14), (256, Bottom), (257, Bottom), (-1, 1), (1, 1), (Top, Top), (Bottom, Bottom),
        (Top, 100), (Top + 1, 100), (Bottom, 100), (Bottom - 1, 100), (2 * Top, 1), (2 * Bottom, 1),
    ];

    public static void Signals(StimulusWriter stimulus)
    {
        IEnumerable<Sample> Wave(Func<int, short> count) =>
            Enumerable.Range(0, stimulus.WarmUpSamples).Select(n => StimulusWriter.OnAllAxes(count(n)));

        stimulus.Play(Corners.Select(axes => new Sample(axes.X, axes.Y, axes.Z, axes.Y, axes.Z, axes.X)));
        stimulus.StartSegment();
        stimulus.Play(
            [.. Wave(_ => Bottom), .. Wave(_ => Top), .. Wave(_ => stimulus.Random.Next(2) == 0 ? Top : Bottom)]);

        // A square wave at a band's frequency gives that band the most power. For a magnitude it swings from 0, as a
        // symmetric wave has a constant magnitude.
        var waves =
            from feature in stimulus.Design.Measures
            from bin in feature.Bins.Select(bins => bins.Last).DefaultIfEmpty(1)
            let period = (double)feature.Window / bin
            select (period, Low: feature.Signal.IsMagnitude() ? (short)0 : Bottom);
        foreach (var (index, (period, low)) in waves.Distinct().Index())
        {
            // A running average starts at its segment's first value, so this also gives its largest step up and down.
            var square = Wave(n => n / period % 1 < 0.5 ? Top : low);
            stimulus.StartSegment();
            stimulus.Play([.. square, .. Wave(_ => 0), .. index == 0 ? square : []]);
        }

        // A single outlier gives the largest kurtosis, and alternating extremes give the largest Haar detail.
        if (stimulus.Design.Features.Any(each => each.Kind == FeatureKind.Kurtosis || each.Source.IsHaar))
        {
            stimulus.StartSegment();
            stimulus.Play([.. Wave(n => n == 1 ? Top : (short)0), .. Wave(n => n % 2 == 0 ? Top : Bottom)]);
            stimulus.Play([.. Wave(n => n % 2 == 0 ? Bottom : Top), .. Wave(n => n == 1 ? Top : Bottom)]);
        }

        // Zeros and then tiny values, for the divisions and the logarithms.
        stimulus.StartSegment();
        stimulus.Play([.. Wave(_ => 0), .. Wave(n => (short)stimulus.Random.Next(-n, n))]);
    }

    public static void Normalisation(StimulusWriter stimulus)
    {
        // The negative baseline makes means, maxima and peaks negative.
        foreach (int level in new[] { -20_000, 0 })
        {
            stimulus.Baseline = level;
            stimulus.StartSegment();
            TryNormalisations(stimulus);
        }

        stimulus.Add(new Transaction.ReadBack());
    }

    private static void TryNormalisations(StimulusWriter stimulus)
    {
        void Decide(Func<int, Normalisation> normalisation)
        {
            var feed = stimulus.PlayUpToDecision();
            stimulus.Load(normalisation: Enumerable.Range(0, stimulus.Design.Features.Count).Select(normalisation));
            stimulus.Add(feed);
        }

        foreach (var (difference, gain) in Products)
        {
            Decide(feature => stimulus.NormalisationFor(feature, difference, gain));
            Decide(feature => stimulus.NormalisationFor(feature, difference, gain, shift: 0));
        }

        for (int shift = 0; shift < 1 << Formats.ShiftBits; shift++)
        {
            Decide(feature =>
                stimulus.NormalisationFor(
                    feature, stimulus.RandomCount() >> (shift % 8), stimulus.RandomCount() >> (shift / 8), shift));
        }
    }
}
