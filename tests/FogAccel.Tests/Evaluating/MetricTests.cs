using FogAccel.Study.Evaluation;

namespace FogAccel.Tests.Evaluating;

public class MetricTests
{
    private const double Exactly = 1e-12;

    [Test]
    public void Auroc_and_average_precision_match_an_example_worked_by_hand()
    {
        // Freezes score 9, 6, 6, 2 and the others 8, 6, 3, 1, 1. The freezes win 5, 3.5, 3.5 and 2 of their 5 pairs.
        // Precision is 1/1 at the first, 3/5 at the next two, and 4/7 at the last.
        var ranking = RankingOf([9, 6, 6, 2], [8, 6, 3, 1, 1]);

        Assert.That(ranking.Auroc, Is.EqualTo(14.0 / 20).Within(Exactly));
        Assert.That(ranking.AveragePrecision, Is.EqualTo((1 + 0.6 + 0.6 + (4.0 / 7)) / 4).Within(Exactly));
    }

    [Test]
    public void Pooled_auroc_equals_a_count_of_all_pairs([Values(3, 100, 65537)] int levels)
    {
        var random = new Random(levels);
        int[] Scores(int count) => [.. Enumerable.Range(0, count).Select(_ => random.Next(levels))];
        var (freezes, others) = (Scores(150), Scores(400));
        double wins = freezes.Sum(freeze => others.Sum(other => freeze > other ? 1 : freeze == other ? 0.5 : 0));

        Ranking[] parts = [RankingOf(freezes[..20], others[..300]), RankingOf(freezes[20..], others[300..])];

        Assert.That(Ranking.Pool(parts).Auroc, Is.EqualTo(wins / 150 / 400).Within(Exactly));
        Assert.That(Ranking.Pool(Ranking.Coarsen(parts, 512)).Auroc, Is.EqualTo(wins / 150 / 400).Within(0.001));
    }

    [Test]
    public void The_rates_match_an_example_worked_by_hand() => Assert.That(
        Metrics.Of(new Confusion(Tp: 30, Tn: 50, Fp: 50, Fn: 10)),
        Is.EqualTo(new Metrics(null, null, Sensitivity: 0.75, Specificity: 0.5, BalancedAccuracy: 0.625, F1: 0.5)));

    [Test]
    public void A_subject_without_freezes_has_a_specificity_and_nothing_else() => Assert.That(
        Metrics.Of(new Confusion(Tp: 0, Tn: 3, Fp: 1, Fn: 0), RankingOf([], [1, 2, 3, 4])),
        Is.EqualTo(new Metrics(null, null, null, Specificity: 0.75, null, null)));

    [TestCase(0, 2, 4, 4, 4)]
    [TestCase(2, 4, 7, 2, 1)]
    public void The_tolerance_forgives_a_late_start_and_a_late_end(int tolerance, int tp, int tn, int fp, int fn)
    {
        const string Truth = "..FFFFF.....F.";
        const string Alarm = "A....AAAAA....";

        var counts = Confusion.Count(Truth.Zip(Alarm, (truth, alarm) => (truth == 'F', alarm == 'A')), tolerance);

        Assert.That(counts, Is.EqualTo(new Confusion(tp, tn, fp, fn)));
    }

    [Test]
    public void The_icc_matches_an_example_worked_by_hand()
    {
        // The items' means are 2, 5 and 11 about 6: 2 * (16 + 1 + 25) / 2 = 42 between. Within: (2 + 2 + 8) / 3 = 4.
        Assert.That(IntraclassCorrelation.Of([(1, 3), (6, 4), (9, 13)]), Is.EqualTo(38.0 / 46).Within(Exactly));
        Assert.That(IntraclassCorrelation.Of([(2, 2), (2, 2)]), Is.Null);
        Assert.That(IntraclassCorrelation.Of([(1, 3)]), Is.Null);
    }

    [Test]
    public void The_bootstrap_interval_of_a_mean_is_two_standard_errors_each_way()
    {
        // 0 to 99 have a deviation of 28.87, so their mean has 2.887, and 1.96 of those are 5.66.
        var estimate = Estimate.Of([.. Enumerable.Range(0, 100)], seed: 1, values => values.Average());

        Assert.That(estimate.Value, Is.EqualTo(49.5));
        Assert.That(estimate.Interval.Low, Is.EqualTo(49.5 - 5.66).Within(0.6));
        Assert.That(estimate.Interval.High, Is.EqualTo(49.5 + 5.66).Within(0.6));
        Assert.That(Estimate.Of([7], seed: 1, values => values.Average()).Interval, Is.Null);
    }

    private static Ranking RankingOf(int[] freezes, int[] others)
    {
        var ranking = new Ranking();
        Array.ForEach(freezes, score => ranking.Add(score, freeze: true));
        Array.ForEach(others, score => ranking.Add(score, freeze: false));
        return ranking;
    }
}
