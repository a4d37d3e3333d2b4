using FogAccel.Hdl.Bus;
using FogAccel.Model.Files;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Sim.Core;
using FogAccel.Sim.Node;
using FogAccel.Tools;

namespace FogAccel.Tests.Verification;

/// <summary>Part of <c>make lint</c>. It is a test because the benches that the C++ includes are generated.</summary>
[Category("Lint")]
[NeedsTools]
internal sealed class HarnessLintTests
{
    [TestCase("core", false)]
    [TestCase("core", true)]
    [TestCase("node", false)]
    [TestCase("node", true)]
    [TestCase("bus", false, BusKind.Axi)]
    [TestCase("bus", false, BusKind.Wishbone)]
    public async Task The_harness_compiles_without_a_warning(string level, bool trace, BusKind bus = BusKind.None)
    {
        using var scratch = new Scratch();
        var model = TrainedModel.Shipped("baechlin");
        var simulator = level == "core"
            ? new CoreVerifier(model).CreateSimulator()
            : level == "bus" ? new BusVerifier(model, bus, RtlSource.Generate(model, bus)).CreateSimulator()
            : NodeSimulator.Around(RtlSource.Generate(model));
        AtomicFile.WriteFolder(scratch.Folder, simulator.Files);
        var verilog = simulator.Files.Select(file => file.Key).Where(name => Path.GetExtension(name) is ".v" or ".sv");
        await Toolbox.Verilator.RunAsync(scratch.Folder,
            ["--cc", "--trace", "--prefix", "Vtop", "--top-module", simulator.Top, "-Wno-fatal", .. verilog]);
        string root = (await Toolbox.Verilator.RunAsync(scratch.Folder, ["--getenv", "VERILATOR_ROOT"])).Trim();

        string warnings = await Toolbox.Compiler.RunAsync(scratch.Folder,
        [
            "-std=c++17", "-Wall", "-Wextra", "-fsyntax-only", $"-DVM_TRACE={(trace ? 1 : 0)}", "-isystem", "obj_dir",
            "-isystem", $"{root}/include", "-isystem", $"{root}/include/vltstd", $"{level}_main.cpp",
        ]);

        Assert.That(warnings, Is.Empty);
    }
}
