using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;
using FogAccel.Tests.Evaluating;
using MathNet.Numerics.Statistics;

namespace FogAccel.Tests.Training;

public class CalibrationTests
{
    private static readonly TrainedModel Shipped = TrainedModel.Shipped("everyday");

    [Test]
    public async Task The_result_is_a_model_for_the_same_hardware_in_which_one_weight_differs()
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.Doing(Label.NoFreeze).Labelled(Label.Unknown));

        var json = await scratch.Json("calibrate", "data/p1.csv", "--out", "mine.json");

        var mine = TrainedModel.Load(scratch["mine.json"]);
        Assert.That(mine.Design.Fingerprint, Is.EqualTo(Shipped.Design.Fingerprint));
        Assert.That(mine.Weights.Zip(Shipped.Weights).Count(pair => pair.First != pair.Second), Is.EqualTo(1));
        Assert.That(
            json.At("acts_as_threshold").GetDouble(), Is.InRange(0.25, Shipped.Design.Decision.Threshold - 0.1));
        Assert.That(json.At("walking_s").GetDouble(), Is.InRange(25, 30));
    }

    [Test]
    public void Walking_that_scores_like_freezing_raises_the_threshold_and_draws_a_warning()
    {
        var model = Trainer.Train(MadeUp.Design, MadeUp.People(2));
        var walk = Walk(model, MadeUp.Doing(Label.Freeze).Labelled(Label.Unknown));

        var once = Calibration.Fit(model, walk);

        Assert.That(once.ActsAsThreshold, Is.GreaterThan(0.7));
        Assert.That(walk.Scores(once.Model).Median(), Is.LessThan(walk.Scores(model).Median() - 0.1));
        Assert.That(
            Calibration.Fit(Shipped, Walk(Shipped, MadeUp.Doing(Label.Freeze).Labelled(Label.Unknown))).Warning,
            Does.Contain("may seldom cue"));
    }

    [Test]
    public void Calibrating_again_does_not_add_up()
    {
        var walk = Walk(Shipped, MadeUp.Doing(Label.NoFreeze));
        var once = Calibration.Fit(Shipped, walk);

        var twice = Calibration.Fit(once.Model, walk);

        Assert.That(once.Warning, Does.Contain("lowered the threshold").And.Contain("false cues will rise"));
        Assert.That(twice.Warning, Is.Null);
        Assert.That(twice.ActsAsThreshold, Is.EqualTo(Shipped.Design.Decision.Threshold).Within(0.02));
        Assert.That(twice.Model.Provenance.Source, Is.EqualTo(once.Model.Provenance.Source));
    }

    // Without its gate, only the limit on the shift keeps such a model quiet.
    [Test]
    public void Rest_that_was_not_cued_is_not_cued_afterwards([Values(0.3, 0.4, 0.5, 0.6, 0.7, 0.8)] double threshold)
    {
        var model = TrainedModel.Shipped("wearable")
            .For(Design.Load("wearable", "gate.enabled=false", $"decision.threshold={Key.Spell(threshold)}"));
        int Flagged(TrainedModel by, double noise)
        {
            var golden = new GoldenModel(by);
            return SyntheticWalk.Still(SensorSet.OneSensor, noise).Take(1000).Count(sample => golden.Step(sample).Fog);
        }

        var calibrated = Calibration.Fit(model, Walk(model, MadeUp.Doing(Label.NoFreeze))).Model;

        foreach (double noise in new[] { 0, 0.002, 0.005 })
        {
            Assert.That(Flagged(calibrated, noise), Is.AtMost(Flagged(model, noise)));
        }
    }

    [TestCase("short", "too short, at 8 s")]
    [TestCase("still", "0 s of walking in 40 s")]
    [TestCase("freezes", "a labelled freeze, at ")]
    public async Task Data_that_will_not_do_is_refused_with_what_is_needed(string kind, string cause)
    {
        using var scratch = new Scratch();
        scratch.Save(kind switch
        {
            "short" => MadeUp.Doing(Label.NoFreeze, seconds: 8),
            "still" =>
                new Recording("still", "someone", 50, SyntheticWalk.Still(SensorSet.OneSensor, 0.004).Take(2000)),
            _ => MadeUp.Person(1),
        });

        var result = await scratch.Run("calibrate", "data/p1.csv", "--out", "mine.json");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("p1.csv").And.Contain(cause).And.Contain("needs about 30 s"));
        Assert.That(scratch["mine.json"], Does.Not.Exist);
    }

    [Test]
    public void Evaluation_calibrates_on_the_first_half_minute_without_a_freeze_and_scores_what_follows()
    {
        var person = MadeUp.Person(1, seconds: 120);
        Replay Calibrated(Recording to) =>
            new Evaluator(new Protocol { Adapt = AdaptMode.Calibrate }).Score(Shipped, [to]).Replays.Single();

        var replay = Calibrated(person);
        var other = Calibrated(
            person.Changed((sample, n) => n < replay.Stretch.From ? sample : new(default, sample.Label)));

        Assert.That(new Stretch(replay.Track, 0, replay.Stretch.From).Count(Label.NoFreeze), Is.EqualTo(30 * 50));
        Assert.That(replay.Model.Weights, Is.Not.EqualTo(Shipped.Weights).And.EqualTo(other.Model.Weights));
    }

    private static CalibrationWalk Walk(TrainedModel model, Recording recording) =>
        new("walk", [new FeatureTrack(model.Design, recording).Whole]);
}
