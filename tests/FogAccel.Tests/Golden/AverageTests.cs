using FogAccel.Hdl.Core;
using FogAccel.Hdl.Features;
using FogAccel.Model.Features;
using FogAccel.Model.Golden;
using FogAccel.Model.Reference;
using FogAccel.Model.Settings;
using FogAccel.Study;

namespace FogAccel.Tests.Golden;

public class AverageTests
{
    // The maximum follows a step up at once, so the average alone shapes the answer.
    [TestCase(1.28, 1)]
    [TestCase(1.28, 8)]
    [TestCase(3, 1)]
    [TestCase(7.5, 5)]
    public void After_its_time_an_average_has_gone_all_but_one_in_e_of_a_step(double seconds, int every)
    {
        var design = Maximum(seconds).With($"decision.every={every}");
        var frontEnd = new FrontEnd(design);
        int steps = (int)(seconds * 50);

        Feed(frontEnd, counts: 1000, samples: 40 * every);
        Feed(frontEnd, counts: 11_000, samples: steps);

        Assert.That((Counts(design, frontEnd) - 1000) / 10_000, Is.EqualTo(1 - (1 / Math.E)).Within(0.03));
    }

    [Test]
    public void A_step_of_one_count_is_followed_all_the_way()
    {
        var (design, frontEnd) = (Maximum(5), new FrontEnd(Maximum(5)));

        Feed(frontEnd, counts: 1001, samples: 40);
        Feed(frontEnd, counts: 1000, samples: 3000);

        Assert.That(Counts(design, frontEnd), Is.EqualTo(1000).Within(1e-6));
    }

    [Test]
    public void Each_segment_starts_its_averages_at_its_first_whole_window()
    {
        var (design, frontEnd) = (Maximum(10), new FrontEnd(Maximum(10)));
        Feed(frontEnd, counts: 9000, samples: 500);

        frontEnd.Step(new LabelledSample(default, StartsSegment: true));
        Feed(frontEnd, counts: 100, samples: 30);
        Feed(frontEnd, counts: 500, samples: 1);

        Assert.That(Counts(design, frontEnd), Is.EqualTo(500).Within(1e-6));
    }

    [Test]
    public void The_time_is_kept_within_three_per_cent()
    {
        var errors = Enumerable.Range(20, 60_000).Select(tenths => tenths / 10.0)
            .Select(time => Math.ScaleB(time * Average.Over(time).Weight, -Average.Over(time).Shift));

        Assert.That(errors, Is.All.InRange(0.969, 1.032));
    }

    [Test]
    public void Every_feature_s_average_follows_the_floating_point_reference([Values] bool log)
    {
        var model = Trainer.OnSyntheticWalk(
            TestDesigns.Catalogue(log).With("feature.*.average_s=1.92", "decision.every=3", "gate.enabled=false"));
        var (golden, reference) = (new GoldenModel(model), new FloatReference(model));
        var features = model.Design.Features;
        double[] apart = new double[features.Count], size = new double[features.Count];

        // The first seconds of the walk, before any rest: there the integers' steps are too coarse to compare.
        foreach (var sample in SyntheticWalk.Samples(50, seed: 3).Take(900))
        {
            golden.Step(sample);
            reference.Step(sample);
            foreach (var (i, feature) in golden.Activity == Activity.Moving ? features.Index() : [])
            {
                apart[i] += Math.Abs(reference.Features[i] - feature.ToPhysical(golden.Features[i]));
                size[i] += log ? 1 : Math.Abs(reference.Features[i]);
            }
        }

        Assert.That(apart.Zip(size, (difference, whole) => difference / whole), Is.All.LessThan(0.02));
    }

    [Test]
    public void A_measure_at_three_time_scales_is_computed_once()
    {
        int Products(Design design) => new CoreShape(design.With("gate.enabled=false")).Features.Instructions
            .Where(each => each.Operation == Operation.Power).Sum(each => each.Repeats);

        Assert.That(Products(Design.Load("everyday")), Is.EqualTo(Products(Design.Load("wearable"))));
    }

    [Test]
    public void A_model_means_the_same_at_another_pace_of_decisions()
    {
        Feature At(int every) => Maximum(3).With($"decision.every={every}").Features[0];

        Assert.That(At(16).ToPhysical(1000), Is.EqualTo(At(1).ToPhysical(1000)));
    }

    [TestCase("feature.5.average_s=0.2", "feature.5.average_s", "two decisions: 0.32 s")]
    [TestCase("decision.hysteresis=0.9", "decision.hysteresis", "below threshold")]
    public void A_memory_or_a_hysteresis_that_cannot_work_is_refused(string change, string key, string cause) =>
        Assert.That(
            () => Design.Load("everyday", change), Throws.Exception.Message.Contain(key).And.Message.Contain(cause));

    private static Design Maximum(double seconds) => Design.Parse(
        $"feature = [{{ kind = 'maximum', signal = 'gz', window = 32, average_s = {Key.Spell(seconds)} }}]", "test");

    private static void Feed(FrontEnd frontEnd, short counts, int samples)
    {
        for (int n = 0; n < samples; n++)
        {
            frontEnd.Step(new LabelledSample(new Sample { Gz = counts }));
        }
    }

    private static double Counts(Design design, FrontEnd frontEnd) =>
        design.Features[0].ToPhysical(frontEnd.Features[0]) / Sample.DegreesPerSecondPerCount;
}
