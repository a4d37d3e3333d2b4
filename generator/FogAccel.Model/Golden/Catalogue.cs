namespace FogAccel.Model;

/// <summary>The definition of each feature in integers. <see cref="Feature.Step"/> gives their worth.</summary>
internal static class Catalogue
{
    /// <summary>A function that gives the feature's present value.</summary>
    public static Func<long> Define(Feature feature, SlidingDft[] spectra, History[] histories, StrideTracker[] strides)
    {
        var linear = feature.Settings switch
        {
            { IsSpectral: true } => Spectral(feature, spectra),
            { IsStride: true } => Stride(feature.Kind, strides.Single(stride => stride.Source == feature.Stride)),
            _ => Temporal(feature.Kind, histories[(int)feature.Signal], feature.Window),
        };

        // The freeze index takes its logarithms before it divides.
        return feature.Log && feature.Kind != FeatureKind.FreezeIndex ? () => Fixed.Log2(linear()) : linear;
    }

    private static Func<long> Spectral(Feature feature, SlidingDft[] spectra)
    {
        SlidingDft[] axes =
        [
            .. spectra.Where(dft =>
                dft.Channel.Window == feature.Window && feature.Signal.Axes().Contains(dft.Channel.Signal)),
        ];
        var (edges, first, second) = (feature.Settings.Edges, feature.Bins[0], feature.Bins[^1]);
        return feature.Kind switch
        {
            FeatureKind.FreezeIndex when feature.Log =>
                () => Fixed.Log2(Power(axes, first, edges)) - Fixed.Log2(Power(axes, second, edges)),
            FeatureKind.FreezeIndex => () => Fixed.Quotient(Power(axes, first, edges), Power(axes, second, edges)),
            FeatureKind.MeanFrequency => () => MeanBin(axes[0], first),
            FeatureKind.DominantFrequency => () => StrongestBin(axes[0], first),
            _ => () => Power(axes, first, edges),
        };
    }

    private static Func<long> Temporal(FeatureKind kind, History history, int window) => kind switch
    {
        FeatureKind.Mean => () => Sum(history.Window(window)),
        FeatureKind.Rms => () => Fixed.Root(SquaresAbout(0, history.Window(window))),
        FeatureKind.Variance => () => Scatter(history.Window(window)),
        FeatureKind.StandardDeviation => () => Fixed.Root(Scatter(history.Window(window))),
        FeatureKind.Maximum => () => Extremes(history.Window(window)).Max,
        _ => () => Spread(history.Window(window)),
    };

    private static Func<long> Stride(FeatureKind kind, StrideTracker stride) =>
        kind == FeatureKind.StridePeak ? () => stride.Peak : () => stride.Time;

    // With half edges the inner bins count twice, and the feature's step is halved.
    private static long Power(SlidingDft[] axes, Bins bins, BandEdges edges)
    {
        long power = 0;
        foreach (var axis in axes)
        {
            power += axis.Power(bins) + (edges == BandEdges.Half ? axis.Power(bins.Inner) : 0);
        }

        return power;
    }

    private static long MeanBin(SlidingDft spectrum, Bins bins)
    {
        long moment = 0;
        for (int bin = bins.First; bin <= bins.Last; bin++)
        {
            moment += bin * spectrum.Power(new Bins(bin, bin));
        }

        return Fixed.Quotient(moment, spectrum.Power(bins));
    }

    // Of equal bins, the lowest.
    private static long StrongestBin(SlidingDft spectrum, Bins bins)
    {
        (long Power, int Bin) strongest = (0, bins.First);
        for (int bin = bins.First; bin <= bins.Last; bin++)
        {
            long power = spectrum.Power(new Bins(bin, bin));
            strongest = power > strongest.Power ? (power, bin) : strongest;
        }

        return strongest.Bin;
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
    private static long Scatter(ReadOnlySpan<short> window) =>
        SquaresAbout(Sum(window) >> Fixed.Exponent(window.Length), window);

    private static long SquaresAbout(long centre, ReadOnlySpan<short> window)
    {
        long sum = 0;
        foreach (short sample in window)
        {
            sum += (sample - centre) * (sample - centre);
        }

        return sum;
    }

    private static long Spread(ReadOnlySpan<short> window)
    {
        var (min, max) = Extremes(window);
        return max - min;
    }

    private static (int Min, int Max) Extremes(ReadOnlySpan<short> window)
    {
        var (min, max) = (int.MaxValue, int.MinValue);
        foreach (short sample in window)
        {
            (min, max) = (Math.Min(min, sample), Math.Max(max, sample));
        }

        return (min, max);
    }
}
