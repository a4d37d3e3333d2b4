using System.Globalization;
using FogAccel.Board.Boards;
using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Building;

/// <summary>The board's clock, and the fastest that the routed design allows.</summary>
internal sealed record Timing(double ClockMhz, double MaxMhz);

/// <summary>
/// A vendor's or open-source tool chain that places and routes a board's project, and packs its bitstream.
/// </summary>
internal abstract class Flow(BoardFile board)
{
    public abstract string Name { get; }

    public abstract IReadOnlyList<Step> Steps { get; }

    /// <summary>
    /// The Yosys script whose netlist this flow places. For a flow with its own synthesis, it only gives an estimate.
    /// </summary>
    public virtual string YosysScript => Synthesis.Script;

    protected BoardFile Board => board;

    protected double ClockMhz => board.ClockHz / 1e6;

    public static string Megahertz(BoardFile board) => (board.ClockHz / 1e6).ToString(CultureInfo.InvariantCulture);

    public static string BitstreamName(BoardFile board) => board.Fpga.Family switch
    {
        Family.Xc7 => $"{board.Top}.bit",
        Family.Ice40 => $"{board.Top}.bin",
    };

    /// <summary>The board's flow of free tools.</summary>
    public static NextpnrFlow OpenSource(BoardFile board) => board.Fpga.Family switch
    {
        Family.Xc7 => new OpenXc7Flow(board),
        Family.Ice40 => new Ice40Flow(board),
    };

    /// <summary>The board's flows, the preferred first.</summary>
    public static IReadOnlyList<Flow> For(BoardFile board) => board.Fpga.Family switch
    {
        Family.Xc7 => [new VivadoFlow(board), OpenSource(board)],
        Family.Ice40 => [OpenSource(board)],
    };

    /// <summary>What has to be installed or set before it can run; nothing if it is ready.</summary>
    public virtual IEnumerable<string> Missing() =>
        from step in Steps
        where step.Tool.Locate() is null
        group step.Tool.Name by step.Tool.Install into tools
        select $"{string.Join(", ", tools)} {(tools.Count() == 1 ? "is" : "are")} not on the PATH. To install: "
            + $"{tools.Key}.";

    /// <summary>Warnings for the user about these versions of the flow's tools.</summary>
    public virtual IEnumerable<string> Warnings(IReadOnlyDictionary<string, string?> versions) => [];

    /// <summary>
    /// Runs the flow in a project's folder, and leaves the bitstream there. It throws if timing is not met.
    /// </summary>
    public abstract Task<Timing> RunAsync(string folder, CancellationToken cancellation);

    /// <summary>On the iCE40, where a LUT and a flip-flop share a cell: how many the last run needed.</summary>
    public virtual int? LogicCells(string folder) => null;

    protected Timing RequireTiming(double? maxMhz, string report)
    {
        if (maxMhz is not { } reached)
        {
            throw FogAccelException.CheckFailed($"{Name} gave no timing result. See {report}");
        }

        if (reached < ClockMhz)
        {
            throw FogAccelException.CheckFailed(
                $"timing is missed: the design reaches {reached:0.##} MHz, and the board's clock is {ClockMhz} MHz. "
                + $"See {report}");
        }

        return new Timing(ClockMhz, Math.Round(reached, 2));
    }
}
