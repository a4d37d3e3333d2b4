using System.Collections;
using System.Globalization;
using FogAccel.Model.Sensors;

namespace FogAccel.Hdl.Text;

/// <summary>How Verilog spells literals and tables. Templates call these in snake case.</summary>
internal static class Verilog
{
    // Of a line's 100 columns, these are left after the deepest indent.
    private const int Columns = 94;
    private const int LongestUnwrapped = 70;
    private const int LongestPlainName = 40;

    public static string Dec(int width, long value) => $"{width}'d{value}";

    public static string Hex(int width, long value)
    {
        long bits = value & ((1L << width) - 1);
        int digits = (width + 3) / 4;
        return $"{width}'h{bits.ToString($"x{digits}", CultureInfo.InvariantCulture)}";
    }

    public static string Signed(int width, long value) => $"{(value < 0 ? "-" : "")}{width}'sd{Math.Abs(value)}";

    /// <summary>What opens a row of a <c>case</c> whose last row takes all that is left.</summary>
    public static string CaseLabel(int number, bool last) => (last ? "default:" : $"{number}:").PadRight(8);

    /// <summary>A list of names. One that is too long for its line starts on the next, and goes on below.</summary>
    public static string Wrapped(IEnumerable names)
    {
        const string Separator = ", ", NewLine = "\n      ";
        string[] all = [.. names.Cast<string>()];
        string oneLine = string.Join(Separator, all);
        if (oneLine.Length <= LongestUnwrapped)
        {
            return oneLine;
        }

        // A sensor's axes stay together where they fit.
        int fitting = (Columns - NewLine.Length) / (all.Max(name => name.Length) + Separator.Length);
        var rows = all.Chunk(Math.Clamp(fitting, 1, SensorSet.Axes)).Select(row => string.Join(Separator, row));
        return NewLine + string.Join($",{NewLine}", rows);
    }

    /// <summary>The names that a declaration lists, after a space if they stay on its line.</summary>
    public static string Declared(IEnumerable names)
    {
        string list = Wrapped(names);
        return list.StartsWith('\n') ? list : $" {list}";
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

    /// <summary>A user's text cut down to letters, digits and dashes, so that it is safe in any comment.</summary>
    public static string Plain(string text)
    {
        static char Safe(char letter) => char.IsAsciiLetterOrDigit(letter) || letter == '-' ? letter : '_';
        return string.Concat(text.Take(LongestPlainName).Select(Safe));
    }

    // Lays out a cell for each word. A line has as many cells as fit, rounded down to a power of two.
    private static string Grid(IEnumerable values, Func<string, int, string> cell)
    {
        int[] words = [.. values.Cast<int>()];
        int digits = $"{words.Length - 1}".Length;
        string[] cells = [.. words.Select((word, index) => cell($"{index}".PadLeft(digits), word))];
        int perLine = 1 << int.Log2(Columns / (cells[0].Length + 1));
        return string.Join('\n', cells.Chunk(perLine).Select(line => string.Join(' ', line)));
    }
}
