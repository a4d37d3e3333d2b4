using System.Text;
using System.Text.RegularExpressions;

namespace FogAccel.Recordings.Tables;

/// <summary>What the text of a single cell can stand for, apart from a number or a time.</summary>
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
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> cell) =>
        cell.IsEmpty || (cell[0] is >= '-' and <= '9' && char.IsAsciiDigit(cell[^1]))
            ? cell
            : cell.Trim("\0 \t\r\n\"'\u00a0\u202f\u200b\u3000\ufeff\x1a");

    public static bool IsMissing(ReadOnlySpan<char> cell) => Missing.Contains(cell);

    /// <summary>Opens a row that sums up the others.</summary>
    public static bool IsSummary(ReadOnlySpan<char> cell) => Summaries.Contains(cell);

    public static bool? Truth(ReadOnlySpan<char> cell) => Yes.Contains(cell) ? true : No.Contains(cell) ? false : null;

    /// <summary>The text made fit for a terminal: short, and free of control characters.</summary>
    public static string Show(ReadOnlySpan<char> cell) =>
        Printable(cell.Length > ShownLength ? $"{cell[..ShownLength]}..." : cell.ToString());

    /// <summary>The text as a shell would need it in a command.</summary>
    public static string Quoted(string text) =>
        text.All(letter => char.IsLetterOrDigit(letter) || "=,._-+/:".Contains(letter))
            ? text
            : $"\"{Printable(text)}\"";

    /// <summary>A spreadsheet may write subject 3 as 3.0 or 03.</summary>
    public static string Identity(ReadOnlySpan<char> cell) =>
        Whole().Match(cell.ToString()) is { Success: true } whole ? whole.Groups[1].Value : cell.ToString();

    /// <summary>With ordinary letters and spaces for full-width and unbreakable ones, and accents composed.</summary>
    public static string Plain(string text) => Ascii.IsValid(text) ? text : string.Concat(text.EnumerateRunes().Select(
        rune => rune.Value switch
        {
            >= 0xff01 and <= 0xff5e => new Rune(rune.Value - 0xfee0),
            0xa0 or 0xfffe or 0xffff => new Rune(' '),
            _ => rune,
        })).Normalize();

    public static bool AreSame(string name, string other) =>
        Plain(name).Equals(Plain(other).TrimEnd('.'), StringComparison.OrdinalIgnoreCase)
        || (other is [>= '0' and <= '9', ..] && Identity(name) == Identity(other));

    /// <summary>A name from a file must not be able to steer the terminal.</summary>
    public static string Printable(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? '?' : letter));

    private static HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Words(params string[] words) =>
        new HashSet<string>(words, StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    [GeneratedRegex(@"^\+?0*([0-9]+)(?:[.,]0+)?$")]
    private static partial Regex Whole();
}
