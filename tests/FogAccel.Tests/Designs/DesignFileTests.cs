using FogAccel.Hdl.Core;
using FogAccel.Model.Features;
using FogAccel.Model.Learning;

namespace FogAccel.Tests.Designs;

public class DesignFileTests
{
    private const string Valid = """
        sample_rate = 50

        [[feature]]
        kind = "band_power"
        signal = "accel"
        window = 128
        band = [0.5, 3]

        [network]
        hidden = 5
        """;

    [TestCase("hidden = 5", "hiden = 5", "my.toml:10: network.hiden: unknown key", "hidden, word_bits")]
    [TestCase("[network]", "[netwrok]", "my.toml:10: netwrok.hidden: unknown table", "network")]
    [TestCase("hidden = 5", "hidden = \"five\"", "my.toml:10: network.hidden: \"five\"", "whole number from 1 to 32")]
    [TestCase("hidden = 5", "hidden = 2.5", "my.toml:10: network.hidden: 2.5", "whole number")]
    [TestCase("hidden = 5", "hidden = 33", "my.toml:10: network.hidden: 33", "1 to 32")]
    [TestCase("hidden = 5", "hidden = nan", "my.toml:10: network.hidden", "1 to 32")]
    [TestCase("hidden = 5", "hidden = 5\nhidden = 6", "my.toml:11", "hidden")]
    [TestCase("hidden = 5", "hidden = = 5", "my.toml:10", "not valid TOML")]
    [TestCase("hidden = 5", "weight_bits = 31", "my.toml:10: network.weight_bits", "16 to 30")]
    [TestCase("window = 128", "window = 100", "my.toml:6: feature.1.window: 100", "power of two from 32 to 512")]
    [TestCase("window = 128", "cutoff = 3", "my.toml:6: feature.1.cutoff", "window, band")]
    [TestCase("[0.5, 3]", "[0.5, 0.6]", "my.toml:7: feature.1.band", "no bin")]
    [TestCase("[0.5, 3]", "[20, 30]", "my.toml:7: feature.1.band", "25 Hz")]
    [TestCase("[0.5, 3]", "[3, 0.5]", "my.toml:7: feature.1.band", "low < high")]
    [TestCase("\"band_power\"", "\"loudness\"", "my.toml:4: feature.1.kind", "freeze_index")]
    [TestCase("\"band_power\"", "\"mean_frequency\"", "my.toml:5: feature.1.signal", "one axis")]
    [TestCase("signal = \"accel\"", "", "my.toml:3: feature.1.signal: missing", "gyro_magnitude")]
    [TestCase("[[feature]]", "[feature]", "my.toml:4: feature.kind", "[[feature]]")]
    [TestCase("sample_rate = 50", "sample_rate = 900", "my.toml:1: sample_rate", "10 to 500")]
    [TestCase("sample_rate = 50", "format = 2", "my.toml:1: format", "newer fogaccel")]
    public void A_fault_is_refused_with_file_line_key_and_what_is_allowed(
        string good, string bad, string place, string allowed)
    {
        var error = Assert.Throws<FogAccelException>(() => Design.Parse(Valid.Replace(good, bad), "my.toml"));

        Assert.That(error.Kind, Is.EqualTo(FailureKind.BadInput));
        Assert.That(error.Message, Does.StartWith(place).And.Contain(allowed));
    }

    [Test]
    public void A_design_without_features_is_refused() =>
        Assert.That(() => Design.Parse("", "my.toml"), Throws.Exception.With.Message.Contain("1 to 64 [[feature]]"));

    [Test]
    public void A_design_too_slow_for_its_rate_is_refused_at_that_key()
    {
        string[] heavy = ["feature.*.band=[8,200]", "network.hidden=32", "learning.batch=128"];
        string more = "\n[[feature]]\nkind = 'band_power'\nsignal = 'gyro'";
        var design = Design.Parse(Valid.Replace("= 50", "= 500") + more + more + more, "my.toml", heavy);

        Assert.That(
            () => HardwareLimits.Require(design),
            Throws.Exception.With.Message.StartWith("my.toml:1: sample_rate").And.Message.Contain("network.lanes"));
        Assert.That(() => HardwareLimits.Require(design.With("network.lanes=8")), Throws.Nothing);
    }

    [Test]
    public void Overrides_take_numbers_fractions_bare_words_and_every_feature()
    {
        var design = Design.Load(
            "wearable", "learning.rate=1/64", "learning.policy=fifo", "feature.*.window=256", "feature.2.band=[4, 6]");

        Assert.That((design.Learning.Rate, design.Learning.Policy), Is.EqualTo((1.0 / 64, BatchPolicy.Fifo)));
        Assert.That(design.Features.Select(feature => feature.Window), Is.All.EqualTo(256));
        Assert.That(design.Features[1].Settings.Band, Is.EqualTo(new Band(4, 6)));
    }

    [Test]
    public void An_override_is_not_tripped_by_keys_that_a_feature_lacks()
    {
        Assert.That(Design.Load("mikos", "feature.*.window=32").Features[1].Settings,
            Is.EqualTo(Design.Load("mikos").Features[1].Settings));
        Assert.That(Design.Load("wearable", "feature.1.kind=total_power").FeatureNames[0], Does.Contain("total_power"));
        Assert.That(() => Design.Load("mikos", "feature.2.window=32"), Throws.Exception.With.Message.Contain("such"));
    }

    [TestCase("network.hidden=0", "1 to 32")]
    [TestCase("network.hidden", "key=value")]
    [TestCase("feature.9.window=64", "unknown table")]
    public void A_bad_override_is_named(string assignment, string cause) => Assert.That(
        () => Design.Parse(Valid, "my.toml", assignment),
        Throws.Exception.With.Message.StartWith($"--set {assignment}").And.Message.Contain(cause));

    [Test]
    public void A_written_design_reads_back_the_same(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset)
    {
        var design = Design.Load(preset, "name=\"a \\\"quoted\\\" \\\\ name\"");

        Assert.That(Design.Parse(design.ToToml(), "again").Tables, Is.EqualTo(design.Tables));
    }

    [Test]
    public void Spelling_out_a_default_changes_no_fingerprint()
    {
        var (terse, full) = (Design.Parse(Valid, "a"), Design.Parse(Valid, "b", "network.lanes=1", "name=other"));
        var moreLanes = terse.With("network.lanes=2");

        Assert.That((full.Fingerprint, full.ModelFingerprint), Is.EqualTo((terse.Fingerprint, terse.ModelFingerprint)));
        Assert.That(moreLanes.Fingerprint, Is.Not.EqualTo(terse.Fingerprint));
        Assert.That(moreLanes.ModelFingerprint, Is.EqualTo(terse.ModelFingerprint));
    }
}
