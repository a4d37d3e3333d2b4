using FogAccel.Model;
using FogAccel.Model.Node;
using FogAccel.Model.Threading;
using FogAccel.Study.Classifiers;
using FogAccel.Study.Training;

namespace FogAccel.Study.Evaluation;

/// <summary>Scores a design on people that it was not trained on, with the hardware's own arithmetic.</summary>
internal sealed class Evaluator(
    Protocol protocol, IProgress<double>? progress = null, CancellationToken cancellation = default)
{
    /// <summary>Leaves each subject out in turn; or, to save time, each of a few groups of them.</summary>
    public EvaluationResult CrossValidate(
        Design design, IEnumerable<Recording> recordings, int mostFolds = int.MaxValue)
    {
        if (!design.Classifier.NeedsData)
        {
            return Score(Trainer.OnSyntheticWalk(design), recordings);
        }

        var subjects = Subject.Group(FeatureTrack.OfAll(design, recordings, cancellation));
        EvaluationRules.ForCrossValidation(subjects);

        // Dealt like cards, those who freeze first, so that each fold has its share of them. By the raters' own
        // labels, so that every design gets the same folds.
        var folds = subjects.OrderByDescending(subject => subject.EverFreezes).Index()
            .GroupBy(each => each.Index % mostFolds, each => each.Item).ToList();
        return Run(design, crossValidated: true, folds, fold => TrainWithout(design, subjects, fold)) with
        {
            Folds = folds.Count < subjects.Length ? folds.Count : null,
        };
    }

    /// <summary>Scores one model as it is.</summary>
    public EvaluationResult Score(TrainedModel model, IEnumerable<Recording> recordings)
    {
        var subjects = Subject.Group(FeatureTrack.OfAll(model.Design, recordings, cancellation));
        EvaluationRules.ForScoring(subjects);
        return Run(model.Design, crossValidated: false, [.. subjects.Chunk(1)], _ => model);
    }

    /// <summary>A fold's model. Its normalisation, thresholds and weights see the other subjects only.</summary>
    public TrainedModel TrainWithout(Design design, IEnumerable<Subject> subjects, IEnumerable<Subject> fold)
    {
        try
        {
            var tracks = subjects.Except(fold).SelectMany(subject => subject.Tracks);
            return ClassifierTrainer.Of(design).Plan([.. tracks], protocol.Seed).Run(cancellation: cancellation);
        }
        catch (FogAccelException error)
        {
            string names = string.Join(", ", fold.Select(subject => subject.Name));
            throw FogAccelException.BadInput($"With {names} left out: {error.Message}", error);
        }
    }

    private EvaluationResult Run(
        Design design, bool crossValidated, IReadOnlyList<IEnumerable<Subject>> folds,
        Func<IEnumerable<Subject>, TrainedModel> modelFor)
    {
        var everyone = folds.SelectMany(fold => fold).ToList();
        var leftOut = everyone
            .Where(each => protocol.Adapt != AdaptMode.Off && !new Adaptation(each, protocol.Adapt).IsPossible)
            .ToList();
        EvaluationRules.ForAdaptation(design, protocol.Adapt, everyone.Count - leftOut.Count);

        var wanted = folds.Where(fold => fold.Except(leftOut).Any()).ToList();
        var scores = AllCores.Map(
            wanted, fold => ScoreAll(fold.Except(leftOut), modelFor(fold)), progress, cancellation);
        return new EvaluationResult(
            design,
            protocol,
            crossValidated,
            [.. scores.SelectMany(fold => fold).OrderBy(score => score.Name, StringComparer.Ordinal)],
            [.. leftOut.Select(subject => subject.Name).Order(StringComparer.Ordinal)]);
    }

    private List<SubjectScore> ScoreAll(IEnumerable<Subject> subjects, TrainedModel model) =>
    [
        .. subjects.Select(subject => protocol.Adapt switch
        {
            AdaptMode.Off => new SubjectScore(
                subject.Name, subject.Tracks.Select(track => new Replay(model, track.Whole)), protocol),
            AdaptMode.Button => ScoreWithButton(subject, model),
            _ => ScoreAdapted(subject, model),
        }),
    ];

    /// <summary>
    /// Has a simulated wearer teach the model throughout a subject's recordings, and scores their second half.
    /// </summary>
    public SubjectScore ScoreWithButton(Subject subject, TrainedModel model)
    {
        // Each subject forgets other presses, and the same ones in every run with this seed.
        int seed = subject.Name.Aggregate(protocol.Seed, (hash, letter) => unchecked((31 * hash) + letter));
        var node = new WornNode(model, protocol.Presses ?? new PressHabit(), seed);
        var whole = new OrderedDictionary<FeatureTrack, (Replay With, Replay Without)>();
        foreach (var track in subject.Tracks)
        {
            cancellation.ThrowIfCancellationRequested();
            var detections = node.Wear(track);
            whole[track] = (new Replay(node.Model, track.Whole, detections), new Replay(model, track.Whole));
        }

        var secondHalf = new Adaptation(subject, AdaptMode.Button).Rest.ToList();
        static Replay Within(Stretch stretch, Replay replay) => new(replay.Model, stretch, replay.Detections);
        var with = secondHalf.Select(stretch => Within(stretch, whole[stretch.Track].With));
        var without = secondHalf.Select(stretch => Within(stretch, whole[stretch.Track].Without));
        return new SubjectScore(subject.Name, with, protocol)
        {
            Before = new SubjectScore(subject.Name, without, protocol),
            Button = ButtonTally.Of(node, whole.Values),
        };
    }

    /// <summary>
    /// Adapts the model to the start of a subject's recordings, and scores the rest. That is replayed with learning
    /// off, so that no label can leak into a score.
    /// </summary>
    public SubjectScore ScoreAdapted(Subject subject, TrainedModel model)
    {
        var adaptation = new Adaptation(subject, protocol.Adapt);
        IEnumerable<Replay> Replays(TrainedModel held) =>
            adaptation.Rest.Select(stretch => new Replay(held, stretch));

        return new SubjectScore(subject.Name, Replays(adaptation.Adapt(model, cancellation)), protocol)
        {
            Before = new SubjectScore(subject.Name, Replays(model), protocol),
            Warning = adaptation.Warning,
        };
    }
}
