namespace FogAccel.Tools;

/// <summary>Every outside tool that a command may start. <c>fogaccel doctor</c> lists them.</summary>
internal static class Toolbox
{
    private const string FromOpenXc7 = "get the openXC7 toolchain";

    public static Tool Verilator { get; } = new(
        "verilator", "verify, emulate", Tool.FromDebian("verilator"), "--version", "5.006");

    public static Tool Compiler { get; } = new("g++", "verify, emulate", Tool.FromDebian("g++"), "--version", "9.0");

    public static Tool Yosys { get; } = new(
        "yosys", "build, verify --level netlist", Tool.FromDebian("yosys"), "-V", "0.23");

    public static Tool NextpnrIce40 { get; } = new(
        "nextpnr-ice40", "build for iCE40", Tool.FromDebian("nextpnr-ice40"), "--version");

    public static Tool Icepack { get; } = new("icepack", "build for iCE40", Tool.FromDebian("fpga-icestorm"));

    public static Tool Vivado { get; } = new(
        "vivado", "build for Artix-7, or else openXC7", "get Vivado from AMD, and source its settings64 script",
        "-version");

    public static Tool NextpnrXilinx { get; } = new(
        "nextpnr-xilinx", "build for Artix-7 with openXC7", FromOpenXc7, "--version");

    public static Tool FasmToFrames { get; } = new("fasm2frames", "build for Artix-7 with openXC7", FromOpenXc7);

    public static Tool FramesToBit { get; } = new("xc7frames2bit", "build for Artix-7 with openXC7", FromOpenXc7);

    public static Tool Loader { get; } = new("openFPGALoader", "flash", Tool.FromDebian("openfpgaloader"), "-V");

    /// <summary>Without these the main job, verification, cannot be done.</summary>
    public static IReadOnlyList<Tool> Essential { get; } = [Verilator, Compiler];

    public static IReadOnlyList<Tool> All { get; } =
        [.. Essential, Yosys, NextpnrIce40, Icepack, Vivado, NextpnrXilinx, FasmToFrames, FramesToBit, Loader];
}
