using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Text;

/// <summary>How Verilog spells literals and tables. Templates call these in snake case.</summary>
internal static partial class Verilog
{
    private const int Columns = 94;

    public static string Dec(int width, long value) => $"{width}'d{value}";

    public static string Hex(int width, long value) =>
        $"{width}'h{(value & ((1L << width) - 1)).ToString($"x{(width + 3) / 4}", CultureInfo.InvariantCulture)}";

    public static string Signed(int width, long value) => $"{(value < 0 ? "-" : "")}{width}'sd{Math.Abs(value)}";

    /// <summary>What opens a row of a <c>case</c> whose last row takes all that is left.</summary>
    public static string CaseLabel(int number, bool last) => (last ? "default:" : $"{number}:").PadRight(8);

    /// <summary>A list of names. One that is too long for its line starts on the next, and goes on below.</summary>
    public static string Wrapped(IEnumerable names)
    {
        const string Indent = "\n      ";
        string[] all = [.. names.Cast<string>()];

        // A sensor's axes stay together where they fit.
        int perLine = Math.Clamp(
            (Columns - Indent.Length) / (all.Max(name => name.Length) + ", ".Length), 1, SensorSet.Axes);
        return string.Join(", ", all) is { Length: <= Columns - 24 } line
            ? line
            : Indent + string.Join($",{Indent}", all.Chunk(perLine).Select(row => string.Join(", ", row)));
    }

    /// <summary>The assignments that fill a memory.</summary>
    public static string Contents(string memory, int width, IEnumerable values) =>
        Grid(values, (index, word) => $"{memory}[{index}] = {Hex(width, word)};");

    /// <summary>The rows of a <c>case</c> that looks a register's next value up.</summary>
    public static string Cases(string register, int width, IEnumerable values) =>
        Grid(values, (index, word) => $"{index}: {register} <= {Hex(width, word)};");

    /// <summary>ASCII text as the items of a concatenation: a string literal for each of its lines.</summary>
    public static string QuotedLines(string text) => string.Join(",\n", text.TrimEnd('\n').Split('\n')
        .Select(line => $"\"{line.Replace(@"\", @"\\").Replace("\"", "\\\"")}\\n\""));

    /// <summary>A user's text cut down to what can mean nothing in any language's comment or name.</summary>
    public static string Plain(string text) => string.Concat(
        text.Take(40).Select(letter => char.IsAsciiLetterOrDigit(letter) || letter == '-' ? letter : '_'));

    /// <summary>A module with the names, values and comments of each run of parameters in columns.</summary>
    public static string Aligned(string module) => ParameterRun().Replace(module, run =>
    {
        string[] Column(string name) => [.. run.Groups[name].Captures.Select(each => each.Value.Trim(' '))];
        string[] Padded(string[] cells) => [.. cells.Select(cell => cell.PadRight(cells.Max(each => each.Length)))];

        string[] comments = Column("comment");
        string[] code = [.. Padded(Column("type")).Zip(Padded(Column("name")), Column("value"))
            .Select(line => $"  {line.First} {line.Second} = {line.Third}")];
        int widest = code.Select((line, row) => comments[row].Length > 0 ? line.Length : 0).Max();
        int margin = Math.Clamp(Columns - comments.Max(comment => comment.Length), 0, widest);
        return string.Concat(code.Zip(comments, (line, comment) =>
            comment.Length > 0 ? $"{line.PadRight(margin)}  {comment}\n" : $"{line}\n"));
    });

    [GeneratedRegex(
        @"(^  (?<type>(localparam|parameter)\b[^=\n]*) (?<name>\w+) += (?<value>\S.*?)(?<comment>( +//.*)?)\n)+",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex ParameterRun();

    // A cell for each word, as many a line as fit in a power of two.
    private static string Grid(IEnumerable values, Func<string, int, string> cell)
    {
        int[] words = [.. values.Cast<int>()];
        int digits = $"{words.Length - 1}".Length;
        string[] cells = [.. words.Select((word, index) => cell($"{index}".PadLeft(digits), word))];
        int perLine = 1 << int.Log2(Columns / (cells[0].Length + 1));
        return string.Join('\n', cells.Chunk(perLine).Select(line => string.Join(' ', line)));
    }
}
