using FogAccel.Board.Boards;
using FogAccel.Model;
using FogAccel.Model.Classifiers;
using FogAccel.Tools;

namespace FogAccel.Board.Building;

/// <summary>
/// The result of synthesising a board's project with Yosys: each module's resources, and what the FPGA has.
/// </summary>
internal sealed record Synthesis(IReadOnlyList<ModuleUsage> Modules, Usage Capacity)
{
    public const string Script = "synth.ys";
    public const string NetlistFile = $"{BoardProject.Top}.json";

    public Usage Total => Usage.Sum(Modules.Select(row => row.Usage));

    public static Step StepFor(string script) => new(Toolbox.Yosys, ["-s", script], NetlistFile);

    /// <summary>Synthesises the project in a folder.</summary>
    public static async Task<Synthesis> RunAsync(
        string folder, BoardFile board, string script, CancellationToken cancellation)
    {
        string netlist = board.Prefix.On(NetlistFile);
        await (StepFor(script) with { Products = [netlist] }).RunAsync(folder, cancellation);
        return new Synthesis(CellCounter.UsageByModule(Path.Combine(folder, netlist), board.Top), board.Capacity);
    }

    /// <summary>Refuses a design that needs more of anything than the part has.</summary>
    public static void RequireFit(Usage used, BoardFile board, Classifier classifier)
    {
        string overflows = string.Concat(
            from pair in used.Each(classifier).Zip(board.Capacity.Each())
            where pair.First.Amount > pair.Second.Amount
            select $"\n  {pair.First.Name}: it needs {pair.First.Amount:#,0.#} of {pair.Second.Amount:#,0}. "
                + $"Lower {pair.First.Keys}.");
        if (overflows != "")
        {
            throw FogAccelException.CheckFailed($"the design does not fit the {board.Fpga.Part}:{overflows}");
        }
    }
}
