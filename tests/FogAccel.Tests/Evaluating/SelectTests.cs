using FogAccel.Hdl;
using FogAccel.Study;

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

    [Test]
    public async Task Select_writes_the_design_whose_features_and_cost_it_reports()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(3, seconds: 30));

        var json = await scratch.Json(
            "select", "data", "--out", "small.toml", "--set", MadeUp.FewSteps,
            "--shortlist", "2", "--max-features", "2");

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
