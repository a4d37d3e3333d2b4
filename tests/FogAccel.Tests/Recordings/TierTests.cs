using System.Text.Json.Nodes;

namespace FogAccel.Tests.Recordings;

/// <summary>Which rows of a list are freezes.</summary>
public sealed class TierTests : ListFolder
{
    private const string Elan = "Begin Time - ss.msec|End Time - ss.msec|";
    private const string Long = "Begin Time - ss.msec|End Time - ss.msec|Tier|Annotation\n";

    [TestCase(Elan + "task|FoG_Type\n0|6|FOG_Parcours|\n1|2.5||Akinesia \n4|5||Festination\n", Both)]
    [TestCase(Elan + "task|FoG_Type\n0|6|FOG_Parcours|\n", "")]
    [TestCase(Elan + "Trial|FOG\n0|3|1|\n3|6|2|\n1|2.5||x\n4|5||x\n", Both)]
    [TestCase(Elan + "Notes|FOG\n0|1|freezing|\n1|2.5||x\n3|4|a stop, not freezing|\n4|5||x\n", Both)]
    [TestCase(Elan + "Sync|FOG_Type\n0.2|0.4|FOG |\n1|2.5||Trembling\n4|5||Shuffling\n", Both)]
    [TestCase(Elan + "FOG_Trigger|FOG_Type\n1|2.5|FOG_Turn|Trembling\n4|5||Shuffling\n", Both)]
    [TestCase(Long + "1|2.5|FOG|1\n4|5|FOG|2\n", Both)]
    [TestCase(Elan + "FOG\n1|2.5|\n4|5|\n", Both)]
    [TestCase(Long + "1|2.5|Trembling|\n4|5|Akinesia|\n3|4|Turning|\n", Both)]
    [TestCase(Long + "0|6|Trial|1\n1|2.5|Gait|FOG\n3|4|Gait|turn\n4|5|Gait|freezing of gait\n", Both)]
    [TestCase("synchronisation||00:00:00.200|200|00:00:00.400|400|FOG\n" +
        "FOG_Type||00:00:01.000|1000|00:00:02.500|2500|Trembling \n" +
        "FOG_Type||00:00:04.000|4000|00:00:05.000|5000|Shuffling\n", Both)]
    [TestCase("start,end,type,comment\n1,2.5,FOG,\n3,4,stop,like freezing\n4,5,FOG,no FOG before\n", Both)]
    [TestCase("start,end,side,notes\n1,2.5,left,trembling\n4,5,right,\n", Both)]
    [TestCase("start,end,Verhalten\n0,1,Gehen\n1,2.5,FOG\n4,5,FOG\n", Both)]
    [TestCase("start,end,label\n0,1,0\n1,2.5,1\n4,5,1\n", Both)]
    [TestCase("start,end,FoG\n0,1,\n1,2.5,yes\n3,4,?\n4,5,yes\n", Both + ", not 3-4")]
    [TestCase("FoG start,FoG end,type\n1,2.5,turn\n4,5,doorway\n", Both)]
    [TestCase("onset|duration|trial_type|value\n0|1|walk|1\n1|1.5|freezing|2\n4|1|freezing|2\n", Both)]
    [TestCase("onset|duration|trial_type\n1|1.5|FOG\n3|n/a|n/a\n4|1|FOG\n", Both)]
    [TestCase("start,end,FOG_Type\n0,1,none\n1,2.5,trembling\n3,4,normal walking\n4,5,akinesia\n", Both)]
    [TestCase(Long + "1|2.5|FOG_Type|Trembling\n3|4|FOG_Type|voluntary stop\n4|5|FOG_Type|x\n", Both)]
    [TestCase(Elan + "FOG_Trigger|FOG_Type\n1|2.5|none|Trembling\n4|5|walking|Shuffling\n", Both)]
    [TestCase(Long + "0|1|FOG|nFOG\n1|2.5|FOG|FOG\n3|4|FOG|FOG-\n4|5|FOG|FOG+\n", Both)]
    [TestCase("start,end,where\n1,2.5,door\n4,5,turn\n", Both)]
    public void Only_a_tier_of_freezes_or_a_whole_word_in_the_types_makes_an_episode(string list, string reading)
    {
        Assert.That(Reading(list), Is.EqualTo(reading));
        Assert.That(Warnings, Is.Empty);
    }

