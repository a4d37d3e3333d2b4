using FogAccel.Model.Designs;
using FogAccel.Study.Training;
using FogAccel.Tests.Evaluating;

namespace FogAccel.Tests.Training;

public class TargetTests
{
    [TestCase("...FF..F?.", 0, 0, "...FF..F?.", TestName = "By_default_the_target_is_the_labels")]
    [TestCase("....FF....F.", 2, 0, "..FFFF..FFF.", TestName = "A_freeze_starts_early_and_ends_on_time")]
    [TestCase(".F...?.F", 2, 0, "FF...?FF", TestName = "An_early_start_stops_at_the_first_or_an_unlabelled_sample")]
    [TestCase("..F..F...F..", 0, 3, "..FFFF...F..", TestName = "Only_a_gap_shorter_than_the_limit_is_closed")]
    [TestCase("F.?.F.|.F", 0, 9, "F.?.F...F", TestName = "Nothing_merges_across_unlabelled_time_or_a_jump")]
    [TestCase("...|F", 3, 0, "...FF", TestName = "An_early_start_does_not_cross_a_jump")]
    [TestCase("..F..F....F", 1, 3, ".FFFFF...FF", TestName = "Merging_and_an_early_start_combine")]
    public void The_target_is(string labels, double preOnset, double mergeGap, string expected)
    {
        var settings = new TrainingSettings { PreOnsetS = preOnset, MergeGapS = mergeGap };

        var targets = Target.Of(MadeUp.FromLetters(labels, sampleRate: 1), settings);

        Assert.That(targets, Is.EqualTo(MadeUp.FromLetters(expected, 1).Samples.Select(sample => sample.Label)));
    }
}
