using System.Numerics;
using FogAccel.Study;

namespace FogAccel.Tests.Golden;

public class FeatureTests
{
    // 20 + 100 sin(2 pi t / 16) deg/s at 64 Hz: a 4 Hz tone that sits in a bin, and whose samples hit its peaks.
    [TestCase("band_power", 2500)]
    [TestCase("total_power", 2500)]
    [TestCase("mean_frequency", 4)]
    [TestCase("dominant_frequency", 4)]
    [TestCase("mean", 20)]
    [TestCase("rms", 73.485)]
    [TestCase("variance", 5000)]
    [TestCase("standard_deviation", 70.711)]
    [TestCase("maximum", 120)]
    [TestCase("range", 200)]
    [TestCase("stride_time", 0.25)]
    public void A_tone_has_its_textbook_value(string kind, double expected)
    {
        string cutoff = kind == "stride_time" ? "cutoff = 10" : "";
        var design = Design.Parse($"sample_rate = 64\n[[feature]]\nkind = '{kind}'\nsignal = 'gz'\n{cutoff}", "tone");
        var frontEnd = new FrontEnd(design);
        for (int n = 0; n < 300; n++)
        {
            double tone = 20 + (100 * double.SinPi(n / 8.0));
            frontEnd.Step(new LabelledSample(new Sample { Gz = (short)Math.Round(tone / 0.07) }));
        }

        Assert.That(design.Features[0].ToPhysical(frontEnd.Features[0]), Is.EqualTo(expected).Within(0.3).Percent);
    }

    [Test]
    public void Every_feature_follows_the_floating_point_reference([Values] bool log)
    {
        var model = Trainer.OnSyntheticWalk(TestDesigns.Catalogue(log));
        var (golden, reference) = (new GoldenModel(model), new FloatReference(model));
        var features = model.Design.Features;
        int[] close = new int[features.Count];
        int moving = 0, agreed = 0;
        foreach (var sample in SyntheticWalk.Samples(50, seed: 3).Take(3000))
        {
            var (detection, score) = (golden.Step(sample), reference.Step(sample));
            agreed += detection.Fog == (score >= 0.5) ? 1 : 0;
            if (golden.Activity == Activity.Moving)
            {
                moving++;
                foreach (var (i, feature) in features.Index())
                {
                    // Within 3%, or a step: the steps of the smallest values are coarser than that.
                    double Linear(double value) => log ? Math.Pow(2, value) : value;
                    double exact = Linear(reference.Features[i]);
                    double integer = Linear(feature.ToPhysical(golden.Features[i]));
                    double step = feature is { Kind: FeatureKind.FreezeIndex, Log: true } ? 0 : feature.Step;
                    close[i] += Math.Abs(exact - integer) <= Math.Max(0.03 * Math.Abs(exact), step) ? 1 : 0;
                }
            }
        }

        Assert.That(moving, Is.GreaterThan(2000));
        Assert.That(model.Design.FeatureNames.Zip(close).Where(each => each.Second < 0.95 * moving), Is.Empty);
        Assert.That(agreed, Is.GreaterThan(0.99 * 3000));
    }

    [TestCase(0, 1)]
    [TestCase(3, 0.70711)]
    [TestCase(10, 0.00475)]
    public void The_stride_filter_is_a_fourth_order_Butterworth(double hertz, double gain)
    {
        var delay = Complex.FromPolarCoordinates(1, -2 * Math.PI * hertz / 50);
        var response = Butterworth.Quantise(3, 50).Aggregate(Complex.One, (product, s) =>
            product * (s.B0 + (s.B1 * delay) + (s.B0 * delay * delay))
                / (65536 - (s.A1 * delay) - (s.A2 * delay * delay)));

        Assert.That(response.Magnitude, Is.EqualTo(gain).Within(0.2).Percent);
    }

    [Test]
    public void Full_scale_is_clipped_and_counted()
    {
        var golden = new GoldenModel(TrainedModel.Shipped("mikos"));

        golden.Step(new LabelledSample(new Sample(short.MinValue, short.MinValue, short.MinValue, 0, 0, 0)));

        Assert.That(golden.FrontEnd.SignalValues[(int)Signal.AccelMagnitude], Is.EqualTo(short.MaxValue));
        Assert.That(golden.Saturations.Magnitude, Is.EqualTo(1));
    }

    [TestCase(0, 32)]
    [TestCase(2, 132)]
    public void The_gate_shuts_on_stillness_once_its_memory_of_walking_has_run_out(double memory, int latest)
    {
        var frontEnd = new FrontEnd(TestDesigns.EveryModule.With($"gate.memory_s={memory}"));
        foreach (var sample in SyntheticWalk.Samples(50).Take(300))
        {
            frontEnd.Step(sample);
        }

        var still = new LabelledSample(new Sample { Ax = 4098 });
        int open = Enumerable.Range(0, 500).Count(_ => frontEnd.Step(still) == Activity.Moving);

        Assert.That(open, Is.InRange(latest - 15, latest));
    }
}
