using System.Collections.Concurrent;
using FogAccel.Sim.Building;
using FogAccel.Study;

namespace FogAccel.Bench.Mutants;

/// <summary>What became of the mutants of one level.</summary>
/// <param name="Survivors">The mutants that passed.</param>
/// <param name="Confirmed">How many were also verified as edited files.</param>
/// <param name="Contradicted">How many of those got another verdict than in the shared simulation.</param>
internal sealed record MutantResults(IReadOnlyList<Mutant> Survivors, int Confirmed, int Contradicted);

/// <summary>Verifies mutants at one level, with the checks of <c>verify --samples 50</c>.</summary>
internal abstract class MutantRun(TrainedModel model, IReadOnlyList<KeyValuePair<string, string>> verilog)
{
    protected TrainedModel Model => model;

    protected IReadOnlyList<KeyValuePair<string, string>> Verilog => verilog;

    protected List<LabelledSample> Walk { get; } = [.. SyntheticWalk.Samples(model.Design).Take(50)];

    public async Task<MutantResults> RunAsync(List<Mutant> mutants)
    {
        if (mutants.Count == 0)
        {
            return new MutantResults([], 0, 0);
        }

        using var schema = new MutantSchema(mutants);
        await schema.BuildAsync(CreateSimulator());
        var failures = new ConcurrentDictionary<Mutant, string?>();
        var sound = Task.Run(() => FindFailureAsync(null, schema.Sound));
        await Parallel.ForEachAsync(mutants, async (mutant, _) =>
        {
            failures[mutant] = await FindFailureAsync(mutant, schema.With(mutant));
        });
        if (await sound is { } failure)
        {
            throw new InvalidOperationException($"With no fault chosen: {failure}");
        }

        // The first fault that was caught and the first that was not are built the slow way too.
        var confirmed = mutants.DistinctBy(mutant => failures[mutant] is null).ToList();
        int contradicted = 0;
        foreach (var mutant in confirmed)
        {
            bool survivedShared = failures[mutant] is null;
            bool survivedEdited = await FindFailureAsync(mutant, null) is null;
            contradicted += survivedEdited == survivedShared ? 0 : 1;
        }

        return new MutantResults([.. mutants.Where(mutant => failures[mutant] is null)], confirmed.Count, contradicted);
    }

    protected abstract Simulator CreateSimulator();

    /// <summary>Null if the checks pass.</summary>
    /// <param name="mutant">The fault, if there is one.</param>
    /// <param name="program">A simulation that has it; null to build one from edited files.</param>
    protected abstract Task<string?> FindFailureAsync(Mutant? mutant, string? program);
}
