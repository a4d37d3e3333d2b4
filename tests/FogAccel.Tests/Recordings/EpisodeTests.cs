using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class EpisodeTests : Folder
{
    private const string Bids = "onset\tduration\ttrial_type\n";

    private static readonly string Walk = Table(
        "time,ax_g,ay_g,az_g,label",
        row => $"{new DateTime(2025, 5, 6, 14, 30, 0).AddMilliseconds(20 * row):yyyy-MM-dd HH:mm:ss.fff}," +
            $"{Axes(row)},unread");

    [Test]
    public void A_list_beside_its_recording_replaces_the_labels_and_overlaps_merge()
    {
        Files.Write("walk.csv", Of("monitor"));
        Files.Write("walk_events.tsv", Bids + "4\t1\tfreeze\n1\t1\tfreeze\n1.5\t1\tfreeze\n1.6\t0.1\tfreeze\n");

        var recording = Load().Single();

        Assert.That(Episodes(recording), Is.EqualTo("1-2.5 4-5"));
        Assert.That(recording.HasListedEpisodes);
        Assert.That(recording.Samples.Select(sample => sample.Label), Has.None.EqualTo(Label.Unknown));
        Assert.That(Warnings, Is.Empty);
    }

    [Test]
    public void A_recording_without_a_list_keeps_its_labels_and_is_counted()
    {
        Files.Write("data/a.csv", Of("monitor"));
        Files.Write("data/b.csv", Of("table"));
        Files.Write("lists/a_events.tsv", Bids);

        var recordings = Load("data", new() { Events = Files["lists"] });

        Assert.That(recordings.Select(Episodes), Is.EqualTo(["", "1-2"]));
        Assert.That(Warnings.Single(), Does.Contain("1 of 2").And.Contain("1 without a list kept"));
    }

    [TestCase("1\t1\tfog\n3\t-1\tfog\n", "line 3: the episode ends before it starts")]
    [TestCase("7\t1\tfog\n", "line 2: the episode from 7 to 8 s lies outside")]
    [TestCase("5\t3\tfog\n", "line 2: the episode from 5 to 8 s lies outside")]
    [TestCase("-2\t3\tfog\n", "line 2: the episode from -2 to 1 s lies outside")]
    public void An_impossible_episode_is_refused_with_its_line(string rows, string message)
    {
        Files.Write("walk.csv", Of("monitor"));
        Files.Write("walk_events.tsv", Bids + rows);

        Assert.That(Refusal(() => Load()), Does.Contain($"walk_events.tsv, {message}"));
    }

    [TestCase("start,end\n1,2.5\n4,5\n")]
    [TestCase("Rated by A\n\nid;FoG onset (s);Dauer\n1;1,0;1,5\n2;4;1\nTotal;;2,5\n")]
    [TestCase("start_ms,duration_ms,type\n1000,1500,FOG\n2600,300,no FOG\n4000,1000,Freezing of gait\n")]
    [TestCase("STARTTIME,ENDTIME\nms,ms\n1000,2500\n４０００,5000\n")]
    [TestCase("Subject,Behavior,Start (s),Stop (s)\nNo focal subject,FOG,1,2.5\nNo focal subject,FOG,4,5\n")]
    [TestCase("start,end\n45783.6041782407,45783.6041956018\n45783.604212963,45783.604224537\n")]
    [TestCase("Time (s),Duration (s)\n1,1.5\n4,1\n")]
    [TestCase("start sample,end sample\n50,125\n200,250\n")]
    [TestCase("Id,Init,Completion,Type,Kinetic\nother,9,99,Turn,1\nwalk,1.0,2.5,Turn,1\nwalk,4,5,,\n")]
    [TestCase("file,begin,stop\nother.csv,0,1\nvideos/walk.mp4,0:01.0,0:02.5\n,0:04,0:05\n")]
    [TestCase("subject,start,end\nwalk,1,2.5\nwalk,4,5\n")]
    [TestCase("start,end\n14:30:01,14:30:02.5\n2:30:04 PM,2:30:05 PM\n")]
    [TestCase("start,duration\n06/05/2025 14:30:01,1.5\n2025-05-06T14:30:04,00:00:01\n")]
    [TestCase("start,end\n1746541801,1746541802.5\n1746541804000,1746541805000\n")]
    [TestCase("video_start,start,end\n-10,11,12.5\n14:30:03,1,2\n")]
    [TestCase("FOG\t\t00:00:01.000\t1.0\t00:00:02.500\t2.5\t00:00:01.500\t1.5\ttrembling\n" +
        "FOG\t\t00:00:04.000\t4.0\t00:00:05.000\t5.0\t00:00:01.000\t1.0\t\n")]
    [TestCase("default\t7\t1.0\t2.5\t1.5\tfog\twalk.eaf\ndefault\t7\t4.0\t5.0\t1.0\tfog\twalk.eaf\n")]
    [TestCase("Begin Time - ss.msec\tEnd Time - ss.msec\tTask\tFOG\n0\t6\twalk\t\n1\t2.5\t\tin turn\n4\t5\t\tx\n")]
    [TestCase("Begin Time - msec\tEnd Time - msec\tdefault\n1000\t2500\tfreeze\n4000\t5000\tfreeze\n")]
    [TestCase("1.000000\t2.500000\tfreeze\n4.000000\t5.000000\tfreeze\n")]
    public void Any_table_of_start_with_end_or_duration_gives_the_episodes(string list)
    {
        Files.Write("data/walk.csv", Walk);

        var options = new ReadOptions { Events = Files.Write("rated.txt", list) };

        Assert.That(Episodes(Load("data", options).Single()), Is.EqualTo("1-2.5 4-5"));
        Assert.That(Episodes(Recording.Read(Files["data/walk.csv"], 50, options)), Is.EqualTo("1-2.5 4-5"));
    }

    [Test]
    public void A_list_may_be_a_workbook_or_ELANs_own_file()
    {
        Files.Write("data/a.csv", Walk);
        Files.Write("data/b.csv", Of("monitor"));
        Files.Write("lists/a.eaf", """
            <ANNOTATION_DOCUMENT><TIME_ORDER>
            <TIME_SLOT TIME_SLOT_ID="a" TIME_VALUE="1000"/><TIME_SLOT TIME_SLOT_ID="b" TIME_VALUE="2500"/>
            </TIME_ORDER><TIER TIER_ID="FoG"><ANNOTATION>
            <ALIGNABLE_ANNOTATION TIME_SLOT_REF1="a" TIME_SLOT_REF2="b"><ANNOTATION_VALUE/></ALIGNABLE_ANNOTATION>
            </ANNOTATION></TIER></ANNOTATION_DOCUMENT>
            """);
        File.WriteAllBytes(Files["lists/all.xlsx"], Workbook([["Notes"]], [["file", "start", "end"], ["b", "4", "5"]]));

        Assert.That(Load("data", new() { Events = Files["lists"] }).Select(Episodes), Is.EqualTo(["1-2.5", "4-5"]));
    }

    [TestCase("-10")]
    [TestCase("-0:10")]
    [TestCase("14:29:50")]
    public void The_videos_start_is_added(string offset)
    {
        Files.Write("walk.csv", Walk);
        Files.Write("walk_events.tsv", Bids + "00:00:11\t1.5\tfog\n");

        Assert.That(Episodes(Load("", new() { EventsOffset = offset })[0]), Is.EqualTo("1-2.5"));
    }

    [Test]
    public void Other_events_are_left_out_and_unknown_words_are_asked_about()
    {
        Files.Write("walk.csv", Walk);
        Files.Write("walk_events.tsv", Bids + "1\t1\tfog\n3\t1\tturn\n");
        Assert.That(Episodes(Load()[0]), Is.EqualTo("1-2"));
        Assert.That(Warnings, Is.Empty);

        Files.Write("walk_events.tsv", Bids + "1\t1\ttrembling\n3\t1\tfestination\n");
        Assert.That(Episodes(Load()[0]), Is.EqualTo("1-2"));
        Assert.That(Warnings.Single(), Does.Contain("--labels festination=0 confirms it"));

        Files.Write("walk_events.tsv", Bids + "1\t1\tF\n3\t1\tT\n");
        var mapped = Load("", new() { Labels = "F=1,T=none" })[0];

        Assert.That(Refusal(() => Load()), Does.Contain("line 2").And.Contain("--labels"));
        Assert.That((Episodes(mapped), mapped.Samples[160].Label), Is.EqualTo(("1-2", Label.Unknown)));
    }

    [TestCase("all.csv", "Id,Init,Completion\nother,1,2\n")]
    [TestCase("other_events.tsv", Bids + "1\t1\tfog\n")]
    public void A_list_that_matches_no_recording_is_refused_by_name(string file, string list)
    {
        Files.Write("data/a.csv", Of("table"));
        Files.Write("data/b.csv", Of("monitor"));
        string path = Files.Write($"lists/{file}", list);

        Assert.That(Refusal(() => Load("data", new() { Events = path })), Does.StartWith($"{path}: it matches no"));
        Assert.That(
            Refusal(() => Load("data", new() { Events = Files["lists"] })), Does.Contain("lists: it matches no"));
    }

    [Test]
    public void A_list_replaces_coarse_labels_but_not_what_is_struck_out()
    {
        Files.Write("a.csv", Join(Split(Of("stanford"))[..257]
            .Select((row, line) => line == 0 ? row : [.. row[..^1], "0"])));
        Files.Write("b.csv", Of("defog"));
        Assert.That(Load()[0].HasCoarseLabels);

        Files.Write("a_events.tsv", Bids);
        Files.Write("b_events.tsv", Bids + "0\t1\tfog\n");

        Assert.That((Load()[0].HasCoarseLabels, Episodes(Load()[1])), Is.EqualTo((false, "0.2-1")));
    }
}
