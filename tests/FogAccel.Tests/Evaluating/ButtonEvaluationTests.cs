using System.Text.Json;
using FogAccel.Model.Node;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Tests.Evaluating;

public class ButtonEvaluationTests
{
    private static readonly TrainedModel Home = TrainedModel.Shipped("home");

    // Every bout of trembling is labelled as no freeze, so each draws a false cue.
    private static readonly Recording Trembler = MadeUp.Person(1, seconds: 240).Labelled(Label.NoFreeze);

    [Test]
    public async Task The_command_reports_before_and_after_and_says_that_the_wearer_is_simulated()
    {
        using var scratch = new Scratch();
        scratch.Save(Trembler);
        string[] evaluate = ["evaluate", "data", "--model", "everyday", "--adapt", "button"];

        var json = await scratch.Json([.. evaluate, "--report", "report.html"]);
        var text = await scratch.Run(evaluate);

        Assert.That(
            json.At("data_sets.0.cueing.cued_share").GetDouble(),
            Is.LessThan(json.At("data_sets.0.before.cueing.cued_share").GetDouble()));
        Assert.That(json.At("data_sets.0.button.presses_per_hour").GetDouble(), Is.Positive);
        Assert.That(text.StandardOutput, Does.Contain("simulated"));
        Assert.That(File.ReadAllText(scratch["report.html"]), Does.Contain("simulated").And.Contain("time worn"));
    }

    [Test]
    public async Task A_wearer_who_never_presses_changes_nothing()
    {
        using var scratch = new Scratch();
        scratch.Save(Trembler);

        var json = await scratch.Json("evaluate", "data", "--model", "home", "--adapt", "button", "--presses", "0");

        Assert.That(JsonElement.DeepEquals(json.At("data_sets.0.cueing"), json.At("data_sets.0.before.cueing")));
    }

    [Test]
    public void A_press_that_teaches_nothing_earns_nothing()
    {
        var track = new FeatureTrack(Home.Design, Trembler);
        var model = Home.For(Home.Design.With("button.steps=0"));
        var pressed = new WornNode(model, new PressHabit(), seed: 1);

        var detections = pressed.Wear(track);

        Assert.That(pressed.Dismissals, Is.Positive);
        Assert.That(detections, Is.EqualTo(new WornNode(model, new PressHabit(Share: 0), seed: 1).Wear(track)));
    }

    [Test]
    public void What_a_call_teaches_counts_only_after_its_own_episode()
    {
        const int EpisodeEnds = 20 * 50;
        var missed = MadeUp.Doing(Label.NoFreeze, seconds: 30)
            .Changed((sample, n) => n < EpisodeEnds ? sample with { Label = Label.Freeze } : sample);

        Assert.That(FirstSampleChanged(missed), Is.InRange(EpisodeEnds, EpisodeEnds + 200));
    }

    [Test]
    public void What_a_dismissal_teaches_counts_only_after_its_quiet_time()
    {
        var golden = new GoldenModel(Home);
        int cueStarts = Trembler.Samples.TakeWhile(sample => !golden.Step(sample).Fog).Count();
        int quietEnds = cueStarts + (50 * (2 + 4));

        Assert.That(FirstSampleChanged(Trembler), Is.InRange(quietEnds, quietEnds + 150));
    }

    [TestCase("--presses 0.5", "needs --adapt button")]
    [TestCase("--adapt button --presses 1.5", "shares from 0 to 1")]
    [TestCase("--adapt button --presses 0,5,0,1", "with a decimal point")]
    [TestCase("--adapt button --presses NaN", "shares from 0 to 1")]
    [TestCase("--adapt button --design pardoel", "learn")]
    public async Task What_cannot_be_played_is_refused(string flags, string cause)
    {
        using var scratch = new Scratch();
        scratch.Save(MadeUp.People(2, seconds: 20));

        var result = await scratch.Run(["evaluate", "data", .. flags.Split(' ')]);

        Assert.That(result.StandardError, Does.Contain(cause));
        Assert.That(result.ExitCode, Is.EqualTo(2));
    }

    // At one sample a second. In the labels F is a freeze and ? unknown; in the cues c is a cue.
    [TestCase("..........", ".ccccccc..", 3)]
    [TestCase("......F...", ".ccccccc..", null)]
    [TestCase(".......F..", ".ccccccc..", 3)]
    [TestCase("..?.......", ".ccccccc..", null)]
    [TestCase(".FFFFF....", "..........", 3)]
    [TestCase(".FF.......", "..........", null)]
    [TestCase(".FFFFF....", "..ccccc...", null)]
    public void The_simulated_wearer_dismisses_after_two_seconds_and_calls_after_three(
        string labels, string cues, int? second)
    {
        const int Rate = 50;
        var truth = MadeUp.FromLetters(labels, 1).Samples.SelectMany(each => Enumerable.Repeat(each.Label, Rate));
        var wearer = new SimulatedWearer([.. truth], Rate, new PressHabit(), new Random(1));

        var down = Enumerable.Range(1, (labels.Length * Rate) - 1)
            .Where(n => wearer.Presses(n, cues[(n - 1) / Rate] == 'c')).Select(n => (int?)(n / Rate));

        Assert.That(down.FirstOrDefault(), Is.EqualTo(second));
    }

    // The first sample at which the scored detector answers otherwise than it would without presses
    private static int FirstSampleChanged(Recording recording)
    {
        var track = new FeatureTrack(Home.Design, recording);
        var pressed = new WornNode(Home, new PressHabit(), seed: 1).Wear(track);
        var unpressed = new WornNode(Home, new PressHabit(Share: 0), seed: 1).Wear(track);
        return pressed.Zip(unpressed).TakeWhile(pair => pair.First == pair.Second).Count();
    }
}
