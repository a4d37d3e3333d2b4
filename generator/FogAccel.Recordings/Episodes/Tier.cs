using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// One layer of what a list says: a tier of ELAN's, or any column beside the times. It has a value on some rows.
/// </summary>
internal sealed class Tier
{
    public Tier(TierName name, IEnumerable<(ListRow Row, string Value)> marks)
    {
        Name = name;
        Kind = Name.Kind;
        Marks = [.. marks.Select(mark => new Mark(this, mark.Row, mark.Value))];
        Values = [.. Marks.Select(mark => mark.Value).Distinct(StringComparer.OrdinalIgnoreCase)];

        // A 1 may as well be the first episode's number.
        SaysYesOrNo = !Name.IsDetail
            && Values.Any(value => FreezeWords.Answer(value) is not null && Cells.Canonical(value) != "1");
    }

    public TierName Name { get; }

    /// <summary>What it holds, by its name and its values.</summary>
    public TierKind Kind { get; private set; }

    public Mark[] Marks { get; }

    /// <summary>Its different values.</summary>
    public string[] Values { get; }

    /// <summary>Whether some of its values are answers, such as FOG or 0.</summary>
    public bool SaysYesOrNo { get; }

    /// <summary>Whether it is what one of BORIS's subjects did.</summary>
    public bool IsSubject { get; private init; }

    /// <summary>Whether its name is a cell of each of its rows, and not a column's.</summary>
    public bool IsNamedByRows { get; private init; }

    /// <summary>
    /// Whether nothing but the bare word FOG speaks for it. Synchronisation marks and tasks are called that too.
    /// </summary>
    public bool HasOnlyTheWord { get; private set; }

    /// <summary>The tiers of a list.</summary>
    public static Tier[] AllOf(EpisodeColumns columns, List<ListRow> rows)
    {
        var tiers = columns.TierNames is { } names ? ByName(names, columns.Annotation, rows) : ByColumn(columns, rows);
        if (columns.IsElan && LoneWordTier(tiers) is { } lone)
        {
            (lone.Kind, lone.HasOnlyTheWord) = (TierKind.PerhapsFreezes, true);
        }

        return tiers;
    }

    /// <summary>A tier of behaviours for each subject. Rows without a subject are everyone's.</summary>
    public static Tier[] BySubject(string[] subjects, int behaviour, List<ListRow> rows, Func<ListRow, string> whose)
    {
        Tier Of(string subject)
        {
            var own = rows.Where(row => whose(row) == subject || whose(row) == "");
            var marks = own.Select(row => (row, row[behaviour]));
            return new Tier(new TierName(subject), marks) { Kind = TierKind.Types, IsSubject = true };
        }

        return Array.ConvertAll(subjects, Of);
    }

    /// <summary>
    /// The tier that alone speaks of freezing among several, if its name says nothing and it has only the bare word.
    /// </summary>
    private static Tier? LoneWordTier(Tier[] tiers)
    {
        bool SpeaksOfFreezes(Tier tier) => tier.Kind is not (TierKind.Setting or TierKind.Remarks)
            && (FreezeWords.Mentions(tier.Name.Text) || tier.Values.Any(FreezeWords.IsFreeze));

        return tiers.Count(tier => tier.Marks.Length > 0) > 1
            && Array.FindAll(tiers, SpeaksOfFreezes) is [{ Kind: TierKind.Other, Name.SaysRater: false } lone]
            && lone.Values.All(value => value.Equals("fog", StringComparison.OrdinalIgnoreCase))
                ? lone
                : null;
    }

    // A question mark is a rater's doubt, and "none" as a freeze's type is an answer. Neither is a missing value.
    private static string ValueIn(string cell, TierName tier)
    {
        bool isAnswer = cell == "?" || (tier.Kind == TierKind.Freezes && FreezeWords.IsOrdinary(cell));
        return Cells.IsMissing(cell) && !isAnswer ? "" : cell;
    }

    // A row that has only a name stands for a tier without annotations.
    private static Tier[] ByName(int names, int? annotation, List<ListRow> rows)
    {
        Tier Of(IGrouping<string, ListRow> tier)
        {
            var name = new TierName(tier.Key);
            var marks = tier.Where(row => row.Cells.Length > 1).Select(row => (row, ValueIn(row[annotation], name)));
            return new Tier(name, marks) { IsNamedByRows = true };
        }

        return [.. rows.GroupBy(row => row[names].TrimEnd('.'), StringComparer.OrdinalIgnoreCase).Select(Of)];
    }

    private static Tier[] ByColumn(EpisodeColumns columns, List<ListRow> rows)
    {
        // In ELAN's export of a single tier, every row is an annotation of it, with or without a value.
        bool keepsEmpty = columns is { IsElan: true, Tiers.Length: 1 };
        Tier Of(int column, TierName name) => new(name, rows
            .Select(row => (Row: row, Value: ValueIn(row[column], name)))
            .Where(mark => keepsEmpty || mark.Value != ""));

        var tiers = Array.ConvertAll(columns.Tiers, column => Of(column.Index, new TierName(column.Name)));
        foreach (var tier in tiers.Where(tier => tier.Values.Length > 0))
        {
            bool mayBeFlags = tier.Name.MayBeFlags || (tiers.Length == 1 && tier.Kind == TierKind.Types);
            if (mayBeFlags && tier.Values.All(IsFlag) && !tier.Values.Any(FreezeWords.Mentions))
            {
                tier.Kind = TierKind.Freezes;
            }
            else if (tier.Kind is TierKind.Other or TierKind.Setting && tier.Values.All(IsNumber))
            {
                tier.Kind = TierKind.Remarks;
            }
        }

        return tiers;

        static bool IsFlag(string value) => FreezeWords.Answer(value) is not null && !FreezeWords.IsSingleLetter(value);
        static bool IsNumber(string value) => NumberReader.IsNumber(value);
    }
}

/// <summary>A tier's value on one row. It is empty for an annotation without a text.</summary>
internal sealed record Mark(Tier Tier, ListRow Row, string Value)
{
    /// <summary>What <c>--labels</c> calls it.</summary>
    public string Word => Value == "" ? Tier.Name.Text : Value;
}
