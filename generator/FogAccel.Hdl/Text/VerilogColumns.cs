using System.Text.RegularExpressions;

namespace FogAccel.Hdl.Text;

/// <summary>
/// Lines up a rendered module's parameters, ports, signals and connections in columns. A template cannot do that
/// itself, as its names and widths depend on the design.
/// </summary>
internal static partial class VerilogColumns
{
    // Where a parameter's comment must end, less the two spaces before it and a little room.
    private const int ParameterColumns = 94;
    private const int LineColumns = 100;

    public static string Align(string module)
    {
        module = ParameterRun().Replace(module, AlignParameters);
        module = PortList().Replace(module, list => AlignDeclarations(list.Value));
        module = SignalParagraph().Replace(module, paragraph => AlignDeclarations(paragraph.Value));
        return ConnectionRun().Replace(module, AlignConnections);
    }

    private static string AlignParameters(Match run)
    {
        string[] types = Padded(Column(run, "type"));
        string[] names = Padded(Column(run, "name"));
        string[] values = Column(run, "value");
        string[] code = [.. values.Select((value, row) => $"  {types[row]} {names[row]} = {value}")];
        return WithComments(code, Column(run, "comment"), ParameterColumns);
    }

    // Ranges end in one column and names start in the next. Comments line up within each paragraph.
    private static string AlignDeclarations(string text)
    {
        // A port's "reg" is padded to the length of "wire".
        static string TypeOf(Match line) => line.Groups["type"].Value.Replace("output reg", "output reg ");
        static string RangeOf(Match line) => line.Groups["range"].Success ? $" {line.Groups["range"].Value}" : "";

        var lines = Declaration().Matches(text);
        int width = lines.Select(line => TypeOf(line).Length + RangeOf(line).Length).DefaultIfEmpty().Max();
        string Code(Match line) =>
            $"  {TypeOf(line)}{RangeOf(line).PadLeft(width - TypeOf(line).Length)} {line.Groups["names"].Value}";

        return DeclarationRun().Replace(text, run =>
        {
            var rows = Declaration().Matches(run.Value);
            string[] comments = [.. rows.Select(row => row.Groups["comment"].Value)];
            return WithComments([.. rows.Select(Code)], comments, LineColumns - 2);
        });
    }

    private static string AlignConnections(Match run)
    {
        string[] ports = Padded(Column(run, "port"));
        return string.Concat(ports.Zip(Column(run, "rest"), (port, rest) => $"    {port} {rest}\n"));
    }

    // The comments start after the longest line that has one, or sooner if the longest comment would not fit.
    private static string WithComments(string[] code, string[] comments, int columns)
    {
        int longestCode = code.Select((line, row) => comments[row] == "" ? 0 : line.Length).Max();
        int margin = Math.Clamp(columns - comments.Max(comment => comment.Length), 0, longestCode);
        return string.Concat(code.Zip(comments, (line, comment) =>
            comment == "" ? $"{line}\n" : $"{line.PadRight(margin)}  {comment}\n"));
    }

    private static string[] Column(Match run, string name) =>
        [.. run.Groups[name].Captures.Select(cell => cell.Value.Trim(' '))];

    private static string[] Padded(string[] cells)
    {
        int width = cells.Max(cell => cell.Length);
        return [.. cells.Select(cell => cell.PadRight(width))];
    }

    [GeneratedRegex(
        @"(^  (?<type>(localparam|parameter)\b[^=\n]*) (?<name>\w+) += (?<value>\S.*?)(?<comment>( +//.*)?)\n)+",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex ParameterRun();

    // A module's ports, with the comments and blank lines among them, up to the closing bracket
    [GeneratedRegex(@"(?<=^(module |\) ).*\(\n)((  (input|output|inout|//).*)?\n)+(?=\);)", RegexOptions.Multiline)]
    private static partial Regex PortList();

    // A paragraph that only declares wires and registers, each within one line
    [GeneratedRegex(@"(?<=\n\n)(  (wire|reg) [^;\n]*;.*\n)+(?=\n)")]
    private static partial Regex SignalParagraph();

    [GeneratedRegex(@"(^  (input|output|inout|wire|reg) .*\n)+", RegexOptions.Multiline)]
    private static partial Regex DeclarationRun();

    [GeneratedRegex(
        @"^  (?<type>((input|output|inout) +)?(wire|reg)( +signed)?) +((?<range>\[[^\]]*\]) +)?(?<names>\w.*?)"
        + @"( +(?<comment>//.*))?$",
        RegexOptions.Multiline | RegexOptions.ExplicitCapture)]
    private static partial Regex Declaration();

    // A connection may go on over further lines, which are indented more deeply.
    [GeneratedRegex(@"(^    (?<port>\.\w+) +(?<rest>\(.*(\n      .*)*)\n)+", RegexOptions.Multiline)]
    private static partial Regex ConnectionRun();
}
