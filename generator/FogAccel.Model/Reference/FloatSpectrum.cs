using System.Numerics;
using FogAccel.Model.Features;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;

namespace FogAccel.Model.Reference;

/// <summary>A spectral feature in doubles, from an FFT of each of its axes' windows.</summary>
internal sealed class FloatSpectrum(Feature feature, int sampleRate, double[][] windows)
{
    private const double Nothing = 1e-30;

    private readonly double[] _power = PowerOf(windows);

    public double Value()
    {
        var band = InBand(feature.Bands[0].Band);
        var amplitudes = band.Select(bin => Math.Sqrt(_power[bin]));
        double area = Area(band);
        return feature.Kind switch
        {
            FeatureKind.FreezeIndex => area / Area(InBand(feature.Bands[1].Band)),
            FeatureKind.MeanFrequency => band.Sum(bin => Hertz(bin) * _power[bin]) / area,
            FeatureKind.DominantFrequency => Hertz(band.MaxBy(bin => _power[bin])),
            FeatureKind.SpectralEntropy => -band.Where(bin => _power[bin] > Nothing)
                .Select(bin => _power[bin] / area).Sum(share => share * Math.Log2(share)),
            FeatureKind.LargestAmplitude => amplitudes.Max(),
            FeatureKind.LeastAmplitude => amplitudes.Min(),
            FeatureKind.MeanAmplitude => amplitudes.Average(),
            FeatureKind.BandPower or FeatureKind.TotalPower => area,
            _ => throw feature.Settings.Undefined(nameof(FloatSpectrum)),
        };
    }

    private static double[] PowerOf(double[][] windows)
    {
        double[] power = new double[windows[0].Length / 2];
        foreach (double[] window in windows)
        {
            Complex[] spectrum = [.. window.Select(value => new Complex(value / window.Length, 0))];
            Fourier.Forward(spectrum, FourierOptions.NoScaling);
            for (int bin = 0; bin < power.Length; bin++)
            {
                power[bin] += spectrum[bin].MagnitudeSquared();
            }
        }

        return power;
    }

    private double Area(List<int> bins) => Math.Max(Nothing, bins.Sum(bin => _power[bin])
        - (feature.Settings.Edges == BandEdges.Half ? (_power[bins[0]] + _power[bins[^1]]) / 2 : 0));

    private List<int> InBand(Band band) =>
    [
        .. Enumerable.Range(1, (feature.Window / 2) - 1).Where(bin => Hertz(bin) >= band.Low
            && (feature.Settings.Edges == BandEdges.Half ? Hertz(bin) <= band.High : Hertz(bin) < band.High)),
    ];

    private double Hertz(int bin) => (double)bin * sampleRate / feature.Window;
}
