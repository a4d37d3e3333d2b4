using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;

namespace FogAccel.Recordings.Tables;

/// <summary>Puts names together where rows above the axes say which quantity and which sensor they are of.</summary>
internal static class StackedHeader
{
    private const int SearchedRows = 4;

    /// <summary>Returns a full name for each column, such as "Left Accelerometer X" for a bare "X".</summary>
    /// <param name="names">The row that names the axes.</param>
    /// <param name="above">The rows above it, nearest first.</param>
    public static string[] Merge(string[] names, IEnumerable<string[]> above)
    {
        var rows = above.Take(SearchedRows).ToList();
        if (rows.Find(row => NamesQuantities(row, names)) is { } quantities)
        {
            names = [.. names.Select((name, column) => WithQuantity(name, quantities, column))];
            rows.Remove(quantities);
        }

        if (rows.Find(row => NamesEachColumnsSensor(row, names)) is { } owners)
        {
            return [.. names.Select((name, column) => IsMotion(name) ? $"{SensorIn(owners[column])} {name}" : name)];
        }

        var blocks = SensorBlocks(names);
        if (blocks.Count < 2)
        {
            return names;
        }

        // The sensors are named by the first row that has a different name for each, or else numbered.
        string[] sensors = rows.Select(row => NamesOverBlocks(row, blocks))
            .FirstOrDefault(found => !found.Contains("") && found.Distinct().Count() == blocks.Count)
            ?? [.. blocks.Select((_, index) => $"sensor {index + 1}")];
        string[] merged = [.. names];
        foreach (var (block, sensor) in blocks.Zip(sensors))
        {
            block.ForEach(column => merged[column] = $"{sensor} {names[column]}");
        }

        return merged;
    }

    private static bool IsMotion(string name) => ColumnName.Parse(name).IsMotion;

    private static string SensorIn(string cell) => cell.Split('(')[0].Trim();

    /// <summary>
    /// Whether a row has a sensor's name over every axis, as pandas writes it. The columns may then be in any order.
    /// </summary>
    private static bool NamesEachColumnsSensor(string[] row, string[] names)
    {
        var axes = names.Index().Where(name => IsMotion(name.Item))
            .Select(name => (Sensor: SensorIn(row.ElementAtOrDefault(name.Index) ?? ""), Axis: name.Item)).ToList();
        return axes.DistinctBy(each => each.Axis).Count() < axes.Count
            && axes.Distinct().Count() == axes.Count
            && axes.CountBy(each => each.Sensor)
                .All(sensor => sensor.Value >= 3 && sensor.Key != "" && !sensor.Key.ContainsAny(':', '='));
    }

    private static bool IsBareAxis(string name) =>
        ColumnName.Parse(name) is { IsAxis: true, Sensor: "", Measurement: Measurement.Unstated };

    // A title that happens to name a sensor stands in the first cell alone.
    private static bool NamesQuantities(string[] row, string[] names) =>
        names.Any(IsBareAxis) && row.Length > 2 && row.Skip(1).Any(cell => cell != "")
        && names.Index().Any(name => IsBareAxis(name.Item)
            && Measurements.InTitle(row.ElementAtOrDefault(name.Index) ?? "") != Measurement.Unstated);

    /// <summary>
    /// Puts the quantity above a bare axis before its name. A merged cell spans the empty ones to its right.
    /// </summary>
    private static string WithQuantity(string name, string[] quantities, int column)
    {
        if (name == "")
        {
            return quantities.ElementAtOrDefault(column) ?? "";
        }

        string? quantity = quantities.Take(column + 1).LastOrDefault(cell => cell != "");
        return IsBareAxis(name) ? $"{quantity} {name}".Trim() : name;
    }

    /// <summary>
    /// Each sensor's columns, where all sensors use the same names: a name that repeats starts the next.
    /// </summary>
    private static List<List<int>> SensorBlocks(string[] names)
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

    /// <summary>For each block, the name that a row gives over it or just before it; empty if there is none.</summary>
    private static string[] NamesOverBlocks(string[] row, List<List<int>> blocks)
    {
        var names = new List<string>();
        int start = 0;
        foreach (var block in blocks)
        {
            // A cell with : or = is a setting. A word is a better name than a serial number.
            int end = block[^1] + 1;
            string[] cells = [.. row.Take(start..end).Where(cell => cell != "" && !cell.ContainsAny(':', '='))];
            string name = cells.LastOrDefault(cell => cell.Any(char.IsLetter)) ?? cells.LastOrDefault("");
            names.Add(SensorIn(name));
            start = end;
        }

        return [.. names];
    }
}
