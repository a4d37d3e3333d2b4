using FogAccel.Model.Sensors;
using FogAccel.Recordings.Layouts;

namespace FogAccel.Recordings.Tables;

/// <summary>Puts names together where rows above the axes say which quantity and which sensor they are of.</summary>
internal static class StackedHeader
{
    private const int SearchedRows = 4;

    /// <param name="names">The row that names the axes.</param>
    /// <param name="above">The rows above it, nearest first.</param>
    public static string[] Merge(string[] names, IEnumerable<string[]> above)
    {
        string[][] rows = [.. above.Take(SearchedRows)];
        if (Array.FindIndex(rows, row => NamesQuantities(row, names)) is >= 0 and var at)
        {
            names = [.. names.Select((name, column) => Qualified(name, rows[at], column))];
            rows = [.. rows.Where((_, index) => index != at)];
        }

        var blocks = Blocks(names);
        if (blocks.Count < 2)
        {
            return names;
        }

        string[] sensors = rows.Select(row => SensorNames(row, blocks))
            .FirstOrDefault(found => !found.Contains("") && found.Distinct().Count() == blocks.Count)
            ?? [.. blocks.Select((_, index) => $"sensor {index + 1}")];
        return [.. names.Select((name, column) =>
            blocks.FindIndex(block => block.Contains(column)) is >= 0 and var block
                ? $"{sensors[block]} {name}"
                : name)];
    }

    private static bool IsBareAxis(string name) => ColumnName.Parse(name) is { IsAxis: true, Sensor: "" } parsed
        && parsed.Measure == Measure.Unstated;

    // A title that happens to name a sensor stands in the first cell alone.
    private static bool NamesQuantities(string[] row, string[] names) =>
        names.Any(IsBareAxis) && row.Length > 2 && row.Skip(1).Any(cell => cell != "")
        && names.Index().Any(name => IsBareAxis(name.Item)
            && Measures.InTitle(row.ElementAtOrDefault(name.Index) ?? "") != Measure.Unstated);

    /// <summary>A merged cell spans the empty ones to its right.</summary>
    private static string Qualified(string name, string[] row, int column) =>
        name == "" ? row.ElementAtOrDefault(column) ?? ""
        : IsBareAxis(name) ? $"{row.Take(column + 1).LastOrDefault(cell => cell != "")} {name}".Trim()
        : name;

    /// <summary>Each sensor's columns, where all have the same names: a name that repeats starts the next.</summary>
    private static List<List<int>> Blocks(string[] names)
    {
        var blocks = new List<List<int>>();
        var seen = new HashSet<string>();
        foreach (var (column, name) in names.Select(ColumnName.Parse).Index().Where(name => name.Item.IsMotion))
        {
            if (blocks.Count == 0 || seen.Contains(name.Key))
            {
                blocks.Add([]);
                seen.Clear();
            }

            seen.Add(name.Key);
            blocks[^1].Add(column);
        }

        return blocks.All(block => block.Count >= 3) ? blocks : [];
    }

    /// <summary>Of the cells over a block and just before it, a word is a better name than a serial number.</summary>
    private static string[] SensorNames(string[] row, List<List<int>> blocks) =>
    [
        .. blocks.Select((block, index) => row.Take(block[^1] + 1).Skip(index == 0 ? 0 : blocks[index - 1][^1] + 1)
            .Where(cell => cell != "" && !cell.AsSpan().ContainsAny(':', '='))
            .OrderBy(cell => cell.Any(char.IsLetter))
            .LastOrDefault("")
            .Split('(')[0].Trim()),
    ];
}
