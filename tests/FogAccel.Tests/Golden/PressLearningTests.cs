using FogAccel.Model.Models;
using FogAccel.Study.Training;
using FogAccel.Tests.Evaluating;
using FogAccel.Tests.Node;

namespace FogAccel.Tests.Golden;

/// <summary>What presses teach the golden model. The synthetic freeze stands in for a false cue's cause.</summary>
public class PressLearningTests
{
    private static readonly TrainedModel Home = TrainedModel.Shipped("home");
    private static readonly LabelledSample[] Walking = Unlabelled(Label.NoFreeze), Trembling = Unlabelled(Label.Freeze);

    [Test]
    public void Nothing_is_learned_between_presses()
    {
        var golden = new GoldenModel(Home);

        Feed(golden, [.. Walking, .. Trembling, .. Walking]);

        Rig.AssertSame(golden.BackEnd.Snapshot(), Home);
    }

    [Test]
    public void A_dismissal_lowers_the_score_of_what_caused_the_cue() =>
        Assert.That(MeanScore(Dismissed(Home), Trembling), Is.LessThan(MeanScore(Home, Trembling)));

    [Test]
    public void A_call_raises_the_score_of_the_seconds_before_it() =>
        Assert.That(MeanScore(Called(Home), Walking), Is.GreaterThan(MeanScore(Home, Walking)));

    [Test]
    public void A_press_that_is_withdrawn_teaches_nothing()
    {
        var golden = new GoldenModel(Home);
        Feed(golden, [.. Walking, Walking[0] with { Label = Label.Freeze }]);

        golden.Step(Walking[0], LearningMode.Off);
        Feed(golden, Walking);

        Rig.AssertSame(golden.BackEnd.Snapshot(), Home);
    }

    [Test]
    public void A_press_after_a_power_cycle_keeps_the_examples_of_an_earlier_one()
    {
        var first = Dismissed(Home);
        int[] taught = [.. Enumerable.Range(0, Home.Anchors.Length).Where(n => first.Anchors[n] != Home.Anchors[n])];

        var second = Called(ModelFile.Parse(ModelFile.Write(first), "saved"));

        Assert.That(taught, Is.Not.Empty);
        Assert.That(taught.Select(n => second.Anchors[n]), Is.EqualTo(taught.Select(n => first.Anchors[n])));
        Assert.That(MeanScore(second, Trembling), Is.LessThan(MeanScore(Called(Home), Trembling)));
    }

    [Test]
    public void No_series_of_presses_and_power_cycles_moves_a_weight_past_the_limit([Values] bool calls)
    {
        var model = Home.For(Home.Design.With("button.rate=1"));
        for (int press = 0; press < 12; press++)
        {
            model = ModelFile.Parse(ModelFile.Write(calls ? Called(model) : Dismissed(model)), "saved");
        }

        double furthest = model.Weights.Zip(Home.Weights).Max(pair => Math.Abs(pair.First - pair.Second));
        Assert.That(Math.ScaleB(furthest, -Home.Design.Formats.WeightFraction), Is.InRange(0.075, 0.09375));
        Assert.That(TaughtSoFar.Of(model).Describe(), Does.Contain("can teach it little more"));
        Assert.That(TaughtSoFar.Of(Home).WeightsMoved, Is.Zero);
    }

    [Test]
    public void Models_pass_freely_between_home_and_everyday()
    {
        var (everyday, taught) = (TrainedModel.Shipped("everyday"), Dismissed(Home));

        Assert.That(ModelFile.Checksum(everyday.For(Home.Design)), Is.EqualTo(ModelFile.Checksum(Home)));
        Assert.That(Home.Design.ModelFingerprint, Is.EqualTo(everyday.Design.ModelFingerprint));
        Assert.That(taught.For(everyday.Design).Weights, Is.EqualTo(taught.Weights).And.Not.EqualTo(Home.Weights));
    }

    [TestCase("everyday", "button.steps=8", "unless node.button is \"wearer\"")]
    [TestCase("home", "network.weight_bits=30", "network.weight_bits")]
    public void Keys_that_do_not_go_with_the_button_are_refused(string preset, string key, string cause) => Assert.That(
        () => Design.Load(preset, key), Throws.TypeOf<FogAccelException>().With.Message.Contains(cause));

    private static LabelledSample[] Unlabelled(Label doing) =>
        [.. MadeUp.Doing(doing, seconds: 4).Labelled(Label.Unknown).Samples];

    private static void Feed(GoldenModel golden, LabelledSample[] samples) =>
        Array.ForEach(samples, sample => golden.Step(sample, LearningMode.Button));

    private static TrainedModel Dismissed(TrainedModel model) => Pressed(model, Trembling, Label.NoFreeze);

    private static TrainedModel Called(TrainedModel model) => Pressed(model, Walking, Label.Freeze);

    private static TrainedModel Pressed(TrainedModel model, LabelledSample[] doing, Label says)
    {
        var golden = new GoldenModel(model);
        Feed(golden, [.. Walking, .. doing, doing[^1] with { Label = says }, .. Walking]);
        return golden.BackEnd.Snapshot();
    }

    private static double MeanScore(TrainedModel model, LabelledSample[] doing)
    {
        var golden = new GoldenModel(model);
        Feed(golden, Walking);
        return doing.Select(sample => golden.Step(sample).Score).ToList().Average();
    }
}
