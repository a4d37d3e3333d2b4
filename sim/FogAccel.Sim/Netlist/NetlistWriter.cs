using System.Text.Json;
using FogAccel.Board.Boards;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Netlist;

/// <summary>
/// Writes the netlist that goes to the router as Verilog, cell for cell, behind the pins of fog_node.
/// </summary>
/// <remarks>Each net is a wire of its own: in a vector, Verilator would see loops.</remarks>
internal sealed class NetlistWriter(JsonElement top, BoardFile board)
{
    private const string BlockRam = "RAMB18E1";

    private readonly List<string> _lines = [];
    private readonly SortedSet<int> _nets = [];

    public string Write()
    {
        var cells = top.GetProperty("cells").EnumerateObject().Select(cell => cell.Value).ToList();
        foreach (var role in Role.All)
        {
            Connect(role, cells);
        }

        foreach (var (number, cell) in cells.Index()
            .Where(each => TypeOf(each.Item) is not ("IOBUF" or "$_TBUF_" or "STARTUPE2")))
        {
            Instantiate(cell, number);
        }

        var ports = Role.All.Where(role => !IsSwitch(role)).Select(role => role.Direction switch
        {
            Direction.OpenDrain => $"input {role.Name}_i, output {role.Name}_oe_o",
            Direction.Input => $"input {role.Port}",
            _ => $"output {role.Port}",
        });
        return $"module fog_node (input rst_i, input [3:0] switches_i, {string.Join(", ", ports)});\n"
            + $"{string.Concat(_nets.Select(net => $"wire n{net};\n"))}{string.Concat(_lines)}endmodule\n";
    }

    private static bool IsSwitch(Role role) => role.Name.StartsWith("switch", StringComparison.Ordinal);

    private static string TypeOf(JsonElement cell) => cell.GetProperty("type").GetString()!;

    // Yosys spells a number in bits. An undefined bit is a zero in the bitstream.
    private static string Literal(string value) =>
        value.All("01xz".Contains)
            ? $"{value.Length}'b{value.Replace('x', '0').Replace('z', '0')}"
            : $"\"{value.TrimEnd()}\"";

    private static IEnumerable<string> Parameters(JsonElement cell)
    {
        var parameters = cell.GetProperty("parameters").EnumerateObject()
            .ToDictionary(each => each.Name, each => Literal(each.Value.GetString()!));
        if (TypeOf(cell) == BlockRam)
        {
            string Join(string prefix, int count) => $"{{{string.Join(", ", Enumerable.Range(0, count).Reverse()
                .Select(row => parameters.Remove($"{prefix}{row:X2}", out string? bits) ? bits : "256'b0"))}}}";
            (parameters["DATA"], parameters["PARITY"]) = (Join("INIT_", 64), Join("INITP_", 8));
        }

        return parameters.Select(each => $".{each.Key}({each.Value})");
    }

    private void Connect(Role role, List<JsonElement> cells)
    {
        string port = IsSwitch(role) ? $"switches_i[{role.Name[^1]}]" : role.Port;
        if (board.Pads.FirstOrDefault(pad => pad.Role == role) is not { Settings.ActiveLow: var turned })
        {
            if (role.Direction == Direction.Output)
            {
                Assign(port, role == Role.FlashClock
                    ? Pin(cells.Single(cell => TypeOf(cell) == "STARTUPE2"), "USRCCLKO")
                    : role.IdleLevel);
            }

            return;
        }

        string pad = Signal(top.GetProperty("ports").GetProperty(role.Port).GetProperty("bits"));
        string not = turned ? "!" : "";
        if (role.Direction == Direction.Input)
        {
            Assign(pad, not + port);
        }
        else if (role.Direction == Direction.Output)
        {
            Assign(port, not + pad);
        }
        else if (board.Fpga.Family == Family.Xc7)
        {
            var buffer = cells.Single(cell => TypeOf(cell) == "IOBUF" && Pin(cell, "IO") == pad);
            Assign($"{role.Name}_oe_o", $"!{Pin(buffer, "T")} && !{Pin(buffer, "I")}");
            Assign(Pin(buffer, "O"), $"{role.Name}_i");
        }
        else
        {
            var buffer = cells.Single(cell => TypeOf(cell) == "$_TBUF_" && Pin(cell, "Y") == pad);
            Assign($"{role.Name}_oe_o", $"{Pin(buffer, "E")} && !{Pin(buffer, "A")}");
            Assign(pad, $"{role.Name}_i");
        }
    }

    private void Instantiate(JsonElement cell, int number)
    {
        string type = TypeOf(cell) == BlockRam ? "block_ram" : TypeOf(cell);
        string parameters = string.Join(", ", Parameters(cell)) is { Length: > 0 } list ? $" #({list})" : "";
        var pins = cell.GetProperty("connections").EnumerateObject().Where(pin => pin.Value.GetArrayLength() > 0)
            .Select(pin => $".{pin.Name}({Signal(pin.Value)})");
        _lines.Add($"{type}{parameters} c{number} ({string.Join(", ", pins)});\n");
    }

    private void Assign(string target, string value) => _lines.Add($"assign {target} = {value};\n");

    private string Pin(JsonElement cell, string name) => Signal(cell.GetProperty("connections").GetProperty(name));

    private string Signal(JsonElement bits)
    {
        var names = new List<string>();
        foreach (var bit in bits.EnumerateArray().Reverse())
        {
            if (bit.ValueKind == JsonValueKind.Number)
            {
                _nets.Add(bit.GetInt32());
            }

            names.Add(bit.ValueKind == JsonValueKind.Number ? $"n{bit}" : Literal(bit.GetString()!));
        }

        return names is [var only] ? only : $"{{{string.Join(", ", names)}}}";
    }
}
