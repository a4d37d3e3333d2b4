using System.Text.Json;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Tools;

namespace FogAccel.Bench;

/// <summary>The boards' scripts under a current Yosys, which comes from npm as WebAssembly.</summary>
internal static partial class YosysBench
{
    private const string Package = "@yowasp/yosys@0.55.944";

    // It sees no disk, so the project goes in as a tree of texts and the netlist comes out as one.
    private const string Runner = """
        import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
        import { runYosys } from '@yowasp/yosys';
        const [folder, script, netlist] = process.argv.slice(2);
        const files = Object.fromEntries(readdirSync(folder).map(name => [name, readFileSync(`${folder}/${name}`)]));
        writeFileSync(`${folder}/${netlist}`, (await runYosys(['-q', '-s', script], files))[netlist]);
        """;

    private static readonly Tool Npm = new("npm", "this bench", Tool.FromDebian("npm"));
    private static readonly Tool Node = new("node", "this bench", Tool.FromDebian("nodejs"));

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        string home = Path.Combine(Checkout.Root, "build", "yosys");
        AtomicFile.WriteText(Path.Combine(home, "run.mjs"), Runner);
        await Npm.RunAsync(home, ["install", "--prefix", ".", "--no-audit", "--no-fund", Package]);

        var model = TrainedModel.Shipped(Design.DefaultPreset);
        foreach (var board in BoardFile.Names.Select(BoardFile.Load))
        {
            using var folder = new TempFolder();
            AtomicFile.WriteFolder(folder.FullName, BoardProject.Generate(model, board));
            string script = Flow.OpenSource(board).YosysScript;
            await Node.RunAsync(home, ["run.mjs", folder.FullName, script, Synthesis.NetlistFile]);

            string netlist = folder[Synthesis.NetlistFile];
            var used = Usage.Sum(CellCounter.UsageByModule(netlist).Select(row => row.Usage));

            // The node fills a tenth of the Artix-7, so only on the iCE40 can it fail to fit.
            var floors = board.Fpga.Family == Family.Xc7 ? new Usage() : board.Capacity with { FlipFlops = 0 };
            AreaBench.Score(scoreboard, $"{model.Design.Name} for {board.Name} with Yosys 0.55", used, floors);
            scoreboard.AtMost("  cells that nextpnr is reported to refuse or get wrong", Unfit(netlist), floor: 0);
        }
    }

    private static int Unfit(string netlist)
    {
        using var json = JsonDocument.Parse(File.ReadAllBytes(netlist));
        return json.RootElement.GetProperty("modules").GetProperty(BoardProject.Top).GetProperty("cells")
            .EnumerateObject().Select(cell => cell.Value).Count(cell =>
                UnfitType().IsMatch(cell.GetProperty("type").GetString()!)
                || (cell.GetProperty("parameters").TryGetProperty("RAM_MODE", out var mode)
                    && mode.ValueEquals("SDP")));
    }

    // nextpnr-ice40 makes a pad of each $_TBUF_.
    [GeneratedRegex(@"^(\$(?!_TBUF_)|DSP48E1|RAM\d)")]
    private static partial Regex UnfitType();
}
