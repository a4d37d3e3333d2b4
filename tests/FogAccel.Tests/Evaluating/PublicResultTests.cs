using System.Text.Json;
using FogAccel.Model.Models;

namespace FogAccel.Tests.Evaluating;

[NeedsData]
public class PublicResultTests
{
    // The counts are those of the data set's own MATLAB scripts, run in Octave.
    [TestCase("S01R02", 3, 55, 804, 40, 1)]
    [TestCase("S02R01", 1.5, 112, 662, 23, 3)]
    [TestCase("S02R02", 1.5, 239, 1588, 178, 25)]
    [TestCase("S03R02", 3, 80, 396, 41, 3)]
    [TestCase("S03R03", 3, 0, 610, 50, 0)]
    [TestCase("S06R02", 1.5, 0, 538, 82, 0)]
    public async Task The_example_design_counts_as_the_daphnet_scripts_do(
        string file, double threshold, int tp, int tn, int fp, int fn)
    {
        using var scratch = new Scratch();
        string design = Path.Combine(Checkout.Root, "examples", "daphnet-scripts.toml");

        var json = await scratch.Json(
            "evaluate", PublicData.Require($"daphnet/{file}.txt"), "--design", design, "--tolerance", "--set",
            $"feature.1.threshold={threshold}");

        Assert.That(
            new[] { "tp", "tn", "fp", "fn" }.Select(count => json.At($"tolerant.counts.{count}").GetInt32()),
            Is.EqualTo(new[] { tp, tn, fp, fn }).Within((tp + tn + fp + fn) / 100));
    }

    [Test]
    public async Task The_table_by_sensor_has_a_row_for_each_position()
    {
        using var scratch = new Scratch();

        var json = await scratch.Json(
            "evaluate", PublicData.Require("daphnet/S02R01.txt"), PublicData.Require("daphnet/S03R02.txt"), "--design",
            "baechlin", "--by-sensor");

        var rows = json.At("sensors").EnumerateArray()
            .ToDictionary(row => row.At("sensor").GetString(), row => row.At("auroc.mean").GetDouble());
        Assert.That(rows.Keys, Is.EqualTo(new[] { "ankle", "thigh", "trunk" }));
        Assert.That(rows.Values, Is.Unique);
        Assert.That(rows["ankle"], Is.EqualTo(json.At("auroc.mean").GetDouble()));
    }

    [Test]
    public async Task Coarse_labels_are_scored_at_block_ends_and_give_no_delay()
    {
        using var scratch = new Scratch();
        string walk = PublicData.Require("stanford/pt4_visit_12_tbc_walklr_0_trial_1.csv");

        var json = await scratch.Json("evaluate", walk, "--model", ShippedModel(scratch));

        Assert.That(json.At("recordings.0.at_block_ends").GetBoolean());
        Assert.That(json.At("cueing.caught").GetInt32(), Is.Positive);
        Assert.That(json.At("cueing.median_delay_s").ValueKind, Is.EqualTo(JsonValueKind.Null));
    }

    [Test]
    public async Task Quiet_standing_is_scored_without_labels_and_the_gate_keeps_it_quiet()
    {
        using var scratch = new Scratch();
        string[] command =
            ["evaluate", PublicData.Require("turning/SUB02_standing.txt"), "--model", ShippedModel(scratch)];

        var gated = await scratch.Json([.. command, "--report", "report.html"]);
        var open = await scratch.Json([.. command, "--set", "gate.enabled=false"]);

        Assert.That(gated.At("quiet_standing.flagged").GetDouble(), Is.LessThan(0.02));
        Assert.That(open.At("quiet_standing.flagged").GetDouble(), Is.GreaterThan(0.5));
    }

    private static string ShippedModel(Scratch scratch) =>
        scratch.Write("model.json", ModelFile.Write(TrainedModel.Shipped("wearable")));
}
