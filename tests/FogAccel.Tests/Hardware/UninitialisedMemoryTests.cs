using System.Text.RegularExpressions;
using FogAccel.Hdl;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Project;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Files;
using FogAccel.Study;

namespace FogAccel.Tests.Hardware;

/// <summary>A flow that ignores <c>initial</c>, as an ASIC's does: under Icarus every memory starts as X.</summary>
[NeedsTools]
public partial class UninitialisedMemoryTests
{
    private const string Logic = "hardware.tables=logic";

    // The exported bench resets for one clock, and looks at these outputs only with their handshakes.
    private const string Watcher = """
        module watcher;
          always @(posedge fog_core_tb.clk) begin
            if (!fog_core_tb.rst && ^{fog_core_tb.score, fog_core_tb.frozen, fog_core_tb.bus_rdata} === 1'bx) begin
              $display("FAIL: an output is X");
              $finish;
            end
          end
        endmodule
        """;

    // Icarus is slow, so the windows and the batch are short.
    private static readonly Design Small = Design.Parse(
        """
        feature = [
          { kind = "band_power", signal = "gz", window = 32, band = [1, 3], log = true },
          { kind = "band_power", signal = "gz", window = 32, band = [1, 3], log = true, average_s = 0.32 },
          { kind = "variance", signal = "accel_magnitude", window = 32 },
        ]
        decision = { smoothing = 2, hysteresis = 0.1 }
        network = { hidden = 2 }
        learning = { batch = 8, reservoir = 8, anchors = 8, freeze_above = 0.5, no_freeze_below = 0.5, distance = 7 }
        """,
        "small");

    [TestCase(LearningMode.Supervised, "network.word_bits=16")]
    [TestCase(LearningMode.Unsupervised, "network.word_bits=18", "learning.policy=fifo", "network.lanes=2")]
    public async Task With_tables_as_logic_a_load_gives_exact_scores_and_learning(
        LearningMode mode, params string[] keys)
    {
        string output = await LoadAndRun(Small.With([Logic, .. keys]), mode);

        Assert.That(output, Does.Match(@"\APASS: 56 samples, [1-9]\d* gradient steps"));
    }

    [Test]
    public async Task With_tables_as_memories_a_load_is_not_enough() =>
        Assert.That(await LoadAndRun(Small, LearningMode.Off), Does.StartWith("FAIL"));

    [Test]
    public async Task With_tables_as_logic_the_node_still_describes_itself()
    {
        using var scratch = new Scratch();
        var model = Trainer.OnSyntheticWalk(Small.With(Logic));
        byte[] description = NodeDescription.Of(model.Design);
        AtomicFile.WriteFolder(scratch.Folder, WithoutContents(model));
        scratch.Write("reader.v", $$"""
            module reader;
              reg clk = 0;
              reg [{{Fixed.BitsFor(description.Length - 1) - 1}}:0] addr = 0;
              wire [7:0] data;
              fog_description u (.clk_i(clk), .addr_i(addr), .data_o(data));
              initial repeat ({{description.Length}}) begin
                #1 clk = 1;
                #1 $write("%h", data);
                {clk, addr} = {1'b0, addr + 1'b1};
              end
            endmodule
            """);

        var result = await Icarus.RunAsync(scratch.Folder, "reader.v", "fog_description.v");

        Assert.That(result.StandardOutput, Is.EqualTo(Convert.ToHexStringLower(description)));
    }

    private static Dictionary<string, string> WithoutContents(TrainedModel model)
    {
        var files = RtlGenerator.Modules(RtlGenerator.Generate(model))
            .ToDictionary(file => file.Key, file => Contents().Replace(file.Value, ""));
        Assert.That(files.Values, Has.None.Match(@"(?m)^ *initial\b"));
        return files;
    }

    private static async Task<string> LoadAndRun(Design design, LearningMode mode)
    {
        using var scratch = new Scratch();
        var model = Trainer.OnSyntheticWalk(design);
        var rtl = WithoutContents(model);
        var bench = new Testbench(model, [.. SyntheticWalk.Samples(design.SampleRate, seed: 1).Take(56)], mode);
        var files = bench.Files(Prefix.Default, rtl.Keys).ToDictionary();
        files["fog_core_tb.v"] = files["fog_core_tb.v"].Replace("parameter LOAD = 0", "parameter LOAD = 1");
        AtomicFile.WriteFolder(scratch.Folder, rtl.Concat(files));
        scratch.Write("watcher.v", Watcher);

        return (await Icarus.RunAsync(scratch.Folder, "-f", "fog_core_tb.f", "watcher.v")).StandardOutput;
    }

    [GeneratedRegex(@"^  initial begin\n.*?^  end\n", RegexOptions.Singleline | RegexOptions.Multiline)]
    private static partial Regex Contents();
}
