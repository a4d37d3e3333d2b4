using FogAccel.Board.Boards;
using FogAccel.Tools;

namespace FogAccel.Board.Building;

/// <summary>
/// The open-source flow for the Xilinx 7 series. It finds its chip databases through the environment variables that
/// openXC7 itself uses.
/// </summary>
internal sealed class OpenXc7Flow(BoardFile board) : NextpnrFlow(board)
{
    public const string SynthesisScript = "synth_openxc7.ys";

    private const string DatabaseVariable = "PRJXRAY_DB_DIR";

    public override string Name => "openXC7";

    public override string YosysScript => SynthesisScript;

    public override IReadOnlyList<Step> Steps => StepsWith(Resolve);

    private string Fasm => $"{Board.Top}.fasm";

    private string Frames => $"{Board.Top}.frames";

    private string Part => Board.Fpga.Part;

    private string Series => Part["xc7".Length] switch { 'k' => "kintex7", 's' => "spartan7", _ => "artix7" };

    private (string Variable, string File) Chip => ($"{Series.ToUpperInvariant()}_CHIPDB", $"{Part.Split('-')[0]}.bin");

    private (string Variable, string File) PartFile => (DatabaseVariable, $"{Series}/{Part}/part.yaml");

    public override IEnumerable<string> Missing() => base.Missing().Concat(
        from needed in new[] { Chip, PartFile }
        where !File.Exists(Resolve(needed))
        select $"{needed.Variable} must name the folder that holds {needed.File}.");

    public override IEnumerable<string> Warnings(IReadOnlyDictionary<string, string?> versions)
    {
        string? version = versions.GetValueOrDefault(Toolbox.NextpnrXilinx.Name);
        if (version == "0.9.5" && Board.Pads.All(pad => pad.Role != PinRole.FlashClock))
        {
            yield return "nextpnr-xilinx 0.9.5 leaves the flash's clock switched off (STARTUPE2's USRCCLKTS), so this "
                + "node can neither save nor load a model. Use another version.";
        }

        yield return $"openXC7 (nextpnr-xilinx {version ?? "of unknown version"}) has made wrong bitstreams "
            + "without reporting an error. This build avoids the known faults. Run `fogaccel device selftest` on the "
            + "board to catch any others.";
    }

    public override IReadOnlyList<string> ShellCommands() =>
        ShellCommands(StepsWith(place => $"\"${place.Variable}/{place.File}\""));

    private static string Resolve((string Variable, string File) place) =>
        Path.GetFullPath(Path.Combine(Environment.GetEnvironmentVariable(place.Variable) ?? "", place.File));

    private Step[] StepsWith(Func<(string Variable, string File), string> path) =>
    [
        new(
            Toolbox.NextpnrXilinx,
            [
                "--chipdb", path(Chip), "--xdc", $"{Board.Top}.xdc", "--freq", Megahertz(Board),
                "--json", Board.Prefix.On(Synthesis.NetlistFile), "--fasm", Fasm,
            ],
            Fasm),
        new(
            Toolbox.FasmToFrames,
            ["--part", Part, "--db-root", path((DatabaseVariable, Series)), Fasm, Frames],
            Frames),
        new(
            Toolbox.FramesToBit,
            [
                "--part_file", path(PartFile), "--part_name", Part,
                "--frm_file", Frames, "--output_file", BitstreamName(Board),
            ],
            BitstreamName(Board)),
    ];
}
