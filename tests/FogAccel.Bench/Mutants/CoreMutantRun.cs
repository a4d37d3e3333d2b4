using FogAccel.Sim.Building;
using FogAccel.Sim.Core;

namespace FogAccel.Bench.Mutants;

/// <summary>Verifies mutants of the core, with the moves of <c>verify</c>.</summary>
internal sealed class CoreMutantRun : MutantRun
{
    private readonly List<Transaction> _moves;

    public CoreMutantRun(TrainedModel model, IReadOnlyList<KeyValuePair<string, string>> verilog)
        : base(model, verilog) => _moves = [.. Scenario.For(model, Walk, LearningMode.Supervised)];

    protected override Simulator CreateSimulator() => new CoreVerifier(Model) { Rtl = Verilog }.CreateSimulator();

    protected override async Task<string?> FindFailureAsync(Mutant? mutant, string? program)
    {
        var edited = program is null ? mutant?.Edit(Verilog) : null;
        var verdict = await new CoreVerifier(Model) { Program = program, Rtl = edited }.RunAsync(_moves);
        return verdict.Failure;
    }
}
