using System.IO.Compression;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Stored;

/// <summary>Files as format 1 wrote them. They must open, and mean the same, in every later release.</summary>
public class StoredFileTests
{
    private static readonly string Folder = Path.Combine(Checkout.Root, "tests", "FogAccel.Tests", "Stored");

    // The design file leaves most keys to their defaults, and the model file spells them all out.
    [Test]
    public void No_default_has_changed() => Assert.That(
        Design.Load(Path.Combine(Folder, "design-1.toml")).Tables,
        Is.EqualTo(TrainedModel.Load(Path.Combine(Folder, "model-1.json")).Design.Tables));

    // The second release generated this folder. Its core has every unit directly in fog_core.
    [Test]
    [NeedsTools]
    public async Task A_released_folder_still_verifies_while_it_learns()
    {
        using var scratch = new Scratch();
        ZipFile.ExtractToDirectory(Path.Combine(Folder, "folder-2.zip"), scratch["ip"]);

        var json = await scratch.Json("verify", "--rtl", "ip", "--samples", "1000");

        Assert.That(json.At("mismatches").GetInt32(), Is.Zero);
        Assert.That(json.At("learning.steps").GetInt32(), Is.Positive);
    }

    // Nodes in the field report the first; flash records and the model's checksum rest on the second.
    [Test]
    public void The_fingerprints_have_not_changed()
    {
        var design = Design.Load(Path.Combine(Folder, "design-1.toml"));

        Assert.That((design.Fingerprint, design.ModelFingerprint), Is.EqualTo((1149978015u, 1466345886u)));
    }

    // scores-1.csv is what the first release's `detect` gave with the model, and with the design trained as here.
    [Test]
    public async Task The_model_and_the_design_give_the_scores_that_they_gave([Values] bool trained)
    {
        using var scratch = new Scratch();
        string Stored(string name) => Path.Combine(Folder, name);
        static IEnumerable<string> Columns(string file, int first) =>
            File.ReadLines(file).Skip(1).Select(row => string.Join(',', row.Split(',')[first..(first + 3)]));
        var (recording, model) = (Stored("recording-1.csv"), trained ? "trained.json" : Stored("model-1.json"));

        if (trained)
        {
            await scratch.Run(
                "train", recording, "--design", Stored("design-1.toml"), "--set", "training.steps=600", "--out", model);
        }

        await scratch.Run("detect", recording, "--model", model, "--out", "now.csv");

        Assert.That(Columns(scratch["now.csv"], 1), Is.EqualTo(Columns(Stored("scores-1.csv"), trained ? 3 : 0)));
    }

    [Test]
    public void The_model_still_tells_the_tones_that_it_was_trained_on([Values] bool tremble)
    {
        var golden = new GoldenModel(TrainedModel.Load(Path.Combine(Folder, "model-1.json")));

        Sample Tone(double wave) => new(
            (short)(4098 + (1025 * wave)), (short)(1366 * wave), 0, 0, 0, (short)((tremble ? 429 : 2857) * wave));
        var scores = Enumerable.Range(0, 300).Select(n => Tone(Math.Sin(n * (tremble ? 0.75 : 0.19))))
            .Select(sample => golden.Step(new LabelledSample(sample)).Score).ToList();

        Assert.That(scores[^100..], tremble ? Is.All.GreaterThan(0.7) : Is.All.InRange(0.0001, 0.3));
    }
}
