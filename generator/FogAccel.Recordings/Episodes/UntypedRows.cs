using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>The rows of a list that have no type, although others have one.</summary>
internal sealed class UntypedRows
{
    public UntypedRows(RecordingRows rows, MarkMeanings meanings, Tier[] chosen)
    {
        Marks = [.. Find(rows, meanings, chosen).Select(row => new Mark(chosen[0], row, LabelWords.EmptyCell))];
        var stated = meanings.Words.Find("");
        AreImplied = stated is null && Marks.Length > 0 && LackOnlyTheForm(rows, meanings, chosen);
        Meaning = AreImplied ? Label.Freeze : stated;
    }

    /// <summary>The rows, as marks of the word "empty".</summary>
    public Mark[] Marks { get; }

    /// <summary>The label that they give to their time; null if nothing says.</summary>
    public Label? Meaning { get; }

    /// <summary>Whether they are freezes because the list holds nothing else, and not by <c>--labels</c>.</summary>
    public bool AreImplied { get; }

    private static IEnumerable<ListRow> Find(RecordingRows rows, MarkMeanings meanings, Tier[] chosen)
    {
        // A column called fog is empty where there is none.
        bool areFlags = chosen.Any(tier => tier.Name.Kind == TierKind.Freezes && !tier.Name.IsDetail);
        if (chosen.Length == 0 || rows.Columns.TierNames is not null || (areFlags && !rows.Columns.IsElan))
        {
            return [];
        }

        var typing = rows.Tiers.Where(tier => rows.Columns.IsElan || tier.Kind is TierKind.Types or TierKind.Freezes
            || tier.Name.SaysRater || meanings.HasFreeze(tier));
        var typed = typing.Union(chosen).SelectMany(rows.MarksOf).Select(mark => mark.Row);

        // A moment, such as a trigger among BIDS events, labels nothing whatever it is.
        bool IsMoment(ListRow row) => rows.Columns.IsDuration
            && row[rows.Columns.End.Index] is var length && (length == "n/a" || Cells.Canonical(length) == "0");
        return rows.Rows.Except(typed).Where(row => !IsMoment(row));
    }

    /// <summary>
    /// Whether the type gives only each freeze's form. A row with a note may be anything, and one that holds freezes
    /// within it is more likely a trial.
    /// </summary>
    private bool LackOnlyTheForm(RecordingRows rows, MarkMeanings meanings, Tier[] chosen)
    {
        bool GivesForms(Tier tier) => tier.Marks.Length > 0
            && (tier.Name.IsDetail || tier.Values.All(FreezeWords.IsForm))
            && tier.Marks.All(mark => meanings.Of(mark) == Label.Freeze);
        Stretches TimeOf(IEnumerable<Mark> marks) =>
            new(marks.Select(mark => rows.Times.OrNull(mark.Row)).OfType<Episode>());

        var noted = rows.Marks.Where(mark => mark.Tier.Name.IsNote).Select(mark => mark.Row).ToHashSet();
        return !rows.Columns.IsElan && chosen.All(GivesForms) && !Marks.Any(mark => noted.Contains(mark.Row))
            && !Stretches.Overlap([TimeOf(Marks), TimeOf(chosen.SelectMany(rows.MarksOf))]);
    }
}
