using System.Numerics;
using MathNet.Numerics;
using MathNet.Numerics.IntegralTransforms;
using MathNet.Numerics.Statistics;

namespace FogAccel.Model;

/// <summary>A feature as a textbook computes it: in doubles, in physical units, from a fresh FFT each time.</summary>
internal sealed class FloatFeature(Feature feature, int sampleRate)
{
    private readonly Signal[] _axes = feature.Signal.Axes();
    private readonly double[][] _windows = [.. feature.Signal.Axes().Select(_ => new double[feature.Window])];
    private readonly FloatStride? _stride =
        feature.Settings.IsStride ? new FloatStride(feature.Stride, sampleRate) : null;

    public void Add(Sample sample)
    {
        foreach (var (axis, window) in _axes.Zip(_windows))
        {
            Array.Copy(window, 1, window, 0, window.Length - 1);
            window[^1] = Counts(sample, axis) * axis.Count();
        }

        _stride?.Add(_windows[0][^1]);
    }

    /// <summary>As <see cref="Feature.ToPhysical"/> gives it.</summary>
    public double Value()
    {
        double value = feature.Settings.IsSpectral ? Spectral(PowerSpectrum()) : Temporal(_windows[0]);

        // The hardware cannot tell anything below one step from zero, which has no logarithm.
        double floor = feature.Kind == FeatureKind.FreezeIndex ? 1e-12 : feature.Step;
        return feature.Log ? Math.Log2(Math.Max(value, floor)) : value;
    }

    private static double Counts(Sample sample, Signal signal) => signal switch
    {
        Signal.AccelMagnitude => Length(sample, Signal.Accel),
        Signal.GyroMagnitude => Length(sample, Signal.Gyro),
        _ => sample.Axes[(int)signal],
    };

    private static double Length(Sample sample, Signal sensor) =>
        Math.Sqrt(sensor.Axes().Sum(axis => Math.Pow(Counts(sample, axis), 2)));

    private double Temporal(double[] window) => feature.Kind switch
    {
        FeatureKind.Mean => window.Mean(),
        FeatureKind.Rms => window.RootMeanSquare(),
        FeatureKind.Variance => window.PopulationVariance(),
        FeatureKind.StandardDeviation => window.PopulationStandardDeviation(),
        FeatureKind.Maximum => window.Maximum(),
        FeatureKind.Range => window.Maximum() - window.Minimum(),
        FeatureKind.StridePeak => _stride!.Peak,
        _ => _stride!.Time,
    };

    private double Spectral(double[] power)
    {
        var band = InBand(feature.Bands[0].Band);
        double Area(List<int> bins) => Math.Max(1e-30, bins.Sum(bin => power[bin])
            - (feature.Settings.Edges == BandEdges.Half ? (power[bins[0]] + power[bins[^1]]) / 2 : 0));

        return feature.Kind switch
        {
            FeatureKind.FreezeIndex => Area(band) / Area(InBand(feature.Bands[1].Band)),
            FeatureKind.MeanFrequency => band.Sum(bin => Hertz(bin) * power[bin]) / Area(band),
            FeatureKind.DominantFrequency => Hertz(band.MaxBy(bin => power[bin])),
            _ => Area(band),
        };
    }

    private List<int> InBand(Band band) =>
    [
        .. Enumerable.Range(1, (feature.Window / 2) - 1).Where(bin => Hertz(bin) >= band.Low
            && (feature.Settings.Edges == BandEdges.Half ? Hertz(bin) <= band.High : Hertz(bin) < band.High)),
    ];

    private double Hertz(int bin) => (double)bin * sampleRate / feature.Window;

    private double[] PowerSpectrum()
    {
        double[] power = new double[feature.Window / 2];
        foreach (double[] window in _windows)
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
}
