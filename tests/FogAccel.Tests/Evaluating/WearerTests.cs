using FogAccel.Model.Golden;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Recordings.Labels;
using FogAccel.Study;
using FogAccel.Study.Evaluation;

namespace FogAccel.Tests.Evaluating;

/// <summary>The figures of what a wearer would feel: by data set, by activity and by threshold.</summary>
public class WearerTests
{
    private static readonly TrainedModel Model =
        Trainer.Train(Design.Load("everyday", MadeUp.FewSteps), MadeUp.People(2));

    [Test]
    public async Task People_who_never_freeze_are_scored_alone_and_by_activity()
    {
        using var scratch = new Scratch();
        var trembler = MadeUp.Person(5);
        Model.Save(scratch["model.json"]);
        scratch.Write("home/a.csv", string.Join('\n', trembler.Samples.Select((each, n) => string.Join(
            ',', [n * 20, .. each.Sample.Axes.Select((counts, axis) => Key.Spell(counts * ((Signal)axis).Count())),
                each.Label == Label.Freeze ? "shaking" : "calm", 0]))
            .Prepend("time_ms,ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps,activity,fog")));

        var json = await scratch.Json("evaluate", "home", "--model", "model.json", "--report", "report.html");

        var activities = json.At("activities").EnumerateArray().ToDictionary(each => each.At("activity").GetString());
        double Sum(string key) => activities.Values.Sum(each => each.At(key).GetDouble());
        Assert.That(json.At("data_sets.0.data_set").GetString(), Is.EqualTo("home"));
        Assert.That(activities["shaking"].At("false_cues").GetInt32(), Is.EqualTo(2));
        Assert.That(activities["shaking"].At("cued_share").GetDouble(), Is.GreaterThan(0.7));
        Assert.That(activities["calm"].At("cued_share").GetDouble(), Is.LessThan(0.25));
        Assert.That(Sum("false_cues"), Is.EqualTo(json.At("cueing.false_cues").GetInt32()));
        Assert.That(Sum("seconds"), Is.EqualTo(json.At("cueing.unfrozen_s").GetDouble()).Within(1e-9));
        Assert.That(
            File.ReadAllText(scratch["report.html"]), Does.Contain("shaking").And.Contain("Nobody here freezes"));
    }

    [Test]
    public void A_recording_whose_first_rows_name_no_activity_is_still_scored_by_activity()
    {
        var activities = new Activities();
        activities.Add(10, "stairs");
        var recording = new Recording("a", "b", 50, MadeUp.Daily(1).Samples.Take(1500)) { Activities = activities };

        var rows = ActivitySummary.OfAll(new Evaluator(new Protocol()).Score(Model, [recording]));

        Assert.That(rows.Select(row => row.Activity), Is.EqualTo(new[] { "", "stairs" }));
        Assert.That(rows[1].Seconds, Is.EqualTo(20));
    }

    [Test]
    public void Each_data_set_has_the_figures_that_it_would_have_alone()
    {
        Summary Of(params Recording[] recordings) => new(new Evaluator(new Protocol()).Score(Model, recordings));
        var (patient, healthy) = (MadeUp.Person(3), MadeUp.Person(4).Labelled(Label.NoFreeze).InDataSet("daily"));
        static object Felt(CueTally tally) => (tally.Caught, tally.FalseCues, tally.CuedShare);

        var both = Of(healthy, patient).DataSets;

        Assert.That(both.Select(set => set.DataSet), Is.EqualTo(new[] { "synthetic", "daily" }));
        Assert.That(
            both.Select(set => Felt(set.Cueing)),
            Is.EqualTo(new[] { Felt(Of(patient).Cueing), Felt(Of(healthy).Cueing) }));
    }

    [Test]
    public void Each_point_of_the_trade_is_what_that_threshold_would_give()
    {
        EvaluationResult At(Design design) =>
            new Evaluator(new Protocol()).Score(Model.For(design), [MadeUp.Person(3, 120)]);

        var points = new Summary(At(Model.Design)).Trade.Single().Points;

        Assert.That(points.Select(point => point.CuedShare).Distinct().Count(), Is.GreaterThan(5));
        Assert.That(points.Select(point => point.Threshold), Does.Contain(Model.Design.Decision.Threshold));
        foreach (var point in points)
        {
            var real = At(Model.Design.With($"decision.threshold={Key.Spell(point.Threshold)}")).Cueing;
            Assert.That(
                point,
                Is.EqualTo(new TradePoint(point.Threshold, real.CaughtShare, real.FalseCuesPerHour, real.CuedShare)));
        }
    }

    [Test]
    public async Task The_output_leads_with_the_cues_and_says_which_were_already_running()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.Person(3));

        var result = await scratch.Run("evaluate", "data", "--model", "everyday");

        string head = result.StandardOutput[..result.StandardOutput.IndexOf("AUROC", StringComparison.Ordinal)];
        Assert.That(head, Does.Contain("Episodes caught").And.Contain("False cues an hour").And.Contain("Time cued"));
        Assert.That(head, Does.Contain("Already running"));
    }

    [Test]
    public void A_freeze_starts_at_one_score_and_lasts_down_to_another()
    {
        var decision = new Hysteresis(start: 600, release: 500);
        int[] scores = [550, 599, 600, 550, 500, 499, 550, 600];

        var answers = scores.Select(score => decision.Step(score) ? 'F' : '.');

        Assert.That(string.Concat(answers), Is.EqualTo("..FFF..F"));
    }

    [Test]
    public void The_default_gives_no_cue_at_rest_however_quiet_the_sensor([Values(0, 0.002, 0.008)] double noise)
    {
        var golden = new GoldenModel(TrainedModel.Shipped(Design.DefaultPreset));
        var still = SyntheticWalk.Still(SensorSet.OneSensor, noise).Take(5000);

        Assert.That(still.Count(sample => golden.Step(sample).Fog), Is.Zero);
    }
}
