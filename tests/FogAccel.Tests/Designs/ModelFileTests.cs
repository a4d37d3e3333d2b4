using System.Text.RegularExpressions;
using FogAccel.Hdl.Registers;
using FogAccel.Model.Models;
using FogAccel.Study;

namespace FogAccel.Tests.Designs;

public class ModelFileTests
{
    private static readonly string Text = ModelFile.Write(TrainedModel.Shipped("mikos"));

    [Test]
    public void Each_preset_ships_a_model_of_its_own_design_with_credit(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset)
    {
        var (design, model) = (Design.Load(preset), TrainedModel.Shipped(preset));

        Assert.That(model.Design.Tables, Is.EqualTo(design.Tables), "run `make models`");
        Assert.That(model.Provenance.Credits, Is.Not.Empty);
        var byDefault = Trainer.DefaultModel(design, Assert.Fail);
        Assert.That(ModelFile.Checksum(byDefault), Is.EqualTo(ModelFile.Checksum(model)));
    }

    [Test]
    public void A_model_with_a_raters_button_has_no_key_that_the_last_release_would_refuse() =>
        Assert.That(Text, Does.Not.Contain("button").And.Not.Contain("drift"));

    [Test]
    public void A_model_survives_the_file_and_the_bus(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset)
    {
        var model = TrainedModel.Shipped(preset);
        var image = new ModelImage(model.Design);
        string text = ModelFile.Write(model);

        Assert.That(ModelFile.Write(ModelFile.Parse(text, "m.json")), Is.EqualTo(text));
        var readBack = image.Decode([.. image.Words(model).Select(word => word.Value)], model.Provenance);
        Assert.That(ModelFile.Write(readBack), Is.EqualTo(text));
    }

    [TestCase(@"(?s)""anchors"": \[.*", "", "not whole")]
    [TestCase(@"(""output_weights"": \[)-?\d+", "${1}7", "checksum")]
    [TestCase(@"(""output_weights"": \[)-?\d+, ", "$1", "output_weights must be")]
    [TestCase(@"(""output_weights"": \[)-?\d+", "${1}2000000000", "28 bits")]
    [TestCase(@"(""output_weights"": \[)-?\d+", "$1\"x\"", "output_weights")]
    [TestCase(@"(""anchors"": \[\s*)\[.*\]", "${1}null", "anchors must be")]
    [TestCase(@"""references""", "\"referees\"", "every key")]
    [TestCase(@"""shift"": \d+", "\"shift\": 64", "shift")]
    [TestCase("window = 64", "window = 32", "checksum")]
    [TestCase(@"""format"": 1", "\"format\": 2", "newer fogaccel")]
    [TestCase(@"(?s).+", "[]", "not a model file")]
    public void A_damaged_model_is_refused_with_the_cause(string pattern, string replacement, string cause)
    {
        string damaged = Regex.Replace(Text, pattern, replacement);

        var error = Assert.Throws<FogAccelException>(() => ModelFile.Parse(damaged, "m.json"));

        Assert.That(error.Kind, Is.EqualTo(FailureKind.BadInput));
        Assert.That(error.Message, Does.StartWith("m.json").And.Contain(cause));
    }

    [TestCase("network.hidden=6", "network.hidden is 5 in the model and 6 in the design")]
    [TestCase("feature.3.window=32", "feature.3.window is 64 in the model and 32 in the design")]
    [TestCase("learning.batch=64", "16 anchors a class and the design needs 32")]
    public void A_model_that_does_not_fit_is_refused_with_the_difference(string change, string difference) =>
        Assert.That(
            () => TrainedModel.Shipped("mikos").For(Design.Load("mikos", change)),
            Throws.Exception.With.Message.Contain(difference));

    [Test]
    public void A_design_that_no_shipped_model_fits_gets_a_warning()
    {
        var warnings = new List<string>();

        var model = Trainer.DefaultModel(TestDesigns.EveryModule, warnings.Add);

        Assert.That(warnings, Has.One.Contain("synthetic walk"));
        Assert.That(model.Provenance.Credits, Is.Empty);
    }
}
