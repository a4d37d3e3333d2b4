using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>The value of <c>--labels</c>: what raters' words and codes mean.</summary>
internal sealed partial class LabelWords
{
    private const string Rest = "*";
    private const string Empty = "empty";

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

    /// <summary>What every word that is neither listed nor known means, if that was said.</summary>
    public Label? Others => _meanings.TryGetValue(Rest, out var label) ? label : null;

    public static Label Of(bool? frozen) =>
        frozen switch { true => Label.Freeze, false => Label.NoFreeze, _ => Label.Unknown };

    /// <summary>Whether a word speaks of a freeze or denies one; null if it does neither.</summary>
    public static bool? Suggests(string word) =>
        Cells.Truth(word) ?? (Cells.Identity(word) is "0" or "1" ? Cells.Identity(word) == "1"
            : Freeze().IsMatch(word) ? !Denial().IsMatch(word)
            : null);

    /// <summary>The flag that would map these words, as far as they can be guessed.</summary>
    public static string Advice(IEnumerable<string> words)
    {
        static int Guess(string word) => Suggests(word) == true && word is not [> '9'] ? 1 : 0;
        return $"--labels {Cells.Quoted(string.Join(',', words.Select(word => $"{word}={Guess(word)}")))}";
    }

    /// <summary>Null if the word is not listed.</summary>
    public Label? Find(ReadOnlySpan<char> cell) => _meanings.Dictionary.Count == 0 ? null
        : _meanings.TryGetValue(cell.IsEmpty ? Empty : cell, out var label) ? label
        : cell.Contains('.') && _meanings.TryGetValue(cell.TrimEnd('0').TrimEnd('.'), out label) ? label
        : null;

    [GeneratedRegex("fog|freez|frozen|trembl|akine[st]|shuffl", RegexOptions.IgnoreCase)]
    private static partial Regex Freeze();

    [GeneratedRegex(@"(^|[\W_])(no|non|not|pre|post|without)[\W_]*(fog|fr)", RegexOptions.IgnoreCase)]
    private static partial Regex Denial();
}
