using System.Text.Json;
using FogAccel.Hdl.Core;

namespace FogAccel.Tests.Evaluating;

public class ComparisonTests
{
    private static readonly string[] Evaluate = ["evaluate", "data", "--set", MadeUp.FewSteps, "--folds", "2"];
    private static readonly string[] Both = [.. Evaluate, "--design", "wearable", "--design", "pardoel"];

    [Test]
    public async Task Each_design_gets_the_figures_that_it_gets_alone_and_its_cost()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(3));

        var json = await scratch.Json(Both);
        var alone = await scratch.Json([.. Evaluate, "--design", "pardoel"]);

        double Auroc(int design) => json.At($"designs.{design}.evaluation.auroc.mean").GetDouble();
        Assert.That(JsonElement.DeepEquals(json.At("designs.1.evaluation"), alone));
        Assert.That(alone.At("folds").GetInt32(), Is.EqualTo(2));
        Assert.That(json.At("designs.0.sample_rate").GetInt32(), Is.EqualTo(50));
        Assert.That(json.At("designs.1.sample_rate").GetInt32(), Is.EqualTo(64));
        Assert.That(json.At("designs.1.auroc_gains.0.mean").GetDouble(), Is.EqualTo(Auroc(1) - Auroc(0)).Within(1e-9));
        Assert.That(
            json.At("designs.1.cost.memory_bits").GetInt32(),
            Is.EqualTo(CoreCost.Of(Design.Load("pardoel")).MemoryBits));
    }

    [Test]
    public async Task One_table_and_one_report_hold_all_designs_and_warn_of_unlike_targets()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(2));
        scratch.Write("early.toml", Design.Load("baechlin", "training.pre_onset_s=2").ToToml());

        var result = await scratch.Run([.. Both, "--design", "early.toml", "--report", "all.html"]);

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(result.StandardError, Does.Contain("wearable and early.toml differ in training.pre_onset_s"));
        Assert.That(result.StandardOutput, Does.Match(@"(?s)Multipliers.* wearable .* pardoel .* early\.toml "));
        Assert.That(File.ReadAllText(scratch["all.html"]), Does.Contain("side by side").And.Contain("[trees]"));
    }

    [TestCase("--model", "wearable", "a model has one design")]
    [TestCase("--design", "pardoel", "given twice")]
    [TestCase("--adapt", "supervised", "cannot learn on the chip")]
    public async Task What_cannot_be_compared_is_refused_before_any_data_is_read(string flag, string value, string why)
    {
        using var scratch = new Scratch();

        var result = await scratch.Run([.. Both, flag, value]);

        Assert.That((result.ExitCode, result.StandardOutput), Is.EqualTo((2, "")));
        Assert.That(result.StandardError, Does.Contain(why));
    }

    [TestCase("wearable", 4)]
    [TestCase("baechlin", 2)]
    public void The_multipliers_are_counted_as_the_Verilog_has_them(string preset, int multipliers) =>
        Assert.That(CoreCost.Of(Design.Load(preset)).Multipliers, Is.EqualTo(multipliers));
}
