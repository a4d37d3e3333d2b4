using FogAccel.Hdl;

namespace FogAccel.Board;

/// <summary>A board's page: a picture of what is wired to it, its pins, and the parts to buy.</summary>
internal static class WiringPage
{
    private const int RowHeight = 26;
    private const int Gap = 14;
    private const int Heading = 54;

    private static readonly string[] Files = ["wiring.md", "wiring.svg"];

    public static IReadOnlyList<KeyValuePair<string, string>> Render(BoardFile board)
    {
        var wired = board.Pads.Where(pad => pad.Settings.Header is not null).GroupBy(pad => pad.Role.Peripheral)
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
            boxes.Add(new { group.Key.Name, Top = top, Height = height, Wires = wires.ToList() });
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
            Pins = board.Pads.Select(Row).ToList(),
            board.HeldHigh,
            Peripherals = wired.Select(group => group.Key).ToList(),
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
