using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Labels;

/// <summary>
/// What raters' words and codes mean: those that <c>--labels</c> lists, and those that speak for themselves.
/// </summary>
internal sealed partial class LabelWords
{
    private const string AnyOtherWord = "*";
    private const string EmptyCell = "empty";

    private readonly Dictionary<string, Label>.AlternateLookup<ReadOnlySpan<char>> _meanings =
        new Dictionary<string, Label>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public LabelWords(string? text)
    {
        const StringSplitOptions Tidy = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (string item in (text ?? "").Split(',', Tidy))
        {
            int equals = item.LastIndexOf('=');
            string meaning = item[(equals + 1)..].Trim();
            bool? frozen = meaning is "0" or "1" ? meaning == "1" : Cells.Truth(meaning);
            if (equals < 1 || (frozen is null && meaning != "none"))
            {
                throw FogAccelException.BadInput(
                    $"--labels: \"{item}\" is not word=1 for a freeze, word=0 for no freeze, " +
                    "or word=none for unlabelled.");
            }

            _meanings[item.AsSpan(0, equals).Trim()] = Of(frozen);
        }
    }

    /// <summary>
    /// The meaning that <c>--labels</c> gives with * to every word that is neither listed nor known; or null.
    /// </summary>
    public Label? Others => _meanings.TryGetValue(AnyOtherWord, out var label) ? label : null;

    public static Label Of(bool? frozen) =>
        frozen switch { true => Label.Freeze, false => Label.NoFreeze, _ => Label.Unknown };

    /// <summary>Whether a word speaks of a freeze or denies one; null if it does neither.</summary>
    public static bool? Suggests(string word)
    {
        if (Cells.Truth(word) is { } truth)
        {
            return truth;
        }

        return Cells.Canonical(word) switch
        {
            "0" => false,
            "1" => true,
            _ => Freeze().IsMatch(word) ? !Denial().IsMatch(word) : null,
        };
    }

    /// <summary>
    /// Whether a word is one letter, such as F or T. Those may mean freeze and turn, or false and true.
    /// </summary>
    public static bool IsSingleLetter(string word) => word.Length == 1 && word[0] > '9';

    /// <summary>The flag that would map these words, as far as they can be guessed.</summary>
    public static string Advice(IEnumerable<string> words)
    {
        static int Guess(string word) => Suggests(word) == true && !IsSingleLetter(word) ? 1 : 0;
        return $"--labels {Cells.Quoted(string.Join(',', words.Select(word => $"{word}={Guess(word)}")))}";
    }

    /// <summary>The meaning that <c>--labels</c> gives to a cell; null if it is not listed.</summary>
    public Label? Find(ReadOnlySpan<char> cell)
    {
        if (_meanings.Dictionary.Count == 0)
        {
            return null;
        }

        if (_meanings.TryGetValue(cell.IsEmpty ? EmptyCell : cell, out var label))
        {
            return label;
        }

        // A spreadsheet may write the code 2 as 2.0.
        return cell.Contains('.') && _meanings.TryGetValue(cell.TrimEnd('0').TrimEnd('.'), out label) ? label : null;
    }

    [GeneratedRegex("fog|freez|frozen|trembl|akine[st]|shuffl", RegexOptions.IgnoreCase)]
    private static partial Regex Freeze();

    [GeneratedRegex(@"(^|[\W_])(no|non|not|pre|post|without)[\W_]*(fog|fr)", RegexOptions.IgnoreCase)]
    private static partial Regex Denial();
}
