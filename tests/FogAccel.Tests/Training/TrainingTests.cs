using FogAccel.Model.Models;
using FogAccel.Study;
using FogAccel.Study.Classifiers.Thresholds;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Training;

public class TrainingTests
{
    private static readonly Design Thresholds = Design.Load("baechlin", "sample_rate=50");

    [Test]
    public void A_fitted_threshold_is_as_good_as_any_other_and_a_given_one_is_kept()
    {
        var design = Thresholds.With("feature.2.threshold=0.02");
        var examples = new Examples(MadeUp.People(2).Select(person => new FeatureTrack(design, person).Whole));
        double least = design.Features[1].ValueOf(0.02);
        double BalancedAccuracy(double index)
        {
            double Flagged(ExampleList side) =>
                side.Average(each => each.Features[0] >= index && each.Features[1] >= least ? 1 : 0);
            return (Flagged(examples.Freezes) + 1 - Flagged(examples.Others)) / 2;
        }

        var fitted = ThresholdFitter.Fit(design, examples);

        Assert.That(
            BalancedAccuracy(fitted[0].Offset), Is.EqualTo(examples.Column(0).Max(BalancedAccuracy)).Within(1e-12));
        Assert.That(fitted[1].Offset, Is.EqualTo(least).Within(0.5));
    }

    [Test]
    public void Fitting_both_thresholds_finds_the_power_that_tells_standing_from_freezing()
    {
        double? Fitted(Design design) => new Evaluator(new Protocol())
            .Score(Trainer.Train(design, MadeUp.People(2)), MadeUp.People(2)).Pooled.BalancedAccuracy;
        var design = Thresholds.With("feature.1.window=64", "feature.2.window=64");

        Assert.That(Fitted(design), Is.GreaterThan(Fitted(design.With("feature.2.threshold=1e-9")) + 0.02));
    }

    [Test]
    public void A_subject_with_nine_times_the_examples_is_drawn_three_times_as_often()
    {
        FeatureTrack[] tracks = FeatureTrack.OfAll(MadeUp.Design, MadeUp.People(2, seconds: 1));
        var sampler = new SubjectSampler(new ExampleList([(tracks[0], new int[900]), (tracks[1], new int[100])]));
        var random = new Random(1);

        double share = Enumerable.Range(0, 10_000).Average(_ => sampler.Draw(random).Track == tracks[0] ? 1 : 0);

        Assert.That(share, Is.EqualTo(0.75).Within(0.02));
    }

    [Test]
    public void A_recording_at_another_rate_is_refused_with_the_documented_exception() => Assert.That(
        () => Trainer.Train(MadeUp.Design, [SyntheticWalk.Record(64, seconds: 1)]),
        Throws.TypeOf<FogAccelException>().With.Message.Contain("read at 64 Hz"));

    [Test]
    public void A_model_credits_the_public_set_that_it_was_trained_on(
        [Values("daphnet", "turning", "stanford", "fogstar", "hugadb", "stroke")] string set) => Assert.That(
        Credits.Describe([new Recording("a.csv", "someone", 50, [default]) { PublishedSet = set }], seed: 1).Credits,
        Has.Count.EqualTo(1));

    [Test]
    public void The_seed_alone_decides_the_model()
    {
        string Train(int seed) =>
            ModelFile.Checksum(Trainer.Train(MadeUp.Design, MadeUp.People(2, seconds: 30), seed));

        var (first, again, other) = (Train(1), Train(1), Train(2));

        Assert.That(first, Is.EqualTo(again).And.Not.EqualTo(other));
    }

    [Test]
    public void Each_shipped_model_holds_its_preset(
        [ValueSource(typeof(Design), nameof(Design.PresetNames))] string preset) =>
        Assert.That(
            TrainedModel.Shipped(preset).Design.ToToml(),
            Is.EqualTo(Design.Load(preset).ToToml()),
            "Run `make models`.");

    [Test]
    public void A_preset_scores_the_same_however_the_node_is_turned([Values("everyday", "wearable")] string preset)
    {
        var (upright, turned) =
            (new GoldenModel(TrainedModel.Shipped(preset)), new GoldenModel(TrainedModel.Shipped(preset)));
        static Sample Turn(Sample s)
        {
            // About x by 90 degrees, then about z by the angle of a 3-4-5 triangle.
            static short Mix(short a, int b) => (short)Math.Round((0.6 * a) + (0.8 * b));
            return new Sample(
                Mix(s.Ax, s.Az), Mix(s.Az, -s.Ax), (short)-s.Ay, Mix(s.Gx, s.Gz), Mix(s.Gz, -s.Gx), (short)-s.Gy);
        }

        var apart = MadeUp.Person(1).Samples.Select(
            each => Math.Abs(upright.Step(each).Score - turned.Step(new(Turn(each.Sample))).Score));

        Assert.That(apart.Max(), Is.LessThan(0.02));
    }
}
