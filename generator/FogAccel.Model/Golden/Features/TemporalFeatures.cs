using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Model.Golden.Features;

/// <summary>The golden model's statistics of a window's samples, and its sums of insole events, in integers.</summary>
internal static class TemporalFeatures
{
    public static Func<long> Define(Feature feature, History history)
    {
        int length = feature.Window;
        short[]? coefficients = feature.Source.IsHaar ? new short[length] : null;
        ReadOnlySpan<short> Window() =>
            coefficients is null ? history.Window(length) : Paired(history.Window(length), coefficients);

        return feature.Kind switch
        {
            FeatureKind.Rms => () => Fixed.Root(SquaresAbout(0, Window())),
            FeatureKind.Variance => () => Scatter(Window()),
            FeatureKind.StandardDeviation => () => Fixed.Root(Scatter(Window())),
            FeatureKind.CoefficientOfVariation => () => Variation(Window()),
            FeatureKind.Kurtosis => () => SquaredShares(Window()),
            FeatureKind.Maximum => () => Extremes(Window()).Max,
            FeatureKind.Minimum => () => Extremes(Window()).Min,
            FeatureKind.Range => () => Spread(Window()),
            FeatureKind.LargestEnergy => () => Extremes(Window(), squared: true).Max,
            FeatureKind.LeastEnergy => () => Extremes(Window(), squared: true).Min,
            FeatureKind.MeanEnergy => () => SquaresAbout(0, Window()),
            FeatureKind.Mean => () => Sum(Window()),
            _ when feature.Settings.Family == FeatureFamily.Pressure => () => Sum(Window()),
            _ => throw feature.Settings.Undefined(nameof(TemporalFeatures)),
        };
    }

    // A pair's coefficient is kept with its later sample. It stands for both, which changes no statistic.
    private static short[] Paired(ReadOnlySpan<short> window, short[] coefficients)
    {
        for (int n = 0; n < window.Length; n++)
        {
            coefficients[n] = window[n | 1];
        }

        return coefficients;
    }

    private static long Sum(ReadOnlySpan<short> window)
    {
        long sum = 0;
        foreach (short sample in window)
        {
            sum += sample;
        }

        return sum;
    }

    // The mean is rounded down to a count, which adds less than one count squared to the variance.
    private static long Centre(ReadOnlySpan<short> window) => Sum(window) >> Fixed.Exponent(window.Length);

    private static long Scatter(ReadOnlySpan<short> window) => SquaresAbout(Centre(window), window);

    private static long SquaresAbout(long centre, ReadOnlySpan<short> window)
    {
        long sum = 0;
        foreach (short sample in window)
        {
            sum += (sample - centre) * (sample - centre);
        }

        return sum;
    }

    // A sum of zero counts as one, the least that any other can be.
    private static long Variation(ReadOnlySpan<short> window) =>
        (Fixed.Root(Scatter(window)) << Feature.VariationFraction) / Math.Max(Math.Abs(Sum(window)), 1);

    // The kurtosis is N times this, and needs no fourth power in this form.
    private static long SquaredShares(ReadOnlySpan<short> window)
    {
        long centre = Centre(window), scatter = SquaresAbout(centre, window), sum = 0;
        foreach (short sample in window)
        {
            long share = GoldenFeatures.Share((sample - centre) * (sample - centre), scatter);
            sum += share * share;
        }

        return sum;
    }

    private static long Spread(ReadOnlySpan<short> window)
    {
        var (min, max) = Extremes(window);
        return max - min;
    }

    private static (int Min, int Max) Extremes(ReadOnlySpan<short> window, bool squared = false)
    {
        var (min, max) = (int.MaxValue, int.MinValue);
        foreach (short sample in window)
        {
            int value = squared ? sample * sample : sample;
            (min, max) = (Math.Min(min, value), Math.Max(max, value));
        }

        return (min, max);
    }
}
