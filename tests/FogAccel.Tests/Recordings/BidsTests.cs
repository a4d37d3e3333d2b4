using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class BidsTests : Folder
{
    private const string Stem = "sub-07/motion/sub-07_task-turn_tracksys-imu_run-2";
    private const string Channels = $"{Stem}_channels.tsv", Motion = $"{Stem}_motion.tsv", Json = $"{Stem}_motion.json";

    private static readonly ReadOptions Right = new() { Sensor = "right" };

    public BidsTests()
    {
        static IEnumerable<string> Point(string point) =>
            from kind in new[] { ("GYRO", "rad/s"), ("ACCEL", "m/s^2") }
            from axis in "xyz"
            select $"{point}{kind.Item1[0]}{axis}\t{axis}\t{kind.Item1}\t{point}\t{kind.Item2}\t50\tgood\n";
        static string Values(double t) => $"{Rates(t, Radian)},{Axes(t, G)}".Replace(',', '\t');

        Files.Write(Channels, "name\tcomponent\ttype\ttracked_point\tunits\tsampling_frequency\tstatus\n" +
            string.Concat(Point("LeftFoot").Concat(Point("RightFoot"))));
        Files.Write(Motion, Table(null, row => $"{Values(row / 50.0 + 1)}\t{Values(row / 50.0)}"));
        Files.Write(Json, """{ "SamplingFrequency": 50, "SamplingFrequencyEffective": "n/a" }""");
    }

    [TestCase("sub-07_task-turn_run-2")]
    [TestCase("sub-07_task-turn_tracksys-imu_run-2")]
    public void A_data_set_needs_only_the_choice_of_a_sensor(string events)
    {
        Files.Write($"sub-07/motion/{events}_events.tsv", "onset\tduration\ttrial_type\n1\t2\tfreezing\n");

        var recording = Load("", Right).Single();

        AssertMoves(recording, 6);
        Assert.That(recording.Sensors, Is.EqualTo(["left_foot", "right_foot"]));
        Assert.That((recording.Subject, Episodes(recording)), Is.EqualTo(("SUB-07", "1-3")));
        Assert.That(Warnings, Is.Empty);
        AssertMoves(Load("", new() { Sensor = "LeftFoot" })[0], 6, from: 1);
    }

    [Test]
    public void Neither_of_a_pair_is_read_unasked() =>
        Assert.That(Refusal(() => Load()), Does.Contain("--sensor takes left_foot, right_foot."));

    [Test]
    public void Channels_and_rate_may_be_inherited_and_the_measured_rate_wins()
    {
        File.Move(Files[Channels], Files["tracksys-imu_channels.tsv"]);
        Files.Write("tracksys-omc_channels.tsv", "of another system");
        Files.Write("task-turn_motion.json", """{ "SamplingFrequency": 99, "SamplingFrequencyEffective": 49.5 }""");
        File.WriteAllText(Files[Json], """{ "SamplingFrequency": 50 }""");

        Assert.That(Recording.Read(Files[Motion], 49.5, Right).Samples, Has.Length.EqualTo(Rows));
    }

    [Test]
    public void Missing_first_samples_keep_their_time_and_a_latency_channel_shows_a_gap()
    {
        string missing = string.Join('\t', Enumerable.Repeat("n/a", 12));
        File.AppendAllText(Files[Channels], "t\tn/a\tLATENCY\tn/a\ts\t50\tgood\n");
        File.WriteAllLines(Files[Motion], [.. File.ReadAllLines(Files[Motion])
            .Select((line, row) => $"{(row < 20 ? missing : line)}\t{row / 50.0}")
            .Where((_, row) => row is < 100 or >= 150)]);

        var recording = Load("", Right).Single();

        AssertMoves(recording, 4.6);
        Assert.That(recording.Times[0], Is.EqualTo(0.4).Within(1e-9));
    }

    [Test]
    public void The_column_numbers_that_pandas_writes_are_no_sample()
    {
        File.WriteAllLines(
            Files[Motion], [string.Join('\t', Enumerable.Range(0, 12)), .. File.ReadAllLines(Files[Motion])]);

        var recording = Load("", Right).Single();

        AssertMoves(recording, 6);
        Assert.That(recording.Samples, Has.Length.EqualTo(Rows));
    }

    [Test]
    public void A_bad_channel_is_named_and_not_read()
    {
        Edit(Channels, "RightFoot\trad/s\t50\tgood", "RightFoot\trad/s\t50\tbad");

        AssertMoves(Load("", Right).Single(), 6, turns: false);
        Assert.That(Warnings.Single(), Does.Contain("are not read: 7 (RightFootGx)"));
    }

    [TestCase(Channels, "LeftFootGx\tx\tGYRO\tLeftFoot\trad/s\t50\tgood\n", "", "12 columns, but")]
    [TestCase(Channels, "tracked_point", "point", "no column tracked_point")]
    [TestCase(Channels, "Gx\tx", "Gx\tn/a", "line 2: the component")]
    [TestCase(Channels, "LeftFootAx\tx\tACCEL", "acc_x\tx\tACC", "line 5: \"ACC\" is no type")]
    [TestCase(Channels, "m/s^2", "V", "the header gives V")]
    [TestCase(Json, "50", "100", "line 2: it gives 50 Hz, but")]
    [TestCase(Json, "50", "\"fast\"", "SamplingFrequency \"fast\" is no number")]
    [TestCase(Json, "}", "", "not valid JSON")]
    public void Files_that_do_not_agree_are_refused_with_the_cause(string file, string old, string now, string cause)
    {
        Edit(file, old, now);

        Assert.That(Refusal(() => Load("", Right)), Does.Contain(cause));
    }

    [Test]
    public void A_missing_list_of_channels_is_named()
    {
        File.Delete(Files[Channels]);

        Assert.That(Refusal(() => Load(Motion)), Does.Contain("_channels.tsv, and there is none"));
    }

    private void Edit(string file, string old, string now) =>
        File.WriteAllText(Files[file], File.ReadAllText(Files[file]).Replace(old, now));
}
