using System.Text.RegularExpressions;
using FogAccel.Hdl;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Tools;

namespace FogAccel.Tests.Generation;

public class GeneratedFilesTests
{
    [Test]
    public void The_committed_rtl_is_what_the_default_design_generates()
    {
        var generated = RtlGenerator.Generate(TrainedModel.Shipped(Design.DefaultPreset));
        var committed = Directory.GetFiles(Path.Combine(Checkout.Root, "rtl"))
            .ToDictionary(Path.GetFileName, File.ReadAllText);

        var stale = generated.Keys.Union(committed.Keys)
            .Where(name => generated.GetValueOrDefault(name) != committed.GetValueOrDefault(name));
        Assert.That(stale, Is.Empty, "run `make rtl`");
    }

    [Test]
    [NeedsTools]
    public async Task Each_preset_passes_both_linters(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset) =>
        Assert.That(await Linters.RunAsync(TrainedModel.Shipped(preset)), Is.Empty);

    [Test]
    [NeedsTools]
    public async Task A_lane_for_each_vector_passes_both_linters()
    {
        var model = Trainer.OnSyntheticWalk(TestDesigns.EveryModule.With("network.lanes=16"));

        Assert.That(await Linters.RunAsync(model), Is.Empty);
    }

    // Icarus has no waiver for a source file to give, so it needs the macro.
    [Test]
    [NeedsTools]
    public async Task The_files_lint_clean_before_and_after_a_source_with_or_without_a_timescale(
        [Values] bool timescale, [Values("own.v -f files.f", "-f files.f own.v")] string order)
    {
        using var scratch = new Scratch();
        RtlGenerator.Write(TrainedModel.Shipped("baechlin"), scratch.Folder);
        scratch.Write("own.v", (timescale ? "`timescale 1ns / 1ps\n" : "") + "module own;\nendmodule\n");

        string said = await Linters.RunAsync(
            scratch.Folder, order, "-Wno-MULTITOP", timescale ? "-DFOGACCEL_TIMESCALE" : "");

        Assert.That(said, Is.Empty);
    }

    [Test]
    public void Each_file_holds_the_one_module_of_its_name_within_100_columns(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset)
    {
        var files = RtlGenerator.Generate(TrainedModel.Shipped(preset));
        string[] listed = files["files.f"].Split('\n', StringSplitOptions.RemoveEmptyEntries);

        Assert.That(listed, Is.EquivalentTo(files.Keys.Where(name => name.EndsWith(".v", StringComparison.Ordinal))));
        foreach (string name in listed)
        {
            string[] lines = files[name].Split('\n');
            var modules = lines.Where(line => line.StartsWith("module ", StringComparison.Ordinal));
            Assert.That(modules, Has.Exactly(1).Items.And.All.StartWith($"module {name[..^2]} "));
            Assert.That(files["fogaccel.core"], Does.Contain($"- {name}\n"));
        }

        var everyLine = listed.SelectMany(name => files[name].Split('\n'));
        Assert.That(everyLine.Where(line => line.Length > 100 || line.EndsWith(' ')), Is.Empty);
    }

    [Test]
    public void A_design_pays_only_for_what_it_lists()
    {
        var small = RtlGenerator.Generate(TrainedModel.Shipped("baechlin"));
        var large = RtlGenerator.Generate(Trainer.OnSyntheticWalk(TestDesigns.Catalogue(log: false)));

        Assert.That(
            large.Keys.Except(small.Keys),
            Is.SupersetOf(new[] { "fog_stride.v", "fog_magnitude.v", "fog_gate.v", "fog_bppu.v" }));
        Assert.That(large["fog_feature_alu.v"], Does.Contain("DIVIDE"));
        Assert.That(small["fog_feature_alu.v"], Does.Contain("ALIGN").And.Not.Contain("DIVIDE"));
        Assert.That(small["fog_feature_program.v"], Does.Not.Contain("AGAIN"));
        Assert.That(small.Keys, Has.None.Match("haar|swing|terms|division|insoles"));
        Assert.That(large.Keys.Count(name => Regex.IsMatch(name, "haar|swing|terms|division|insoles")), Is.EqualTo(4));
        Assert.That(
            RtlGenerator.Generate(Trainer.OnSyntheticWalk(TestDesigns.Tiny.With("feature.1.log=false"))).Keys,
            Has.None.Contain("log"));
    }

    [Test]
    [NeedsTools]
    public async Task The_header_compiles_and_a_hostile_name_stays_text()
    {
        using var scratch = new Scratch();
        var shipped = TrainedModel.Shipped("mikos");
        var model = shipped.For(shipped.Design.With("name='*/ #error `define x \"$[y]\" // verilator z \\'"));
        RtlGenerator.Write(model, scratch.Folder);
        scratch.Write("use.c", $"""
            #include "fog_registers.h"
            _Static_assert(FOG_WEIGHTS_WORDS == 26 && FOG_TRAIN_SETTLE == 2, "map");
            _Static_assert(FOG_FINGERPRINT == {model.Design.Fingerprint}u, "fingerprint");
            """);

        string output = await Toolbox.Compiler.RunAsync(
            scratch.Folder, ["-x", "c", "-std=c11", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "use.c"]);

        Assert.That(output + await Linters.RunAsync(model), Is.Empty);
    }
}
