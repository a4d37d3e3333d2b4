using System.Collections.Concurrent;
using FogAccel.Sim;

namespace FogAccel.Bench;

/// <summary>The exercises are independent and a run ends at its first failure, so the likeliest go first.</summary>
internal sealed class NodeHunt(TrainedModel model) : Hunt(model)
{
    // By a mutant's text or by its file, and over all designs: how often an exercise has caught it.
    private static readonly ConcurrentDictionary<(string, Action<NodeTrial>), int> Catches = new();

    protected override Simulator CreateSimulator(IReadOnlyList<KeyValuePair<string, string>> verilog) =>
        new NodeVerifier(Model) { Rtl = verilog }.CreateSimulator();

    protected override async Task<Verdict> VerifyAsync(
        IReadOnlyList<KeyValuePair<string, string>> verilog, string? program, Mutant? mutant)
    {
        string[] keys = [$"{mutant}", mutant?.File ?? ""];
        Action<NodeTrial>? latest = null;
        var exercises = Course.Exercises
            .OrderByDescending(each => Catches.GetValueOrDefault((keys[0], each)))
            .ThenByDescending(each => Catches.GetValueOrDefault((keys[1], each)))
            .Select(each => (Action<NodeTrial>)(trial => (latest = each)(trial)));
        var verifier = new NodeVerifier(Model)
        {
            Rtl = verilog,
            Program = program,
            Exercises = [.. exercises],
            Workers = 1,
        };
        var verdict = await verifier.RunAsync(Walk, LearningMode.Supervised);
        if (!verdict.Ok && latest is not null)
        {
            Array.ForEach(keys, key => Catches.AddOrUpdate((key, latest), 1, (_, count) => count + 1));
        }

        return verdict;
    }
}
