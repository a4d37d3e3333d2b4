using System.Text.Json.Nodes;
using CliWrap;
using CliWrap.Buffered;
using FogAccel.Hdl;
using FogAccel.Sim;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <summary>What the <c>verify</c> command reaches without DATA, and what its checking costs.</summary>
internal static class VerifyBench
{
    private const int LongRun = 30_000, DefaultRun = 3000;

    public static IReadOnlyList<string> Presets { get; } = ["everyday", "wearable", "mikos"];

    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        foreach (string preset in Presets)
        {
            foreach (string level in new[] { "core", "node" })
            {
                var run = await Verify("--design", preset, "--level", level, "--json")
                    .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync();
                var verdict = JsonNode.Parse(run.StandardOutput)!;
                scoreboard.AtMost($"{preset} {level}, mismatches", (double)verdict["mismatches"]!, 0);
                scoreboard.AtLeast(
                    $"{preset} {level}, share of lines reached", (double?)verdict["coverage"]?["lines"] ?? 0, 0.97, 1);
            }

            var model = TrainedModel.Shipped(preset);
            scoreboard.AtMost(
                $"{preset}, verify on {LongRun:N0} samples against the bare core (times)",
                await AgainstTheBareCoreAsync(model, LongRun), 1.5, 1.1);
            Scoreboard.Note(
                $"{preset}, the same on {DefaultRun:N0}, where starting up counts (times)",
                await AgainstTheBareCoreAsync(model, DefaultRun));

            using var folder = new TempFolder();
            RtlGenerator.Write(model, folder.FullName);
            var own = Verify("--level", "node", "--rtl", folder.FullName);
            var fresh = Verify("--level", "node", "--design", preset);
            scoreboard.AtMost(
                $"{preset}, verify --level node with --rtl against without (times)",
                await Race.RatioAsync(() => own.ExecuteAsync(), () => fresh.ExecuteAsync(), rounds: 2), 1.5, 1);
        }
    }

    private static Command Verify(params string[] arguments) =>
        CliWrap.Cli.Wrap(Path.Combine(AppContext.BaseDirectory, "fogaccel")).WithArguments(["verify", .. arguments]);

    // The bare core has no probes, no coverage and no judge, and gets the same moves ready-made.
    private static async Task<double> AgainstTheBareCoreAsync(TrainedModel model, int samples)
    {
        var walk = SyntheticWalk.Samples(model.Design.SampleRate).Take(samples).ToList();
        using var moves = new MemoryStream();
        Scenario.For(model, walk, LearningMode.Supervised).ToList()
            .ForEach(new CommandWriter(model.Design, moves).Write);
        var verifier = new CoreVerifier(model);
        string program = await verifier.CreateSimulator(probed: false).BuildAsync(default);
        var bare = moves.ToArray() | verifier.Command(program).WithValidation(CommandResultValidation.ZeroExitCode);
        var verify = Verify("--design", model.Design.Name, "--samples", $"{samples}");
        return await Race.RatioAsync(() => verify.ExecuteAsync(), () => bare.ExecuteAsync(), rounds: 3);
    }
}
