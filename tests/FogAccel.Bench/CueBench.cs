using FogAccel.Model.Threading;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Bench;

/// <summary>
/// What the default design's wearer would feel. One design at one threshold is trained on patients and daily life
/// together, leaving each subject out. Its last settings were chosen with all of these subjects in view.
/// </summary>
internal sealed class CueBench(Scoreboard scoreboard, IReadOnlyList<Recording> recordings)
{
    private const string Healthy = "hugadb", Turning = "turning", Stanford = "stanford";
    private const int Seeds = 5;

    private static readonly Design Everyday = Design.Load("everyday");

    private static readonly Floors[] Patients =
    [
        new(Turning, Auroc: (0.77, 0.85), Caught: 70, FalseCues: 60, Cued: 25, DelayS: 1, Calibration: (6, 10)),
        new(Stanford, Auroc: (0.79, 0.88), Caught: 62, FalseCues: 35, Cued: 34, DelayS: 2, Calibration: (1, 5)),
    ];

    private readonly Subject[] _subjects = Subject.Group(FeatureTrack.OfAll(Everyday, recordings));

    public static Task MeasureAsync(Scoreboard scoreboard)
    {
        string?[] folders = [.. new[] { Turning, Stanford, "daily", "stanford-events" }.Select(scoreboard.Data)];
        if (!folders.Contains(null))
        {
            var options = new ReadOptions { Events = folders[^1] };
            var all = DataSet.Load(folders[..^1]!, Everyday.SampleRate, options).Recordings;
            var bench = new CueBench(scoreboard, all);
            var evaluation = new Evaluator(new Protocol()).CrossValidate(Everyday, all);
            bench.Cues(evaluation);
            bench.Calibration(evaluation);
            Clipping(evaluation);
            bench.Adaptation();
            bench.AnotherStudy();
        }

        return Task.CompletedTask;
    }

    private static string SetOf(Subject subject) => subject.Tracks[0].Recording.DataSetName;

    private static EvaluationResult Part(EvaluationResult evaluation, string name) =>
        evaluation.ByDataSet().Single(set => set.Name == name).Part;

    private static double Percent(double? share) => 100 * share ?? double.NaN;

    private static void NoteCues(string name, CueTally cueing)
    {
        if (cueing.Episodes > 0)
        {
            Scoreboard.Note($"{name}: episodes caught, %", Percent(cueing.CaughtShare));
        }

        Scoreboard.Note($"{name}: false cues an hour", cueing.FalseCuesPerHour ?? double.NaN);
        Scoreboard.Note($"{name}: cued, %", Percent(cueing.CuedShare));
    }

    private static SubjectScore Score(string name, IEnumerable<Replay> replays) => new(name, replays, new Protocol());

    private static SubjectScore Score(Subject subject, TrainedModel model) =>
        Score(subject.Name, subject.Tracks.Select(track => new Replay(model, track.Whole)));

    private void Cues(EvaluationResult evaluation)
    {
        var healthy = Part(evaluation, Healthy).Cueing;
        scoreboard.AtMost($"{Healthy}: cues an hour", healthy.FalseCuesPerHour!.Value, 15, 1);
        scoreboard.AtMost($"{Healthy}: cued, %", Percent(healthy.CuedShare), 1.5, 0.1);
        NoteCues("stroke", Part(evaluation, "stroke").Cueing);
        foreach (var floors in Patients)
        {
            var (name, part) = (floors.Name, Part(evaluation, floors.Name));
            var cueing = part.Cueing;
            scoreboard.AtLeast($"{name}: mean AUROC", part.Mean.Auroc!.Value, floors.Auroc.Floor, floors.Auroc.Goal);
            scoreboard.AtLeast($"{name}: episodes caught, %", Percent(cueing.CaughtShare), floors.Caught, 90);
            Scoreboard.Note("  of those, met by a running cue, %", 100.0 * cueing.AlreadyCued / cueing.Caught);
            scoreboard.AtMost($"{name}: false cues an hour", cueing.FalseCuesPerHour!.Value, floors.FalseCues, 10);
            scoreboard.AtMost($"{name}: cued, %", Percent(cueing.CuedShare), floors.Cued, 5);
            scoreboard.AtMost($"{name}: median delay, s", cueing.MedianDelayS!.Value, floors.DelayS, 0.5);
        }

        scoreboard.AtMost("quiet standing flagged, %", Percent(QuietStanding.Of(evaluation.Replays)?.Flagged), 1.5);
    }

