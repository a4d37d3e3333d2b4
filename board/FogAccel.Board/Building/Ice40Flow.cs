namespace FogAccel.Board;

internal sealed class Ice40Flow(BoardFile board) : NextpnrFlow(board)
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
}
