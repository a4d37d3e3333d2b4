using System.Text.Json.Nodes;

namespace FogAccel.Tests.Verification;

[NeedsTools]
[NeedsData]
public class RecordingTests
{
    private const string Laboratory = "turning/SUB01_1.txt", DailyLife = "daily/hugadb/H10_various00L.csv";

    [Test]
    [Bench]
    public Task The_core_is_bit_exact_on_a_turning_patient(
        [Values("mikos", "wearable")] string preset, [Values("off", "supervised", "unsupervised")] string learn) =>
        Verify(Laboratory, preset, learn, leastSamples: 6000);

    [TestCase(Laboratory, "supervised")]
    [TestCase(Laboratory, "unsupervised")]
    [TestCase(Laboratory, "off", Category = "Bench")]
    [TestCase(DailyLife, "off")]
    [TestCase(DailyLife, "supervised", Category = "Bench")]
    [TestCase(DailyLife, "unsupervised", Category = "Bench")]
    public Task The_default_core_is_bit_exact_in_the_laboratory_and_in_daily_life(string recording, string learn) =>
        Verify(recording, "everyday", learn, leastSamples: 6000);

    [Test]
    [Bench]
    public Task The_trees_are_bit_exact_on_a_turning_patient() =>
        Verify(Laboratory, "pardoel", "off", leastSamples: 6000);

    [TestCase("accel", "supervised")]
    [TestCase("baechlin", "off", Category = "Bench")]
    public Task The_core_is_bit_exact_on_a_daphnet_patient(string preset, string learn) =>
        Verify("daphnet/S02R01.txt", preset, learn, leastSamples: 50_000);

    private static async Task Verify(string recording, string preset, string learn, int leastSamples)
    {
        using var scratch = new Scratch();

        string path = PublicData.Require(recording);
        var result = await scratch.Run("verify", path, "--design", preset, "--learn", learn, "--json");

        Assert.That(result.ExitCode, Is.Zero, result.StandardOutput + result.StandardError);
        var verdict = JsonNode.Parse(result.StandardOutput);
        var learning = verdict["learning"];
        Assert.That(((bool)verdict["ok"], (int)verdict["mismatches"]), Is.EqualTo((true, 0)));
        Assert.That((int)verdict["samples"], Is.AtLeast(leastSamples));

        // A healthy gait lies too far from the patients' to be self-labelled.
        bool learns = learn == "supervised" || (learn == "unsupervised" && recording != DailyLife);
        Assert.That((int)learning["steps"] > 0 && (int)learning["weights_moved"] > 0, Is.EqualTo(learns));
        Assert.That((int)learning["turned_down"] > 0, Is.EqualTo(learn == "unsupervised"));
    }
}
