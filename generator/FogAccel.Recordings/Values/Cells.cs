using System.Text;
using System.Text.RegularExpressions;

namespace FogAccel.Recordings.Values;

/// <summary>Reads the words in a table's cells, such as "n/a" or "true", and makes cells fit for messages.</summary>
internal static partial class Cells
{
    private const int ShownLength = 40;

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Missing =
        Words("", "-", "--", "?", ".", "na", "n/a", "#n/a", "#nv", "<na>", "nan", "-nan", "nat", "null", "none", @"\N");

    // Spreadsheets write truth values in the user's language.
    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Yes =
        Words("true", "t", "yes", "y", "wahr", "vrai", "verdadero", "vero", "waar", "freeze", "freezing", "fog");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> No =
        Words("false", "f", "no", "n", "falsch", "faux", "falso", "onwaar", "no freeze", "no_freeze", "no_fog");

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Summaries =
        Words("total", "sum", "mean", "average");

    /// <summary>Takes off spaces, quotes, and the marks that padded, joined or DOS files leave behind.</summary>
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell)
    {
        // Most cells start with a sign, a point or a digit and end with a digit, and need no search.
        bool isClean = cell.IsEmpty || (cell[0] is >= '-' and <= '9' && char.IsAsciiDigit(cell[^1]));
        return isClean ? cell : cell.Trim("\0 \t\r\n\"'\u00a0\u202f\u200b\u3000\ufeff\x1a");
    }

    /// <summary>Whether a cell is empty, or holds one of the marks for a missing value.</summary>
    public static bool IsMissing(ReadOnlySpan<char> cell) => Missing.Contains(cell);

    /// <summary>Whether a row's first cell shows that it sums up the others, as "Total" does.</summary>
    public static bool IsSummary(ReadOnlySpan<char> cell) => Summaries.Contains(cell);

    /// <summary>The truth value that a word stands for, where a freeze is true; null for any other word.</summary>
    public static bool? Truth(ReadOnlySpan<char> cell)
    {
        if (Yes.Contains(cell))
        {
            return true;
        }

        return No.Contains(cell) ? false : null;
    }

    /// <summary>The text made fit for a terminal: short, and free of control characters.</summary>
    public static string Show(ReadOnlySpan<char> cell) =>
        Printable(cell.Length > ShownLength ? $"{cell[..ShownLength]}..." : cell.ToString());

    /// <summary>The text as a shell would need it in a command.</summary>
    public static string Quoted(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || "=,._-+/:".Contains(letter))
            ? text
            : $"\"{Printable(text)}\"";

    /// <summary>
    /// The cell with a whole number in its shortest form, since a spreadsheet may write 3 as 3.0 or 03.
    /// </summary>
    public static string Canonical(ReadOnlySpan<char> cell) =>
        WholeNumber().Match(cell.ToString()) is { Success: true } whole ? whole.Groups[1].Value : cell.ToString();

    /// <summary>
    /// The text with ordinary letters and spaces for full-width and unbreakable ones, and accents composed.
    /// </summary>
    public static string Normalise(string text)
    {
        static Rune Ordinary(Rune rune) => rune.Value switch
        {
            >= 0xff01 and <= 0xff5e => new Rune(rune.Value - 0xfee0),
            0xa0 or 0xfffe or 0xffff => new Rune(' '),
            _ => rune,
        };

        return Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(Ordinary)).Normalize();
    }

    /// <summary>
    /// Whether a cell that someone typed means a name: in any case, with a full stop, or as the same number.
    /// </summary>
    public static bool AreSame(string name, string cell) =>
        Normalise(name).Equals(Normalise(cell).TrimEnd('.'), StringComparison.OrdinalIgnoreCase)
        || (char.IsAsciiDigit(cell.FirstOrDefault()) && Canonical(name) == Canonical(cell));

    /// <summary>
    /// The text with ? for each control character, so that a name from a file cannot steer the terminal.
    /// </summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? '?' : letter));

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Words(params string[] words) =>
        new HashSet<string>(words, StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    [GeneratedRegex(@"^\+?0*([0-9]+)(?:[.,]0+)?$")]
    private static partial Regex WholeNumber();
}
