using System.Numerics;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Reference;
using FogAccel.Model.Sensors;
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
    [TestCase("stride_time", 0.25, ", cutoff = 10")]
    [TestCase("minimum", -80)]
    [TestCase("kurtosis", 1.5)]
    [TestCase("coefficient_of_variation", 3.5355)]
    [TestCase("largest_amplitude", 50)]
    [TestCase("mean_amplitude", 50.0 / 15)]
    [TestCase("largest_energy", 14400)]
    [TestCase("least_energy", 333.73)]
    [TestCase("mean_energy", 5400)]
    public void A_tone_has_its_textbook_value(string kind, double expected, string keys = "") =>
        AssertValue(kind, keys, n => 20 + (100 * double.SinPi(n / 8.0)), expected);

    // Tones of 100 and 173.2 deg/s in neighbouring bins have a quarter and three quarters of the power.
    [TestCase("spectral_entropy", 0.8113)]
    [TestCase("least_amplitude", 50)]
    [TestCase("largest_amplitude", 86.6)]
    [TestCase("mean_amplitude", 68.3)]
    public void Two_tones_have_their_textbook_value(string kind, double expected) => AssertValue(
        kind, ", band = [4, 5]", n => (100 * double.SinPi(n / 8.0)) + (173.2 * double.SinPi(n * 9 / 64.0)), expected);

    // 400, 200, 500, 900 over and over. Times the root of 2, the approximations are 600 and 1400, and the details
    // are 200 and -400.
    [TestCase("approximation", "mean", 707.11)]
    [TestCase("approximation", "maximum", 989.95)]
    [TestCase("approximation", "minimum", 424.26)]
    [TestCase("approximation", "variance", 80_000)]
    [TestCase("approximation", "largest_energy", 980_000)]
    [TestCase("approximation", "least_energy", 180_000)]
    [TestCase("approximation", "mean_energy", 580_000)]
    [TestCase("detail", "mean", -70.711)]
    [TestCase("detail", "maximum", 141.42)]
    [TestCase("detail", "minimum", -282.84)]
    [TestCase("detail", "variance", 45_000)]
    [TestCase("detail", "largest_energy", 80_000)]
    [TestCase("detail", "least_energy", 20_000)]
    [TestCase("detail", "mean_energy", 50_000)]
    public void Haar_coefficients_have_the_statistics_worked_by_hand(string haar, string kind, double expected) =>
        AssertValue(kind, $", haar = '{haar}'", n => new[] { 400, 200, 500, 900 }[n % 4], expected);

    // Half a sine of 200 deg/s in half a second sweeps 200 / pi degrees, or 1.1111 radians.
    [TestCase("stride_length", 0.8889)]
    [TestCase("velocity", 0.8889)]
    [TestCase("fog_criterion", 0.05 / 5 / 0.9389)]
    public void A_swinging_shank_has_its_pendulum_s_stride(string kind, double expected) =>
        AssertValue(kind, ", leg_m = 0.8", n => 200 * double.SinPi(n / 32.0), expected);

    [TestCase("kurtosis")]
    [TestCase("spectral_entropy")]
    [TestCase("coefficient_of_variation")]
    [TestCase("stride_length")]
    [TestCase("velocity")]
    public void Stillness_has_zero_where_the_textbook_divides_by_nothing(string kind) =>
        AssertValue(kind, "", _ => 0, 0);

    // A deviation of 1,000 counts, over a mean of one count in 128 samples
    [Test]
    public void A_mean_of_zero_counts_as_the_least_that_is_not() =>
        AssertValue("coefficient_of_variation", "", n => n % 2 == 0 ? 70 : -70, 128_000);

    [Test]
    public void Every_feature_follows_the_floating_point_reference([Values] bool log) =>
        AssertFollowed(TestDesigns.Catalogue(log), SyntheticWalk.Samples(50, seed: 3).Take(3000));

    [Test]
    [NeedsData]
    public void Every_feature_follows_it_on_a_patient([Values] bool log) => AssertFollowed(
        TestDesigns.Catalogue(log),
        Recording.Read(PublicData.Require("stanford/pt1_visit_24_tbc_walklr_0_trial_2.csv"), 50).Samples);

    [Test]
    [NeedsData]
    public void Every_feature_of_the_insoles_follows_it_on_a_patient()
    {
        var design = TestDesigns.EverySensor;
        design = design.WithFeatures(design.Features.Select(each => each.Settings).Where(each => each.ReadsInsoles));
        var forces = Recording.Read(PublicData.Require("insoles/JuPt01_01.txt"), 100).Samples.Take(4000);

        // Early in a stance the velocity's spectrum is a few amplitude steps high, so more decisions are coarse.
        AssertFollowed(
            design, forces.Select(each => LabelledSample.Of([.. new short[18], .. each.More.Span])), share: 0.85);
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

        Assert.That(golden.FrontEnd.SignalValues[^1], Is.EqualTo(short.MaxValue));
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

    private static void AssertValue(string kind, string keys, Func<int, double> degreesPerSecond, double expected)
    {
        var design = Design.Parse($"sample_rate = 64\nfeature = [{{ kind = '{kind}', signal = 'gz'{keys} }}]", "one");
        var (frontEnd, reference) = (new FrontEnd(design), new FloatFeature(design.Features[0], 64));
        for (int n = 0; n < 400; n++)
        {
            var sample = new LabelledSample(new Sample { Gz = (short)Math.Round(degreesPerSecond(n) / 0.07) });
            frontEnd.Step(sample);
            reference.Add(sample);
        }

        Assert.That(design.Features[0].ToPhysical(frontEnd.Features[0]), Is.EqualTo(expected).Within(0.5).Percent);
        Assert.That(reference.Value(), Is.EqualTo(expected).Within(0.3).Percent, "the reference");
    }

    private static void AssertFollowed(Design design, IEnumerable<LabelledSample> samples, double share = 0.95)
    {
        var model = Trainer.OnSyntheticWalk(design);
        var (golden, reference) = (new GoldenModel(model), new FloatReference(model));
        int[] close = new int[design.Features.Count];
        int all = 0, moving = 0, agreed = 0;
        foreach (var sample in samples)
        {
            var (detection, score) = (golden.Step(sample), reference.Step(sample));
            (all, agreed) = (all + 1, agreed + (detection.Fog == (score >= 0.5) ? 1 : 0));
            moving += golden.Activity == Activity.Moving ? 1 : 0;
            foreach (var (i, feature) in design.Features.Index().Where(_ => golden.Activity == Activity.Moving))
            {
                // Within 3%, or a step: the steps of the smallest values are coarser than that.
                double Linear(double value) => feature.Log ? Math.Pow(2, value) : value;
                double exact = Linear(reference.Features[i]), integer = Linear(feature.ToPhysical(golden.Features[i]));
                double step = feature switch
                {
                    { Kind: FeatureKind.FreezeIndex, Log: true } => 0,

                    // A sample within a count of the limit may stray on one side only.
                    { Source.Derivation: Derivation.StrayStep } => 0.6,
                    { Source.Derivation: Derivation.Straying } => 1.01 * feature.Step,
                    _ => feature.Step,
                };
                close[i] += Math.Abs(exact - integer) <= Math.Max(0.03 * Math.Abs(exact), step) ? 1 : 0;
            }
        }

        Assert.That(moving, Is.GreaterThan(0.6 * all / design.Decision.Every));
        Assert.That(design.FeatureNames.Zip(close).Where(each => each.Second < share * moving), Is.Empty);
        Assert.That(agreed, Is.AtLeast(0.99 * all));
    }
}
