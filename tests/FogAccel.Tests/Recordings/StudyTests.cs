using FogAccel.Recordings.Options;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class StudyTests : Folder
{
    private const string Toml = StudyFile.FileName;

    [TestCase("folder", "v1 v2 v1")]
    [TestCase("folder:2", "ann ann bob")]
    public void The_subject_may_come_from_a_folder(string flag, string subjects)
    {
        WriteWalks("ann/v1/a.csv", "ann/v2/b.csv", "bob/v1/c.csv");

        Assert.That(SubjectsOf(Load("", new() { Subjects = flag })), Is.EqualTo(subjects));
    }

    [TestCase("Id,Subject,Visit\na,7,1\nb,7,2\nc,9,1\n")]
    [TestCase("Participants\n\npatient;file\n07;data\\a.csv\n7.0;B.CSV\n9;c.csv\n")]
    [TestCase("a\t7\nb\t7\nc\t9\n")]
    public void The_subject_may_come_from_a_table(string table)
    {
        WriteWalks("a.csv", "b.csv", "c.csv");
        var options = new ReadOptions { Subjects = Files.Write("who.csv", table) };

        Assert.That(SubjectsOf(Load("", options)), Is.EqualTo("7 7 9"));
        Assert.That(Warnings, Is.Empty);

        WriteWalks("a.csv", "b.csv", "c.csv", "d.csv");
        Assert.That(
            Refusal(() => Load("", options)), Does.Contain("who.csv: it gives no subject for").And.Contain("d.csv"));
    }

    [TestCase("Id,Visit\na,1\n", "needs the columns")]
    [TestCase("\u0001\u0002\u0003", "binary")]
    [TestCase("file,subject\na,1\na.csv,2\n", "lines 2 and 3")]
    public void A_table_that_gives_no_one_subject_is_refused(string table, string message)
    {
        WriteWalks("data/a.csv");

        Assert.That(
            Refusal(() => Load("data", new() { Subjects = Files.Write("who.csv", table) })),
            Does.Contain("who.csv").And.Contain(message));
    }

    [Test]
    public void Kaggles_files_take_their_subjects_from_its_metadata_or_are_warned_of()
    {
        Files.Write("train/tdcsfog/0a1.csv", Of("tdcsfog"));
        Files.Write("train/tdcsfog/3e5.csv", Join(Split(Of("tdcsfog"))[..200]));

        Assert.That(SubjectsOf(Load("train")), Is.EqualTo("tdcsfog/0a1 tdcsfog/3e5"));
        Assert.That(Warnings.Single(), Does.Contain("each counts as a person").And.Contain("tdcsfog_metadata.csv"));

        Files.Write("tdcsfog_metadata.csv", "Id,Subject,Visit,Test,Medication\n0a1,4dc,3,2,on\n3e5,4dc,4,1,off\n");
        Assert.That(SubjectsOf(Load("train")), Is.EqualTo("tdcsfog/4dc tdcsfog/4dc"));
    }

    [Test]
    public void Two_laboratories_are_read_in_one_run_and_their_namesakes_stay_apart()
    {
        Files.Write("north/S1/a.csv", Table(
            "Uhr,p,q,r,ok", row => $"{row * 20},{Axes(row / 50.0, 500)},{(Frozen(row) == 1 ? "starr" : "geht")}"));
        Files.Write($"north/{Toml}", "name = \"Kiel\"\ncolumns = \"time=Uhr,ax=p,ay=q,az=r,label=ok\"\n" +
            "units = \"2mg,ms\"\nlabels = \"starr=1,geht=0\"\nsubjects = \"folder\"\n");
        Files.Write("south/S1.csv", Table(SixNames, row => Six(row / 100.0)));
        Files.Write("south/rated/S1_events.tsv", "onset\tduration\n0.5\t1\n");
        Files.Write($"south/{Toml}", "rate = 100\nevents = \"rated\"\nevents_offset = 0.5\n");

        var recordings = Load();

        Assert.That(
            recordings.Select(each => (each.DataSetName, each.Subject, Episodes(each))),
            Is.EqualTo([("Kiel", "Kiel/S1", "2-4"), ("south", "south/S1", "1-2")]));
        AssertMoves(recordings[0], 6, turns: false);
        AssertMoves(recordings[1], 3);
        Assert.That(Load($"south/{Toml}", new() { Rate = 50 })[0].Samples, Has.Length.EqualTo(300));
    }

    [TestCase(50, "P1 P1", "taken for one person")]
    [TestCase(100, "a/P1 b/P1", "taken for several people")]
    public void Without_study_files_only_another_form_makes_another_study(double rate, string subjects, string warning)
    {
        Files.Write("a/walk.csv", Table(
            $"{Plain},subject,activity", row => $"{row / 50.0},{Axes(row)},P1,{(row < 100 ? "sit" : "walk")}"));
        Files.Write("b/walk.csv", Table($"{Plain},subject,activity", row => $"{row / rate},{Axes(-row)},P1,"));

        var recordings = Load();

        Assert.That(SubjectsOf(recordings), Is.EqualTo(subjects));
        Assert.That(Warnings.Single(), Does.Contain(warning));
        Assert.That(
            new[] { recordings[0].ActivityAt(99), recordings[0].ActivityAt(100), recordings[1].ActivityAt(0) },
            Is.EqualTo(new[] { "sit", "walk", null }));
    }

    [TestCase("unit = \"g\"", ":2: unit: unknown key")]
    [TestCase("units = \"feet\"", ":2: units: \"feet\" is no unit")]
    [TestCase("columns = \"speed=1\"", ":2: columns: \"speed\" is no role")]
    [TestCase("layout = \"ours\"", ":2: layout: \"ours\" is no layout")]
    [TestCase("rate = \"20\"", ":2: rate: the quotes make \"20\" a text. Write rate = 20.")]
    [TestCase("rate = 1", ":2: rate: 1 is not allowed")]
    [TestCase("events_unit = \"frames\"", ":2: events_unit: \"frames\" is none of")]
    [TestCase("tiers = \"+\"", ":2: tiers: \"+\" is no name")]
    [TestCase("events = \"nowhere\"", ":2: events: there is no")]
    [TestCase("format = 2", ":2: format: 2 needs a newer")]
    public void A_fault_in_a_study_file_is_refused_at_its_line(string line, string message)
    {
        WriteWalks("a.csv");
        Files.Write(Toml, $"# Ours\n{line}\n");

        Assert.That(Refusal(() => Load()), Does.Contain(Toml + message));
    }

    [Test]
    public void A_study_files_number_in_quotes_is_refused_with_the_line_to_write()
    {
        Files.Write("a.csv", Table("ax_g,ay_g,az_g", row => Axes(row / 25.0)));
        Files.Write(Toml, "rate = \"25\"\n");

        Files.Write(Toml, Refusal(() => Load()).Split("Write ")[1].TrimEnd('.'));

        Assert.That(Load().Single().Samples, Has.Length.EqualTo(600).Within(2));
    }

    [Test]
    public async Task Inspect_drafts_a_study_file_that_needs_no_more_flags_and_never_replaces_one()
    {
        Files.Write("data/ann/a.csv", Table(null, row => $"{row * 20},{Six(row / 50.0)}"));
        Files.Write("rated/a_events.tsv", "onset\tduration\n1\t1\n");

        var first = await Files.Run("inspect", "data", "--events", "rated", "--subjects", "folder", "--draft");
        var second = await Files.Run("inspect", "data", "--draft");

        var recording = Load("data").Single();
        Assert.That((first.ExitCode, second.ExitCode), Is.EqualTo((0, 2)));
        Assert.That((recording.Subject, Episodes(recording), Warnings.Count), Is.EqualTo(("ann", "1-2", 0)));
        AssertMoves(recording, 6);
    }

    private static string SubjectsOf(IEnumerable<Recording> recordings) =>
        string.Join(' ', recordings.Select(each => each.Subject));

    private void WriteWalks(params string[] files)
    {
        foreach (var (index, file) in files.Index())
        {
            Files.Write(file, Table(Plain, row => $"{row / 50.0},{Axes(row + index)}"));
        }
    }
}
