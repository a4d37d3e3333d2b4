namespace FogAccel.Board;

internal sealed class Ice40Flow(BoardFile board) : NextpnrFlow(board)
{
    private const string Routing = $"{BoardProject.Top}.asc";

    public override string Name => "IceStorm";

    public override IReadOnlyList<Step> Steps =>
    [
        new(
            Toolbox.NextpnrIce40,
            [
                $"--{Part[0]}", "--package", Part[1], "--freq", Megahertz(Board),
                "--json", Synthesis.NetlistFile, "--pcf", $"{BoardProject.Top}.pcf", "--asc", Routing,
            ],
            Routing),

        // -s leaves the flash awake after loading, for the node's store.
        new(Toolbox.Icepack, ["-s", Routing, BitstreamName(Board)], BitstreamName(Board)),
    ];

    private string[] Part => Board.Fpga.Part.Split('-');
}