    [TestCase(Long + "1|2.5|FOG_agreed_Type|Trembling\n3|4|FOG_disagreed_Type|Shuffling\n")]
    [TestCase(Long + "1|2.5|FOG_rater1|\n3|4|FOG_rater1|\n1|2.5|FOG_rater2|\n")]
    [TestCase("start,end,Rater 1,Rater 2\n1,2.5,1,1\n3,4,0,1\n")]
    [TestCase("rater,start,end\nAB,1,2.5\n,3,4\nCD,1,2.5\n")]
    [TestCase("start,end,type,agreement\n1,2.5,FOG,agreed\n3,4,FOG,disagreed\n")]
    [TestCase("start,end,certainty\n1,2.5,sure\n3,4,unsure\n")]
    public void Time_on_which_raters_disagree_is_unlabelled(string list) =>
        Assert.That(Reading(list), Is.EqualTo("1-2.5, not 3-4"));

    [Test]
    public void A_rater_who_saw_no_freeze_disagrees() =>
        Assert.That(Reading(Long + "1|2|rater 1|FOG\n1|2|rater 2|turn\n"), Is.EqualTo(", not 1-2"));

    [TestCase(Long + "1|3|Ann|FOG\n1|2.5|Bo|FOG\n", "1-2.5, not 2.5-3")]
    [TestCase(Long + "1|2.5|FOG_Ann|x\n1|3|FOG_Bob|x\n", "1-2.5, not 2.5-3")]
    [TestCase(Long + "1|2.5|FOG_Turns|x\n4|5|FOG_Doors|x\n", Both)]
    [TestCase(Long + "1|2.5|FOG_Ann|x\n4|5|FOG_Ann|x\n", Both)]
    [TestCase(Long + "1|2.5|FOG_Type|x\n4|5|FOG_Trigger|x\n", Both)]
    [TestCase(Long + "0|3|FOG_rater1|\n1|4|FOG_rater2|\n1|2.5|FOG_consensus|\n", "1-2.5")]
    [TestCase(Long + "0|6|FOG_Walkway|a\n1|2.5|FOG|\n4|5|FOG|\n", Both)]
    [TestCase(Long + "0|6|task|FOG_Parcours\n0.2|0.4|sync|FOG\n", "")]
    [TestCase(Elan + "Camera|FOG_Type\n0.2|0.4|FOG|\n", "")]
    [TestCase(Elan + "task|FOG\n0|6||\n1|2.5||x\n", "1-2.5")]
    [TestCase("Begin Time|End Time|Tier|Annotation\n1000|3000|Ann|FOG\n1000|2500|Bo|FOG\n", "1-2.5, not 2.5-3")]
    [TestCase("start,end,type\n0,6,FOG_Course\n1,2.5,FOG\n3,4,possible FOG\n4,5,FOG_turn\n", Both + ", not 3-4")]
    [TestCase("start|end|type\n1|2.5|FOG, $ \"door\" left\n3|4|walk\n4|5|FOG!\n", Both)]
    [TestCase("start,end,type\n1,2.5,FOG\n3,4,turn\n0,1,\n4,5,FOG\n", Both)]
    [TestCase("start,end,FOG type,notes\n1,2.5,trembling,\n4,5,,hard to see\n", Both)]
    [TestCase("start,end,fog\n1,2.5,FOG\n3,4,walk\n4,5,FOG\n", Both)]
    [TestCase("start,end,notes\n1,2.5,\n3,4,not freezing\n4,5,long\n", Both)]
    [TestCase("start,end,Blockade\n1,2.5,1\n3,4,0\n4,5,1\n", Both)]
    [TestCase("start,end,task,event\n0,6,TUG,\n1,2.5,TUG,freeze\n4,5,TUG,freeze\n", Both)]
    [TestCase("start,end,type\n0,1,FOG-free\n1,2.5,FOG\n3,4,says freezing is worse at home\n4,5,FOG\n", Both)]
    [TestCase("start,end,fog\n0,1,0\n1,2.5,1\n4,5,2\n", Both)]
    [TestCase("start,end,type\n1,2.5,walk\n3,4,turn\n", "")]
    [TestCase("onset|duration|condition\n0|1|walk\n1|1.5|FOG\n4|1|FOG\n", Both)]
    [TestCase("start,end,comment\n0,1,walking\n1,2.5,FOG\n3,4,\n4,5,FOG\n", Both)]
    [TestCase("start,end,severity\n0,1,0\n1,2.5,3\n4,5,1\n", Both)]
    [TestCase("start,end,code\n0,1,2\n1,2.5,1\n4,5,1\n", Both)]
    [TestCase("start,end,Ort\n1,2.5,Flur\n4,5,Treppe\n", Both)]
    [TestCase(Long + "0|1|FOG|walking\n1|2.5|FOG|trembling\n4|5|FOG|akinesia\n", Both)]
    [TestCase(Long + "1|2.5|FOG_L|x\n4|5|FOG_R|x\n", Both)]
    public void What_is_in_doubt_is_refused_and_the_hint_reads_it(string list, string reading) =>
        Assert.That(AfterHint(list), Is.EqualTo(reading));

