using FogAccel.Hdl.Classifiers;
using FogAccel.Model.Classifiers;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Sim.Classifiers;
using FogAccel.Study;
using FogAccel.Study.Classifiers;

namespace FogAccel.Tests.Classifiers;

/// <summary>Each kind of classifier and of layer is known wherever kinds are told apart.</summary>
public class SeamTests
{
    private static readonly string[] Kinds = Enum.GetNames<ClassifierKind>();
    private static readonly string[] LayerKinds = Enum.GetNames<LayerKind>();

    [TestCaseSource(nameof(Kinds))]
    public void Each_factory_gives_a_kind_the_class_from_its_own_folder(string kind)
    {
        var design = Design.PresetNames.Select(preset => Design.Load(preset))
            .First(preset => $"{preset.Decision.Classifier}" == kind);
        object[] parts =
        [
            design.Classifier, ClassifierTrainer.Of(design), ClassifierExporter.Of(design),
            ClassifierUnit.Of(design)[0], ClassifierChecks.Of(design),
        ];

        Assert.That(parts.Select(part => part.GetType().Namespace), Has.All.EndWith($".Classifiers.{kind}"));
    }

    [Test]
    public void A_layer_of_an_unknown_kind_is_not_taken_for_a_pool()
    {
        var layer = new Layer(new LayerSettings { Kind = (LayerKind)LayerKinds.Length }, 1, 8, 1);

        Assert.That(() => layer.IsWeighted, Throws.InstanceOf<InvalidOperationException>());
        Assert.That(() => layer.PoolFactor, Throws.InstanceOf<InvalidOperationException>());
    }

    [TestCase("baechlin", "network.hidden=3")]
    [TestCase("pardoel", "network.weight_bits=20")]
    [TestCase("oday", "learning.anchors=8")]
    public void A_learners_key_keeps_the_shipped_model_of_a_design_that_cannot_learn(string preset, string assignment)
    {
        var (design, shipped) = (Design.Load(preset, assignment), TrainedModel.Shipped(preset));

        var model = Trainer.DefaultModel(design, Assert.Fail);

        Assert.That(model.Normalisation, Is.EqualTo(shipped.Normalisation));
        Assert.That(model.Provenance.Source, Is.EqualTo(shipped.Provenance.Source));
        Assert.That(design.IgnoredKeysWarning(ofFile: true), Does.StartWith($"{assignment.Split('=')[0]} means"));
    }

    [Test]
    public void Only_keys_that_were_meant_for_this_design_are_warned_of()
    {
        Assert.That(Design.PresetNames.Select(name => Design.Load(name).IgnoredKeysWarning(true)), Has.All.Null);
        Assert.That(Design.Load("everyday", "network.hidden=3").IgnoredKeysWarning(true), Is.Null);
        Assert.That(Design.Load("everyday", "decision.classifier=trees").IgnoredKeysWarning(true), Is.Null);
        Assert.That(Design.Load("baechlin", "network.word_bits=18").IgnoredKeysWarning(true), Is.Null);
    }
}
