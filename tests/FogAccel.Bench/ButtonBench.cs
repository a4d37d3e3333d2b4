using FogAccel.Model.Node;
using FogAccel.Model.Threading;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Bench;

/// <summary>
/// What the wearer's button gives: <c>home</c> with a simulated wearer against itself with no presses, on people whom
/// each model never saw. Every figure is the mean of five seeds.
/// </summary>
internal sealed class ButtonBench(Scoreboard scoreboard, IReadOnlyList<Recording> recordings)
{
    private const int Seeds = 5, Folds = 5, WrongPresses = 500;

    // One patient has few freezes, and fewer cues to dismiss with each lap. The weights reach their limits long before.
    private const int MostLaps = 300, MostLapsAlone = 40;

    private static readonly Design Home = Design.Load("home");
    private static readonly PressHabit Attentive = new(), Forgetful = new(Share: 0.5, Wrong: 0.1);
    private static readonly PressHabit Wrong = new(Share: 0, Wrong: 1);

    private static readonly Floors[] DataSets =
    [
        new("hugadb", PointsLost: null, FalseCuesDown: 50, CuedDown: 60, FalseCuesGoal: 1, CuedGoal: 0.1),
        new("stroke", PointsLost: null, FalseCuesDown: 30, CuedDown: 75, FalseCuesGoal: 1, CuedGoal: 0.1),
        new("turning", PointsLost: 10, FalseCuesDown: 25, CuedDown: 40, FalseCuesGoal: 10, CuedGoal: 5),
        new("stanford", PointsLost: 3, FalseCuesDown: 20, CuedDown: 20, FalseCuesGoal: 10, CuedGoal: 5),
    ];

    private readonly Subject[] _subjects = Subject.Group(FeatureTrack.OfAll(Home, recordings));

    public static Task MeasureAsync(Scoreboard scoreboard)
    {
        string?[] folders = [.. new[] { "turning", "stanford", "daily", "stanford-events" }.Select(scoreboard.Data)];
        if (!folders.Contains(null))
        {
            var options = new ReadOptions { Events = folders[^1] };
            var bench = new ButtonBench(scoreboard, DataSet.Load(folders[..^1]!, Home.SampleRate, options).Recordings);
            bench.Wearers();
            bench.Limits();
        }

        return Task.CompletedTask;
    }

    private static string SetOf(Subject subject) => subject.Tracks[0].Recording.DataSetName;

    private static bool IsPatient(Subject subject) => SetOf(subject) is "turning" or "stanford";

    private static double Caught(CueTally tally) => 100 * tally.CaughtShare ?? double.NaN;

    private static double FalseCues(CueTally tally) => tally.FalseCuesPerHour ?? double.NaN;

    private static double Cued(CueTally tally) => 100 * tally.CuedShare ?? double.NaN;

    private static void Show(string name, CueTally tally) => Console.WriteLine(
        $"  {name,-44} {(tally.Episodes > 0 ? $"{Caught(tally):F1}% caught," : ""),14} "
        + $"{FalseCues(tally),5:F1} false cues an hour, {Cued(tally),5:F2}% cued");

    private static CueTally Score(TrainedModel model, IEnumerable<Subject> subjects) => CueTally.Sum(
        subjects.SelectMany(subject => subject.Tracks).Select(track => new Replay(model, track.Whole).Cueing));

    // Wears one node through the same recordings again and again, until the presses have been made.
    private static WornNode PressAgainAndAgain(
        TrainedModel model, PressHabit habit, List<FeatureTrack> tracks, int mostLaps = MostLaps)
    {
        var node = new WornNode(model, habit, seed: 1);
        for (int lap = 0; lap < mostLaps && node.Dismissals + node.Calls < WrongPresses; lap++)
        {
            tracks.ForEach(track => node.Wear(track, WrongPresses));
        }

        return node;
    }

    private static FeatureTrack AsOneFreeze(FeatureTrack track) => new(Home, new Recording(
        track.Recording.Path, track.Recording.Subject, Home.SampleRate,
        track.Recording.Samples.Select(sample => sample with { Label = Label.Freeze })));

    private void Wearers()
    {
        var trials = from seed in Enumerable.Range(1, Seeds) from subject in _subjects select (seed, subject);
        var results = AllCores.Map([.. trials], trial =>
        {
            Evaluator With(PressHabit habit) =>
                new(new Protocol { Seed = trial.seed, Adapt = AdaptMode.Button, Presses = habit });
            var model = With(Attentive).TrainWithout(Home, _subjects, [trial.subject]);
            var score = With(Attentive).ScoreWithButton(trial.subject, model);
            var forgetful = With(Forgetful).ScoreWithButton(trial.subject, model).Cueing;
            return new Trial(trial.subject, score.Before!.Cueing, score.Cueing, forgetful, score.Button!);
        }, null, default);

        foreach (var floors in DataSets)
        {
            var own = results.Where(trial => SetOf(trial.Subject) == floors.Name).ToList();
            Judge(floors, own);

            // The recipe was chosen on the other half.
            var untouched = AccuracyBench.Untouched(recordings.Where(each => each.DataSetName == floors.Name));
            var rest = own.Where(trial => untouched.Contains(trial.Subject.Name)).ToList();
            Show("  the half held out, no button", CueTally.Sum(rest.Select(trial => trial.Before)));
            Show("  the half held out, button", CueTally.Sum(rest.Select(trial => trial.After)));
        }
    }

