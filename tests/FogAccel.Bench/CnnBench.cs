using System.Globalization;
using System.Text.RegularExpressions;
using CliWrap;
using CliWrap.Buffered;
using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Hdl.Core;
using FogAccel.Model.Classifiers.Cnn;
using FogAccel.Model.Golden;
using FogAccel.Sim.Core;
using FogAccel.Sim.Netlist;
using FogAccel.Sim.Node;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Cnn;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Bench;

/// <summary>The preset <c>oday</c>: how well it does, how fast it trains, and its hardware at every level.</summary>
internal static partial class CnnBench
{
    private const string Python = "/usr/bin/python3";

    private static readonly TrainedModel Model = TrainedModel.Shipped("oday");
    private static readonly CnnLayout Layout = CnnClassifier.LayoutOf(Model.Design);

    public static async Task MeasureTrainingAsync(Scoreboard scoreboard)
    {
        if (scoreboard.Data("stanford") is not { } folder)
        {
            return;
        }

        var recordings = DataSet.Load([folder], Model.Design.SampleRate).Recordings;
        var tracks = FeatureTrack.OfAll(Model.Design, recordings);
        await RaceAsync(scoreboard, tracks);
        CompareWithFloat(scoreboard, tracks);

        var protocol = new Protocol { BlockEnds = true };
        scoreboard.AtLeast(
            "stanford, oday: mean AUROC at block ends",
            new Evaluator(protocol).CrossValidate(Model.Design, recordings).Mean.Auroc ?? double.NaN, 0.79, 0.85);
    }

    public static Task MeasureAdaptationAsync(Scoreboard scoreboard)
    {
        foreach (string study in new[] { "stanford", "turning" })
        {
            if (scoreboard.Data(study) is not { } folder)
            {
                continue;
            }

            var adapted = new Evaluator(new Protocol { Adapt = AdaptMode.Supervised }).CrossValidate(
                Model.Design.With("cnn.learns=true"), DataSet.Load([folder], Model.Design.SampleRate).Recordings,
                mostFolds: 7).Subjects;
            void Note(string figure, Func<Metrics, double?> value)
            {
                Scoreboard.Note(
                    $"{study}, oday with cnn.learns: {figure}, {adapted.Count} subjects",
                    adapted.Average(subject => value(subject.Before!.Metrics)) ?? double.NaN);
                Scoreboard.Note(
                    "  after supervised adaptation", adapted.Average(subject => value(subject.Metrics)) ?? double.NaN);
            }

            Note("balanced accuracy", metrics => metrics.BalancedAccuracy);
            Note("AUROC", metrics => metrics.Auroc);
            double? gain = adapted.Average(
                subject => subject.Metrics.BalancedAccuracy - subject.Before!.Metrics.BalancedAccuracy);
            scoreboard.AtLeast("  points of balanced accuracy gained", 100 * gain ?? double.NaN, floor: 1);
        }

        return Task.CompletedTask;
    }

    public static async Task MeasureHardwareAsync(Scoreboard scoreboard)
    {
        var design = Model.Design;
        var walk = scoreboard.Data("stanford") is { } folder
            ? Recording.Read(Directory.GetFiles(folder).Order(StringComparer.Ordinal).First(), design.SampleRate)
                .Samples
            : SyntheticWalk.Samples(design.SampleRate);
        List<LabelledSample> First(int decisions) =>
            [.. walk.Take(design.LongestWindow + (decisions * design.Decision.Every))];

        var core = await new CoreVerifier(Model).RunAsync(Scenario.For(Model, First(100), LearningMode.Off));
        scoreboard.AtMost("oday core: mismatches", core.Mismatches, floor: 0);
        scoreboard.AtLeast(
            "  products per multiplier per busy clock",
            (double)Layout.Products / CoreCost.Of(design).Multipliers / core.Clocks.BusyPerSample, 0.93, 0.98);
        scoreboard.AtMost("  clocks of a decision", core.Clocks.BusyPerSample, floor: 165_000);

        var board = BoardFile.Load(BoardFile.Default);
        var build = new Build(Model, board, Path.Combine(Checkout.Root, "build", "area", $"{board.Name}-oday"));
        var usage = (await build.SynthesiseAsync(default)).Total;
        AreaBench.Score(scoreboard, "oday node on the XC7A35T", usage, new Usage(Luts: 2130, Dsps: 4, BlockRams: 12));

        var node = await new NodeVerifier(Model).RunAsync(First(8), LearningMode.Off);
        scoreboard.AtMost("oday node: mismatches", node.Mismatches, floor: 0);
        var netlist = await new NetlistVerifier(Model, board).RunAsync(First(4), LearningMode.Off);
        scoreboard.AtMost($"oday netlist for {board.Name}: mismatches", netlist.Mismatches, floor: 0);
    }

