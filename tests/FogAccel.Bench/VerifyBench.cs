using System.Text.Json.Nodes;
using CliWrap;
using CliWrap.Buffered;
using FogAccel.Hdl;
using FogAccel.Model.Files;
using FogAccel.Sim.Core;
using FogAccel.Sim.Node;
using FogAccel.Sim.Node.Exercises;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>What the <c>verify</c> command reaches without DATA, and what its checking costs.</summary>
internal static class VerifyBench
{
    private const int LongRunClocks = 60_000_000;

    /// <summary>FOGACCEL_PRESETS="wearable accel" picks others.</summary>
    public static IReadOnlyList<string> Presets { get; } =
        (Environment.GetEnvironmentVariable("FOGACCEL_PRESETS") ?? "everyday wearable mikos").Split(' ');

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        foreach (string preset in Presets)
        {
            var model = TrainedModel.Shipped(preset);
            var core = await JudgeAsync(scoreboard, preset, "core");
            int longRun = (int)(LongRunClocks / (double)core["clocks"]!["mean_busy_per_sample"]!);
            scoreboard.AtMost(
                $"{preset}, verify on {LongRunClocks / 1e6} million clocks against the bare core (times)",
                await AgainstTheBareCoreAsync(model, longRun, rounds: 3), 1.5, 1.1);
            int defaultRun = (int)core["samples"]!;
            scoreboard.AtMost(
                $"{preset}, the same at its default length of {defaultRun:N0} samples (times)",
                await AgainstTheBareCoreAsync(model, defaultRun, rounds: 7), 2.5, 1.5);
        }

        foreach (string preset in Presets)
        {
            var model = TrainedModel.Shipped(preset);

            // A run of the node is long enough to be timed once, after a short one that leaves its builds in the cache.
            await new NodeVerifier(model) { Coverage = true, Exercises = [ExerciseRunner.All[0]] }
                .RunAsync([default], LearningMode.Off);
            using var folder = new TempFolder();
            RtlGenerator.Write(model, folder.FullName);
            double ratio = await TimeRatio.OfAsync(
                () => Verify("--level", "node", "--rtl", folder.FullName).ExecuteAsync(),
                () => JudgeAsync(scoreboard, preset, "node"), rounds: 1);
            scoreboard.AtMost($"{preset}, verify --level node with --rtl against without (times)", ratio, 1.35, 1);
        }
    }

    private static async Task<JsonNode> JudgeAsync(Scoreboard scoreboard, string preset, string level)
    {
        var run = await Verify("--design", preset, "--level", level, "--json")
            .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync();
        var verdict = JsonNode.Parse(run.StandardOutput)!;
        double reached = (double?)verdict["coverage"]?["lines"] ?? 0;
        scoreboard.AtMost($"{preset} {level}, mismatches", (double)verdict["mismatches"]!, 0);
        scoreboard.AtLeast($"{preset} {level}, share of lines reached", reached, 0.985, 1);
        return verdict;
    }

    private static Command Verify(params string[] arguments) =>
        CliWrap.Cli.Wrap(Path.Combine(AppContext.BaseDirectory, "fogaccel")).WithArguments(["verify", .. arguments]);

    // The bare core has no probes, no coverage and no judge, and gets the same moves ready-made. It has no pipes
    // either, whose readers would slow it.
    private static async Task<double> AgainstTheBareCoreAsync(TrainedModel model, int samples, int rounds)
    {
        var walk = SyntheticWalk.Samples(model.Design.SampleRate).Take(samples).ToList();
        using var folder = new TempFolder();
        using (var moves = File.Create(folder["moves"]))
        {
            Scenario.For(model, walk, LearningMode.Supervised).ToList()
                .ForEach(new CommandWriter(model.Design, moves).Write);
        }

        var verifier = new CoreVerifier(model);
        string program = await verifier.CreateSimulator(probed: false).BuildAsync(default);
        var bare = CliWrap.Cli.Wrap("sh").WithArguments(
            ["-c", $"exec \"$0\" {verifier.Command(program).Arguments} <\"$1\" >/dev/null", program, folder["moves"]]);
        var verify = Verify("--design", model.Design.Name, "--samples", $"{samples}");
        return await TimeRatio.OfAsync(() => verify.ExecuteAsync(), () => bare.ExecuteAsync(), rounds);
    }
}
