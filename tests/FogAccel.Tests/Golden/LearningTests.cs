using FogAccel.Model.Classifiers.Network;
using FogAccel.Model.Golden;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FogAccel.Study;

namespace FogAccel.Tests.Golden;

public class LearningTests
{
    [Test]
    public void The_backward_pass_agrees_with_numerical_gradients([Range(1, 3)] int seed)
    {
        const int Inputs = 3, Hidden = 5, Batch = 32;
        var design = Design.Load("mikos", "network.table_size=1024");
        var (fraction, weightFraction) = (design.Formats.Fraction, design.Formats.WeightFraction);
        var random = new Random(seed);
        int Within(int limit) => random.Next(-limit, limit);
        int[] weights = [.. Enumerable.Range(0, design.WeightCount).Select(_ => Within(1 << weightFraction))];
        long[] batch = [.. Enumerable.Range(0, Inputs * Batch).Select(_ => (long)Within(2 << fraction))];

        double Loss(int moved, double by)
        {
            double[] nudged = [.. weights.Select((w, i) => Math.ScaleB(w, -weightFraction) + (i == moved ? by : 0))];
            var network = new FloatNetwork(Inputs, Hidden, nudged);
            return Enumerable.Range(0, Batch).Average(v =>
            {
                var vector = Enumerable.Range(0, Inputs).Select(i => Math.ScaleB(batch[(i * Batch) + v], -fraction));
                double score = network.Forward(vector);
                return -Math.Log(v % 2 == 1 ? score : 1 - score);
            });
        }

        var learner = new GoldenNetwork(design, weights, new Saturations());
        learner.Learn(batch, rate: 1);

        double[] numerical = [.. weights.Select((_, i) => (Loss(i, 1e-5) - Loss(i, -1e-5)) / 2e-5)];
        var stepped = weights.Zip(
            learner.Weights.ToArray(), (before, after) => Math.ScaleB(before - after, -weightFraction));
        Assert.That(numerical.Max(Math.Abs), Is.GreaterThan(0.03));
        Assert.That(stepped, Is.EqualTo(numerical).Within(0.001));
    }

    [Test]
    public void Training_learns_the_synthetic_walk([Values("wearable", "mikos")] string preset)
    {
        var golden = new GoldenModel(Trainer.OnSyntheticWalk(Design.Load(preset, "decision.smoothing=1")));

        // Up to where the walker sits down, which mikos cannot tell from a freeze.
        int right = SyntheticWalk.Samples(50, seed: 9).Take(3500)
            .Count(sample => golden.Step(sample).Fog == (sample.Label == Label.Freeze));

        Assert.That(right, Is.GreaterThan(0.8 * 3500));
    }

    [Test]
    public void A_sample_allocates_nothing([Values] LearningMode mode, [Values("fifo", "reservoir")] string policy)
    {
        var design = TestDesigns.Catalogue(log: true).With($"learning.policy={policy}");
        var golden = new GoldenModel(Trainer.OnSyntheticWalk(design));
        LabelledSample[] samples = [.. SyntheticWalk.Samples(50).Take(2000)];
        golden.Step(samples[0], mode);

        long before = GC.GetAllocatedBytesForCurrentThread();
        foreach (var sample in samples)
        {
            golden.Step(sample, mode);
        }

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.Zero);
    }

    [TestCase("fifo", 4)]
    [TestCase("reservoir", 8)]
    public void Self_labelling_leaves_the_anchors_alone(string policy, int anchors)
    {
        var design = TestDesigns.EveryModule.With($"learning.policy={policy}", "learning.distance=3");
        var model = Trainer.OnSyntheticWalk(design);
        var golden = new GoldenModel(model);

        int steps = SyntheticWalk.Samples(50).Take(6000)
            .Count(sample => golden.Step(sample, LearningMode.Unsupervised).Lesson == Lesson.Learned);

        static IEnumerable<int[]> Rows(TrainedModel of, int count) =>
            of.Anchors.Chunk(2).Where((_, row) => row % 8 < count);
        Assert.That(steps, Is.GreaterThan(1000));
        Assert.That(Rows(golden.Snapshot(), anchors), Is.EqualTo(Rows(model, anchors)));
    }

    [Test]
    public void The_reservoir_is_spread_over_the_whole_wear()
    {
        const int Wear = 30_000;
        var design = TestDesigns.EveryModule.With("learning.reservoir=128", "learning.anchor_share=0");
        var creator = new BatchCreator(design, new int[2 * 8 * 2]);
        var drawn = new HashSet<long>();
        for (int n = 0; n < Wear + 300; n++)
        {
            // The other class keeps the batches coming after the wear, and leaves this class's rows alone.
            creator.Add([n, 0], freeze: n >= Wear, Origin.Labelled);
            drawn.UnionWith(n < Wear ? [] : creator.Batch.Take(16).Where((_, column) => column % 2 == 0));
        }

        Assert.That(drawn, Has.Count.EqualTo(128));
        Assert.That(drawn.CountBy(n => n * 3 / Wear).Select(third => third.Value), Has.Exactly(3).InRange(15, 75));
    }
}