    // With the script's batch and steps, for one fold's worth of work
    private static async Task RaceAsync(Scoreboard scoreboard, FeatureTrack[] tracks)
    {
        var layout = CnnClassifier.LayoutOf(Model.Design.With("cnn.batch=128", "cnn.steps=600"));
        var watch = System.Diagnostics.Stopwatch.StartNew();
        new Adam(layout, new WindowSampler(layout, tracks), seed: 1).Run();
        double own = layout.Settings.Batch * layout.Settings.Steps / watch.Elapsed.TotalSeconds;
        Scoreboard.Note("oday: windows trained a second", own);
        if (scoreboard.Data("../tools/oday_torch.py") is not { } script)
        {
            return;
        }

        var run = File.Exists(Python)
            ? await CliWrap.Cli.Wrap(Python).WithArguments([script]).WithValidation(CommandResultValidation.None)
                .ExecuteBufferedAsync()
            : null;
        if (run is null || run.StandardError.Contains("ModuleNotFoundError", StringComparison.Ordinal))
        {
            scoreboard.Skip("the race needs python3-torch, python3-scipy, python3-pandas and python3-sklearn");
            return;
        }

        double Said(int group) => double.TryParse(
            Baseline().Match(run.StandardOutput).Groups[group].Value, CultureInfo.InvariantCulture, out double figure)
            ? figure
            : double.NaN;
        Scoreboard.Note("  PyTorch: windows trained a second", Said(2));
        Scoreboard.Note("  PyTorch: mean AUROC", Said(1));
        scoreboard.AtLeast("  times as fast as PyTorch", own / Said(2), floor: 3, goal: 10);
    }

    // Against the weights as training left them, so that their rounding counts too
    private static void CompareWithFloat(Scoreboard scoreboard, FeatureTrack[] tracks)
    {
        var cnn = new Adam(Layout, new WindowSampler(Layout, tracks), seed: 1).Run();
        var model = new CnnTrainer(Model.Design).Finish(cnn, tracks, seed: 1, default).Model;
        var (fixedPoint, floatingPoint) = (new Ranking(), new Ranking());
        foreach (var track in tracks)
        {
            var replay = new Replay(model, track.Whole);
            foreach (int n in track.Whole.Labelled.Where(n => track.Activities[n] == Activity.Moving))
            {
                double score = cnn.Run(FloatCnn.Prepare(Layout, track.WindowAt(n)))[^1][0];
                fixedPoint.Add(replay.Detections[n].RawScore, track.Targets[n] == Label.Freeze);
                floatingPoint.Add((int)(score * ushort.MaxValue), track.Targets[n] == Label.Freeze);
            }
        }

        scoreboard.AtMost(
            "stanford, oday: fixed point against float, AUROC apart",
            Math.Abs(fixedPoint.Auroc - floatingPoint.Auroc ?? double.NaN), 0.001);
    }

    [GeneratedRegex(@"mean AUROC ([\d.]+) .*; ([\d,]+) windows", RegexOptions.Singleline)]
    private static partial Regex Baseline();
}