    [TestCase(Long + "1|2.5|Clap|FOG\n0|6|task|TUG\n")]
    [TestCase(Elan + "Clap|task\n1|2.5|FOG|\n0|6||TUG\n")]
    public void The_bare_word_in_a_tier_of_unknown_name_is_asked_about_and_either_answer_works(string list)
    {
        var hint = Following(RefusalOf(list));

        Assert.That(Reading(list, new() { Tiers = hint.Tiers }), Is.EqualTo("1-2.5"));
        Assert.That(Reading(list, new() { Labels = hint.Labels }), Is.Empty);
        Assert.That(RefusalOf(list, new() { Labels = "*=0" }), Does.Contain("Clap: 1 episode, 1.5 s"));
    }

    [TestCase("start,end,type\n1,2.5,trembling\n4,5,\n")]
    [TestCase("start,end,FOG type\n1,2.5,turn\n4,5,\n")]
    public void Among_forms_of_freezing_a_row_without_one_is_a_freeze_with_a_warning(string list)
    {
        Assert.That(Reading(list), Is.EqualTo(Both));
        Assert.That(Reading(list, Following(Warnings.Single())), Is.EqualTo("1-2.5"));
    }

    [Test]
    public void A_row_without_a_type_that_holds_a_freeze_is_asked_about() =>
        Assert.That(RefusalOf("start,end,type\n0,6,\n1,2.5,trembling\n"), Does.Contain("empty in type"));

    [Test]
    public void Festination_is_left_out_with_a_warning()
    {
        Assert.That(Reading("start,end,type\n1,2.5,FOG\n3,4,turn\n4,5,festination\n"), Is.EqualTo("1-2.5"));
        Assert.That(Warnings.Single(), Does.Contain("--labels festination=0 confirms it"));
    }

    [Test]
    public void A_refusal_shows_each_candidate_with_its_count_and_seconds() => Assert.That(
        RefusalOf(Long + "1|3|Ann|FOG\n4|5|Ann|FOG\n1|2.5|Bo|FOG\n"),
        Does.Contain("Ann: 2 episodes, 3 s").And.Contain("Bo: 1 episode, 1.5 s").And.Contain("--tiers Ann,Bo"));

    [TestCase("ann", "1-3")]
    [TestCase("Ann+Bo", "1-4")]
    [TestCase("Ann, Bo", "2-3, not 1-2, not 3-4")]
    public void Tiers_are_chosen_joined_or_compared(string tiers, string reading) => Assert.That(
        Reading(Long + "1|3|Ann|FOG\n2|4|Bo|FOG\n4|5|Bo|turn\n", new() { Tiers = tiers }), Is.EqualTo(reading));

