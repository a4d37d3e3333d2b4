using System.Diagnostics;
using FogAccel.Cli.Commands;
using FogAccel.Model.Arithmetic;
using FogAccel.Model.Reference;
using FogAccel.Model.Settings;
using FogAccel.Model.Threading;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Selection;

namespace FogAccel.Bench;

/// <summary>How the presets without memory do on new patients, each within one study, and how long it takes.</summary>
internal static class AccuracyBench
{
    private static readonly Floors[] Studies =
    [
        new("turning", "wearable", MeanAuroc: (0.76, 0.85), SupervisedGain: 5, PooledAuroc: (0.91, 0.96)),
        new("stanford", "wearable", MeanAuroc: (0.83, 0.88), SupervisedGain: -1),
        new("daphnet", "accel", MeanAuroc: (0.91, 0.93), SupervisedGain: 5),
    ];

    public static Task MeasureAsync(Scoreboard scoreboard)
    {
        foreach (var study in Studies)
        {
            if (scoreboard.Data(study.Name) is { } folder)
            {
                Measure(scoreboard, study, folder);
            }
        }

        return Task.CompletedTask;
    }

    /// <summary>
    /// The presets were tuned on the results of the second, fourth, sixth... subject of each set in name order.
    /// Keep it so: the first, third, fifth... are what shows whether a change holds for new people.
    /// </summary>
    public static HashSet<string> Untouched(IEnumerable<Recording> recordings) =>
        [.. recordings.Select(each => each.Subject).Distinct()
            .Order(StringComparer.Ordinal).Where((_, index) => index % 2 == 0)];

    private static void Measure(Scoreboard scoreboard, Floors study, string folder)
    {
        var (design, clock) = (Design.Load(study.Preset), Stopwatch.StartNew());
        var recordings = DataSet.Load([folder], design.SampleRate).Recordings;
        double reading = clock.Elapsed.TotalSeconds;
        var evaluation = new Evaluator(new Protocol()).CrossValidate(design, recordings);
        var (summary, name) = (new Summary(evaluation), $"{study.Name}, {study.Preset}");
        double seconds = clock.Elapsed.TotalSeconds;

        var untouched = Untouched(recordings);
        void Report(
            string figure, EvaluationResult of, Func<EvaluationResult, double?> value,
            (double Floor, double Goal)? limits = null)
        {
            double all = value(of) ?? double.NaN;
            if (limits is var (floor, goal))
            {
                scoreboard.AtLeast($"{name}: {figure}", all, floor, goal);
            }
            else
            {
                Scoreboard.Note($"{name}: {figure}", all);
            }

            var part = of with { Subjects = [.. of.Subjects.Where(subject => untouched.Contains(subject.Name))] };
            if (value(part) is { } unguided)
            {
                Scoreboard.Note($"  on the {part.Subjects.Count} subjects that guided nothing", unguided);
            }
        }

        Report("mean AUROC", evaluation, each => each.Mean.Auroc, study.MeanAuroc);
        Report("pooled AUROC", evaluation, each => each.Pooled.Auroc, study.PooledAuroc);
        Report("mean sensitivity", evaluation, each => each.Mean.Sensitivity);
        Report("mean specificity", evaluation, each => each.Mean.Specificity);
        Report("mean balanced accuracy", evaluation, each => each.Mean.BalancedAccuracy);
        Report("share of episodes caught", evaluation, each =>
            Metrics.Share(each.Cueing.Caught, each.Cueing.Episodes));
        Report("false cues per hour", evaluation, each => each.Cueing.FalseCuesPerHour);
        if (summary.Cueing.MedianDelayS is not null)
        {
            Report("median delay, s", evaluation, each => each.Cueing.MedianDelayS);
        }

        var modes = new[] { (AdaptMode.Supervised, study.SupervisedGain, 10), (AdaptMode.Unsupervised, -1, 3) };
        foreach (var (mode, floor, goal) in modes)
        {
            var adapted = new Evaluator(new Protocol { Adapt = mode }).CrossValidate(design, recordings);
            Report($"{Key.SnakeCase(mode.ToString())} adaptation, points gained", adapted, Gain, (floor, goal));
        }

        if (summary.QuietStanding is { } standing)
        {
            scoreboard.AtMost($"{name}: quiet standing flagged, %", 100 * standing.Flagged, 0.5);
            Scoreboard.Note($"{name}: cues in quiet standing (goal 0)", standing.Cues);
            var part = QuietStanding.Of(
                evaluation.Replays.Where(replay => untouched.Contains(replay.Recording.Subject)));
            Scoreboard.Note("  on the subjects that guided nothing: flagged, %", 100 * part?.Flagged ?? double.NaN);
            Scoreboard.Note("  on the subjects that guided nothing: cues", part?.Cues ?? double.NaN);
        }

        CompareWithFloat(scoreboard, study.Name, study.Preset, recordings);
        if (study.Name == "turning")
        {
            CompareWithFloat(scoreboard, study.Name, "mikos", recordings);
            CompareWithFloat(scoreboard, study.Name, "everyday", recordings);
            scoreboard.AtMost($"{name}: reading and cross-validating, over reading", seconds / reading, 6);
            clock.Restart();
            var selection = new FeatureSearch(design, SelectCommand.CostOf)
                .Run(DataSet.Load([folder], design.SampleRate).Recordings);
            scoreboard.AtMost(
                $"{name}: reading and selecting, over reading", clock.Elapsed.TotalSeconds / reading, 8);
            Scoreboard.Note($"{name}: features selected", selection.Chosen.Features.Count);
            Scoreboard.Note(
                $"{name}: their pooled F1 on held-out subjects", selection.HeldOut.Pooled.F1 ?? double.NaN);
        }
    }

