using System.Text.Json.Nodes;
using FogAccel.Tools;

namespace FogAccel.Tests.Support;

internal sealed record Port(string Module, string Direction, int Bits, string Name);

internal static class Ports
{
    /// <summary>The ports of modules whose files are in a folder, in order, as Yosys reads them.</summary>
    public static async Task<List<Port>> ReadAsync(string folder, params string[] modules)
    {
        string script = $"read_verilog -lib {string.Join(' ', modules.Select(module => $"{module}.v"))}; write_json";
        var read = JsonNode.Parse(await Toolbox.Yosys.RunAsync(folder, ["-q", "-p", script]))["modules"];
        return
        [
            .. from module in modules
               from port in read[module]["ports"].AsObject()
               select new Port(module, (string)port.Value["direction"], port.Value["bits"].AsArray().Count, port.Key),
        ];
    }
}