    [Test]
    public void A_misspelt_tier_is_refused_but_an_export_may_lack_an_empty_one()
    {
        string list = Long + "1|2.5|FOG_Type|x\n";
        string refusal = RefusalOf(list, new() { Tiers = "FOG_Typ" });

        Assert.That(Reading(list, Following(refusal)), Is.EqualTo("1-2.5"));
        Assert.That(Reading(Long + "0|6|task|FOG\n", new() { Tiers = "FOG_Type" }), Is.Empty);
        Assert.That(Warnings.Single(), Does.Contain("FOG_Type, which is taken to be empty"));
    }

    [Test]
    public void A_hint_keeps_the_words_that_were_given()
    {
        string list = "start,end,type\n1,2.5,Blockade\n4,5,FOG_door\n";

        Assert.That(Reading(list, Following(RefusalOf(list, new() { Labels = "Blockade=1" }))), Is.EqualTo(Both));
    }

    [Test]
    public void In_ELANs_own_file_a_dependent_tier_has_its_parents_times_and_an_empty_one_counts()
    {
        static string Aligned(string id, int from, int to, string value) =>
            $"<ANNOTATION><ALIGNABLE_ANNOTATION ANNOTATION_ID='{id}' TIME_SLOT_REF1='t{from}' TIME_SLOT_REF2='t{to}'>" +
            $"<ANNOTATION_VALUE>{value}</ANNOTATION_VALUE></ALIGNABLE_ANNOTATION></ANNOTATION>";
        static string Document(string freezes) => "<ANNOTATION_DOCUMENT><TIME_ORDER>" +
            string.Concat(Enumerable.Range(0, 7).Select(s => $"<TIME_SLOT TIME_SLOT_ID='t{s}' TIME_VALUE='{s}000'/>")) +
            $"</TIME_ORDER><TIER TIER_ID='Run'>{Aligned("a", 0, 6, "1")}</TIER>" +
            $"<TIER TIER_ID='Stops'>{Aligned("b", 1, 2, "")}{Aligned("c", 4, 5, "")}</TIER>" +
            $"<TIER TIER_ID='FOG_Type' PARENT_REF='Stops'>{freezes}</TIER></ANNOTATION_DOCUMENT>";

        string dependent = "<ANNOTATION><REF_ANNOTATION ANNOTATION_ID='d' ANNOTATION_REF='c'>" +
            "<ANNOTATION_VALUE>Akinesia</ANNOTATION_VALUE></REF_ANNOTATION></ANNOTATION>";

        Assert.That(Reading(Document(dependent)), Is.EqualTo("4-5"));
        Assert.That(Reading(Document("")), Is.Empty);
    }

    [Test]
    public async Task Inspect_says_which_rows_made_the_episodes_and_drafts_the_flags_as_keys()
    {
        string list = "start,end,tier,annotation\n0,6000,task,TUG\n1000,3000,Ann,FOG\n1000,2500,Bo,trembling\n";
        Reading(list, new() { Tiers = "Ann,Bo", EventsUnit = "ms" });
        File.Move(Files["rated.txt"], Files["data/walk_events.tsv"]);

        var text = await Files.Run("inspect", "data", "--tiers", "Ann,Bo", "--events-unit", "ms", "--draft");
        var json = await Files.Run("inspect", "data", "--json");

        Assert.That(text.StandardOutput, Does.Contain("freezes   1 row of Ann: FOG (line 3)")
            .And.Contain("left out  1 row of task: TUG (line 2)").And.Contain("raters    Ann, Bo"));
        var file = JsonNode.Parse(json.StandardOutput)!["recordings"]![0]!;
        Assert.That(
            file["episode_rows"]![1]!.ToJsonString(),
            Is.EqualTo("""{"use":"freeze","tier":"Bo","values":["trembling"],"rows":1,"lines":[4]}"""));
        Assert.That((double)file["labels"]!["unlabelled_seconds"]!, Is.EqualTo(0.5));
    }
}
