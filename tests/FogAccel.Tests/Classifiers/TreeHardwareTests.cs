using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Hdl.Core;
using FogAccel.Model.Models;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Study;
using FogAccel.Tests.Evaluating;
using FogAccel.Tests.Node;

namespace FogAccel.Tests.Classifiers;

public class TreeHardwareTests
{
    private static readonly TrainedModel Model =
        Trainer.Train(TreeTests.Small.With("trigger.longest_s=3"), MadeUp.People(1));

    [TestCase(1, 1, 12, Category = "Bench")]
    [TestCase(17, 7, 21)]
    [NeedsTools]
    public async Task An_ensemble_of_any_shape_is_clean_and_equals_the_golden_model(int count, int splits, int wordBits)
    {
        var design = TestDesigns.EveryModule.With(
            "decision.classifier=trees", $"trees.count={count}", $"trees.splits={splits}", "trees.depth=4",
            $"network.word_bits={wordBits}", "network.weight_bits=22");

        Assert.That(await RandomTrial.Draw((ulong)count, design).FindFaultAsync(), Is.Null);
    }

    [TestCase(false)]
    [TestCase(true, Category = "Bench")]
    [NeedsTools]
    public async Task The_node_works_whatever_the_learning_switches_ask(bool everyExercise)
    {
        var exercises = everyExercise ? ExerciseRunner.All : [AutoSaveExercises.SavingByItself];

        var verdict = await new NodeVerifier(Model) { RealClock = false, Exercises = exercises }
            .RunAsync([.. MadeUp.Person(2).Samples.Take(200)], LearningMode.Supervised);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Exercised, Does.Contain("harmless_learning_switches"));
    }

    [Test]
    [NeedsTools]
    public async Task Other_trees_need_no_new_bitstream_and_outlast_a_power_cut()
    {
        var simulator = await new NodeSource(Model.Design, RtlSource.Generate(Model))
            .At(NodeVerifier.ClockFor(Model.Design)).BuildAsync(default);
        var other = Trainer.Train(Model.Design, [MadeUp.Person(3)]);
        using var before = new Rig(simulator);

        before.Device.Load(other);
        using var after = new Rig(simulator, before.Node.Flash.Copy());

        Assert.That(ModelFile.Checksum(other), Is.Not.EqualTo(ModelFile.Checksum(Model)));
        Rig.AssertSame(after.Device.ReadModel(), other);
        Rig.AssertSame(after.Device.Train(Trainer.Prepare(Model.Design, MadeUp.People(1))), Model);
    }

    [Test]
    public void A_model_too_large_for_the_flash_or_the_bus_is_refused_with_the_keys_that_shrink_it()
    {
        static Action Room(params string[] keys) => () => HardwareLimits.Require(Design.Load("pardoel", keys));

        Assert.That(Room("trees.count=744"), Throws.Nothing);
        Assert.That(
            Room("trees.count=745"), Throws.Exception.Message.Match("flash slot.*8,195.*trees.count.*node.store"));
        Assert.That(Room("trees.count=745", "node.store=false"), Throws.Nothing);
        Assert.That(
            Room("trees.count=1000", "trees.splits=9", "node.store=false"),
            Throws.Exception.Message.Match("the bus.*trees.splits"));
    }

    [Test]
    public void A_board_that_is_too_small_names_the_trees_keys_and_not_the_networks() => Assert.That(
        () => Synthesis.RequireFit(new Usage(BlockRams: 31), BoardFile.Load("icebreaker"), Model.Design.Classifier),
        Throws.Exception.Message.Contains("Lower trees.count").And.Message.Not.Contains("learning."));

    [TestCase("detect", "data/p1.csv", "--out", "out.csv", "--learn", "supervised")]
    [TestCase("evaluate", "data", "--adapt", "unsupervised")]
    public async Task Asking_trees_to_learn_is_refused(params string[] command)
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(2));

        var result = await scratch.Run([.. command, "--design", "pardoel"]);

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("has trees, which cannot learn on the chip"));
    }
}
