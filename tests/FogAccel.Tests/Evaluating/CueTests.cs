using FogAccel.Recordings.Samples;
using FogAccel.Study;
using FogAccel.Study.Detecting;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;

namespace FogAccel.Tests.Evaluating;

public class CueTests
{
    [Test]
    public void Episodes_are_caught_or_missed_and_a_cue_that_touches_none_is_false()
    {
        var tally = Tally(
            "..FFFFF.....FFF......FF..FF..........",
            ".....CCCC.............CCCCCC...CCC...");

        Assert.That((tally.Episodes, tally.Caught, tally.AlreadyCued), Is.EqualTo((4, 3, 1)));
        Assert.That(tally.Delays, Is.EqualTo(new[] { 3 / 50.0, 1 / 50.0 }));
        Assert.That((tally.Cues, tally.FalseCues), Is.EqualTo((3, 1)));
        Assert.That(tally.FalseCuesPerHour, Is.EqualTo(3600 / (37 / 50.0)).Within(1e-9));
        Assert.That((tally.UnfrozenCuedS, tally.UnfrozenS), Is.EqualTo((8 / 50.0, 25 / 50.0)));
    }

    [Test]
    public void A_design_that_predicts_may_cue_before_onset()
    {
        const string Labels = "......FFF..........FFF...";
        const string Cues = "....CC........CC.........";

        var (detecting, predicting) = (Tally(Labels, Cues), Tally(Labels, Cues, "training.pre_onset_s=0.06"));

        Assert.That((detecting.Caught, detecting.FalseCues), Is.EqualTo((0, 2)));
        Assert.That((predicting.Caught, predicting.CuedBeforeOnset, predicting.FalseCues), Is.EqualTo((1, 1, 1)));
        Assert.That(predicting.MedianDelayS, Is.EqualTo(-2 / 50.0));
    }

    [Test]
    public void Merged_freezes_are_one_episode()
    {
        var tally = Tally(
            "..FF..FF.....FF..",
            "......C..........",
            "training.merge_gap_s=0.06");

        Assert.That((tally.Episodes, tally.Caught, tally.MedianDelayS), Is.EqualTo((2, 1, 4 / 50.0)));
    }

    [Test]
    public void Unlabelled_time_gives_no_false_cue_and_no_onset()
    {
        var tally = Tally(
            "..?????FFF..",
            "...CC...CC..");

        Assert.That((tally.Caught, tally.FalseCues), Is.EqualTo((1, 0)));
        Assert.That(tally.MedianDelayS, Is.Null);
    }

    [Test]
    public void A_replay_gives_the_scores_and_cues_of_detect()
    {
        var recording = MadeUp.Person(1).Changed((sample, n) => sample with { StartsSegment = n == 700 });
        var model = Trainer.Train(MadeUp.Design, [MadeUp.Person(2)]);

        var replay = new Replay(model, new FeatureTrack(model.Design, recording).Whole);

        var rows = Detector.Run(model, recording.Samples.Select(sample => new TimedSample(0, sample))).ToList();
        Assert.That(replay.Detections, Is.EqualTo(rows.Select(row => row.Detection)));
        Assert.That(replay.Cues, Is.EqualTo(rows.Select(row => row.Cue)).And.Contain(true));
    }

    // A lead-in fills the first window, so that every letter is judged.
    internal static CueTally Tally(string labels, string cues, params string[] settings)
    {
        var design = MadeUp.Design.With(settings);
        string leadIn = new('.', design.LongestWindow - 1);
        var track = new FeatureTrack(design, MadeUp.FromLetters(leadIn + labels, design.SampleRate));
        return new CueScorer(track.Whole, design.Training).Tally([.. (leadIn + cues).Select(letter => letter == 'C')]);
    }
}
