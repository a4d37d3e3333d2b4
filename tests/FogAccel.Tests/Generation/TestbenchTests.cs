using System.Text.RegularExpressions;
using FogAccel.Hdl;
using FogAccel.Hdl.Project;
using FogAccel.Model.Files;
using FogAccel.Study;
using FogAccel.Tools;

namespace FogAccel.Tests.Generation;

[NeedsTools]
public class TestbenchTests
{
    private static readonly TrainedModel Small = Trainer.OnSyntheticWalk(TestDesigns.Tiny);

    [Test]
    public async Task The_exported_bench_passes_under_Icarus_and_Verilator_and_detect_gives_its_scores()
    {
        using var scratch = new Scratch();
        Small.Save(scratch["small.json"]);
        scratch.WriteWalk("walk.csv", seconds: 2);

        var written = await scratch.Run("testbench", "walk.csv", "--model", "small.json", "--out", "tb");
        var icarus = await Icarus.RunAsync(scratch["tb"], "-f", "fog_core_tb.f");

        Assert.That(written.ExitCode, Is.Zero, written.StandardError);
        Assert.That(icarus.StandardOutput, Does.StartWith("PASS: 100 samples, 69 gradient steps"));
        Assert.That(await UnderVerilator(scratch["tb"]), Does.StartWith(icarus.StandardOutput));

        async Task<IEnumerable<int>> Detected(string mode)
        {
            await scratch.Run("detect", "walk.csv", "--model", "small.json", "--learn", mode, "--out", $"{mode}.csv");
            return File.ReadAllLines(scratch[$"{mode}.csv"]).Skip(1)
                .Select(row => (int)Math.Round(double.Parse(row.Split(',')[1]) * 65536));
        }

        var scores = File.ReadAllLines(scratch["tb/fog_core_tb_samples.hex"]).Skip(1)
            .Select(line => Convert.ToInt32(line[^4..], 16));
        Assert.That(scores, Is.EqualTo(await Detected("supervised")).And.Not.EqualTo(await Detected("off")));
    }

    [TestCase("fog_bppu.v", "slope, 1'b0", "1'b0, slope", "address 0400: the golden model has")]
    [TestCase("fog_core.v", @"\(result_fog_o\)", "()", "fog 0, the core 0 and z")]
    [TestCase("fog_core.v", "learned_o += learn_done", "learned_o = 1'bx", "an output is X or Z")]
    [TestCase("fog_core.v", "learned_o += learn_done", "learned_o = 1'b0", "the steps taken differ")]
    [TestCase("fog_lesson.v", @"if \(learn_done_i\)", "if (1'b0)", "the core hangs")]
    [TestCase("fog_registers.v", @"steps_q \+ 1'b1", "steps_q", "after 40 samples, address 0002")]
    [TestCase("fog_core_tb_samples.hex", @"\n.*\n\z", "\n", "sample 39: a vector is missing")]
    public async Task It_fails_on_a_broken_file(string file, string original, string broken, string cause)
    {
        using var scratch = new Scratch();
        Write(scratch.Folder, Small, Prefix.Default, samples: 40);
        Assert.That(File.ReadAllText(scratch[file]), Does.Match(original));
        scratch.Write(file, Regex.Replace(File.ReadAllText(scratch[file]), original, broken));

        var result = await Icarus.RunAsync(scratch.Folder, "-f", "fog_core_tb.f");

        Assert.That(result.StandardOutput, Does.Contain("FAIL: ").And.Contain(cause).And.Not.Contain("PASS"));
        Assert.That(result.ExitCode, Is.EqualTo(1));
    }

    [Test]
    public async Task Two_designs_run_side_by_side()
    {
        using var scratch = new Scratch();
        (string Prefix, string Preset)[] designs = [("left", Design.DefaultPreset), ("right", "mikos")];
        foreach (var (prefix, preset) in designs)
        {
            var model = TrainedModel.Shipped(preset);
            Write(scratch.Folder, model, Prefix.Parse(prefix), model.Design.LongestWindow + 10);
            File.Move(scratch["files.f"], scratch[$"{prefix}.f"]);

            // The first to pass must not end the other's run.
            string bench = $"{prefix}_core_tb.v";
            scratch.Write(bench, File.ReadAllText(scratch[bench]).Replace("    $finish;\n", ""));
        }

        var result = await Icarus.RunAsync(
            scratch.Folder, "-s", "left_core_tb", "-s", "right_core_tb", "-f", "left.f", "-f", "right.f",
            "left_core_tb.v", "right_core_tb.v");

        Assert.That(result.StandardOutput, Does.Match(@"\A(PASS: \d+ samples, [1-9]\d* gradient steps.*\n){2}\z"));
    }

    [Test]
    public async Task It_shares_a_folder_with_the_Verilog_whose_design_and_prefix_it_takes()
    {
        using var scratch = new Scratch();
        string[] generate = ["generate", "--design", "baechlin", "--prefix", "left", "--bus", "axi", "--out", "ip"];
        await scratch.Run(generate);

        await scratch.Run("testbench", "--out", "ip", "--samples", "3");
        await scratch.Run(generate);

        var result = await Icarus.RunAsync(scratch["ip"], "-f", "left_core_tb.f");
        Assert.That(result.StandardOutput, Does.StartWith("PASS: 3 samples"));
        Assert.That(File.ReadAllText(scratch["ip/left_core_tb.f"]), Does.Not.Contain("node").And.Not.Contain("axi"));
        Assert.That(
            File.ReadAllText(scratch["ip/left_core_tb.core"]),
            Does.Contain("depend: [\"fogaccel:left:baechlin:1.0.0\"]").And.Contain("  sim:")
                .And.Contain("copyto: left_core_tb_samples.hex"));
    }

    private static void Write(string folder, TrainedModel model, Prefix prefix, int samples)
    {
        var rtl = prefix.On(RtlGenerator.Generate(model));
        var walk = SyntheticWalk.Samples(model.Design.SampleRate, seed: 1).Take(samples);
        var bench = new Testbench(model, [.. walk], LearningMode.Supervised);
        AtomicFile.WriteFolder(folder, rtl.Concat(bench.Files(prefix, RtlGenerator.Modules(rtl).Select(f => f.Key))));
    }

    // Verilator's makefiles refuse a path with a space.
    private static async Task<string> UnderVerilator(string folder)
    {
        using var build = new TempFolder();
        await Toolbox.Verilator.RunAsync(folder,
        [
            "--binary", "-Wall", "--Mdir", build.FullName, "-f", "fog_core_tb.f",
            "-MAKEFLAGS", "OPT_FAST=-O0 OPT_GLOBAL=-O0",
        ]);
        return (await Scratch.Run(CliWrap.Cli.Wrap(build["Vfog_core_tb"]).WithWorkingDirectory(folder))).StandardOutput;
    }
}
