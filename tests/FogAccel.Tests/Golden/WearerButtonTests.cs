using FogAccel.Model.Node;

namespace FogAccel.Tests.Golden;

/// <summary>The button's rules, at 50 samples a second. Times are in seconds.</summary>
public class WearerButtonTests
{
    private static readonly Design Home = Design.Load("home", "trigger.run_s=0", "trigger.hold_s=1");

    [Test]
    public void A_press_during_a_cue_stops_it_at_once_for_four_seconds_and_teaches_no_freeze()
    {
        var worn = Wear(9, frozen: (1, 9), (3, 0.2));

        Assert.That(worn.Cues, Is.EqualTo(new[] { (1.0, 3.0), (7.0, 9.0) }));
        Assert.That(worn.Taught, Is.EqualTo(new[] { Label.NoFreeze }));
    }

    [TestCase(3.9, Label.NoFreeze)]
    [TestCase(5.2, Label.Freeze)]
    public void A_press_just_after_a_cue_dismisses_it_and_a_later_one_calls(double at, Label taught) =>
        Assert.That(Wear(12, frozen: (1, 2), (at, 0.2)).Taught, Is.EqualTo(new[] { taught }));

    [Test]
    public void A_press_at_another_time_starts_a_cue_at_once_and_teaches_a_freeze()
    {
        var worn = Wear(9, frozen: (0, 0), (2, 0.2));

        Assert.That(worn.Cues.Single().Start, Is.EqualTo(2));
        Assert.That(worn.Cues.Single().End, Is.EqualTo(2 + 3 + 1).Within(0.05));
        Assert.That(worn.Taught, Is.EqualTo(new[] { Label.Freeze }));
    }

    [TestCase(1.4, Label.Freeze)]
    [TestCase(1.6, Label.NoFreeze)]
    public void A_press_in_a_cues_first_half_second_is_a_call(double at, Label taught) =>
        Assert.That(Wear(6, frozen: (1, 6), (at, 0.2)).Taught, Is.EqualTo(new[] { taught }));

    [Test]
    public void A_press_late_in_a_cue_only_silences()
    {
        var worn = Wear(11, frozen: (1, 11), (8, 0.2));

        Assert.That(worn.Cues, Is.EqualTo(new[] { (1.0, 8.0) }));
        Assert.That(worn.Taught, Is.Empty);
    }

    [Test]
    public void A_second_press_to_make_sure_does_not_bring_the_cue_back() =>
        Assert.That(Wear(7, frozen: (1, 7), (3, 0.2), (4, 0.2)).Cues, Is.EqualTo(new[] { (1.0, 3.0) }));

    [Test]
    public void A_trembling_hand_makes_one_press()
    {
        var worn = Wear(7, frozen: (1, 7), [.. Enumerable.Range(0, 7).Select(n => (3 + (0.2 * n), 0.08))]);

        Assert.That(worn.Cues, Is.EqualTo(new[] { (1.0, 3.0) }));
        Assert.That(worn.Taught, Is.EqualTo(new[] { Label.NoFreeze }));
        Assert.That(worn.FaultyS, Is.Zero);
    }

    [Test]
    public void A_button_held_down_is_a_fault_that_teaches_nothing_and_leaves_the_node_to_cue()
    {
        var worn = Wear(30, frozen: (1, 20), (3, 20));

        Assert.That(worn.Taught, Is.Empty);
        Assert.That(worn.FaultyS, Is.EqualTo(17 + ButtonTimes.CalmS).Within(0.1));
        Assert.That(worn.Cues[1].Start, Is.EqualTo(7));
    }

    [Test]
    public void A_sock_that_presses_with_each_stride_teaches_nothing_and_soon_changes_no_cue(
        [Values(0.5, 0.9, 1.3, 2)] double stride)
    {
        var presses = Enumerable.Range(0, (int)(60 / stride)).Select(n => (1 + (n * stride), 0.1));

        var worn = Wear(70, frozen: (30, 40), [.. presses]);

        Assert.That(worn.Taught, Is.Empty);
        Assert.That(worn.FaultyS, Is.GreaterThan(50));
        Assert.That(worn.Cues.Where(cue => cue.End > 15), Is.EqualTo(Wear(70, frozen: (30, 40)).Cues));
    }

    [Test]
    public void No_presses_make_a_cue_outlast_its_limit([Range(1, 5)] int seed)
    {
        var random = new Random(seed);
        var presses = Enumerable.Range(0, 60).Select(_ => (600 * random.NextDouble(), 4 * random.NextDouble()));

        var worn = Wear(600, frozen: (100, 500), [.. presses]);

        Assert.That(worn.Cues.Max(cue => cue.End - cue.Start), Is.AtMost(Home.Trigger.LongestS + 1e-9));
    }

    private static Worn Wear(
        double seconds, (double From, double To) frozen, params (double At, double Length)[] presses)
    {
        var button = new WearerButton(Home);
        List<double> edges = [];
        List<Label> taught = [];
        int faulty = 0;
        for (int n = 0; n < seconds * 50; n++)
        {
            double now = n / 50.0;
            var waiting = button.Label;
            bool cue = button.Step(
                now >= frozen.From && now < frozen.To,
                presses.Any(press => now >= press.At && now < press.At + press.Length));
            if (cue != (edges.Count % 2 == 1))
            {
                edges.Add(now);
            }

            if (waiting != Label.Unknown && button is { Label: Label.Unknown, Mode: LearningMode.Button })
            {
                taught.Add(waiting);
            }

            faulty += button.Fault ? 1 : 0;
        }

        var cues = edges.Append(seconds).Chunk(2).Where(pair => pair.Length == 2).Select(pair => (pair[0], pair[1]));
        return new Worn([.. cues], taught, faulty / 50.0);
    }

    private sealed record Worn(List<(double Start, double End)> Cues, List<Label> Taught, double FaultyS);
}
