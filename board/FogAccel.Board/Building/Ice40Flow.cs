using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Tools;

namespace FogAccel.Board.Building;

/// <summary>The open-source flow for the Lattice iCE40: nextpnr-ice40, and then icepack.</summary>
internal sealed partial class Ice40Flow(BoardFile board) : NextpnrFlow(board)
{
    public override string Name => "IceStorm";

    public override IReadOnlyList<Step> Steps =>
    [
        new(
            Toolbox.NextpnrIce40,
            [
                $"--{Part[0]}", "--package", Part[1], "--freq", Megahertz(Board),
                "--json", Board.Prefix.On(Synthesis.NetlistFile), "--pcf", $"{Board.Top}.pcf", "--asc", Routing,
            ],
            Routing),

        // -s leaves the flash awake after loading, for the node's store.
        new(Toolbox.Icepack, ["-s", Routing, BitstreamName(Board)], BitstreamName(Board)),
    ];

    private string Routing => $"{Board.Top}.asc";

    private string[] Part => Board.Fpga.Part.Split('-');

    public override int? LogicCells(string folder)
    {
        string log = Steps[0].LogIn(folder);
        var match = UsedCells().Match(File.Exists(log) ? File.ReadAllText(log) : "");
        return match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }

    [GeneratedRegex(@"ICESTORM_LC: +(\d+)/")]
    private static partial Regex UsedCells();
}
