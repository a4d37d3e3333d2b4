using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Tables;

/// <summary>Reads numbers with a decimal point or comma. The file's other numbers settle what 1,234 means.</summary>
internal sealed partial class NumberReader
{
    private const int LongestNumber = 64;

    private static readonly NumberReader Lenient = new([]) { _comma = Mark.Decimal };

    private readonly Mark _point;
    private Mark _comma;

    /// <summary>Learns the marks from the first rows.</summary>
    public NumberReader(IReadOnlyList<string[]> rows)
    {
        var (point, comma) = (Survey(rows, '.', ','), Survey(rows, ',', '.'));
        _point = point == Mark.Unknown && comma != Mark.Decimal ? Mark.Decimal : point;
        _comma = comma == Mark.Unknown && point == Mark.Grouping ? Mark.Decimal : comma;
    }

    private enum Mark
    {
        Unknown,
        Decimal,
        Grouping,
    }

    public static bool IsNumber(ReadOnlySpan<char> cell) => Lenient.TryRead(cell, out _);

    /// <summary>Could be a fraction with three decimals, or a whole number of thousands.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> cell) => OneGroup().IsMatch(cell);

    /// <summary>Why a cell could not be read, to follow it in a message.</summary>
    public static string Fault(ReadOnlySpan<char> cell) => IsAmbiguous(cell)
        ? "may be a fraction or thousands. Save the file with one decimal mark and no thousands separator."
        : "is not a number.";

    /// <summary>The finite number in a cell, or NaN.</summary>
    public double ReadOrNaN(ReadOnlySpan<char> cell) => TryRead(cell, out double value) ? value : double.NaN;

    public bool TryRead(ReadOnlySpan<char> cell, out double value)
    {
        if ((_point == Mark.Decimal || !cell.Contains('.')) && TryPlain(cell, out value))
        {
            return true;
        }

        value = double.NaN;
        if (cell.Length > LongestNumber)
        {
            return false;
        }

        char grouping = '\0';
        if (Grouped().IsMatch(cell))
        {
            grouping = cell[1 + cell[1..].IndexOfAnyExceptInRange('0', '9')];
            var mark = !IsAmbiguous(cell) ? Mark.Grouping : grouping == '.' ? _point : _comma;
            if (mark == Mark.Unknown)
            {
                return false;
            }

            grouping = mark == Mark.Grouping ? grouping : '\0';
        }

        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        foreach (char letter in cell)
        {
            if (letter != grouping || grouping == '\0')
            {
                plain[length++] = letter switch { ',' => '.', '\u2212' or '\u2013' => '-', _ => letter };
            }
        }

        return TryPlain(plain[..length], out value);
    }

    private static bool TryPlain(ReadOnlySpan<char> cell, out double value) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    private static Mark Survey(IReadOnlyList<string[]> rows, char mark, char other)
    {
        var marked = rows.SelectMany(row => row).Where(cell => cell.Contains(mark) && IsNumber(cell));
        bool Groups(string cell) => cell.Count(mark.Equals) > 1 || cell.IndexOf(other) > cell.IndexOf(mark);
        if (marked.FirstOrDefault(cell => !IsAmbiguous(cell)) is { } telling)
        {
            return Groups(telling) ? Mark.Grouping : Mark.Decimal;
        }

        // A column that holds both 998 and 1,019 counts in thousands.
        var columns = rows.SelectMany(row => row.Index()).ToLookup(cell => cell.Index, cell => cell.Item);
        bool mixed = columns.Any(column => column.Any(cell => cell.Contains(mark) && IsAmbiguous(cell))
            && column.Any(cell => cell.TrimStart('-') is { Length: 3 } digits && digits.All(char.IsAsciiDigit)));
        return mixed ? Mark.Grouping : Mark.Unknown;
    }

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(
        @"^[-+\u2212]?[1-9][0-9]{0,2}([.,' \u00a0\u202f\u2019])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
