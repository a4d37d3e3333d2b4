using System.Text.RegularExpressions;
using FogAccel.Hdl.Core;
using FogAccel.Study;

namespace FogAccel.Tests.Designs;

/// <summary>No key of the core is a dummy. Lanes change no result, and have a test of their own.</summary>
public class EveryKeyTests
{
    private static readonly string[] Changes =
    [
        "sample_rate=64", "feature.2.kind=stride_time",
        "feature.1.signal=ax", "feature.1.window=128", "feature.1.log=false",
        "feature.1.freeze_band=[4,8]", "feature.1.locomotor_band=[1,3]", "feature.1.edges=half", "feature.2.cutoff=5",
        "feature.1.average_s=1.28", "feature.2.average_s=3", "decision.hysteresis=0.3",
        "spectrum.twiddle_bits=8", "spectrum.amplitude_bits=12",
        "gate.enabled=false", "gate.window=64", "gate.band=[10,20]",
        "gate.still_power=0.01", "gate.walking_power=0.0002", "gate.memory_s=2",
        "decision.classifier=thresholds", "decision.threshold=0.9", "decision.smoothing=4", "decision.every=2",
        "network.hidden=4", "network.word_bits=18", "network.weight_bits=18", "network.table_size=64",
        "learning.policy=fifo", "learning.batch=32",
        "learning.rate=1/4", "learning.unsupervised_rate=1/4", "learning.reservoir=32",
        "learning.anchors=16", "learning.anchor_share=0.5",
        "learning.freeze_above=0.99", "learning.no_freeze_below=0.01",
        "learning.distance=2", "training.rate=1/2",
    ];

    private static readonly Lazy<(string Verilog, List<Detection> Answers)> Unchanged =
        new(() => Outcome(TestDesigns.EveryModule));

    [Test]
    public void A_key_changes_both_the_Verilog_and_the_golden_model([ValueSource(nameof(Changes))] string change)
    {
        var (verilog, answers) = Outcome(TestDesigns.EveryModule.With(change));

        Assert.That(verilog == Unchanged.Value.Verilog, Is.False, "the Verilog is the same");
        Assert.That(answers.SequenceEqual(Unchanged.Value.Answers), Is.False, "the answers are the same");
    }

    // Without comments, the fingerprint and the built-in model, which would differ in any case.
    private static (string Verilog, List<Detection> Answers) Outcome(Design design)
    {
        var model = Trainer.OnSyntheticWalk(design);
        string verilog = Regex.Replace(
            string.Concat(CoreModules.Render(model).Select(file => file.Value)),
            @"// Model [\s\S]*?endmodule|//.*|FINGERPRINT = .*", "");
        var golden = new GoldenModel(model);
        var samples = SyntheticWalk.Samples(50, seed: 2).Take(8000);
        LearningMode ModeAt(int n) => n < 4000 ? LearningMode.Unsupervised : LearningMode.Supervised;
        return (verilog, [.. samples.Select((sample, n) => golden.Step(sample, ModeAt(n)))]);
    }
}
