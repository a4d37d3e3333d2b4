using System.Globalization;
using FogAccel.Board.Boards;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Building;

/// <summary>The board's clock, and the fastest that the routed design allows.</summary>
internal sealed record Timing(double ClockMhz, double MaxMhz);

/// <summary>The tools that take a synthesised project on to a bitstream.</summary>
internal abstract class Flow(BoardFile board)
{
    public abstract string Name { get; }

    public abstract IReadOnlyList<Step> Steps { get; }

    /// <summary>The Yosys script whose netlist it places or, if it synthesises by itself, comes near to.</summary>
    public virtual string YosysScript => Synthesis.Script;

    protected BoardFile Board => board;

    protected double ClockMhz => board.ClockHz / 1e6;

    public static string Megahertz(BoardFile board) => (board.ClockHz / 1e6).ToString(CultureInfo.InvariantCulture);

    public static string BitstreamName(BoardFile board) =>
        $"{board.Top}.{(board.Fpga.Family == Family.Xc7 ? "bit" : "bin")}";

    /// <summary>The board's flow of free tools.</summary>
    public static NextpnrFlow Open(BoardFile board) =>
        board.Fpga.Family == Family.Xc7 ? new OpenXc7Flow(board) : new Ice40Flow(board);

    /// <summary>The board's flows, the preferred first.</summary>
    public static IReadOnlyList<Flow> For(BoardFile board) =>
        board.Fpga.Family == Family.Xc7 ? [new VivadoFlow(board), Open(board)] : [Open(board)];

    /// <summary>What has to be installed or set before it can run; nothing if it is ready.</summary>
    public virtual IEnumerable<string> Missing() =>
        from step in Steps
        where step.Tool.Locate() is null
        group step.Tool.Name by step.Tool.Install into tools
        select $"{string.Join(", ", tools)} {(tools.Count() == 1 ? "is" : "are")} not on the PATH. To install: "
            + $"{tools.Key}.";

    /// <summary>What its user must know, given its tools' versions.</summary>
    public virtual IEnumerable<string> Warnings(IReadOnlyDictionary<string, string?> versions) => [];

    /// <summary>Leaves the bitstream in the folder, or fails: also when timing is missed.</summary>
    public abstract Task<Timing> RunAsync(string folder, CancellationToken cancellation);

    /// <summary>On the iCE40, where a LUT and a flip-flop share a cell: how many the last run needed.</summary>
    public virtual int? LogicCells(string folder) => null;

    protected Timing RequireTiming(double? maxMhz, string report) =>
        maxMhz is not { } reached ? throw FogAccelException.CheckFailed($"{Name} gave no timing result. See {report}")
        : reached < ClockMhz ? throw FogAccelException.CheckFailed(
            $"timing is missed: the design reaches {reached:0.##} MHz, and the board's clock is {ClockMhz} MHz. "
            + $"See {report}")
        : new Timing(ClockMhz, Math.Round(reached, 2));
}
