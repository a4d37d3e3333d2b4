using System.Globalization;
using FogAccel.Board.Building;
using FogAccel.Hdl;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Node;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Board.Boards;

/// <summary>
/// Generates the files with which FPGA tools build a model for a board: the node's Verilog, fog_top, constraints,
/// scripts and the wiring page.
/// </summary>
internal static class BoardProject
{
    public const string Top = "fog_top";

    public static IReadOnlyDictionary<string, string> Generate(
        TrainedModel model, BoardFile board, BusKind bus = BusKind.None)
    {
        var design = model.Design;
        board = board.For(design);
        if (design.Node.Store && board.Flash.Megabytes << 20 < FlashLayout.End)
        {
            throw board.Refuse(
                "flash.megabytes",
                $"the node keeps its model just below {FlashLayout.End >> 20} MB. "
                + "For a smaller flash, set node.store=false.");
        }

        var view = View(design, board);
        var top = Templates.Module(design, Top, view);
        var files = new OrderedDictionary<string, string>(
            RtlGenerator.Generate(model, NodeClock.Of(design, board.ClockHz), bus, top));
        var sources = RtlGenerator.Modules(files).Select(file => file.Key).Where(name => !BusModules.Owns(name));
        var scripts = new { Sources = sources.ToList() };
        string Render(string template, bool dsps = true) => Templates.Render(template, view, scripts, new { dsps });

        if (board.Fpga.Family == Family.Xc7)
        {
            files[$"{Top}.xdc"] = Render("fog_top.xdc");
            files[Synthesis.Script] = Render("synth_xc7.ys");
            files[OpenXc7Flow.SynthesisScript] = Render("synth_xc7.ys", dsps: false);
            files["block_ram.txt"] = Render("block_ram.txt");
            files[VivadoFlow.Script] = Render(VivadoFlow.Script);
        }
        else if (board.Fpga.Family == Family.Ice40)
        {
            files[$"{Top}.pcf"] = Render("fog_top.pcf");
            files[Synthesis.Script] = Render("synth_ice40.ys");
        }
        else
        {
            throw new NotSupportedException($"The family {board.Fpga.Family} has no constraints or scripts.");
        }

        files["build.sh"] = Render("build.sh");
        foreach (var (name, text) in WiringPage.Render(board, design.SensorSet.Positions))
        {
            files[name] = text;
        }

        return board.Prefix.On(files);
    }

    /// <summary>What ties a bitstream to a board's wiring: each port's pin and polarity, and the clock.</summary>
    public static string WiringHash(BoardFile board) => Sha256.Of(
    [
        board.ClockHz.ToString(CultureInfo.InvariantCulture),
        .. board.Pads.Select(
            pad => $"{pad.Role.Name} {pad.Settings.Pin} {pad.Settings.ActiveLow} {pad.Settings.PullUp}"),
        .. board.HeldHigh.Select(held => held.Pin),
    ]);

    private static object View(Design design, BoardFile board)
    {
        var pads = board.Pads.ToDictionary(pad => pad.Role);
        var ports = board.Pads
            .Select(pad => new Port(pad.Role.Port, Keyword(pad.Role.Direction), pad.Settings.Pin, pad.Settings.PullUp))
            .Concat(board.HeldHigh.Select(held => new Port($"{held.Name}_o", "output", held.Pin, PullUp: false)));
        var outputs = PinRole.All.Where(role => role.Direction == Direction.Output).ToList();
        return new
        {
            Origin = Templates.Origin(design),
            Board = board.Name,
            board.Fpga.Part,
            board.ClockHz,
            board.Flash.BootWidth,
            Megahertz = Flow.Megahertz(board),
            PeriodNs = Math.Floor(1e12 / board.ClockHz) / 1000,
            Ports = ports.ToList(),
            HeldHigh = board.HeldHigh.Select(held => $"{held.Name}_o").ToList(),
            HasStartup = !pads.ContainsKey(PinRole.FlashClock),

            // By role: what fog_node's port is connected to.
            Net = PinRole.All.ToDictionary(
                role => role.Name, object (role) => NetOf(role, pads.GetValueOrDefault(role))),
            Unused = outputs.Where(role => !pads.ContainsKey(role) && role != PinRole.FlashClock)
                .Select(role => role.Name).ToList(),
            Inverted = outputs.Where(role => pads.GetValueOrDefault(role)?.Settings.ActiveLow == true)
                .Select(role => role.Name).ToList(),
            SpramMemories = SpramMemories(design, board),
            Commands = Flow.OpenSource(board).ShellCommands(),
        };
    }

    private static string NetOf(PinRole role, Pad? pad) => (pad?.Settings.ActiveLow, role.Direction) switch
    {
        (null, Direction.Input) => role.IdleLevel,
        (null, _) => role == PinRole.FlashClock ? role.Name : $"unused_{role.Name}",
        (true, Direction.Input) => $"!{role.Port}",
        (true, _) => role.Name,
        _ => role.Port,
    };

    private static string Keyword(Direction direction) =>
        direction switch { Direction.Input => "input", Direction.Output => "output", _ => "inout" };

    // The memories that have one port and no initial contents, largest first, while there are SPRAMs to hold them.
    private static List<string> SpramMemories(Design design, BoardFile board)
    {
        const int SpramWidth = 16;
        var shape = new CoreShape(design);
        int eachLane = design.Network.Lanes * ((shape.WordBits + SpramWidth - 1) / SpramWidth);
        (string Name, int Sprams)[] candidates =
        [
            ("fog_vector_ram/reservoir", shape.Learner?.Batch is { HasReservoir: true } ? eachLane : 0),
            ("fog_history/samples", 1),
            ("fog_press_ram/ring", shape.Learner?.Presses is null ? 0 : eachLane),
        ];
        var memories = new List<string>();
        int left = board.Fpga.Sprams;
        foreach (var (name, needed) in candidates)
        {
            if (needed > 0 && needed <= left)
            {
                memories.Add(name);
                left -= needed;
            }
        }

        return memories;
    }

    private sealed record Port(string Name, string Keyword, string Pin, bool PullUp);
}
