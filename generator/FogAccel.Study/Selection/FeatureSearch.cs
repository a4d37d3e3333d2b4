using FogAccel.Model;
using FogAccel.Model.Designs;
using FogAccel.Model.Features;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Study.Selection;

/// <summary>The method by which feature selection ranks its candidates: mRMR or Relief-F.</summary>
internal enum RankBy
{
    Mrmr,
    Relieff,
}

/// <summary>
/// Greedy forward feature selection, after Mikos et al. It ranks the candidates, adds one feature at a time from a
/// shortlist, and chooses the smallest set within 1% of the best cross-validated F1. The rest of the design stays as it
/// is.
/// </summary>
internal sealed class FeatureSearch(
    Design design, Func<Design, Cost> costOf, int seed = 1, IProgress<double>? progress = null,
    CancellationToken cancellation = default)
{
    public const int DefaultShortlist = 16, DefaultMostFeatures = 6;

    private const double F1Tolerance = 0.01;
    private const int Folds = 4, HoldOutEvery = 3, StepsWithoutGain = 2;

    private readonly Evaluator _evaluator = new(new Protocol { Seed = seed }, cancellation: cancellation);

    public RankBy RankBy { get; init; }

    /// <summary>
    /// The smallest set within 1% of the best; of equally small ones, the one with the fewest clocks.
    /// </summary>
    public static Trial Choose(IReadOnlyList<Trial> trials)
    {
        double enough = trials.Max(trial => trial.F1) * (1 - F1Tolerance);
        return trials.Where(trial => trial.F1 >= enough)
            .MinBy(trial => (trial.Features.Count, trial.Cost.Clocks, trial.Cost.MemoryBits, -trial.F1))!;
    }

    public SelectionResult Run(
        IReadOnlyList<Recording> recordings, int shortlistLength = DefaultShortlist,
        int mostFeatures = DefaultMostFeatures)
    {
        if (design.Classifier is not { ReadsAnyFeatures: true })
        {
            throw design.Refuse(
                "decision.classifier",
                "select chooses the inputs of a network or of trees, so it must be \"network\" or \"trees\".");
        }

        var (searched, heldOutData) = Split(recordings);
        bool gyroscope = recordings.All(recording => recording.HasGyroscope);
        var candidates = Candidates.For(design, gyroscope, recordings.All(recording => recording.HasAccelerometer));
        var own = design.Features.Select(feature => feature.Settings).Intersect(candidates).ToList();
        var shortlist = Rank(candidates, searched).Take(shortlistLength).Union(own).ToList();
        var trials = Search(shortlist, Math.Min(mostFeatures, shortlist.Count), searched);
        var chosen = Choose(trials);
        return new SelectionResult(
            candidates.Count,
            [.. shortlist.Select(settings => design.WithFeatures([settings]).FeatureNames[0])],
            [.. trials.GroupBy(trial => trial.Features.Count, (_, step) => step.MaxBy(trial => trial.F1)!)],
            chosen,
            HoldOut(chosen.Design, searched, heldOutData),
            own.Count == design.Features.Count ? HoldOut(design, searched, heldOutData) : null,
            SubjectsOf(searched),
            SubjectsOf(heldOutData));
    }

    private static List<string> SubjectsOf(IEnumerable<Recording> recordings) =>
        [.. recordings.Select(recording => recording.Subject).Distinct().Order(StringComparer.Ordinal)];

    // Every third subject is held out, counting first those who have both classes, so that both parts get some.
    private static (List<Recording> Seen, List<Recording> Unseen) Split(IReadOnlyList<Recording> recordings)
    {
        bool Has(string subject, Label label) =>
            recordings.Any(each => each.Subject == subject && each.Samples.Any(sample => sample.Label == label));

        var subjects = SubjectsOf(recordings);
        var complete = subjects.FindAll(subject => Has(subject, Label.Freeze) && Has(subject, Label.NoFreeze));
        if (complete.Count < HoldOutEvery)
        {
            throw FogAccelException.BadInput($"select needs at least {HoldOutEvery} subjects with labels of both "
                + "classes, freeze and no freeze: two to search on and one to hold out. "
                + $"The data has {complete.Count} among {subjects.Count} subject(s).");
        }

        var heldOut = complete.Union(subjects)
            .Where((_, index) => index % HoldOutEvery == HoldOutEvery - 1).ToHashSet();
        var parts = recordings.ToLookup(recording => heldOut.Contains(recording.Subject));
        return ([.. parts[false]], [.. parts[true]]);
    }

    private IEnumerable<FeatureSettings> Rank(List<FeatureSettings> candidates, List<Recording> recordings)
    {
        // Two examples a second are enough to rank by. A design holds only so many features, so the candidates go in
        // batches. Each batch includes the longest window, so that all yield examples at the same samples.
        var sparse = design.With($"decision.every={Math.Min(design.SampleRate / 2, 256)}");
        var longest = candidates.MaxBy(settings => settings.Window)!;
        var (columns, labels) = (new List<byte[]>(), Array.Empty<byte>());
        Func<double[], byte[]> discretise = RankBy == RankBy.Mrmr ? Mrmr.Discretise : ReliefF.Discretise;
        foreach (var batch in candidates.Chunk(DesignRules.MostFeatures - 1))
        {
            var tracks = FeatureTrack.OfAll(sparse.WithFeatures([.. batch, longest]), recordings, cancellation);
            var examples = new Examples(tracks.Select(track => track.Whole));
            labels = [.. examples.Others.Select(_ => (byte)0), .. examples.Freezes.Select(_ => (byte)1)];
            columns.AddRange(batch.Select((_, index) => discretise([.. examples.Column(index)])));
        }

        var ranked = RankBy == RankBy.Mrmr
            ? Mrmr.Rank(columns, labels)
            : ReliefF.Rank(columns, labels, seed, cancellation);
        return ranked.Select(index => candidates[index]);
    }

    private List<Trial> Search(List<FeatureSettings> shortlist, int most, List<Recording> recordings)
    {
        var trials = new List<Trial>();
        var kept = new List<FeatureSettings>();
        int BestSize() => trials.MaxBy(trial => trial.F1)?.Features.Count ?? 0;

        int planned = Enumerable.Range(0, most).Sum(step => shortlist.Count - step);
        while (kept.Count < most && kept.Count - BestSize() < StepsWithoutGain)
        {
            int first = trials.Count;
            foreach (var set in NextSets(shortlist, kept))
            {
                var tried = design.WithFeatures(set);
                var counts = _evaluator.CrossValidate(tried, recordings, Folds).Counts;
                trials.Add(new Trial(tried, Metrics.Of(counts).F1 ?? 0, costOf(tried)));
                progress?.Report(Math.Min((double)trials.Count / planned, 1));
            }

            kept = [.. trials.Skip(first).MaxBy(trial => trial.F1)!.Design.Features.Select(each => each.Settings)];
        }

        return trials;
    }

    // The kept set plus each candidate. That would never find two features that matter only together, which Relief-F
    // can, so with that ranking its top features are tried as a set too.
    private IEnumerable<List<FeatureSettings>> NextSets(List<FeatureSettings> shortlist, List<FeatureSettings> kept)
    {
        var grown = shortlist.Except(kept).Select(List<FeatureSettings> (candidate) => [.. kept, candidate]);
        var ranked = shortlist[..(kept.Count + 1)];
        return RankBy == RankBy.Relieff && kept.Except(ranked).Any() ? grown.Append(ranked) : grown;
    }

    private HeldOutScore HoldOut(Design tried, List<Recording> searched, List<Recording> heldOutData)
    {
        var model = Trainer.Train(tried, searched, seed, cancellation: cancellation);
        var evaluation = _evaluator.Score(model, heldOutData);
        return new HeldOutScore(evaluation.Mean, evaluation.Pooled, costOf(tried));
    }
}
