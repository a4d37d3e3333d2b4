namespace FogAccel.Tests.Recordings;

/// <summary>When a list's rows start and end, and whose they are.</summary>
public sealed class ListTimeTests : ListFolder
{
    private const string Tabular = "Observation id|first\nMedia file(s)\nPlayer #1|clip.mp4\nTime offset (s)|0.0\n\n" +
        "Time|Media file path|Total length|FPS|Subject|Behavior|Behavioral category|Modifier 1|Comment|Status\n";

    private const string Aggregated = "Observation id|Time offset (s)|Coding duration|Media duration (s)|Subject|" +
        "Behavior|Behavioral category|Behavior type|Start (s)|Stop (s)|Duration (s)|Media file name|Comment start\n";

    [TestCase("start,end\n1000,2500\n4000,5000\n")]
    [TestCase("start,end\n50,125\n200,250\n")]
    [TestCase("start frame,end frame\n25,62.5\n100,125\n")]
    [TestCase("FOG||1000|2500|1500|x\nFOG||4000|5000|1000|x\n")]
    public void Times_that_are_not_seconds_are_refused_and_the_hint_reads_them(string list) =>
        Assert.That(AfterHint(list), Is.EqualTo(Both));

    [Test]
    public void Milliseconds_are_in_doubt_even_if_they_would_fit_as_seconds()
    {
        string list = "start,end\n100,400\n";

        Assert.That(
            RefusalOf(list, seconds: 400),
            Does.Contain("in s: 1 episode, 300 s").And.Contain("in ms: 1 episode, 0.3 s"));
        Assert.That(AfterHint(list, seconds: 400), Is.EqualTo("0.1-0.4"));
        Assert.That(Reading(list, new() { EventsUnit = "s" }, seconds: 400), Is.EqualTo("100-400"));
    }

    [Test]
    public void Milliseconds_with_points_between_the_thousands_are_refused() =>
        Assert.That(RefusalOf("start_ms;end_ms\n1.000;2.500\n"), Does.Contain("too short for freezes"));

    [Test]
    public void A_late_list_is_told_of_the_offset_and_not_of_a_unit()
    {
        string list = "start,end\n1001,1002.5\n";

        Assert.That(RefusalOf(list), Does.Contain("--events-offset").And.Not.Contain("--events-unit"));
        Assert.That(Reading(list, new() { EventsOffset = "-1000" }), Is.EqualTo("1-2.5"));
    }

    [TestCase("trial start,trial end,FOG start,FOG end\n0,6,1,2.5\n0,6,4,5\n")]
    [TestCase("task duration,onset,duration\n6,1,1.5\n6,4,1\n")]
    [TestCase("onset,duration,trial end\n1,1.5,6\n4,1,6\n")]
    public void A_trials_times_are_not_the_freezes(string list) => Assert.That(Reading(list), Is.EqualTo(Both));

    [TestCase("start_rater1,end_rater1,start_rater2,end_rater2")]
    [TestCase("Rater A onset (s),Rater A end (s),Rater B onset (s),Rater B end (s)")]
    [TestCase("FOG1 start,FOG1 end,FOG2 start,FOG2 end")]
    public void Episodes_side_by_side_are_refused(string header) =>
        Assert.That(RefusalOf(header + "\n1,2.5,4,5\n"), Does.Contain("Give each episode a row of its own"));

    [TestCase(true)]
    [TestCase(false)]
    public void The_offset_that_BORIS_added_is_announced_and_the_hint_takes_it_off(bool isTabular)
    {
        string list = isTabular
            ? Tabular.Replace("(s)|0.0", "(s)|2.0") + Row(3, "FOG", "START") + Row(4.5, "FOG", "STOP")
            : Aggregated + State("", "FOG", 3, 4.5).Replace("a|0|", "a|2|");

        Assert.That(Reading(list), Is.EqualTo("3-4.5"));
        Assert.That(Reading(list, new() { EventsOffset = "-2" }), Is.EqualTo("1-2.5"));
        Assert.That(Warnings.Single(), Does.Contain("give --events-offset -2."));
    }