    private void Judge(Floors floors, List<Trial> trials)
    {
        string name = floors.Name;
        var before = CueTally.Sum(trials.Select(trial => trial.Before));
        var after = CueTally.Sum(trials.Select(trial => trial.After));
        var forgetful = CueTally.Sum(trials.Select(trial => trial.Forgetful));
        Show($"{name}, no button", before);
        Show($"{name}, simulated wearer", after);
        Show($"{name}, forgetful simulated wearer", forgetful);
        var presses = ButtonTally.Sum([.. trials.Select(trial => trial.Presses)]);
        Scoreboard.Note($"{name}: presses an hour", presses.PressesPerHour ?? double.NaN);
        if (floors.PointsLost is { } points)
        {
            scoreboard.AtLeast($"{name}: episodes caught, %", Caught(after), Caught(before) - points, 90);
        }

        scoreboard.AtMost($"{name}: false cues an hour", FalseCues(after),
            FalseCues(before) * (1 - (floors.FalseCuesDown / 100)), floors.FalseCuesGoal);
        scoreboard.AtMost(
            $"{name}: cued, %", Cued(after), Cued(before) * (1 - (floors.CuedDown / 100)), floors.CuedGoal);
        scoreboard.AtMost($"{name}, forgetful: false cues an hour", FalseCues(forgetful), FalseCues(before));
        scoreboard.AtMost($"{name}, forgetful: cued, %", Cued(forgetful), Cued(before));
    }

    // Each fold leaves out patients and daily wearers together, so that one's presses can be scored on the others.
    private void Limits()
    {
        var folds = _subjects.OrderBy(SetOf, StringComparer.Ordinal).Index()
            .GroupBy(each => each.Index % Folds, each => each.Item).ToList();
        var trials = from seed in Enumerable.Range(1, Seeds) from fold in folds select (seed, fold);
        var results = AllCores.Map([.. trials], trial =>
        {
            var model = new Evaluator(new Protocol { Seed = trial.seed }).TrainWithout(Home, _subjects, trial.fold);
            var patients = trial.fold.Where(IsPatient).ToList();
            var daily = trial.fold.Except(patients).ToList();
            CueTally TaughtBy(Subject wearer)
            {
                var node = new WornNode(model, Attentive, trial.seed);
                wearer.Tracks.ToList().ForEach(track => node.Wear(track));
                return Score(node.Model, patients);
            }

            var dismissing = PressAgainAndAgain(model, Wrong, [.. patients.SelectMany(each => each.Tracks)]);
            var alone = patients.ConvertAll(each => PressAgainAndAgain(model, Wrong, [.. each.Tracks], MostLapsAlone));
            var calling = PressAgainAndAgain(
                model, Attentive, [.. daily.SelectMany(each => each.Tracks).Select(AsOneFreeze)]);
            var before = Score(model, patients);
            return new
            {
                Before = before,
                BeforeEachWearer = CueTally.Sum(daily.Select(_ => before)),
                Taught = CueTally.Sum(daily.Select(TaughtBy)),
                dismissing.Dismissals,
                Dismissed = Score(dismissing.Model, patients),
                DismissalsAlone = alone.ConvertAll(node => node.Dismissals),
                OwnBefore = patients.ConvertAll(patient => Score(model, [patient])),
                OwnAfter = patients.Zip(alone, (patient, node) => Score(node.Model, [patient])).ToList(),
                calling.Calls,
                DailyBefore = Score(model, daily),
                Called = Score(calling.Model, daily),
            };
        }, null, default);

        double untaught = Caught(CueTally.Sum(results.Select(each => each.BeforeEachWearer)));
        Scoreboard.Note("patients' freezes caught before a daily wearer teaches, %", untaught);
        scoreboard.AtLeast("patients' freezes caught by a model that a daily wearer taught, %",
            Caught(CueTally.Sum(results.Select(each => each.Taught))), untaught - 5, untaught);

        double caught = Caught(CueTally.Sum(results.Select(each => each.Before)));
        Scoreboard.Note("patients' freezes caught before any wrong dismissal, %", caught);
        scoreboard.AtLeast("  the fewest dismissals in a fold", results.Min(each => each.Dismissals), WrongPresses);
        scoreboard.AtLeast($"the same freezes caught after {WrongPresses} dismissals of them, %",
            Caught(CueTally.Sum(results.Select(each => each.Dismissed))), caught / 2);

        // A node has one wearer, and learns that person's freezes better than several people's.
        var own = results.SelectMany(each => each.OwnBefore.Zip(each.OwnAfter)).ToList();
        scoreboard.AtLeast("the same, with a node for each patient, who dismisses only their own, %",
            Caught(CueTally.Sum(own.Select(pair => pair.Second))), caught / 2);
        Scoreboard.Note("  dismissals a patient", results.SelectMany(each => each.DismissalsAlone).Average());
        Scoreboard.Note("  patients who had a freeze caught and now have none, %",
            100 * own.Where(pair => pair.First.Caught > 0).Average(pair => pair.Second.Caught == 0 ? 1 : 0));

        Show("daily life, no button", CueTally.Sum(results.Select(each => each.DailyBefore)));
        Scoreboard.Note("  the fewest wrong calls in a fold", results.Min(each => each.Calls));
        scoreboard.AtMost($"daily life after up to {WrongPresses} wrong calls: cued, %",
            Cued(CueTally.Sum(results.Select(each => each.Called))), 10);
    }

    private sealed record Trial(
        Subject Subject, CueTally Before, CueTally After, CueTally Forgetful, ButtonTally Presses);

    private sealed record Floors(
        string Name, double? PointsLost, double FalseCuesDown, double CuedDown, double FalseCuesGoal, double CuedGoal);
}
