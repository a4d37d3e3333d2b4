using System.Buffers;
using FogAccel.Model;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Labels;

/// <summary>What <c>--labels</c> says that raters' words and codes mean.</summary>
internal sealed class LabelWords
{
    /// <summary>The word that stands for an empty cell.</summary>
    public const string EmptyCell = "empty";

    private const string AnyOtherWord = "*";

    // A comma parts the flag's items, and a shell acts on the others even within quotes.
    private static readonly SearchValues<char> Unspellable = SearchValues.Create(",\"$`!\\\t\r\n");

    private readonly string? _text;
    private readonly Dictionary<string, Label>.AlternateLookup<ReadOnlySpan<char>> _meanings =
        new Dictionary<string, Label>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    public LabelWords(string? text)
    {
        _text = text;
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

    /// <summary>A word as a flag can have it: with spaces for the signs that a flag cannot.</summary>
    public static string Spell(string word)
    {
        string spaced = string.Concat(word.Select(letter => Unspellable.Contains(letter) ? ' ' : letter));
        return string.Join(' ', spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries));
    }

    /// <summary>The flag that adds these meanings to those that were given, if any were.</summary>
    public static string Flag(string? given, IEnumerable<(string Word, string Meaning)> words)
    {
        var items = words.Select(each => $"{Spell(each.Word)}={each.Meaning}");
        return $"--labels {Cells.Quoted(string.Join(',', given is null ? items : items.Prepend(given)))}";
    }

    /// <summary>The flag that keeps what was given, and proposes a meaning for each other one of these words.</summary>
    public string Advice(IEnumerable<string> words) =>
        Flag(_text, words.Where(word => Find(word) is null).Select(word => (word, FreezeWords.Proposal(word))));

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

        bool isRespelt = cell.ContainsAny(Unspellable) || cell.Contains("  ", StringComparison.Ordinal);
        if (isRespelt && _meanings.TryGetValue(Spell(cell.ToString()), out label))
        {
            return label;
        }

        // A spreadsheet may write the code 2 as 2.0.
        return cell.Contains('.') && _meanings.TryGetValue(cell.TrimEnd('0').TrimEnd('.'), out label) ? label : null;
    }
}
