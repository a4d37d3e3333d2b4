using FogAccel.Sim.Core;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

[NeedsTools]
public class LaneTests
{
    // Each simulation equals its golden model in every weight after every step, and the golden models equal each other.
    [Test]
    public async Task Lanes_change_the_time_and_never_a_weight()
    {
        var shipped = TrainedModel.Shipped("mikos");
        List<LabelledSample> samples = [.. SyntheticWalk.Samples(50).Take(900)];
        var runs = new List<(long Cycle, int[] Weights)>();
        foreach (int lanes in new[] { 1, 8 })
        {
            var model = shipped.For(shipped.Design.With($"network.lanes={lanes}"));
            var moves = samples.Select(sample => new Transaction.Feed(sample, LearningMode.Supervised));
            var verdict = await new CoreVerifier(model) { Optimisation = "-O1" }.RunAsync(moves);
            var golden = new GoldenModel(model);
            samples.ForEach(sample => golden.Step(sample, LearningMode.Supervised));

            Assert.That(verdict.Failure, Is.Null);
            Assert.That(verdict.Compared["weights"], Is.EqualTo(26 * (900 - 127)));
            runs.Add((verdict.Clocks.LearningCycle, golden.Weights.ToArray()));
        }

        Assert.That(
            runs.Select(run => run.Weights),
            Is.All.EqualTo(runs[0].Weights).And.All.Not.EqualTo(shipped.Weights.ToArray()));
        Assert.That(runs.Select(run => run.Cycle), Is.Ordered.Descending.And.Unique);
    }
}
