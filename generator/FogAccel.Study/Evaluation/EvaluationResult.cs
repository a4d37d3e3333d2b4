using FogAccel.Model;

namespace FogAccel.Study.Evaluation;

/// <summary>A design's results, subject by subject.</summary>
/// <param name="Design">What was evaluated.</param>
/// <param name="Protocol">How it was run and scored.</param>
/// <param name="CrossValidated">False where one model was scored as it is.</param>
/// <param name="Subjects">Each subject's scores, in the order of their names.</param>
/// <param name="LeftOut">The subjects that have too little data to be adapted to.</param>
internal sealed record EvaluationResult(
    Design Design, Protocol Protocol, bool CrossValidated, IReadOnlyList<SubjectScore> Subjects,
    IReadOnlyList<string> LeftOut)
{
    /// <summary>The groups of subjects that were left out in turn; null unless some held more than one.</summary>
    public int? Folds { get; init; }

    public IEnumerable<Replay> Replays => Subjects.SelectMany(subject => subject.Replays);

    public Confusion Counts => Confusion.Sum(Subjects.Select(subject => subject.Counts));

    public CueTally Cueing => CueTally.Sum(Subjects.Select(subject => subject.Cueing));

    public Ranking Ranking => Ranking.Pool([.. Subjects.Select(subject => subject.Ranking)]);

    public Metrics Mean => Metrics.Mean([.. Subjects.Select(subject => subject.Metrics)]);

    public Metrics Pooled => Metrics.Of(Counts, Ranking);

    /// <summary>Where the model was adapted to each subject: the same samples, scored before it was.</summary>
    public EvaluationResult? Before =>
        Subjects[0].Before is null ? null : this with { Subjects = [.. Subjects.Select(subject => subject.Before!)] };

    /// <summary>The subjects of each data set: first those with episodes, and otherwise by name.</summary>
    public IEnumerable<(string Name, EvaluationResult Part)> ByDataSet() =>
        Subjects.GroupBy(subject => subject.Replays[0].Recording.DataSetName)
            .OrderBy(set => set.All(subject => subject.Cueing.Episodes == 0))
            .ThenBy(set => set.Key, StringComparer.Ordinal)
            .Select(set => (set.Key, this with { Subjects = [.. set] }));
}
