using System.Text.RegularExpressions;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Labels;

/// <summary>The words with which raters speak of freezes. Only a whole value is ever taken for one.</summary>
internal static partial class FreezeWords
{
    // A value of more words than this is a remark, and no name for a freeze.
    private const int LongestName = 3;

    public static readonly string[] Freezes = "fog freeze freezes freezing freezings frozen".Split();

    /// <summary>The forms that a freeze takes.</summary>
    public static readonly string[] Forms = "trembling tremble shuffling shuffle akinesia akinetic akinesis".Split();

    /// <summary>Words that change nothing, as in "freezing of gait" and "trembling in place".</summary>
    public static readonly string[] Fillers = "of gait episode episodes event events s in place complete total".Split();

    public static readonly string[] Doubts = ("disagreed disagree disagreement disputed uncertain unsure unclear " +
        "possible possibly probable maybe doubtful").Split();

    /// <summary>Words for what goes on around a freeze. A task may well be called FOG_Course.</summary>
    public static readonly string[] Settings =
        "task tasks course parcours protocol trial test provoking provocation".Split();

    private static readonly string[] NearMisses = "like near almost risk fear free triggers related".Split();
    private static readonly string[] OrdinaryGait = "none normal voluntary".Split();
    private static readonly string[] Activities = "walk walking stand standing sit sitting stop rest pause".Split();

    /// <summary>A text's words and numbers in lower case, also where only capitals part them, as in FoGType2.</summary>
    public static string[] Split(string text) =>
    [
        .. Word().Matches(text.Replace("fog", " fog ", StringComparison.OrdinalIgnoreCase))
            .Select(word => word.Value.ToLowerInvariant()),
    ];

    /// <summary>Whether the whole of a value names a freeze, as "FoG" and "Shuffling / Trembling" do.</summary>
    public static bool IsFreeze(string value)
    {
        // "FOG?" is a doubt, and "FOG-" is how clinicians write that there is none.
        return HasOnly(value, [.. Freezes, .. Forms]) && !value.Contains('?') && !value.EndsWith('-');
    }

    /// <summary>Whether a value names a form of freezing, such as trembling, and nothing else.</summary>
    public static bool IsForm(string value) => IsFreeze(value) && Split(value).Intersect(Forms).Any();

    /// <summary>Whether a text has a freeze word anywhere in it. That makes nothing a freeze.</summary>
    public static bool Mentions(string text) => Mention().IsMatch(text);

    /// <summary>Whether a text says that there is no freeze, as "not freezing", "pre-FOG" and "FOG-" do.</summary>
    public static bool Denies(string text) => Denial().IsMatch(text);

    /// <summary>Whether a value says that nothing was amiss, as "none" and "voluntary stop" do.</summary>
    public static bool IsOrdinary(string value) => HasOnly(value, [.. OrdinaryGait, .. Activities])
        && Split(value).Intersect(OrdinaryGait).Any();

    /// <summary>Whether a value is just something that people do, such as "walking".</summary>
    public static bool IsActivity(string value) => HasOnly(value, Activities);

    /// <summary>Whether a value names what some laboratories count as freezing, and others do not.</summary>
    public static bool IsBorderline(string value) => Split(value).Intersect(["festination", "hesitation"]).Any();

    public static bool IsDoubt(string value) => value.EndsWith('?') || Split(value).Intersect(Doubts).Any();

    /// <summary>The answer that a value such as 1, no or true gives; null for any other value.</summary>
    public static bool? Answer(string value) => Cells.Canonical(value) switch
    {
        "0" => false,
        "1" => true,
        _ => Cells.Truth(value),
    };

    /// <summary>
    /// Whether a word is one letter, such as F or T. Those may mean freeze and turn, or false and true.
    /// </summary>
    public static bool IsSingleLetter(string word) => word.Length == 1 && word[0] > '9';

    /// <summary>What a hint proposes for a value, as <c>--labels</c> spells it: 1, 0 or none.</summary>
    public static string Proposal(string value)
    {
        string[] words = [.. Split(value).Except(Fillers)];
        bool isOfOtherThings = words.Length > LongestName || words.Intersect([.. Settings, .. NearMisses]).Any();
        if (isOfOtherThings || Denies(value) || IsSingleLetter(value) || value.EndsWith('-'))
        {
            return "0";
        }

        if (IsDoubt(value))
        {
            return "none";
        }

        return Answer(value) ?? Mentions(value) ? "1" : "0";
    }

    private static bool HasOnly(string value, string[] allowed) =>
        Split(value).Except(Fillers).ToArray() is { Length: > 0 } words && !words.Except(allowed).Any();

    [GeneratedRegex(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{L}+|[0-9]+")]
    private static partial Regex Word();

    [GeneratedRegex("fog|freez|frozen|trembl|akine[st]|shuffl", RegexOptions.IgnoreCase)]
    private static partial Regex Mention();

    [GeneratedRegex(
        @"(^|[\W_])(no|non|not|not a|pre|post|without|kein|geen|pas de|sans|sin)[\W_]*(fog|freez|frozen)" +
        @"|^nfog$|^(fog|freeze|freezing)(-|[\W_]+(0|no|free|absent|negative))$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Denial();
}
