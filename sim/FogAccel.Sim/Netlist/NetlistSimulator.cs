using System.Text.Json;
using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Model.Files;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;
using FogAccel.Tools;

namespace FogAccel.Sim.Netlist;

/// <summary>
/// Synthesises a board's project with the project's own Yosys script, and describes a simulation of that netlist in the
/// node's C++ harness.
/// </summary>
internal static class NetlistSimulator
{
    private const string Name = "netlist.sv";

    public static async Task<Simulator> PrepareAsync(
        IReadOnlyDictionary<string, string> project, BoardFile board, CancellationToken cancellation)
    {
        var yosys = await Toolbox.Yosys.RequireAsync(cancellation);
        var step = Synthesis.StepFor(Flow.OpenSource(board).YosysScript);
        string[] cacheKey = [$"{yosys}", .. step.Arguments, Manifest.HashSources(project)];
        string netlist = await CacheFolder.GetOrBuildAsync(Synthesis.NetlistFile, cacheKey, folder =>
        {
            AtomicFile.WriteFolder(folder, project);
            return Toolbox.Yosys.RunAsync(folder, ["-q", .. step.Arguments], cancellation: cancellation);
        }, cancellation);

        string library = board.Fpga.Family switch
        {
            Family.Xc7 => "xilinx",
            Family.Ice40 => "ice40",
        };
        string cells = await CacheFolder.GetOrBuildAsync("cells.v", [$"{yosys}", library], folder =>
            Toolbox.Yosys.RunAsync(
                folder, ["-p", $"write_file cells.v +/{library}/cells_sim.v"], cancellation: cancellation),
            cancellation);

        using var json = JsonDocument.Parse(await File.ReadAllBytesAsync(netlist, cancellation));
        var top = json.RootElement.GetProperty("modules").GetProperty(BoardProject.Top);
        var simulator = NodeSimulator.Around(
        [
            new("cells.v", await File.ReadAllTextAsync(cells, cancellation)),
            Simulator.Harness("block_ram.sv"),
            new(Name, new NetlistWriter(top, board).Write()),
        ]);
        return simulator with
        {
            Optimisation = "-O1",
            VerilatorFlags = ["-DNO_ICE40_DEFAULT_ASSIGNMENTS", "--output-split-cfuncs", "500"],
        };
    }
}
