using FogAccel.Model;
using FogAccel.Recordings.Labels;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// Finds the tiers that hold one recording's freezes, where <c>--tiers</c> does not name them. They come as one array
/// for each rater.
/// </summary>
internal sealed class TierChoice(RecordingRows rows, MarkMeanings meanings)
{
    /// <summary>The tiers that could hold the freezes.</summary>
    public Tier[] Candidates { get; } = FindCandidates(rows, meanings);

    /// <summary>Whether only their names speak for the candidates, and those leave a doubt.</summary>
    public bool AreAllDoubtful => Candidates.All(tier => tier.Kind == TierKind.PerhapsFreezes)
        && Candidates.Any(tier => tier.Marks.Any(mark => meanings.Of(mark) is null));

    /// <summary>The raters, if the candidates leave no doubt; else null. There must be a candidate.</summary>
    public Tier[][]? Certain()
    {
        if (AreAllDoubtful)
        {
            return null;
        }

        if (AreOneRating(Candidates))
        {
            return [Candidates];
        }

        var raters = ByRater(Candidates);
        return Candidates.All(tier => tier.Name.SaysRater) && raters.All(AreOneRating) ? raters : null;
    }

    /// <summary>The likeliest raters, for a hint. There must be a candidate.</summary>
    public Tier[][] Likeliest()
    {
        var best = Candidates.GroupBy(Rank).MinBy(rank => rank.Key)!.ToArray();
        if (best[0].IsSubject && !best[0].Name.SaysRater)
        {
            return [[best.MaxBy(tier => Freezes(tier).Sum(episode => episode.Length))!]];
        }

        // FOG_turn and FOG_door, or FOG_L and FOG_R, are sorts of freeze. Two raters would have some time in common.
        var times = Array.ConvertAll(best, tier => TimeOf(tier));
        bool areSorts = best[0] is { Kind: TierKind.PerhapsFreezes or TierKind.Freezes, Name.SaysRater: false }
            && !Stretches.Overlap(times) && !times.Any(time => time.IsEmpty);
        if (areSorts)
        {
            return [best];
        }

        var raters = ByRater(best);
        return best[0].Kind == TierKind.Types ? Array.ConvertAll(raters, rater => rater[..1]) : raters;
    }

    /// <summary>The freezes that a tier would give.</summary>
    public IEnumerable<Episode> Freezes(Tier tier) => rows.MarksOf(tier)
        .Where(mark => CouldBeFreeze(mark, meanings))
        .Select(mark => rows.Times.Of(mark.Row, isRated: true));

    private static bool CouldBeFreeze(Mark mark, MarkMeanings meanings) =>
        meanings.Of(mark) is { } label ? label == Label.Freeze : mark.Tier.Kind == TierKind.PerhapsFreezes;

    private static Tier[] FindCandidates(RecordingRows rows, MarkMeanings meanings)
    {
        // ELAN's empty FOG_Type says that there was no freeze. A spreadsheet's says that nobody filled it in.
        bool Could(Tier tier) => tier.Kind switch
        {
            TierKind.Freezes => rows.Columns.IsElan || !tier.Name.IsDetail || tier.Marks.Length > 0,
            TierKind.PerhapsFreezes => tier.Marks.Any(mark => CouldBeFreeze(mark, meanings)),
            _ => meanings.HasFreeze(tier),
        };

        // A rater who marked no freeze disagrees with one who did.
        var found = rows.Tiers.Where(Could).ToHashSet();
        bool hasRater = found.Any(tier => tier.Name.SaysRater);
        bool IsPeer(Tier tier) => tier.IsSubject
            || (hasRater && tier.Name.SaysRater && tier.Kind is TierKind.Types or TierKind.Other
                && !found.Any(other => other.Name.Rater == tier.Name.Rater));
        return found.Count == 0 ? [] : [.. rows.Tiers.Where(tier => found.Contains(tier) || IsPeer(tier))];
    }

    private static Tier[][] ByRater(Tier[] tiers) =>
        [.. tiers.GroupBy(tier => tier.Name.Rater).Select(rater => rater.ToArray())];

    private static int Rank(Tier tier) => tier.Kind switch
    {
        _ when tier.Name.IsConsensus => 0,
        _ when tier.Name.SaysRater => 1,
        TierKind.Freezes => 1,
        TierKind.PerhapsFreezes => 2,
        TierKind.Types => 3,
        TierKind.Other => 4,
        _ => 5,
    };

    private Stretches TimeOf(params Tier[] tiers) => new(tiers.SelectMany(Freezes));

    /// <summary>
    /// Whether tiers tell one story: they agree, or each has one sort of freeze, or one has all the freezes and the
    /// others add details to some.
    /// </summary>
    private bool AreOneRating(Tier[] tiers)
    {
        var whole = TimeOf(tiers);
        Tier[] partial = [.. tiers.Where(tier => Stretches.Disputed(whole, TimeOf(tier)).Count > 0)];
        if (partial.Length == 0)
        {
            return true;
        }

        if (ByRater(tiers).Length > 1 || tiers[0].IsSubject)
        {
            return false;
        }

        bool hasWidest = tiers.Except(partial).Any(tier => tier.Kind == TierKind.Freezes || !rows.Columns.IsElan);
        return tiers.All(tier => tier.Name.IsPart) || (hasWidest && partial.All(AddsDetails) && !Contradict(tiers));
    }

    private static bool AddsDetails(Tier tier) => tier.Name.IsDetail || tier.Name.IsPart
        || (tier.Kind != TierKind.Freezes && tier.Values.Where(FreezeWords.IsFreeze).All(FreezeWords.IsForm)
            && tier.Values.Any(FreezeWords.IsForm));

    /// <summary>Whether a row is a freeze by one tier, though another gives it as none.</summary>
    private bool Contradict(Tier[] tiers) => tiers.SelectMany(rows.MarksOf).GroupBy(mark => mark.Row).Any(row =>
        row.Any(mark => meanings.Of(mark) == Label.Freeze)
        && row.Any(mark => meanings.Of(mark) == Label.NoFreeze && !mark.Tier.Name.IsPart));
}
