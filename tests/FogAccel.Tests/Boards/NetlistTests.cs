using FogAccel.Board.Boards;
using FogAccel.Sim.Netlist;
using FogAccel.Study;

namespace FogAccel.Tests.Boards;

// The sensor and the flash take a minute more for each board, so they are left to `make bench ONLY=netlist`.
internal sealed class NetlistTests
{
    [TestCase("cmod-a7-35t")]
    [TestCase("icebreaker")]
    public async Task The_netlist_learns_as_the_golden_model_does_and_a_wrong_memory_would_show(string name)
    {
        var (model, board) = (TrainedModel.Shipped("wearable"), BoardFile.Load(name));
        var samples = SyntheticWalk.Samples(model.Design.SampleRate).Take(100).ToList();
        var verifier = new NetlistVerifier(model, board) { Peripherals = false };

        var verdict = await verifier.RunAsync(samples, LearningMode.Supervised);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Samples, Is.EqualTo(samples.Count));
        Assert.That(verdict.Learning.WeightsMoved, Is.EqualTo(model.Weights.Length));

        var cells = await NetlistSimulator.PrepareAsync(BoardProject.Generate(model, board), board, default);
        Assert.That(cells.Files.Single(file => file.Key == "netlist.sv").Value.Split('\n'),
            Has.None.Match(@"^(DSP48E1|RAM\d+\w*) |_WIDTH_[AB]\(32'b0*100100\)"), "the shapes that openXC7 gets wrong");

        // The same netlist, which is in the cache now, against a model that it does not hold
        var golden = new GoldenModel(model);
        samples.ForEach(sample => golden.Step(sample, LearningMode.Supervised));
        var other = verifier with { Model = golden.Snapshot(), Rtl = [.. BoardProject.Generate(model, board)] };
        Assert.That(
            (await other.RunAsync(samples, LearningMode.Off)).FirstMismatch?.Stage, Is.EqualTo("built-in model"));
    }

    [TestCase("--board: only --level netlist", "--board", "icebreaker")]
    [TestCase("--trace: a netlist's wires have no names", "--level", "netlist", "--trace", "run.vcd")]
    [TestCase("The boards are", "--level", "netlist", "--board", "arty")]
    public async Task Options_that_do_not_go_together_are_refused(string message, params string[] options)
    {
        using var scratch = new Scratch();

        var result = await scratch.Run(["verify", .. options]);

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain(message));
    }
}
