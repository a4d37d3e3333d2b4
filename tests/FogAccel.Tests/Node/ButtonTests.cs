using FogAccel.Hdl.Bus;
using FogAccel.Model.Node;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Sim.Core;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Network;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Node;

/// <summary>The Verilog of the wearer's button against the golden model.</summary>
[NeedsTools]
internal sealed class ButtonTests
{
    private static readonly TrainedModel Model = Trainer.OnSyntheticWalk(TestDesigns.TinyWearer);

    // The trembling is labelled as no freeze, so the simulated wearer dismisses its cue.
    private static readonly List<LabelledSample> Pressed =
        PressStimulus.From(Model, MadeUp.Person(1, seconds: 30).Labelled(Label.NoFreeze).Samples, seed: 1);

    [Test]
    public async Task The_core_learns_from_presses_as_the_golden_model_does()
    {
        var verdict = await new CoreVerifier(Model) { Optimisation = "-O1" }.RunAsync(Pressed, LearningMode.Button);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Learning.Steps, Is.AtLeast(Model.Design.Button.Steps));
    }

    [Test]
    public async Task The_node_obeys_its_button_learns_from_it_and_saves()
    {
        var verifier = new NodeVerifier(Model)
        {
            Exercises = [ContactExercises.LearningSwitches, ButtonExercises.Presses, TeachingExercises.Presses],
            RealClock = false,
        };

        var verdict = await verifier.RunAsync(Pressed, LearningMode.Button);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Learning.Steps, Is.AtLeast(Model.Design.Button.Steps));
        Assert.That(
            verdict.Exercised, Is.SupersetOf(new[] { "button_fault", "button_teaching", "saving_after_a_press" }));
    }

    [Test]
    public async Task A_wearers_node_is_trained_on_a_raters_design()
    {
        var design = Model.Design.With("node.button=rater", "training.steps=100");
        var plan = NetworkTraining.Of(design, [MadeUp.Person(2, seconds: 40)]);
        var source = new NodeSource(Model.Design, RtlSource.Generate(Model)).At(NodeVerifier.ClockFor(Model.Design));
        using var rig = new Rig(await source.BuildAsync(default));

        Rig.AssertSame(rig.Device.Train(plan.ToCourse()), plan.Run());
    }

    [Test]
    public async Task A_classifier_that_cannot_learn_still_stops_and_starts_its_cue()
    {
        var design = Design.Load(
            "baechlin", "node.button=wearer", "node.ble=false", "node.store=false", "trigger.longest_s=8",
            "feature.1.window=64", "feature.2.window=64");
        var model = Trainer.OnSyntheticWalk(design);
        var verifier = new NodeVerifier(model) { Exercises = [ButtonExercises.Presses], RealClock = false };

        var verdict = await verifier.RunAsync([.. SyntheticWalk.Samples(design).Take(4)], LearningMode.Button);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Exercised, Is.SupersetOf(new[] { "button_call", "button_dismissal" }));
    }

    [TestCase(BusKind.Wishbone)]
    [TestCase(BusKind.Axi, Category = "Bench")]
    public async Task A_processor_presses_through_a_bus_wrapper(BusKind bus)
    {
        var verifier = new BusVerifier(Model, bus, RtlSource.Generate(Model, bus)) { Optimisation = "-O1" };

        Assert.That((await verifier.RunAsync(Pressed, LearningMode.Button)).FirstMismatch, Is.Null);
    }
}