    /// <summary>Points of balanced accuracy, as a mean over the subjects.</summary>
    public static double? Gain(EvaluationResult adapted) =>
        100 * adapted.Subjects.Average(
            subject => subject.Metrics.BalancedAccuracy - subject.Before!.Metrics.BalancedAccuracy);

    public static void CompareWithFloat(
        Scoreboard scoreboard, string study, string preset, IReadOnlyList<Recording> recordings)
    {
        var model = TrainedModel.Shipped(preset);
        var evaluation = new Evaluator(new Protocol()).Score(model, recordings);
        var replays = evaluation.Replays.ToList();
        var floats = AllCores.Map(replays, replay =>
        {
            var reference = new FloatReference(model);
            return replay.Recording.Samples.Select(each => (Score: reference.Step(each), reference.Fog)).ToArray();
        }, null, default);
        var (fixedPoint, floatingPoint, samples, equal) = (new Ranking(), new Ranking(), 0, 0);
        foreach (var (replay, scores) in replays.Zip(floats))
        {
            foreach (int n in replay.Stretch.Labelled)
            {
                bool freeze = replay.Track.Targets[n] == Label.Freeze;
                fixedPoint.Add(replay.Detections[n].RawScore, freeze);
                floatingPoint.Add((int)Math.Round(Math.ScaleB(scores[n].Score, Formats.ScoreBits)), freeze);
                equal += replay.Detections[n].Fog == scores[n].Fog ? 1 : 0;
                samples++;
            }
        }

        string name = $"{study}, {preset}: fixed point against float";
        double apart = Math.Abs(fixedPoint.Auroc - floatingPoint.Auroc ?? double.NaN);
        scoreboard.AtMost($"{name}, AUROC apart", apart, 0.002);
        scoreboard.AtLeast($"{name}, % equal", 100.0 * equal / samples, 99);
    }

    private sealed record Floors(
        string Name, string Preset, (double Floor, double Goal) MeanAuroc, double SupervisedGain,
        (double Floor, double Goal)? PooledAuroc = null);
}
