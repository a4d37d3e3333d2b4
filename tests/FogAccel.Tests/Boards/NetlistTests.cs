using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Model.Files;
using FogAccel.Sim.Netlist;
using FogAccel.Study;
using FogAccel.Tools;

namespace FogAccel.Tests.Boards;

// The sensor and the flash take a minute more for each board, so they are left to `make bench ONLY=netlist`.
internal sealed class NetlistTests
{
    // Synthesising and compiling take most of the time, and both grow with the number of cells.
    [Test]
    [NeedsTools]
    public Task The_netlist_learns_as_the_golden_model_does_and_a_wrong_memory_would_show()
    {
        var design = TestDesigns.Tiny.With("node.ble=false", "node.store=false");
        return AssertLearns(Trainer.OnSyntheticWalk(design), BoardFile.Load("icebreaker"), samples: 50);
    }

    [Test]
    [NeedsTools]
    [Bench]
    public Task So_does_a_preset_on_each_board([Values("cmod-a7-35t", "icebreaker")] string board) =>
        AssertLearns(TrainedModel.Shipped("wearable"), BoardFile.Load(board), samples: 100);

    // Multipliers and memories are settled before the logic is mapped to LUTs, which is the slow part.
    [Test]
    [NeedsTools]
    public async Task The_script_for_openXC7_makes_none_of_the_shapes_that_it_gets_wrong()
    {
        using var scratch = new Scratch();
        var board = BoardFile.Load("cmod-a7-35t");
        var project = BoardProject.Generate(TrainedModel.Shipped("wearable"), board);
        AtomicFile.WriteFolder(scratch.Folder, project);
        string script = project[Flow.OpenSource(board).YosysScript];
        int logicMapping = script.IndexOf("synth_xilinx -nosrl -run map_ffram", StringComparison.Ordinal);
        scratch.Write("shapes.ys", $"{script[..logicMapping]}\nwrite_verilog -noattr shapes.v\n");

        await Toolbox.Yosys.RunAsync(scratch.Folder, ["-q", "-s", "shapes.ys"]);

        string netlist = File.ReadAllText(scratch["shapes.v"]);
        string[] Found(string pattern) =>
            [.. Regex.Matches(netlist, pattern).Select(match => match.Groups[1].Value).Distinct()];
        Assert.That(Found(@"(?m)^ *(DSP48E1|RAM\w+) "), Is.EqualTo(new[] { "RAMB18E1" }));
        Assert.That(Found(@"_WIDTH_[AB]\((?:32's?d)?(\w+)\)").Select(int.Parse), Is.Not.Empty.And.All.AtMost(18));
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

    private static async Task AssertLearns(TrainedModel model, BoardFile board, int samples)
    {
        var walk = SyntheticWalk.Samples(model.Design.SampleRate).Take(samples).ToList();
        var verifier = new NetlistVerifier(model, board) { Peripherals = false };

        var verdict = await verifier.RunAsync(walk, LearningMode.Supervised);

        Assert.That(verdict.Failure, Is.Null);
        Assert.That(verdict.Samples, Is.EqualTo(samples));
        Assert.That(verdict.Learning.WeightsMoved, Is.EqualTo(model.Weights.Length));

        // The same netlist, which is in the cache now, against a model that it does not hold
        var golden = new GoldenModel(model);
        walk.ForEach(sample => golden.Step(sample, LearningMode.Supervised));
        var other = verifier with { Model = golden.Snapshot(), Rtl = [.. BoardProject.Generate(model, board)] };
        Assert.That((await other.RunAsync(walk, LearningMode.Off)).FirstMismatch?.Stage, Is.EqualTo("built-in model"));
    }
}
