using FogAccel.Model.Node;

namespace FogAccel.Tests.Golden;

public class TriggerTests
{
    // A run of 3, a hold of 2, at most 20, and a rest of 4.
    [TestCase("##.##.##.", ".........")]
    [TestCase("###......", "..##.....")]
    [TestCase("###.#.#....", "..######...")]
    [TestCase("###..#######", "..##......##")]
    [TestCase("##############################", "..####################......##")]
    public void A_run_starts_a_cue_which_is_held_limited_and_followed_by_a_rest(string decisions, string cues)
    {
        var trigger = new Trigger(TestDesigns.EveryModule.With(
            "sample_rate=20", "trigger.run_s=0.15", "trigger.hold_s=0.1", "trigger.longest_s=1", "trigger.rest_s=0.2"));

        Assert.That(string.Concat(decisions.Select(fog => trigger.Step(fog == '#') ? '#' : '.')), Is.EqualTo(cues));
    }
}
