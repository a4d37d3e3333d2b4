using System.Text;
using FogAccel.Board.Boards;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Project;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Tools;

namespace FogAccel.Board.Building;

/// <summary>
/// Builds a bitstream for a board with a model built in: it generates the project, synthesises, places and routes. A
/// build that fails leaves the folder's last bitstream and manifest as they were.
/// </summary>
/// <param name="model">The model to build in.</param>
/// <param name="board">The board.</param>
/// <param name="folder">Gets the bitstream and its manifest, and below them the project.</param>
internal sealed class Build(TrainedModel model, BoardFile board, string folder)
{
    private readonly Dictionary<string, string?> _versions = [];

    public IReadOnlyDictionary<string, string> Files { get; } = BoardProject.Generate(model, board);

    public string ProjectFolder { get; } = Path.Combine(folder, "project");

    public string BitstreamPath { get; } = Path.Combine(folder, Flow.BitstreamName(board));

    public string ManifestPath { get; } = Path.Combine(folder, Manifest.FileName);

    /// <summary>See <see cref="GeneratedFolder.Guard"/>.</summary>
    public Action<string> Guard { get; init; } = _ => { };

    /// <summary>
    /// Writes the project and synthesises it with Yosys. Without a flow, the netlist only serves to count resources.
    /// </summary>
    public async Task<Synthesis> SynthesiseAsync(CancellationToken cancellation, Flow? flow = null)
    {
        new GeneratedFolder(ProjectFolder) { Edits = HandEdits.Overwrite, Guard = Guard }.Write(Files);
        await RequireAsync(Toolbox.Yosys, cancellation);
        return await Synthesis.RunAsync(ProjectFolder, board, flow?.YosysScript ?? Synthesis.Script, cancellation);
    }

    /// <summary>The first flow that is installed.</summary>
    public Flow? FindFlow() => Flow.For(board).FirstOrDefault(flow => !flow.Missing().Any());

    /// <summary>The first flow that is installed. If there is none, the error says what each one lacks.</summary>
    public Flow ChooseFlow()
    {
        var flows = Flow.For(board);
        return FindFlow() ?? throw new FogAccelException(
            FailureKind.ToolMissing,
            $"no bitstream was made: that needs {string.Join(" or ", flows.Select(flow => flow.Name))}."
            + string.Concat(flows.SelectMany(flow => flow.Missing().Select(lack => $"\n  {flow.Name}: {lack}")))
            + $"\nThe project in {ProjectFolder} is ready to run: its build.sh says how.");
    }

    /// <summary>Places, routes and packs, then writes the bitstream and its manifest.</summary>
    public async Task<Manifest> FinishAsync(Synthesis synthesis, Flow flow, CancellationToken cancellation)
    {
        foreach (var step in flow.Steps)
        {
            await RequireAsync(step.Tool, cancellation);
        }

        var timing = await RouteAsync(flow, cancellation);
        byte[] bitstream = await File.ReadAllBytesAsync(
            Path.Combine(ProjectFolder, Flow.BitstreamName(board)), cancellation);
        if (model.Design.Node.Store && bitstream.Length > FlashLayout.Start)
        {
            throw FogAccelException.CheckFailed(
                $"the bitstream reaches past 0x{FlashLayout.Start:X} in the flash, "
                + "where the node would save its model over it. Set node.store=false.");
        }

        var manifest = new Manifest(
            Manifest.CurrentFormat, BuiltFor.Of(board.For(model.Design)), BuiltFrom.Of(model),
            Manifest.HashSources(Files), _versions,
            synthesis.Total, flow.LogicCells(ProjectFolder), timing, Sha256.Of(bitstream))
        {
            Prefix = board.Prefix == Prefix.Default ? null : board.Prefix.Text,
        };
        AtomicFile.WriteTogether((BitstreamPath, bitstream), (ManifestPath, Encoding.UTF8.GetBytes(manifest.ToJson())));
        return manifest;
    }

    private async Task<Timing> RouteAsync(Flow flow, CancellationToken cancellation)
    {
        try
        {
            return await flow.RunAsync(ProjectFolder, cancellation);
        }
        catch (FogAccelException) when (flow.LogicCells(ProjectFolder) is { } cells)
        {
            // LUTs and flip-flops that each fit may not fit together, which only packing shows.
            Synthesis.RequireFit(new Usage(Luts: cells), board, model.Design.Classifier);
            throw;
        }
    }

    private async Task RequireAsync(Tool tool, CancellationToken cancellation) =>
        _versions[tool.Name] = (await tool.RequireAsync(cancellation)).Version;
}
