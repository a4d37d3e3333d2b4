using System.Text.Json;
using FogAccel.Board.Boards;

namespace FogAccel.Sim.Netlist;

/// <summary>
/// Turns Yosys's JSON netlist of a board into structural Verilog, cell for cell. The module gets fog_node's ports, so
/// that the node's harness can simulate it.
/// </summary>
/// <remarks>Each net is a scalar wire, since Verilator would see false loops through a vector.</remarks>
internal sealed class NetlistWriter(JsonElement top, BoardFile board)
{
    private const string BlockRam = "RAMB18E1";

    private readonly List<string> _lines = [];
    private readonly SortedSet<int> _nets = [];

    public string Write()
    {
        var cells = top.GetProperty("cells").EnumerateObject().Select(cell => cell.Value).ToList();
        foreach (var role in PinRole.All)
        {
            Connect(role, cells);
        }

        foreach (var (number, cell) in cells.Index()
            .Where(each => TypeOf(each.Item) is not ("IOBUF" or "$_TBUF_" or "STARTUPE2")))
        {
            Instantiate(cell, number);
        }

        var ports = PinRole.All.Where(role => !IsSwitch(role)).Select(role => role.Direction switch
        {
            Direction.OpenDrain => $"input {role.Name}_i, output {role.Name}_oe_o",
            Direction.Input => $"input {role.Port}",
            _ => $"output {role.Port}",
        });
        return $"module fog_node (input rst_i, input [3:0] switches_i, {string.Join(", ", ports)});\n"
            + $"{string.Concat(_nets.Select(net => $"wire n{net};\n"))}{string.Concat(_lines)}endmodule\n";
    }

    private static bool IsSwitch(PinRole role) => role.Name.StartsWith("switch", StringComparison.Ordinal);

    private static string TypeOf(JsonElement cell) => cell.GetProperty("type").GetString()!;

    // Yosys writes a number as a string of bits. An undefined bit becomes 0, as it does in the bitstream.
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
            // The model in block_ram.sv takes the INIT_xx rows as one parameter, and the INITP_xx rows as another.
            parameters["DATA"] = TakeRows(parameters, "INIT_", 64);
            parameters["PARITY"] = TakeRows(parameters, "INITP_", 8);
        }

        return parameters.Select(each => $".{each.Key}({each.Value})");
    }

    // Removes numbered parameters, and returns their concatenation with the highest first.
    private static string TakeRows(Dictionary<string, string> parameters, string prefix, int count)
    {
        var rows = new List<string>();
        for (int row = count - 1; row >= 0; row--)
        {
            rows.Add(parameters.Remove($"{prefix}{row:X2}", out string? bits) ? bits : "256'b0");
        }

        return $"{{{string.Join(", ", rows)}}}";
    }

    // Joins one of fog_node's ports to the netlist's pad for it. Tristate buffers become plain assignments.
    private void Connect(PinRole role, List<JsonElement> cells)
    {
        string port = IsSwitch(role) ? $"switches_i[{role.Name[^1]}]" : role.Port;
        if (board.Pads.FirstOrDefault(pad => pad.Role == role) is not { Settings.ActiveLow: var activeLow })
        {
            if (role.Direction == Direction.Output)
            {
                Assign(port, role == PinRole.FlashClock
                    ? Pin(cells.Single(cell => TypeOf(cell) == "STARTUPE2"), "USRCCLKO")
                    : role.IdleLevel);
            }

            return;
        }

        string pad = Signal(top.GetProperty("ports").GetProperty(role.Port).GetProperty("bits"));
        string invert = activeLow ? "!" : "";
        if (role.Direction == Direction.Input)
        {
            Assign(pad, invert + port);
        }
        else if (role.Direction == Direction.Output)
        {
            Assign(port, invert + pad);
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
