using FogAccel.Hdl.Core;
using FogAccel.Model.Features;
using FogAccel.Model.Sensors;
using FogAccel.Study.Selection;

namespace FogAccel.Tests.Evaluating;

public class SelectTests
{
    [Test]
    public void Mutual_information_matches_examples_worked_by_hand()
    {
        Assert.That(Mrmr.MutualInformation([0, 0, 1, 1], [1, 1, 0, 0]), Is.EqualTo(1).Within(1e-12));
        Assert.That(Mrmr.MutualInformation([0, 0, 1, 1], [0, 1, 0, 1]), Is.Zero.Within(1e-12));

        // The labels hold 2 - 0.75 log2(3) bits, of which half a bit is left once the column is known.
        Assert.That(
            Mrmr.MutualInformation([0, 0, 1, 1], [0, 0, 0, 1]), Is.EqualTo(1.5 - (0.75 * Math.Log2(3))).Within(1e-12));
    }

    [Test]
    public void The_ranking_puts_a_weaker_new_feature_before_a_copy_and_noise_last()
    {
        var random = new Random(1);
        byte[] labels = [.. Enumerable.Range(0, 4000).Select(n => (byte)(n % 2))];
        byte[] Column(double signal) =>
            Mrmr.Discretise([.. labels.Select(label => (signal * label) + random.NextDouble())]);
        var strong = Column(0.6);

        Assert.That(Mrmr.Rank([Column(0), strong, strong, Column(0.3)], labels), Is.EqualTo(new[] { 1, 3, 2, 0 }));
    }

    [Test]
    public void Relief_F_finds_a_pair_that_matters_only_together_and_mRMR_does_not()
    {
        var random = new Random(1);
        double[][] values = [.. Enumerable.Range(0, 20).Select(_ =>
            Enumerable.Range(0, 1500).Select(_ => random.NextDouble() - 0.5).ToArray())];
        int[] pair = [7, 13];
        byte[] labels = [.. values[7].Zip(values[13], (one, other) => (byte)(one * other > 0 ? 1 : 0))];

        double[] weights = ReliefF.Weights([.. values.Select(ReliefF.Discretise)], labels, seed: 1);

        Assert.That(ReliefF.Rank([.. values.Select(ReliefF.Discretise)], labels, 1).Take(2), Is.EquivalentTo(pair));
        Assert.That(Math.Min(weights[7], weights[13]), Is.GreaterThan(5 * weights.OrderDescending().ElementAt(2)));
        Assert.That(Mrmr.Rank([.. values.Select(Mrmr.Discretise)], labels).Take(2), Is.Not.EquivalentTo(pair));
    }

    // In the first column each is nearest its own class and far from the other; the second says nothing.
    [Test]
    public void Relief_F_matches_weights_worked_by_hand() =>
        Assert.That(
            ReliefF.Weights([[0, 0, 15, 15], [0, 3, 0, 3]], [0, 0, 1, 1], seed: 1),
            Is.EqualTo(new[] { 1, -0.2 }).Within(1e-12));

    [Test]
    public void The_candidates_are_the_whole_catalogue_on_every_sensor()
    {
        var candidates = Candidates.For(TestDesigns.EverySensor, gyroscope: true);

        Assert.That(candidates.Select(each => each.Kind).Distinct(), Is.EquivalentTo(Enum.GetValues<FeatureKind>()));
        Assert.That(candidates.Select(each => each.Sensor), Does.Contain("trunk").And.Contain("insole_r"));
        Assert.That(candidates.Count(each => each.Kind == FeatureKind.WeightShifts), Is.EqualTo(3));
    }

    [Test]
    public void The_choice_is_the_smallest_then_cheapest_set_within_one_percent()
    {
        var features = MadeUp.Design.Features.Select(feature => feature.Settings);
        Trial Set(int size, double f1, int clocks) =>
            new(MadeUp.Design.WithFeatures(features.Take(size)), f1, new Cost(clocks, 0));
        Trial[] trials = [Set(1, 0.79, 100), Set(2, 0.798, 300), Set(2, 0.793, 200), Set(3, 0.8, 150)];

        Assert.That(FeatureSearch.Choose(trials), Is.SameAs(trials[2]));
    }

    [Test]
    public void Without_a_gyroscope_no_candidate_needs_one()
    {
        Assert.That(Candidates.For(MadeUp.Design, gyroscope: true).Any(candidate => candidate.Signal.IsGyro()));
        Assert.That(
            Candidates.For(MadeUp.Design, gyroscope: false).Select(each => each.Signal.IsGyro()),
            Is.Not.Empty.And.All.False);
    }

    [TestCase("--set", MadeUp.FewSteps)]
    [TestCase("--rank", "relieff", "--set", "decision.classifier=trees", "--set", "trees.count=5")]
    public async Task Select_writes_the_design_whose_features_and_cost_it_reports(params string[] flags)
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(3, seconds: 30));

        var json = await scratch.Json(
            ["select", "data", "--out", "small.toml", "--shortlist", "2", "--max-features", "2", .. flags]);

        var design = Design.Load(scratch["small.toml"]);
        Assert.That(design.FeatureNames, Is.EqualTo(
            json.At("chosen.features").EnumerateArray().Select(name => name.GetString())));
        Assert.That(json.At("chosen.cost.clocks").GetInt32(), Is.EqualTo(CoreCost.Of(design).BusyClocks));
        Assert.That(json.At("held_out.pooled.auroc").GetDouble(), Is.GreaterThan(0.7));
    }

    [Test]
    public async Task Too_few_subjects_are_told_how_many_are_needed()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(2, seconds: 30));

        var result = await scratch.Run("select", "data", "--out", "small.toml");

        Assert.That((result.ExitCode, File.Exists(scratch["small.toml"])), Is.EqualTo((2, false)));
        Assert.That(result.StandardError, Does.Contain("at least 3 subjects"));
    }
}
