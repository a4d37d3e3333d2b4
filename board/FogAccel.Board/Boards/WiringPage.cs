using FogAccel.Board.Building;
using FogAccel.Hdl.Text;
using FogAccel.Model.Sensors;

namespace FogAccel.Board.Boards;

/// <summary>Writes a board's wiring.md and wiring.svg: what is wired to which pin, and the parts to buy.</summary>
internal static class WiringPage
{
    private const int RowHeight = 26;
    private const int Gap = 14;
    private const int Heading = 54;

    private static readonly string[] Files = ["wiring.md", "wiring.svg"];

    /// <param name="board">The board.</param>
    /// <param name="positions">Where the design's sensors are worn.</param>
    public static IReadOnlyList<KeyValuePair<string, string>> Render(
        BoardFile board, IReadOnlyList<string>? positions = null)
    {
        var pads = board.Pads.Select(pad => positions is [var first, var second]
            ? pad with { Role = pad.Role.WithTwoSensors(first, second) }
            : pad).ToList();
        var wired = pads.Where(pad => pad.Settings.Header is not null).GroupBy(pad => pad.Role.Peripheral.Name)
            .ToList();
        var boxes = new List<object>();
        int y = Heading;
        foreach (var group in wired)
        {
            int top = y, height = (group.Count() * RowHeight) + Gap;
            var wires = group.Select((pad, row) => new
            {
                Y = top + ((Gap + RowHeight) / 2) + (row * RowHeight),
                pad.Role.Name,
                pad.Role.Terminal,
                pad.Settings.Header,
                Outward = pad.Role.Direction != Direction.Input,
                Inward = pad.Role.Direction != Direction.Output,
            });
            boxes.Add(new { Name = group.Key, Top = top, Height = height, Wires = wires.ToList() });
            y += height + Gap;
        }

        var view = new
        {
            board.Name,
            board.Title,
            board.Fpga.Part,
            Megahertz = Flow.Megahertz(board),
            Boxes = boxes,
            Bottom = y,
            Pins = pads.Select(Row).ToList(),
            Lead = board.ButtonLead?.Settings,
            board.IsButtonOnLead,
            board.HeldHigh,
            Peripherals = wired.Select(group => group.First().Role.Peripheral).ToList(),
        };
        return [.. Files.Select(name => KeyValuePair.Create(name, Templates.Render(name, view)))];
    }

    private static object Row(Pad pad)
    {
        var (role, settings) = pad;
        string?[] notes =
        [
            role.Direction == Direction.OpenDrain ? "open drain" : null,
            role.HasPolarity ? $"active {(settings.ActiveLow ? "low" : "high")}" : null,
            settings.PullUp ? "pulled up in the FPGA" : null,
            settings is { ActiveLow: true, Header: not null } && role.Direction == Direction.Input
                ? "closes to ground"
                : null,
        ];
        return new
        {
            role.Port,
            settings.Pin,
            Header = settings.Header ?? "on the board",
            GoesTo = $"{role.Peripheral.Name}, {role.Terminal}",
            Notes = string.Join(", ", notes.OfType<string>()),
        };
    }
}
