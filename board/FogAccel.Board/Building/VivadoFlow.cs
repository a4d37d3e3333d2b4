using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Model;
using FogAccel.Tools;

namespace FogAccel.Board.Building;

/// <summary>
/// The Xilinx flow, with Vivado in batch mode. It synthesises the Verilog itself, and does not use Yosys's netlist.
/// </summary>
internal sealed partial class VivadoFlow(BoardFile board) : Flow(board)
{
    public const string Script = "build.tcl";

    private const string Report = "timing.rpt";

    private static readonly string[] Batch = ["-mode", "batch", "-nojournal", "-nolog"];

    public override string Name => "Vivado";

    public override IReadOnlyList<Step> Steps =>
        [new(Toolbox.Vivado, [.. Batch, "-source", Script], Report, BitstreamName(Board))];

    public override async Task<Timing> RunAsync(string folder, CancellationToken cancellation)
    {
        await Steps[0].RunAsync(folder, cancellation);
        string report = Path.Combine(folder, Report);
        var summary = Summary().Match(await File.ReadAllTextAsync(report, cancellation));
        double Slack(string kind) => double.Parse(summary.Groups[kind].Value, CultureInfo.InvariantCulture);

        double periodNs = 1000 / ClockMhz;
        var timing = RequireTiming(summary.Success ? 1000 / (periodNs - Slack("setup")) : null, report);
        return Slack("hold") < 0
            ? throw FogAccelException.CheckFailed(
                $"timing is missed: a hold time is {-Slack("hold")} ns short. See {report}")
            : timing;
    }

    // The report's first table: headings, a rule, and a row whose first and fifth figures are the worst slacks.
    [GeneratedRegex(@"WNS\(ns\).*WHS\(ns\).*\n[- \r]+\n *(?<setup>-?\d+\.\d+)(?: +\S+){3} +(?<hold>-?\d+\.\d+)")]
    private static partial Regex Summary();
}
