using System.Globalization;
using FogAccel.Model.Files;

namespace FogAccel.Sim.Reports;

/// <summary>Adds up the lines that any number of simulations reached. Each saves its own by coverage.h.</summary>
internal sealed class CoverageTally : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>For the environment of each simulation.</summary>
    public IReadOnlyDictionary<string, string?> Variables =>
        new Dictionary<string, string?> { ["FOGACCEL_COVERAGE_FOLDER"] = _folder.FullName };

    /// <summary>Null if no simulation has ended in good order.</summary>
    /// <param name="verilog">The files that count.</param>
    /// <param name="apartFrom">The name of an instance whose insides do not.</param>
    public Coverage? Read(IEnumerable<KeyValuePair<string, string>> verilog, string? apartFrom = null)
    {
        var texts = verilog.ToDictionary(file => file.Key, file => file.Value.Split('\n'));
        string Text(string file, int line) => texts[file].ElementAtOrDefault(line - 1)?.Trim() ?? "";

        // A memory's first contents are hundreds of lines that always run, and would flatter the share.
        var branches = (
            from path in Directory.GetFiles(_folder.FullName)
            from record in File.ReadLines(path)
            where record.StartsWith("C '", StringComparison.Ordinal)
            let point = Point.Parse(record)
            where texts.ContainsKey(point.File) && !point.Instance.Split('.').Contains(apartFrom)
                && !Text(point.File, point.Line).StartsWith("initial", StringComparison.Ordinal)
            group point by (point.File, point.Line, point.Column, point.Branch) into instances
            select instances.MaxBy(point => point.Reached)).ToList();
        var lines = (
            from branch in branches
            from line in branch.Lines
            group branch by (branch.File, line) into parts
            orderby parts.Key.File, parts.Key.line
            select (Place: parts.Key, Idle: parts.FirstOrDefault(part => !part.Reached))).ToList();
        var missed =
            from each in lines
            where each.Idle is not null
            select new MissedLine(
                each.Place.File, each.Place.line, each.Idle!.Branch, Text(each.Place.File, each.Place.line));
        return lines.Count == 0 ? null : new Coverage(lines.Count, [.. missed]);
    }

    public void Dispose() => _folder.Dispose();

    private sealed record Point(
        string File, int Line, string Column, string Branch, string Instance, int[] Lines, bool Reached)
    {
        // C '<1>key<2>value<1>key<2>value' count. An else that is not written has no lines, and stands on its if's.
        public static Point Parse(string record)
        {
            int end = record.LastIndexOf('\'');
            var fields = record[..end].Split('\u0001')[1..].Select(field => field.Split('\u0002'))
                .ToDictionary(field => field[0], field => field[^1]);
            string Field(string key) => fields.GetValueOrDefault(key, "");
            var lines =
                from run in fields.GetValueOrDefault("S", Field("l")).Split(',')
                let ends = Array.ConvertAll(run.Split('-'), Number)
                from line in Enumerable.Range(ends[0], ends[^1] - ends[0] + 1)
                select line;
            return new Point(
                Field("f"), Number(Field("l")), Field("n"), Field("o"), Field("h"), [.. lines],
                record[(end + 1)..].Trim() != "0");
        }

        private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);
    }
}