    [Test]
    public void BORISs_START_and_STOP_rows_pair_up_around_other_events()
    {
        string list = Tabular + Row(0.5, "walk", "START") + Row(1, "freezing", "START", "left", "hard to see") +
            Row(2, "cue", "POINT") + Row(2.5, "freezing", "STOP", "left") + Row(4, "freezing", "START") +
            Row(5, "freezing", "STOP");

        Assert.That(Reading(list), Is.EqualTo(Both));
        Assert.That(Warnings, Is.Empty);
    }

    [TestCase("Observation id|Observation duration|Time offset (s)|Media duration (s)|Subject|Behavior|" +
        "Behavior type|Time\na|6|0|6|Pat|FOG|START|1\na|6|0|6|Pat|FOG|STOP|2.5\n")]
    [TestCase("Comment start,Comment stop,Behavior,Start (s),Stop (s)\n,,FOG,1,2.5\n")]
    [TestCase("time,type,status\n1,FOG.,START\n2.5,FOG,STOP\n")]
    [TestCase("time,status\n1,Start\n2.5,Stop\n")]
    [TestCase("time (ms),event\n0,walk\n1000,FOG start\n2500,FOG end\n")]
    [TestCase("onset|duration|trial_type\n1|0|freeze_onset\n2|n/a|cue\n2.5|0|freeze_offset\n")]
    public void Other_lists_of_starts_and_stops_pair_up_too(string list) =>
        Assert.That(Reading(list), Is.EqualTo("1-2.5"));

    [TestCase("START", "START", "line 7: this START has no STOP")]
    [TestCase("STOP", "START", "line 7: this STOP has no START")]
    [TestCase("POINT", "POINT", "line 7: this freeze is only a moment")]
    public void A_freeze_without_both_ends_is_refused(string first, string second, string message) =>
        Assert.That(RefusalOf(Tabular + Row(1, "FOG", first) + Row(2, "FOG", second)), Does.Contain(message));

    [Test]
    public void Rows_without_a_focal_subject_are_the_wearers()
    {
        string list = Aggregated + State("No focal subject", "FOG", 1, 2.5) + State("Pat", "turn", 3, 4) +
            State("Pat", "FOG", 4, 5);

        Assert.That(Reading(list), Is.EqualTo(Both));
        Assert.That(Warnings, Is.Empty);
    }

    [Test]
    public void Among_several_subjects_the_wearer_is_named_by_the_recording_or_by_the_hint()
    {
        string others = Aggregated + State("Nurse", "cue", 0, 1) + State("Kim", "FOG", 3, 4);

        Assert.That(Reading(others + State("walk", "FOG", 1, 2.5)), Is.EqualTo("1-2.5"));
        Assert.That(AfterHint(others + State("Pat", "FOG", 1, 2.5)), Is.EqualTo("1-2.5"));
    }

    [Test]
    public void Observations_of_the_recordings_video_are_raters_and_others_are_left_alone()
    {
        string list = Aggregated + State("", "FOG", 1, 2.5, "a", "walk.mp4") + State("", "FOG", 1, 3, "b", "walk.mp4") +
            State("", "FOG", 4, 5, "c", "other.mp4");

        Assert.That(Reading(list), Is.EqualTo("1-2.5, not 2.5-3"));
    }

    [Test]
    public void A_list_of_other_recordings_says_what_to_write_in_it()
    {
        string list = "subject,start,end\nP1,1,2.5\nP2,4,5\n";

        Assert.That(RefusalOf(list), Does.Contain("rows are of P1, P2").And.Contain("write walk in place"));
        Assert.That(Reading(list.Replace("P1", "walk")), Is.EqualTo("1-2.5"));
    }

    private static string Row(double time, string behaviour, string status, string side = "", string comment = "") =>
        $"{time:F3}|clip.mp4|6.000|25.0||{behaviour}||{side}|{comment}|{status}\n";

    private static string State(
        string subject, string behaviour, double start, double stop, string id = "a", string video = "clip.mp4") =>
        $"{id}|0|6|6|{subject}|{behaviour}||STATE|{start}|{stop}|{stop - start}|{video}|\n";
}
