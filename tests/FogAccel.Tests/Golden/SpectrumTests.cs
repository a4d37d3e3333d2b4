using System.Numerics;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Study;
using MathNet.Numerics.IntegralTransforms;

namespace FogAccel.Tests.Golden;

public class SpectrumTests
{
    [Test]
    public void After_24_hours_the_sums_equal_a_direct_DFT_exactly()
    {
        const int Samples = (24 * 3600 * 50) + 37;
        var design = Design.Load("wearable", "feature.1.window=256");
        var frontEnd = new FrontEnd(design);
        var random = new Random(1);
        short Next() => (short)random.Next();
        var last = new Sample[design.LongestWindow];
        for (int n = 0; n < Samples; n++)
        {
            var sample = last[n % last.Length] = new Sample(Next(), Next(), Next(), Next(), Next(), Next());
            frontEnd.Step(new LabelledSample(sample));
        }

        Assert.That(frontEnd.Spectra, Is.Not.Empty);
        foreach (var dft in frontEnd.Spectra)
        {
            var (signal, window, bins, _) = dft.Channel;
            long Direct(int bin, Func<double, double> wave) => Enumerable.Range(Samples - window, window).Sum(n =>
                last[n % last.Length].Axes[signal.Word]
                * (long)Math.Round(16384 * wave(2 * Math.PI * ((long)bin * n % window) / window)));

            var direct = Enumerable.Range(bins.First, bins.Count)
                .SelectMany(bin => new[] { Direct(bin, Math.Cos), -Direct(bin, Math.Sin) });
            Assert.That(dft.Sums.ToArray(), Is.EqualTo(direct));
        }
    }

    [Test]
    public void The_sums_agree_with_an_FFT()
    {
        var samples = SyntheticWalk.Samples(64).Take(1024).ToList();
        var frontEnd = new FrontEnd(Design.Load("baechlin"));
        samples.ForEach(sample => frontEnd.Step(sample));
        Complex[] fft = [.. samples[^256..].Select(each => new Complex(each.Sample.Ax, 0))];
        Fourier.Forward(fft, FourierOptions.Matlab);

        var dft = frontEnd.Spectra.Single();
        var expected = fft.Skip(dft.Channel.Bins.First).Take(dft.Channel.Bins.Count)
            .SelectMany(bin => new[] { bin.Real, bin.Imaginary });
        double tolerance = 1e-4 * fft.Max(bin => bin.Magnitude);
        Assert.That(dft.Sums.ToArray().Select(sum => sum / 16384.0), Is.EqualTo(expected).Within(tolerance));
    }

    [TestCase(0.5, 3, "Whole", 2, 11)]
    [TestCase(3, 8, "Whole", 12, 31)]
    [TestCase(0.25, 2.75, "Half", 1, 11)]
    [TestCase(0, 32, "Half", 1, 127)]
    public void A_band_holds_the_bins_between_its_edges(double low, double high, string edges, int first, int last) =>
        Assert.That(
            new Band(low, high).BinsOf(256, 64, Enum.Parse<BandEdges>(edges)),
            Is.EqualTo(new Bins(first, last)));
}
