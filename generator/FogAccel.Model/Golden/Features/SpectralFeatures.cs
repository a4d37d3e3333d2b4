using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;

namespace FogAccel.Model.Golden.Features;

/// <summary>The golden model's spectral features, in integers, from the bins of a window's DFT.</summary>
internal static class SpectralFeatures
{
    public static Func<long> Define(Feature feature, SlidingDft[] spectra)
    {
        SlidingDft[] axes =
        [
            .. spectra.Where(dft =>
                dft.Channel.Window == feature.Window && feature.Source.Axes().Contains(dft.Channel.Source)),
        ];
        var (edges, first, second) = (feature.Settings.Edges, feature.Bins[0], feature.Bins[^1]);
        long[] powers = new long[first.Count];
        Span<long> ByBin()
        {
            for (int i = 0; i < powers.Length; i++)
            {
                powers[i] = axes[0].Power(new Bins(first.First + i, first.First + i));
            }

            return powers;
        }

        return feature.Kind switch
        {
            FeatureKind.FreezeIndex when feature.Log =>
                () => Fixed.Log2(Power(axes, first, edges)) - Fixed.Log2(Power(axes, second, edges)),
            FeatureKind.FreezeIndex => () => Fixed.Quotient(Power(axes, first, edges), Power(axes, second, edges)),
            FeatureKind.MeanFrequency => () => MeanBin(ByBin(), first.First),
            FeatureKind.DominantFrequency => () => first.First + Strongest(ByBin()),
            FeatureKind.SpectralEntropy => () => Entropy(ByBin()),
            FeatureKind.LargestAmplitude => () => Fixed.Root(Extremes(ByBin()).Most),
            FeatureKind.LeastAmplitude => () => Fixed.Root(Extremes(ByBin()).Least),
            FeatureKind.MeanAmplitude => () => Amplitudes(ByBin()),
            FeatureKind.BandPower or FeatureKind.TotalPower => () => Power(axes, first, edges),
            _ => throw feature.Settings.Undefined(nameof(SpectralFeatures)),
        };
    }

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

    private static long MeanBin(Span<long> powers, int firstBin)
    {
        long moment = 0;
        for (int i = 0; i < powers.Length; i++)
        {
            moment += (firstBin + i) * powers[i];
        }

        return Fixed.Quotient(moment, Vectors.Sum(powers));
    }

    // Of equal bins, the lowest.
    private static int Strongest(Span<long> powers) => powers.IndexOf(Extremes(powers).Most);

    private static (long Least, long Most) Extremes(Span<long> powers)
    {
        var (least, most) = (long.MaxValue, 0L);
        foreach (long power in powers)
        {
            (least, most) = (Math.Min(least, power), Math.Max(most, power));
        }

        return (least, most);
    }

    private static long Entropy(Span<long> powers)
    {
        long whole = Vectors.Sum(powers), entropy = 0;
        foreach (long power in powers)
        {
            long share = GoldenFeatures.Share(power, whole);
            entropy += share * ((Feature.ShareBits << Fixed.LogFraction) - Fixed.Log2(share));
        }

        return entropy;
    }

    private static long Amplitudes(Span<long> powers)
    {
        long sum = 0;
        foreach (long power in powers)
        {
            sum += Fixed.Root(power);
        }

        return sum;
    }
}
