using System.Text.Json.Serialization;
using FogAccel.Model.Sensors;

namespace FogAccel.Study.Evaluation;

/// <summary>An evaluation in figures. Its properties are the keys of <c>evaluate --json</c>.</summary>
internal sealed class Summary(EvaluationResult evaluation)
{
    private readonly Figures _strict = new(evaluation.Subjects, evaluation.Protocol.Seed);

    public string Design => evaluation.Design.Name;

    public bool CrossValidated => evaluation.CrossValidated;

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public int? Folds => evaluation.Folds;

    public Protocol Protocol => evaluation.Protocol;

    public CueTally Cueing => evaluation.Cueing;

    public IReadOnlyList<DataSetSummary> DataSets { get; } =
        [.. evaluation.ByDataSet().Select(set => new DataSetSummary(set.Name, set.Part))];

    public IReadOnlyList<ActivitySummary> Activities => field ??= ActivitySummary.OfAll(evaluation);

    /// <summary>Episodes caught against false cues as the threshold moves, for each data set in turn.</summary>
    public IReadOnlyList<Trade> Trade =>
        field ??= [.. evaluation.ByDataSet().Select(set => Evaluation.Trade.Of(set.Name, set.Part))];

    public Figure Auroc => _strict.Of(metrics => metrics.Auroc);

    public Figure AveragePrecision => _strict.Of(metrics => metrics.AveragePrecision);

    public Figure Sensitivity => _strict.Of(metrics => metrics.Sensitivity);

    public Figure Specificity => _strict.Of(metrics => metrics.Specificity);

    public Figure BalancedAccuracy => _strict.Of(metrics => metrics.BalancedAccuracy);

    public Figure F1 => _strict.Of(metrics => metrics.F1);

    public Confusion Counts => evaluation.Counts;

    public TolerantSummary? Tolerant { get; } = evaluation.Protocol.Tolerance ? TolerantSummary.Of(evaluation) : null;

    public Agreement Agreement { get; } = Agreement.Of(evaluation);

    public QuietStanding? QuietStanding { get; } = QuietStanding.Of(evaluation.Replays);

    public IEnumerable<SubjectSummary> Subjects => evaluation.Subjects.Select(subject => new SubjectSummary(subject));

    public IReadOnlyList<string> LeftOut => evaluation.LeftOut;

    public IEnumerable<RecordingScore> Recordings => evaluation.Subjects.SelectMany(subject => subject.Recordings);

    /// <summary>The same evaluation at each sensor position, if that was asked for.</summary>
    public IReadOnlyList<SensorSummary>? Sensors => BySensor?.Singles;

    /// <summary>The evaluation with each sensor, pair and triple, the best first, if that was asked for.</summary>
    public IReadOnlyList<SensorSetSummary>? SensorSets => BySensor?.Sets;

    public IReadOnlyList<string>? SmallestSensorSet => BySensor?.Smallest;

    /// <summary>The seconds before a freeze's onset in which the design's cues count as catching it.</summary>
    internal double PreOnsetS => evaluation.Design.Training.PreOnsetS;

    internal SensorRanking? BySensor { get; init; }

    public IReadOnlyList<string> Warnings { get; init; } = [];

    public IReadOnlyList<string> Credits => Training.Credits.For(evaluation.Replays.Select(replay => replay.Recording));
}

/// <summary>The figures with Bächlin's 2 s tolerance.</summary>
internal sealed record TolerantSummary(
    Figure Sensitivity, Figure Specificity, Figure BalancedAccuracy, Figure F1, Confusion Counts)
{
    public static TolerantSummary Of(EvaluationResult evaluation)
    {
        var figures = new Figures(evaluation.Subjects, evaluation.Protocol.Seed, tolerant: true);
        return new TolerantSummary(
            figures.Of(metrics => metrics.Sensitivity),
            figures.Of(metrics => metrics.Specificity),
            figures.Of(metrics => metrics.BalancedAccuracy),
            figures.Of(metrics => metrics.F1),
            Confusion.Sum(evaluation.Subjects.Select(subject => subject.TolerantCounts)));
    }
}

/// <summary>ICC between the node and the raters over the recordings. The node's episodes are its cues.</summary>
internal sealed record Agreement(Estimate PercentFrozenIcc, Estimate EpisodesIcc)
{
    public static Agreement Of(EvaluationResult evaluation)
    {
        Estimate Icc(Func<RecordingScore, (double, double)> ratings) => Estimate.Of(
            evaluation.Subjects,
            evaluation.Protocol.Seed,
            subjects =>
                IntraclassCorrelation.Of([.. subjects.SelectMany(subject => subject.Recordings).Select(ratings)]));

        return new Agreement(
            Icc(each => (each.PercentFrozenRated, each.PercentFrozenDetected)),
            Icc(each => (each.Cueing.Episodes, each.Cueing.Cues)));
    }
}

/// <summary>The recordings of quiet standing, which have no labels and count toward nothing else.</summary>
internal sealed record QuietStanding(double Seconds, double Flagged, int Cues)
{
    public static QuietStanding? Of(IEnumerable<Replay> replays)
    {
        var samples = (from replay in replays
                       where replay.Recording.IsQuietStanding
                       from n in Enumerable.Range(0, replay.Track.Length)
                       where replay.Track.Ready[n]
                       let period = 1 / replay.Recording.SampleRate
                       select (Period: period, replay.Detections[n].Fog, Cue: replay.StartsCue(n)))
            .ToList();
        return samples.Count == 0 ? null : new QuietStanding(
            samples.Count * samples[0].Period, samples.Average(each => each.Fog ? 1 : 0),
            samples.Count(each => each.Cue));
    }
}

/// <summary>One subject's figures, as <c>evaluate --json</c> lists them.</summary>
internal sealed class SubjectSummary(SubjectScore score)
{
    public string Subject => score.Name;

    public double? Auroc => score.Metrics.Auroc;

    public double? AveragePrecision => score.Metrics.AveragePrecision;

    public double? Sensitivity => score.Metrics.Sensitivity;

    public double? Specificity => score.Metrics.Specificity;

    public double? BalancedAccuracy => score.Metrics.BalancedAccuracy;

    public double? F1 => score.Metrics.F1;

    public Metrics? Before => score.Before?.Metrics;

    public Confusion Counts => score.Counts;

    public CueTally Cueing => score.Cueing;
}
