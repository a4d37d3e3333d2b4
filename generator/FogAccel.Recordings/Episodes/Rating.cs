using FogAccel.Model;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>One rater's marks, and those of them that are freezes.</summary>
internal sealed record Rater(string Name, Mark[] Marks, Mark[] Freezes);

/// <summary>
/// Turns one recording's marks into episodes. A time is a freeze if all raters say so, and unlabelled if only some do.
/// </summary>
/// <param name="rows">The recording's rows.</param>
/// <param name="byTier">The raters, as far as their tiers tell them apart.</param>
/// <param name="unlabelled">The marks that leave their time unlabelled.</param>
internal sealed class Rating(RecordingRows rows, Rater[] byTier, IReadOnlyList<Mark> unlabelled)
{
    private static readonly string[] Everyone = ["", "all", "both", "agreed", "consensus"];

    public ListedEpisodes ToEpisodes(Action<string>? warn)
    {
        Rater[] raters = byTier is [var only] ? SplitByColumn(only) : byTier;
        Mark[] freezes = [.. raters.SelectMany(rater => rater.Freezes).Distinct()];
        Episode[] rated = [.. Episodes(freezes, isRated: true)];
        CheckLengths(rated, warn);

        var times = Array.ConvertAll(raters, rater => new Stretches(Episodes(rater.Freezes, isRated: true)));
        if (raters.Length > 1 && !times.Any(time => time.IsEmpty) && !Stretches.Overlap(times))
        {
            string joined = Cells.Quoted(string.Join('+', Names(raters)));
            string advice = byTier.Length > 1 ? $" If the tiers are one rater's, give --tiers {joined}." : "";
            warn?.Invoke($"{rows.Path}: its raters have no freeze in common, so all are unlabelled.{advice}");
        }

        var disputed = Stretches.Disputed(times)
            .Select(time => new Episode(time.Start, time.End, rows.Path, IsRated: false));
        var used = freezes.Concat(unlabelled).Select(mark => mark.Row).ToHashSet();
        return new ListedEpisodes(
            [.. rated, .. Episodes(unlabelled, isRated: false), .. disputed],
            [
                .. Summarise(RowUse.Freeze, freezes),
                .. Summarise(RowUse.Unlabelled, unlabelled),
                .. Summarise(RowUse.LeftOut, LeftOut(used)),
            ],
            raters.Length > 1 ? [.. Names(raters)] : [],
            rows.Times.HaveNoUnit);
    }

    private static IEnumerable<string> Names(Rater[] raters) => raters.Select(rater => rater.Name);

    private static IEnumerable<EpisodeRows> Summarise(RowUse use, IEnumerable<Mark> marks) =>
        from mark in marks.OrderBy(each => each.Row.Line)
        group mark by mark.Tier.Name.Text into tier
        let values = tier.Select(mark => mark.Value).Where(value => value != "").Distinct()
        select new EpisodeRows(
            use, tier.Key == "" ? null : tier.Key, [.. values], tier.Count(), [.. tier.Select(mark => mark.Row.Line)]);

    private IEnumerable<Episode> Episodes(IEnumerable<Mark> marks, bool isRated) =>
        marks.Select(mark => mark.Row).Distinct().OrderBy(row => row.Line).Select(row => rows.Times.Of(row, isRated));

    /// <summary>One mark for each row that was not used: its type, or else a remark.</summary>
    private IEnumerable<Mark> LeftOut(HashSet<ListRow> used) => rows.Marks.Where(mark => !used.Contains(mark.Row))
        .OrderBy(mark => mark.Tier.Kind == TierKind.Remarks).DistinctBy(mark => mark.Row);

    /// <summary>The raters that the list's column of raters tells apart, if it has one.</summary>
    private Rater[] SplitByColumn(Rater all)
    {
        // A list with tiers of disputes has compared its raters already.
        if (rows.Columns.Rater is not { } column || rows.Tiers.Any(tier => tier.Kind == TierKind.Disputed))
        {
            return [all];
        }

        // People write a name only on the first of its rows.
        var names = new Dictionary<ListRow, string>();
        string current = "";
        foreach (var row in rows.Rows)
        {
            current = row[column] == "" ? current : Cells.Canonical(row[column]);
            names[row] = Everyone.Contains(current, StringComparer.OrdinalIgnoreCase) ? "" : current;
        }

        bool IsBy(Mark mark, string name) =>
            names[mark.Row] == "" || names[mark.Row].Equals(name, StringComparison.OrdinalIgnoreCase);
        Rater[] raters = [.. all.Marks.Select(mark => names[mark.Row]).Where(name => name != "")
            .Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(name => all with { Name = name, Freezes = Array.FindAll(all.Freezes, mark => IsBy(mark, name)) })];
        return raters.Length > 1 ? raters : [all];
    }

    // A row from 0 to 0 is how some sheets say that there was no freeze.
    private static void CheckLengths(Episode[] freezes, Action<string>? warn)
    {
        if (freezes.FirstOrDefault(each => each.Length == 0 && each.Start != each.Offset) is not { } moment)
        {
            return;
        }

        if (freezes.All(each => each.Length == 0))
        {
            throw FogAccelException.BadInput(
                $"{moment.Place}: this freeze is only a moment, as all the list's are. Give each its end.");
        }

        warn?.Invoke($"{moment.Place}: this freeze is only a moment, so it labels nothing.");
    }
}
