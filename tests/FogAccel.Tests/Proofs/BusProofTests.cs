using FogAccel.Hdl.Bus;

namespace FogAccel.Tests.Proofs;

/// <summary>Each layer is proved around any inner layer that keeps the rules proved of it.</summary>
[NeedsTools]
internal sealed class BusProofTests
{
    private static readonly Design Wearable = Design.Load("wearable");

    private static readonly Dictionary<string, Proof> Proofs = new Proof[]
    {
        new("core_bus", Wearable, Depth: 3, "fog_spectrum", "fog_features", "fog_network", "fog_olbc"),
        new("peripheral", Wearable, Depth: 2, "fog_core") { Bus = BusKind.Axi },
        new("axi", Wearable, Depth: 2, "fog_peripheral") { Bus = BusKind.Axi },
        new("wishbone", Wearable, Depth: 3, "fog_peripheral") { Bus = BusKind.Wishbone },
    }.ToDictionary(proof => proof.Wrapper);

    [Test]
    public Task The_handshakes_hold([Values("core_bus", "peripheral", "axi", "wishbone")] string layer) =>
        Proofs[layer].AssertHolds();

    [TestCase("peripheral", "result_held", "sample_valid_i && !result_valid_o", "sample_valid_i")]
    [TestCase("axi", "write_whole", "aw_full_q && w_full_q &&", "aw_full_q &&")]
    [TestCase("wishbone", "answer_ours", "answered && wanted_q &&", "answered &&")]
    public Task A_layer_that_breaks_a_rule_is_caught(string layer, string assertion, string original, string broken) =>
        Proofs[layer].AssertCatches(assertion, $"fog_{layer}", original, broken);
}
