using FogAccel.Model;
using FogAccel.Recordings.Labels;

namespace FogAccel.Recordings.Episodes;

/// <summary>What a value means in its tier: what <c>--labels</c> says, or else what is certain.</summary>
/// <param name="words">What <c>--labels</c> says.</param>
/// <param name="tiers">All the list's tiers.</param>
/// <param name="stated">Those that <c>--tiers</c> names.</param>
internal sealed class MarkMeanings(LabelWords words, Tier[] tiers, IReadOnlyCollection<Tier> stated)
{
    private readonly bool _hasTypes = tiers.Any(tier => tier.Kind == TierKind.Types && tier.Marks.Length > 0);
    private readonly Dictionary<(Tier, string), Label?> _known = [];

    public LabelWords Words => words;

    /// <summary>What a tier holds, given what <c>--tiers</c> says of it.</summary>
    public TierKind KindOf(Tier tier) => tier.Kind switch
    {
        _ when !stated.Contains(tier) => tier.Kind,
        TierKind.Freezes or TierKind.PerhapsFreezes or TierKind.Disputed => TierKind.Freezes,
        _ => TierKind.Types,
    };

    /// <summary>The same, if <c>--tiers</c> named these.</summary>
    public MarkMeanings Stating(IReadOnlyCollection<Tier> others) => new(words, tiers, others);

    /// <summary>The label that a mark gives to its time; null if nothing says.</summary>
    public Label? Of(Mark mark) => Of(mark.Tier, mark.Value);

    /// <summary>Whether a tier has a freeze for any of the list's recordings.</summary>
    public bool HasFreeze(Tier tier) => tier.Values.Any(value => Of(tier, value) == Label.Freeze);

    /// <summary>What <c>--labels</c> says of a value, or else of its whole tier; null if neither is listed.</summary>
    public Label? Listed(Tier tier, string value) => words.Find(value)
        ?? (tier.IsNamedByRows || tier.HasOnlyTheWord || value == "" ? words.Find(tier.Name.Text) : null);

    /// <summary>Whether a value puts its row in doubt, as "disagreed" does in a column called agreement.</summary>
    public static bool CastsDoubt(Tier tier, string value) => tier.Name.IsOfCertainty && FreezeWords.IsDoubt(value);

    private Label? Of(Tier tier, string value)
    {
        if (!_known.TryGetValue((tier, value), out var label))
        {
            label = Listed(tier, value) ?? Unlisted(tier, value);
            _known[(tier, value)] = label;
        }

        return label;
    }

    private Label? Unlisted(Tier tier, string value) => KindOf(tier) switch
    {
        _ when CastsDoubt(tier, value) => Label.Unknown,
        TierKind.Remarks or TierKind.Setting => null,
        TierKind.PerhapsFreezes when tier.HasOnlyTheWord => null,
        _ when FreezeWords.Denies(value) => Label.NoFreeze,
        TierKind.Disputed => Answer(tier, value) == false ? Label.NoFreeze : Label.Unknown,
        TierKind.Freezes => AmongFreezes(tier, value),
        _ when FreezeWords.IsFreeze(value) || (value == "" && stated.Contains(tier)) => Label.Freeze,
        TierKind.Other when _hasTypes => null,
        _ => words.Others,
    };

    private Label? AmongFreezes(Tier tier, string value)
    {
        if (Answer(tier, value) is { } frozen)
        {
            return LabelWords.Of(frozen);
        }

        if (FreezeWords.IsDoubt(value))
        {
            return Label.Unknown;
        }

        if (FreezeWords.IsOrdinary(value) && !tier.Name.IsCircumstance)
        {
            return Label.NoFreeze;
        }

        // Beside FOG or 0, any other word is another answer. Beside "trembling", a word such as "walk" is.
        bool isOtherAnswer = tier.SaysYesOrNo
            ? value != "" && !FreezeWords.Mentions(value)
            : FreezeWords.IsActivity(value) && !tier.Name.IsCircumstance && tier.Values.Any(FreezeWords.IsForm);
        return isOtherAnswer ? words.Others : Label.Freeze;
    }

    // As a freeze's type, T and F stand for trembling and festination sooner than for true and false.
    private static bool? Answer(Tier tier, string value) =>
        tier.Name.IsDetail && FreezeWords.IsSingleLetter(value) ? null : FreezeWords.Answer(value);
}
