using FogAccel.Sim.Building;
using FogAccel.Sim.Core;

namespace FogAccel.Bench.Mutants;

internal sealed class CoreHunt : Hunt
{
    private readonly List<Transaction> _moves;

    public CoreHunt(TrainedModel model, IReadOnlyList<KeyValuePair<string, string>> verilog)
        : base(model, verilog) => _moves = [.. Scenario.For(model, Walk, LearningMode.Supervised)];

    protected override Simulator CreateSimulator() => new CoreVerifier(Model) { Rtl = Verilog }.CreateSimulator();

    protected override async Task<string?> FindFailureAsync(Mutant? mutant, string? program)
    {
        var verifier = new CoreVerifier(Model) { Program = program };
        return (await (program is null ? verifier with { Rtl = mutant?.Edit(Verilog) } : verifier).RunAsync(_moves))
            .Failure;
    }
}
