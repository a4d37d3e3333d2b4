using FogAccel.Model.Settings;

namespace FogAccel.Board.Boards;

/// <summary>The keys at the top of a board file.</summary>
internal sealed record BoardSettings
{
    [Key("Version of this file's format.", Min = 1, Max = 1, Required = true)]
    public int Format { get; init; }

    [Key("Names the board in manifests, and the folder of its bitstream.", Required = true)]
    public string Name { get; init; } = "";

    [Key("The heading of the wiring page. Default: the name.")]
    public string? Title { get; init; }

    [Key("The oscillator's frequency, at which the whole node runs.", Min = 1e6, Max = 200e6, Required = true)]
    public int ClockHz { get; init; }
}

/// <summary>The FPGA families that have a build flow.</summary>
internal enum Family
{
    Xc7,
    Ice40,
}

/// <summary>A board file's [fpga] table: the part and its resources.</summary>
internal sealed record FpgaSettings
{
    [Key("xc7 is the Xilinx 7 series, ice40 the Lattice iCE40 UltraPlus.", Required = true)]
    public Family Family { get; init; }

    [Key("As Vivado names it, or nextpnr's device and package with a hyphen between.", Required = true)]
    public string Part { get; init; } = "";

    [Key("The part's LUTs.", Min = 1, Max = 1e7, Required = true)]
    public int Luts { get; init; }

    [Key("Its flip-flops.", Min = 1, Max = 1e7, Required = true)]
    public int FlipFlops { get; init; }

    [Key("Its DSP blocks.", Min = 1, Max = 1e5, Required = true)]
    public int Dsps { get; init; }

    [Key("Its block RAMs: of 36 kbit on xc7, of 4 kbit on ice40.", Min = 1, Max = 1e5, Required = true)]
    public int BlockRams { get; init; }

    [Key("ice40: its single-port RAMs of 256 kbit.", Min = 0, Max = 4)]
    public int Sprams { get; init; }
}

/// <summary>A board file's [flash] table.</summary>
internal sealed record BoardFlashSettings
{
    [Key("The size of the configuration flash, in which the node also keeps its model.", Min = 1, Max = 256,
        PowerOfTwo = true, Required = true)]
    public int Megabytes { get; init; }

    [Key("xc7: the data lines over which the FPGA loads itself.", Min = 1, Max = 4, PowerOfTwo = true)]
    public int BootWidth { get; init; } = 1;
}

/// <summary>A board file's [loader] table: how openFPGALoader programs the board.</summary>
internal sealed record LoaderSettings
{
    [Key("A name from `openFPGALoader --list-boards`.", Required = true)]
    public string Board { get; init; } = "";

    [Key("Whether openFPGALoader can also load the FPGA directly, past the flash.")]
    public bool Sram { get; init; }
}

/// <summary>One entry of a board file's [pins] table.</summary>
internal sealed record PinSettings
{
    [Key("The package pin.", Required = true)]
    public string Pin { get; init; } = "";

    [Key("Where a wire is attached. Leave it out for a part that is on the board.")]
    public string? Header { get; init; }

    [Key("Low means pressed, closed or on.")]
    public bool ActiveLow { get; init; }

    [Key("Turn on the FPGA's own pull-up.")]
    public bool PullUp { get; init; }
}

/// <summary>A pin that the node has no use for, but that must not float.</summary>
internal sealed record HeldPinSettings
{
    [Key("Names its port of fog_top.", Required = true)]
    public string Name { get; init; } = "";

    [Key("The package pin.", Required = true)]
    public string Pin { get; init; } = "";
}
