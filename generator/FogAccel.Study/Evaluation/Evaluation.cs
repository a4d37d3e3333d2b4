using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>A design's results, subject by subject.</summary>
/// <param name="Design">What was evaluated.</param>
/// <param name="Protocol">How.</param>
/// <param name="CrossValidated">False where one model was scored as it is.</param>
/// <param name="Subjects">In the order of their names.</param>
/// <param name="LeftOut">The subjects that have too little of a class to be adapted to.</param>
internal sealed record Evaluation(
    Design Design, Protocol Protocol, bool CrossValidated, IReadOnlyList<SubjectScore> Subjects,
    IReadOnlyList<string> LeftOut)
{
    public IEnumerable<Replay> Replays => Subjects.SelectMany(subject => subject.Replays);

    public Confusion Counts => Confusion.Sum(Subjects.Select(subject => subject.Counts));

    public CueTally Cueing => CueTally.Sum(Subjects.Select(subject => subject.Cueing));

    public Ranking Ranking => Ranking.Pool([.. Subjects.Select(subject => subject.Ranking)]);

    public Metrics Mean => Metrics.Mean([.. Subjects.Select(subject => subject.Metrics)]);

    public Metrics Pooled => Metrics.Of(Counts, Ranking);
}
