using System.Globalization;
using FogAccel.Model.Files;

namespace FogAccel.Sim.Reports;

/// <summary>
/// Merges the line coverage of any number of Verilator runs. Each run writes its own file into this object's temporary
/// folder (see harness/coverage.h).
/// </summary>
internal sealed class CoverageCollector : IDisposable
{
    private readonly TempFolder _folder = new();

    /// <summary>The environment variables that tell a simulation where to write its coverage.</summary>
    public IReadOnlyDictionary<string, string?> Variables =>
        new Dictionary<string, string?> { ["FOGACCEL_COVERAGE_FOLDER"] = _folder.FullName };

    /// <summary>The merged coverage, or null if no simulation has ended normally.</summary>
    /// <param name="verilog">The files whose lines are counted.</param>
    /// <param name="apartFrom">The name of an instance to leave out, with everything inside it.</param>
    public Coverage? Read(IEnumerable<KeyValuePair<string, string>> verilog, string? apartFrom = null)
    {
        var texts = verilog.ToDictionary(file => file.Key, file => file.Value.Split('\n'));
        string Text(string file, int line) => texts[file].ElementAtOrDefault(line - 1)?.Trim() ?? "";

        // A branch is reached if any instance reached it. Initial blocks are left out: a memory's contents are hundreds
        // of lines that always run, and would inflate the share.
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
            select (Place: parts.Key, Unreached: parts.FirstOrDefault(part => !part.Reached))).ToList();
        var missed =
            from each in lines
            where each.Unreached is not null
            select new MissedLine(
                each.Place.File, each.Place.line, each.Unreached!.Branch, Text(each.Place.File, each.Place.line));
        return lines.Count == 0 ? null : new Coverage(lines.Count, [.. missed]);
    }

    public void Dispose() => _folder.Dispose();

    private sealed record Point(
        string File, int Line, string Column, string Branch, string Instance, int[] Lines, bool Reached)
    {
        // Verilator writes a point as C '<1>key<2>value<1>key<2>value' count, where <1> and <2> are control characters.
        // The keys are f (file), l (line), n (column), o (branch), h (instance) and S (lines, as in 3-5,8). An else
        // that is not written has no S, and is counted on the line of its if.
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
