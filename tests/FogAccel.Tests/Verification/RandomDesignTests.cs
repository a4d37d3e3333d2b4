using FogAccel.Model.Features;

namespace FogAccel.Tests.Verification;

[NeedsTools]
public class RandomDesignTests
{
    [TestCase(1)]
    [TestCase(2)]
    [TestCase(3, Category = "Bench")]
    [TestCase(4, Category = "Bench")]
    [TestCase(5)]
    [TestCase(6)]
    public async Task A_random_design_is_clean_and_equals_the_golden_model(int seed) =>
        Assert.That(await RandomTrial.Draw((ulong)seed).FindFaultAsync(), Is.Null);

    [TestCase(false)]
    [TestCase(true, Category = "Bench")]
    public async Task Every_feature_of_the_catalogue_equals_the_golden_model(bool log)
    {
        var design = TestDesigns.Catalogue(log);
        var features = design.Features.Concat(TestDesigns.EverySensor.Features);

        Assert.That(features.Select(feature => feature.Kind), Is.SupersetOf(Enum.GetValues<FeatureKind>()));
        Assert.That(await RandomTrial.Draw(1, design).FindFaultAsync(), Is.Null);
    }

    [Test]
    public async Task Three_sensors_and_insoles_equal_the_golden_model() =>
        Assert.That(await RandomTrial.Draw(1, TestDesigns.EverySensor).FindFaultAsync(), Is.Null);
}
