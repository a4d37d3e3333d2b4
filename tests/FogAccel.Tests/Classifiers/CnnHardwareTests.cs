using FogAccel.Hdl.Core;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Sim.Building;
using FogAccel.Sim.Core;
using FogAccel.Sim.Node;
using FogAccel.Sim.Reports;
using FogAccel.Study;
using FogAccel.Tests.Evaluating;
using FogAccel.Tests.Node;

namespace FogAccel.Tests.Classifiers;

[NeedsTools]
public class CnnHardwareTests
{
    private static readonly (string Module, string Pattern, string Replacement, string Where)[] Faults =
    [
        ("fog_cnn_window", "(?<=<= )sum_q \\+ sample", "sum_q - sample", "the window"),
        ("fog_cnn_window", "total_i.* <= limit_q", "total_i[SQUARE_BITS-1:0] < limit_q", "the window"),
        ("fog_cnn_program", "(?<=taps_o <= )11", "10", "layer 2"),
        ("fog_cnn_walker", "taps_i - tap_q", "taps_i - tap_q - ONE", "layer 1"),
        ("fog_cnn_parameters", @"bank1\[row\](?=;)", "bank0[row]", "layers["),
        ("fog_cnn_values", @"read_row \+ 1'b1", "read_row", "layer 1"),
        ("fog_cnn_lanes", "sum_q > total_o", "sum_q < total_o", "layer 3"),
        ("fog_cnn_activation", @"halves_q \+ 1'b1", "halves_q", "the window"),
        ("fog_cnn_sigmoid_table", @"rom\[addr_i\]", "rom[addr_i] + 1'b1", "layer 5"),
        ("fog_cnn", @"count \+ 1'b1", "count", "clips["),
    ];

    private static TrainedModel Model => CnnTests.Trained.Value;

    [Test]
    public async Task A_broken_module_fails_at_the_layer_that_it_spoils()
    {
        var simulator = new CoreVerifier(Model) { Optimisation = "-O1" }.CreateSimulator();
        var mutants = Faults.Select(fault =>
            Mutant.Find(simulator.Files, fault.Module, fault.Pattern, fault.Replacement));
        using var schema = new MutantSchema([.. mutants]);
        await schema.BuildAsync(simulator);
        List<Transaction> moves = [.. Scenario.For(Model, MadeUp.Person(3).Samples.Take(200), LearningMode.Supervised)];
        Task<Verdict> Verify(string program) => new CoreVerifier(Model) { Program = program }.RunAsync(moves);

        var sound = await Verify(schema.Sound);

        Assert.That(sound.Failure, Is.Null);
        Assert.That(sound.Clocks.BusyPerSample, Is.EqualTo(CoreCost.Of(Model.Design).BusyClocks));
        Assert.That(
            Faults.Select(fault => $"{fault.Module}.v").Distinct(),
            Is.EquivalentTo(CoreModules.Render(Model).Select(file => file.Key).Where(name => name.Contains("cnn"))));
        foreach (var (fault, mutant) in Faults.Zip(mutants))
        {
            var verdict = await Verify(schema.With(mutant));
            Assert.That(verdict.FirstMismatch?.Item, Does.StartWith(fault.Where), fault.Module);
        }
    }

    [Test]
    public async Task A_CNN_before_the_learning_network_is_clean_and_equals_the_golden_model()
    {
        var design = RandomCnns.Small.With(
            "cnn.learns=true", "cnn.standardise=false", "cnn.lanes=2", "learning.reservoir=8");

        Assert.That(await RandomTrial.Draw(1, design).FindFaultAsync(), Is.Null);
    }

    [Test]
    [Bench]
    public async Task The_node_does_all_its_work()
    {
        var verdict = await new NodeVerifier(Model) { RealClock = false }
            .RunAsync([.. MadeUp.Person(2).Samples.Take(100)], LearningMode.Supervised);

        Assert.That(verdict.Failure, Is.Null);
    }

    [Test]
    public async Task Another_CNN_needs_no_new_bitstream_and_outlasts_a_power_cut()
    {
        var other = Trainer.Train(Model.Design.With("cnn.steps=5"), [MadeUp.Person(3)]);
        var simulator = await new NodeSource(Model.Design, RtlSource.Generate(Model))
            .At(NodeVerifier.ClockFor(Model.Design)).BuildAsync(default);
        using var before = new Rig(simulator);
        before.Device.Load(other);
        using var after = new Rig(simulator, before.Node.Flash.Copy());

        Assert.That(CnnClassifier.Unpack(other), Is.Not.EqualTo(CnnClassifier.Unpack(Model)));
        Assert.That(CnnClassifier.Unpack(after.Device.ReadModel()), Is.EqualTo(CnnClassifier.Unpack(other)));
    }
}
