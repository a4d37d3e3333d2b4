using FogAccel.Model.Golden;
using FogAccel.Sim.Core;
using FogAccel.Sim.Core.ClosingChecks;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

/// <summary>The closing checks search for their edges, so the golden model is asked whether they arrive.</summary>
public class ClosingCheckTests
{
    [Test]
    public void The_gate_is_given_exactly_the_power_asked_for(
        [Values(12, 16, 20)] int amplitudeBits, [Values(1e-7, 0.0005, 1)] double squaredG,
        [Values(8, 16)] int twiddleBits)
    {
        // The first feature is the gate's power.
        var design = Design.Parse(
            """
            feature = [{ kind = "band_power", signal = "accel", window = 64, band = [2, 5] }]
            gate = { enabled = true, window = 64, band = [2, 5] }
            """,
            "gate", $"spectrum.amplitude_bits={amplitudeBits}", $"spectrum.twiddle_bits={twiddleBits}");
        long power = (long)Math.Ceiling(design.GateFeature.FromPhysical(squaredG));
        var stimulus = new StimulusWriter(new TrainedModel(design, [], [], [], [], null));
        var front = new FrontEnd(design);

        Array.ForEach(new GateChecks(stimulus, design.GateFeature).WindowOf(power), sample => front.Step(new(sample)));

        Assert.That(front.Features[0], Is.EqualTo(power));
    }

    [TestCase("wearable", "decision.threshold=0.987", "decision.smoothing=256")]
    [TestCase("wearable", "decision.threshold=0.0123", "decision.smoothing=4")]
    [TestCase("mikos", "decision.every=5", "decision.smoothing=16")]
    [TestCase("baechlin", "decision.threshold=0.3", "decision.smoothing=1")]
    public void The_score_lands_on_the_threshold_and_just_under_it(string preset, params string[] keys)
    {
        var shipped = TrainedModel.Shipped(preset);
        var model = shipped.For(shipped.Design.With(keys));
        var expected = new Predictor(model, tapped: true);
        var scores = new HashSet<long>();

        foreach (var transaction in Scenario.ClosingChecks(model, SyntheticWalk.Samples(50).Take(1)))
        {
            expected.Predict(transaction);
            scores.UnionWith(expected.Values[(int)Probe.Score]);
        }

        long threshold = model.Design.Formats.ScoreThreshold;
        Assert.That(scores, Is.SupersetOf(new[] { threshold - 1, threshold }));
    }
}
