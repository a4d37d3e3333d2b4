using System.Text.Json;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Board.Building;

/// <summary>The FPGA resources that one Verilog module takes.</summary>
internal sealed record ModuleUsage(string Module, Usage Usage);

/// <summary>
/// Counts the cells of Yosys's flattened netlist, and attributes each to the Verilog module that it came from.
/// </summary>
/// <remarks>
/// Logic is optimised across the modules' borders, so only registers, adders, multipliers and memories
/// still know their source. A LUT is counted with the nearest of those that it feeds.
/// </remarks>
internal static partial class CellCounter
{
    /// <summary>Largest first; the rows add up to the whole.</summary>
    public static IReadOnlyList<ModuleUsage> UsageByModule(string path, string top = BoardProject.Top)
    {
        try
        {
            using var file = TextFile.Open(path);
            using var json = JsonDocument.Parse(file);
            return Attribute(ReadCells(json.RootElement.GetProperty("modules").GetProperty(top)), top);
        }
        catch (Exception error) when (error is JsonException or KeyNotFoundException or InvalidOperationException)
        {
            throw FogAccelException.CheckFailed(
                $"{path}: it is not a netlist of {top}: {error.Message}", error);
        }
    }

    private static List<ModuleUsage> Attribute(List<Cell> cells, string top)
    {
        var drivers = cells.SelectMany(cell => cell.Outputs.Select(net => (net, cell)))
            .ToLookup(each => each.net, each => each.cell);
        var owners = cells.Where(cell => cell.Module is not null).ToDictionary(cell => cell, cell => cell.Module!);

        // Searches backwards, breadth first, from the cells whose module is known to the cells that drive them.
        for (var reached = new Queue<Cell>(owners.Keys); reached.TryDequeue(out var cell);)
        {
            foreach (var driver in cell.Inputs.SelectMany(net => drivers[net]))
            {
                if (owners.TryAdd(driver, owners[cell]))
                {
                    reached.Enqueue(driver);
                }
            }
        }

        return
        [
            .. cells.GroupBy(cell => owners.GetValueOrDefault(cell, top), cell => Usage.OfCell(cell.Type))
                .Select(module => new ModuleUsage(module.Key, Usage.Sum(module)))
                .Where(row => row.Usage != new Usage())
                .OrderByDescending(row => row.Usage.Luts).ThenBy(row => row.Module, StringComparer.Ordinal),
        ];
    }

    private static List<Cell> ReadCells(JsonElement top)
    {
        // A memory's cells have lost their source, but are named after their instance, as its wires are.
        var instances = new Dictionary<string, string>();
        foreach (var net in top.GetProperty("netnames").EnumerateObject()
            .Where(net => net.Name.Contains('.', StringComparison.Ordinal)))
        {
            if (SourceOf(net.Value) is { } module)
            {
                instances.TryAdd(net.Name[..net.Name.LastIndexOf('.')], module);
            }
        }

        string? Enclosing(string name) => name.LastIndexOf('.') is > 0 and var dot
            ? instances.GetValueOrDefault(name[..dot]) ?? Enclosing(name[..dot])
            : null;

        return
        [
            .. top.GetProperty("cells").EnumerateObject().Select(cell => new Cell(
                cell.Name,
                cell.Value.GetProperty("type").GetString()!,
                SourceOf(cell.Value) ?? Enclosing(cell.Name),
                Nets(cell.Value, "input"),
                Nets(cell.Value, "output"))),
        ];
    }

    private static string? SourceOf(JsonElement item) =>
        item.GetProperty("attributes").TryGetProperty("src", out var source)
        && SourceFile().Match(source.GetString()!) is { Success: true } match ? match.Groups[1].Value : null;

    // A constant is a string where a net is a number.
    private static int[] Nets(JsonElement cell, string direction)
    {
        if (!cell.TryGetProperty("port_directions", out var ports))
        {
            return [];
        }

        var nets =
            from port in ports.EnumerateObject()
            where port.Value.ValueEquals(direction)
            from bit in cell.GetProperty("connections").GetProperty(port.Name).EnumerateArray()
            where bit.ValueKind == JsonValueKind.Number
            select bit.GetInt32();
        return [.. nets];
    }

    [GeneratedRegex(@"(?:^|\|)(\w+)\.v:")]
    private static partial Regex SourceFile();

    private sealed record Cell(string Name, string Type, string? Module, int[] Inputs, int[] Outputs);
}
