using FogAccel.Model;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Sim.Core;

namespace FogAccel.Sim;

/// <summary>Checks from C# that a model's Verilog gives the golden model's results, bit for bit.</summary>
public static class Verifier
{
    /// <summary>Simulates the core on the samples, as <c>fogaccel verify</c> does, and throws at a mismatch.</summary>
    /// <param name="model">The model, and with it the design.</param>
    /// <param name="samples">At the design's rate; there must be at least one.</param>
    /// <param name="mode">How the core learns from them.</param>
    /// <param name="rtlFolder">The model's Verilog, perhaps edited. By default it is generated now.</param>
    /// <param name="cancellation">Ends the simulation.</param>
    /// <exception cref="FogAccelException">There is a mismatch, or Verilator is missing.</exception>
    public static async Task VerifyCoreAsync(
        TrainedModel model, IEnumerable<LabelledSample> samples, LearningMode mode = LearningMode.Supervised,
        string? rtlFolder = null, CancellationToken cancellation = default)
    {
        var verifier = new CoreVerifier(model) { Rtl = rtlFolder is null ? null : RtlSource.Read(rtlFolder) };
        List<LabelledSample> listed = [.. samples];
        var verdict = await verifier.RunAsync(Scenario.For(model, listed, mode), cancellation: cancellation);
        verdict = await BusVerifier.ExtendAsync(verdict, model, verifier.Rtl ?? [], listed, mode, cancellation);
        if (verdict.Failure is { } failure)
        {
            throw FogAccelException.CheckFailed($"Verification failed: {failure}.");
        }
    }
}
