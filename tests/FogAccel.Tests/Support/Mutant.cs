using System.Text.RegularExpressions;

namespace FogAccel.Tests.Support;

/// <summary>A fault in Verilog: one whole expression of a file in place of another of the same width.</summary>
internal sealed record Mutant(string File, int Start, string Good, string Bad)
{
    /// <summary>What stands before it on its line, which tells equal expressions apart.</summary>
    public string Lead { get; init; } = "";

    public int End => Start + Good.Length;

    /// <summary>The first match of a pattern outside the comments, replaced as by <see cref="Match.Result"/>.</summary>
    public static Mutant Find(
        IEnumerable<KeyValuePair<string, string>> verilog, string module, string pattern, string replacement)
    {
        var (file, text) = verilog.Single(each => each.Key == $"{module}.v");
        var match = Regex.Match(text, $"(?<!//.*)(?:{pattern})");
        return match.Success
            ? new Mutant(file, match.Index, match.Value, match.Result(replacement))
            : throw new ArgumentException($"{file} has no {pattern}.");
    }

    /// <summary>The files as someone would have edited them.</summary>
    public List<KeyValuePair<string, string>> Edit(IEnumerable<KeyValuePair<string, string>> verilog) =>
    [
        .. verilog.Select(file =>
            file.Key == File ? new(File, $"{file.Value[..Start]}({Bad}){file.Value[End..]}") : file),
    ];

    public override string ToString() => Regex.Replace(
        $"{Path.GetFileNameWithoutExtension(File)}: {Bad}, for {Good}{(Lead == "" ? "" : $", after {Lead}")}",
        @"(\s|//.*)+", " ");
}