    private void Calibration(EvaluationResult evaluation)
    {
        var evaluator = new Evaluator(new Protocol { Adapt = AdaptMode.Calibrate });
        var possible = _subjects.Zip(evaluation.Subjects, (subject, score) => (subject, score.Replays[0].Model))
            .Where(each => new Adaptation(each.subject, AdaptMode.Calibrate).IsPossible);
        var calibrated = evaluation with
        {
            Subjects = AllCores.Map(
                [.. possible], each => evaluator.ScoreAdapted(each.subject, each.Model), null, default),
        };

        var stroke = Part(calibrated, "stroke").Counts;
        scoreboard.AtMost("stroke, calibrated: flagged, %", 100.0 * stroke.Fp / stroke.Others, 6, 1);
        foreach (var (name, (floor, goal)) in Patients.Select(floors => (floors.Name, floors.Calibration)))
        {
            double gain = AccuracyBench.Gain(Part(calibrated, name))!.Value;
            scoreboard.AtLeast($"{name}, calibrated: points of balanced accuracy", gain, floor, goal);
        }

        foreach (var (name, part) in calibrated.ByDataSet())
        {
            NoteCues($"{name}, before calibration", part.Before!.Cueing);
            NoteCues($"{name}, calibrated", part.Cueing);
        }
    }

    // The healthy people's accelerometer clips at 2 g. A model that leant on that would miss clipped freezes.
    private static void Clipping(EvaluationResult evaluation)
    {
        const short Limit = (short)(2 / Sample.GPerCount);
        static short Clip(short counts) => Math.Clamp(counts, (short)-Limit, Limit);
        static FeatureTrack Clipped(Recording of) => new(Everyday, new Recording(
            of.Path, of.Subject, of.SampleRate, of.Samples.Select(each => each with
            {
                Sample = each.Sample with
                {
                    Ax = Clip(each.Sample.Ax),
                    Ay = Clip(each.Sample.Ay),
                    Az = Clip(each.Sample.Az),
                },
            })));

        foreach (string name in new[] { Turning, Stanford, "stroke" })
        {
            NoteCues($"{name}, clipped at 2 g", CueTally.Sum(Part(evaluation, name).Subjects.Select(subject => Score(
                subject.Name,
                subject.Replays.Select(replay => new Replay(replay.Model, Clipped(replay.Recording).Whole))).Cueing)));
        }
    }

    // Each patient's model also leaves out one healthy person, on whom it is scored before and after it has learned.
    private void Adaptation()
    {
        Subject[] healthy = [.. _subjects.Where(subject => SetOf(subject) == Healthy)];
        var patients = _subjects
            .Where(subject => SetOf(subject) == Turning && new Adaptation(subject, AdaptMode.Supervised).IsPossible);
        var trials = from seed in Enumerable.Range(1, Seeds) from patient in patients select (seed, patient);
        var results = AllCores.Map([.. trials.Index()], trial =>
        {
            var ((seed, patient), other) = (trial.Item, healthy[trial.Index % healthy.Length]);
            var evaluator = new Evaluator(new Protocol { Seed = seed, Adapt = AdaptMode.Supervised });
            var model = evaluator.TrainWithout(Everyday, _subjects, [patient, other]);
            var score = evaluator.ScoreAdapted(patient, model);
            double gain = (score.Metrics.BalancedAccuracy - score.Before!.Metrics.BalancedAccuracy)!.Value;
            return (gain, Before: Score(other, model).Cueing, After: Score(other, score.Replays[0].Model).Cueing);
        }, null, default);

        double before = Percent(CueTally.Sum(results.Select(each => each.Before)).CuedShare);
        double after = Percent(CueTally.Sum(results.Select(each => each.After)).CuedShare);
        scoreboard.AtLeast(
            $"{Turning}: supervised adaptation, points, mean of {Seeds} seeds",
            100 * results.Average(each => each.gain), 6, 10);
        Scoreboard.Note($"{Healthy}: cued before adapting to a patient, %", before);
        scoreboard.AtMost($"{Healthy}: cued after adapting to a patient, %", after, 2, before);
    }

    private void AnotherStudy()
    {
        foreach (string name in Patients.Select(floors => floors.Name))
        {
            Subject[] study = [.. _subjects.Where(subject => SetOf(subject) == name)];
            var model = new Evaluator(new Protocol()).TrainWithout(Everyday, _subjects, study);
            var scores = study.Select(subject => Score(subject, model)).ToList();
            Scoreboard.Note($"{name}, wholly left out: mean AUROC", scores.Average(each => each.Metrics.Auroc)!.Value);
            NoteCues($"{name}, wholly left out", CueTally.Sum(scores.Select(each => each.Cueing)));
        }
    }

    private sealed record Floors(
        string Name, (double Floor, double Goal) Auroc, double Caught, double FalseCues, double Cued, double DelayS,
        (double Floor, double Goal) Calibration);
}
