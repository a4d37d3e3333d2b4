using FogAccel.Sim;

namespace FogAccel.Bench;

internal sealed class CoreHunt(TrainedModel model) : Hunt(model)
{
    private List<Move>? _moves;

    protected override Simulator CreateSimulator(IReadOnlyList<KeyValuePair<string, string>> verilog) =>
        new CoreVerifier(Model) { Rtl = verilog }.CreateSimulator();

    protected override Task<Verdict> VerifyAsync(
        IReadOnlyList<KeyValuePair<string, string>> verilog, string? program, Mutant? mutant) =>
        new CoreVerifier(Model) { Rtl = verilog, Program = program }
            .RunAsync(_moves ??= [.. Scenario.For(Model, Walk, LearningMode.Supervised)]);
}
