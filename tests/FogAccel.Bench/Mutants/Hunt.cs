using System.Collections.Concurrent;
using FogAccel.Sim;
using FogAccel.Study;

namespace FogAccel.Bench;

/// <param name="Survivors">The mutants that passed.</param>
/// <param name="Confirmed">How many were also verified as edited files.</param>
/// <param name="Contradicted">How many of those got another verdict.</param>
internal sealed record Bag(IReadOnlyList<Mutant> Survivors, int Confirmed, int Contradicted);

/// <summary>Verifies mutants at one level, as <c>verify --samples 50</c> does.</summary>
internal abstract class Hunt(TrainedModel model)
{
    protected TrainedModel Model => model;

    protected List<LabelledSample> Walk { get; } = [.. SyntheticWalk.Samples(model.Design.SampleRate).Take(50)];

    public async Task<Bag> RunAsync(IReadOnlyList<KeyValuePair<string, string>> verilog, List<Mutant> mutants)
    {
        if (mutants.Count == 0)
        {
            return new Bag([], 0, 0);
        }

        using var schema = new MutantSchema(mutants);
        await schema.BuildAsync(CreateSimulator(verilog));
        if ((await VerifyAsync(verilog, schema.Sound, null)).Failure is { } failure)
        {
            throw new InvalidOperationException($"With no fault chosen: {failure}");
        }

        var verdicts = new ConcurrentDictionary<Mutant, Verdict>();
        await Parallel.ForEachAsync(mutants, async (mutant, _) =>
        {
            verdicts[mutant] = await VerifyAsync(mutant.Edit(verilog), schema.With(mutant), mutant);
        });

        // The first fault that was caught and the first that was not are built the slow way too.
        var confirmed = mutants.DistinctBy(mutant => verdicts[mutant].Ok).ToList();
        int contradicted = 0;
        foreach (var mutant in confirmed)
        {
            var edited = await VerifyAsync(mutant.Edit(verilog), null, mutant);
            contradicted += edited.Ok == verdicts[mutant].Ok ? 0 : 1;
        }

        return new Bag([.. mutants.Where(mutant => verdicts[mutant].Ok)], confirmed.Count, contradicted);
    }

    protected abstract Simulator CreateSimulator(IReadOnlyList<KeyValuePair<string, string>> verilog);

    /// <param name="verilog">With the fault edited in. It is built only where the program cannot stand in.</param>
    /// <param name="program">A simulation that is built already.</param>
    /// <param name="mutant">The fault.</param>
    protected abstract Task<Verdict> VerifyAsync(
        IReadOnlyList<KeyValuePair<string, string>> verilog, string? program, Mutant? mutant);
}
