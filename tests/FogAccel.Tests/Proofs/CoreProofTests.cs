using FogAccel.Hdl.Core;
using FogAccel.Hdl.Learning;

namespace FogAccel.Tests.Proofs;

[NeedsTools]
internal sealed class CoreProofTests
{
    private static readonly string[] Datapath = ["fog_spectrum", "fog_features", "fog_network", "fog_self_labeller"];

    [TestCase("wearable")]
    [TestCase("mikos", "network.lanes=8")]
    public Task The_FFPU_and_the_BPPU_never_own_one_cache_bank_together(string preset, params string[] overrides) =>
        CacheBanks(Design.Load(preset, overrides)).AssertHolds();

    [TestCase("ffpu_keeps_bank", "learning_q && !ffpu_busy_i &&", "learning_q &&")]
    [TestCase("handed_over", "bppu_bank_o  = !bank_q", "bppu_bank_o  = bank_q")]
    public Task An_arbiter_that_mixes_up_the_banks_is_caught(string assertion, string original, string broken) =>
        CacheBanks(Design.Load("mikos", "network.hidden=1"))
            .AssertCatches(assertion, "fog_cache_arbiter", original, broken);

    [TestCase("wearable")]
    [TestCase("mikos")]
    public Task Unsupervised_learning_never_overwrites_an_anchor(string preset) => Anchors(preset).AssertHolds();

    [TestCase("wearable", "origin_i == DATA_SET", "origin_i != 2'd1")]
    [TestCase("mikos", " || origin_i == SELF_LABELLED", "")]
    public Task A_batch_creator_that_files_its_own_guesses_as_anchors_is_caught(
        string preset, string original, string broken) =>
        Anchors(preset).AssertCatches("anchors_kept", "fog_olbc", original, broken);

    [Test]
    public Task The_stream_loses_and_repeats_no_sample() => Stream().AssertHolds();

    [TestCase("result_held", "RESULT:    if (result_ready_i) state_d", "RESULT:    state_d")]
    [TestCase("taken_once", "entered_q <= state_d != state_q", "entered_q <= 1'b1")]
    public Task A_sequencer_that_drops_a_result_or_repeats_a_sample_is_caught(
        string assertion, string original, string broken) =>
        Stream().AssertCatches(assertion, "fog_sequencer", original, broken);

    private static Proof CacheBanks(Design design) => new("cache_banks", design, Depth: 8);

    private static Proof Stream() => OnCore("stream", Design.Load("wearable"), [.. Datapath, "fog_olbc"]);

    private static Proof Anchors(string preset)
    {
        var design = Design.Load(preset);
        var batch = new BatchShape(design);
        var proof = OnCore("anchors", design, [.. Datapath, "fog_history", "fog_magnitude", "fog_stride"]);
        proof.Defines["BATCH"] = LearnerPart.LessonStates.ToList().IndexOf("batch");
        proof.Defines["DATABASE_BITS"] = batch.DatabaseBits;
        proof.Defines["STRIDE"] = batch.Stride;
        proof.Defines["ANCHORS"] = batch.Anchors;
        proof.Defines["PROTECTED"] = batch.HasReservoir ? batch.Anchors : batch.Anchors / 2;
        return proof;
    }

    private static Proof OnCore(string wrapper, Design design, string[] free)
    {
        var shape = new CoreShape(design);
        var defines = shape.Sequencer.States.Index()
            .ToDictionary(state => state.Item.ToUpperInvariant(), state => (long)state.Index);
        defines["STATE_BITS"] = shape.Sequencer.StateBits;
        return new Proof(wrapper, design, Depth: 3, free) { Defines = defines };
    }
}
