using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Values;

/// <summary>
/// Reads numbers with a decimal point or comma, and with or without thousands separators. Whether 1,234 is a fraction
/// is settled by the file's other numbers.
/// </summary>
internal sealed partial class NumberReader
{
    private const int LongestNumber = 64;

    private static readonly NumberReader Lenient = new([]) { _comma = MarkUse.Decimal };

    private readonly MarkUse _point;
    private MarkUse _comma;

    /// <summary>Learns the marks from the first rows.</summary>
    public NumberReader(IReadOnlyList<string[]> rows)
    {
        var (point, comma) = (Learn(rows, '.', ','), Learn(rows, ',', '.'));

        // A mark that the rows leave open is judged by the other. A point is decimal unless the comma is.
        _point = point == MarkUse.Unknown && comma != MarkUse.Decimal ? MarkUse.Decimal : point;
        _comma = comma == MarkUse.Unknown && point == MarkUse.Grouping ? MarkUse.Decimal : comma;
    }

    /// <summary>What a file uses the point, or the comma, for.</summary>
    private enum MarkUse
    {
        Unknown,
        Decimal,
        Grouping,
    }

    /// <summary>Whether a cell could be a number in any file, whatever its decimal mark.</summary>
    public static bool IsNumber(ReadOnlySpan<char> cell) => Lenient.TryRead(cell, out _);

    /// <summary>Whether a cell, as 1,234, could be a fraction with three decimals or a number of thousands.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> cell) => OneGroup().IsMatch(cell);

    /// <summary>Why a cell could not be read, to follow it in a message.</summary>
    public static string Fault(ReadOnlySpan<char> cell) => IsAmbiguous(cell)
        ? "may be a fraction or thousands. Save the file with one decimal mark and no thousands separator."
        : "is not a number.";

    /// <summary>The finite number in a cell, or NaN.</summary>
    public double ReadOrNaN(ReadOnlySpan<char> cell) => TryRead(cell, out double value) ? value : double.NaN;

    public bool TryRead(ReadOnlySpan<char> cell, out double value)
    {
        if ((_point == MarkUse.Decimal || !cell.Contains('.')) && TryPlain(cell, out value))
        {
            return true;
        }

        value = double.NaN;
        if (cell.Length > LongestNumber)
        {
            return false;
        }

        char? grouping = null;
        if (Grouped().IsMatch(cell))
        {
            char firstMark = cell[1 + cell[1..].IndexOfAnyExceptInRange('0', '9')];
            var usualUse = firstMark == '.' ? _point : _comma;
            var use = IsAmbiguous(cell) ? usualUse : MarkUse.Grouping;
            if (use == MarkUse.Unknown)
            {
                return false;
            }

            grouping = use == MarkUse.Grouping ? firstMark : null;
        }

        // The number is written again without its grouping, with a decimal point and an ASCII minus.
        Span<char> plain = stackalloc char[LongestNumber];
        int length = 0;
        foreach (char letter in cell)
        {
            if (letter != grouping)
            {
                plain[length++] = letter switch { ',' => '.', '\u2212' or '\u2013' => '-', _ => letter };
            }
        }

        return TryPlain(plain[..length], out value);
    }

    private static bool TryPlain(ReadOnlySpan<char> cell, out double value) =>
        double.TryParse(cell, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    /// <summary>
    /// What the rows use one mark for, by the first number that shows it. The other mark is the comma or the point.
    /// </summary>
    private static MarkUse Learn(IReadOnlyList<string[]> rows, char mark, char other)
    {
        var marked = rows.SelectMany(row => row).Where(cell => cell.Contains(mark) && IsNumber(cell));
        bool Groups(string cell) => cell.Count(mark.Equals) > 1 || cell.IndexOf(other) > cell.IndexOf(mark);
        if (marked.FirstOrDefault(cell => !IsAmbiguous(cell)) is { } telling)
        {
            return Groups(telling) ? MarkUse.Grouping : MarkUse.Decimal;
        }

        // A column that holds both 998 and 1,019 counts in thousands.
        var columns = rows.SelectMany(row => row.Index()).ToLookup(cell => cell.Index, cell => cell.Item);
        bool mixed = columns.Any(column => column.Any(cell => cell.Contains(mark) && IsAmbiguous(cell))
            && column.Any(cell => cell.TrimStart('-') is { Length: 3 } digits && digits.All(char.IsAsciiDigit)));
        return mixed ? MarkUse.Grouping : MarkUse.Unknown;
    }

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex OneGroup();

    [GeneratedRegex(
        @"^[-+\u2212]?[1-9][0-9]{0,2}([.,' \u00a0\u202f\u2019])[0-9]{3}(?:\1[0-9]{3})*(?:(?!\1)[.,][0-9]*)?$")]
    private static partial Regex Grouped();
}
