using FogAccel.Recordings.Labels;

namespace FogAccel.Recordings.Episodes;

/// <summary>What a tier holds.</summary>
internal enum TierKind
{
    /// <summary>Nothing but freezes, as FOG_Type does.</summary>
    Freezes,

    /// <summary>What the raters could not settle, as FOG_disagreed does.</summary>
    Disputed,

    /// <summary>Freezes or something else. FOG_Anna may be a rater's, and FOG_Walk a task's.</summary>
    PerhapsFreezes,

    /// <summary>The type of each row, as trial_type and Behavior do.</summary>
    Types,

    /// <summary>Tasks, trials or synchronisation marks, which may be called FOG and are no freezes.</summary>
    Setting,

    /// <summary>Notes, and details such as the side, which label nothing.</summary>
    Remarks,

    /// <summary>The name does not say.</summary>
    Other,
}

/// <summary>What the name of a tier, or of a list's column, says about it.</summary>
internal sealed class TierName
{
    private const int LongestInitials = 2;

    private static readonly string[] RaterWords = "rater annotator observer coder scorer reviewer".Split();
    private static readonly string[] ConsensusWords = "agreed consensus final".Split();
    private static readonly string[] SortWords = "subtype phenotype manifestation".Split();
    private static readonly string[] Sides = ["left", "right"];

    private static readonly string[] NoteWords =
        "note notes comment comments remark remarks modifier modifiers check score q count".Split();

    private static readonly string[] CertaintyWords = "agreement certainty confidence".Split();

    private static readonly string[] TypeWords = ("type types label labels event events annotation annotations class " +
        "value behavior behaviour behavioral category activity default").Split();

    private static readonly string[] DetailWords = ("trigger triggers subtype phenotype manifestation severity side " +
        "leg foot location context cause medication condition visit confidence where situation direction").Split();

    private static readonly string[] Known =
    [
        .. FreezeWords.Freezes, .. FreezeWords.Forms, .. FreezeWords.Fillers, .. ConsensusWords, .. Sides,
        .. TypeWords, .. DetailWords, "is", "trial", "tier",
    ];

    private readonly string[] _words;

    public TierName(string text)
    {
        Text = text;
        _words = FreezeWords.Split(text);
        Rater = string.Join(' ', _words.Except(Known));
        Kind = FindKind();
    }

    public string Text { get; }

    public TierKind Kind { get; }

    /// <summary>The words that could tell one rater's tier from another's, as "rater 2" in FOG_Type_rater2.</summary>
    public string Rater { get; }

    public bool SaysRater => Has(RaterWords) || _words is [.., "r", [>= '0' and <= '9']];

    /// <summary>Whether this is a column of raters' names.</summary>
    public bool IsOfRaters => Has(RaterWords) && !_words.Except(RaterWords).Except(["id", "name"]).Any();

    public bool IsConsensus => Has(ConsensusWords);

    /// <summary>Whether it gives a detail of each freeze, as FOG_Trigger does, which a rater may leave out.</summary>
    public bool IsDetail => Kind == TierKind.Freezes && (Has(DetailWords) || Has(["type", "types", "category"]));

    /// <summary>Whether it holds one sort of freeze, as Trembling and FOG_left do.</summary>
    public bool IsPart => Kind == TierKind.Freezes && (Has(FreezeWords.Forms) || Has(Sides));

    /// <summary>Whether it tells of what is around a freeze, as FOG_Trigger and side do.</summary>
    public bool IsCircumstance => Has(DetailWords) && !Has(SortWords) && !IsGrade;

    public bool IsNote => Has(NoteWords);

    /// <summary>Whether its numbers say how bad a freeze was, so that 0 may mean none.</summary>
    public bool IsGrade => Has(["score", "severity", "grade"]);

    /// <summary>Whether it says how sure the raters were of each row.</summary>
    public bool IsOfCertainty => Has(CertaintyWords);

    /// <summary>Whether a 1 in it says "freeze", if it has only 0 and 1.</summary>
    public bool MayBeFlags => Kind is TierKind.Types or TierKind.Other && (Has(["label", "class"]) || SaysRater);

    private bool Has(string[] any) => _words.Intersect(any).Any();

    private TierKind FindKind()
    {
        if (_words is ["trial", "type"] or ["code"])
        {
            return TierKind.Types;
        }

        if (IsNote || FreezeWords.Denies(Text))
        {
            return TierKind.Remarks;
        }

        if (Has(FreezeWords.Settings) || _words.Any(word => word.Contains("sync", StringComparison.Ordinal)))
        {
            return TierKind.Setting;
        }

        if (FreezeWords.Mentions(Text))
        {
            return FindKindOfFreezes();
        }

        if (Has(["mark", "marks", "marker", "markers"]))
        {
            return TierKind.Setting;
        }

        if (Has(DetailWords) && !Has(SortWords))
        {
            return TierKind.Remarks;
        }

        return Has(TypeWords) ? TierKind.Types : TierKind.Other;
    }

    private TierKind FindKindOfFreezes()
    {
        if (FreezeWords.IsDoubt(Text))
        {
            return TierKind.Disputed;
        }

        bool isCertain = _words.Except(Known).Except(RaterWords).All(word => word.Length <= LongestInitials);
        return isCertain || SaysRater ? TierKind.Freezes : TierKind.PerhapsFreezes;
    }
}
