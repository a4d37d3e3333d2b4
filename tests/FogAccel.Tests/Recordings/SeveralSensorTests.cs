using FogAccel.Model.Sensors;
using FogAccel.Recordings.Formats;
using FogAccel.Study;

namespace FogAccel.Tests.Recordings;

public class SeveralSensorTests : Folder
{
    private const string Axes = "ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps";

    private static readonly Design Feet = Design.Parse(
        "insoles = { left = [[0, 0], [0, 100]] }\nfeature = [{ kind = 'weight_shifts' }]\nname = 'feet'", "feet");

    private static readonly Design AnkleAndFeet =
        Feet.WithFeatures([Feet.Features[0].Settings, TestDesigns.Tiny.Features[0].Settings]);

    [TestCase("stanford/pt1_visit_24_tbc_walklr_0_trial_2.csv", "ankle_l", "ankle_r")]
    [TestCase("daphnet/S08R01.txt", "trunk", "ankle", "thigh")]
    [NeedsData]
    public void Each_sensor_of_a_public_file_reads_as_it_does_alone(string file, params string[] positions)
    {
        string path = PublicData.Require(file);

        var all = DataSet.LoadFor(Design.Load("accel", "sample_rate=50").OnSensors(positions), [path]).Recordings[0];

        foreach (var (number, position) in positions.Index())
        {
            var alone = Recording.Read(path, 50, new ReadOptions { Sensor = position });
            Assert.That(
                all.Samples.Select(each => LabelledSample.Of(
                    each.Words.AsSpan(6 * number, 6), each.Label, each.StartsSegment)).SequenceEqual(alone.Samples));
        }
    }

    [Test]
    public void What_the_monitor_writes_of_two_sensors_reads_back_count_for_count()
    {
        LabelledSample[] samples = [.. SyntheticWalk.Samples(TestDesigns.TwoAnkles).Take(700)];
        MonitorWriter.WriteFile(Files["both.csv"], samples, 50, TestDesigns.TwoAnkles.SensorSet);

        Assert.That(Read(TestDesigns.TwoAnkles).Single().Samples, Is.EqualTo(samples));
        Assert.That(Warnings, Is.Empty);
    }

    [TestCase("walk1_ankle_r.csv", "walk1_ankle_l.csv", "walk1")]
    [TestCase("P3 RightShank.csv", "P3 LeftShank.csv", "P3")]
    [TestCase("visit/right_ankle.csv", "visit/left_ankle.csv", "visit")]
    public void Files_that_are_named_after_positions_make_one_recording(string right, string left, string subject)
    {
        Ramp(right, from: 0, to: 10);
        Ramp(left, from: 2, to: 12, rate: 100, offset: 100);
        Ramp(left.Replace("ankle_l", "trunk").Replace("LeftShank", "Trunk").Replace("left_ankle", "trunk"), 0, 10);

        var recording = Read(TestDesigns.TwoAnkles).Single();

        Assert.That((recording.Subject, recording.Times[0], recording.Samples.Length), Is.EqualTo((subject, 2, 400)));
        Assert.That(recording.Samples[100].Word(5) * 0.07, Is.EqualTo(40).Within(0.1), "the right at 4 s");
        Assert.That(recording.Samples[100].Word(11) * 0.07, Is.EqualTo(140).Within(0.1), "the left");
        Assert.That(Warnings, Has.One.Contain("2.0 s are left out"));
        Assert.That(Read(TestDesigns.TwoAnkles, left).Single().Samples, Is.EqualTo(recording.Samples), "from either");
    }

    [Test]
    public void A_gap_in_one_sensor_is_a_gap_in_the_recording()
    {
        Ramp("w_ankle_r.csv", 0, 10);
        string[] rows = File.ReadAllLines(Ramp("w_ankle_l.csv", 0, 10));
        File.WriteAllLines(Files["w_ankle_l.csv"], [.. rows[..201], .. rows[301..]]);

        var recording = Read(TestDesigns.TwoAnkles).Single();

        Assert.That(recording.Samples, Has.Length.EqualTo(400));
        Assert.That(
            recording.Times.Where((_, n) => recording.Samples[n].StartsSegment), Is.EqualTo(new[] { 6 }).Within(1e-6));
    }

    [Test]
    public void One_list_of_episodes_labels_a_session_s_files()
    {
        Ramp("w_ankle_r.csv", 0, 10);
        Ramp("w_ankle_l.csv", 0, 10);
        Files.Write("w_events.tsv", "onset\tduration\n3\t2\n");

        Assert.That(Episodes(Read(TestDesigns.TwoAnkles).Single()), Is.EqualTo("3-5"));
    }

    [Test]
    public void A_missing_sensor_is_refused_with_those_that_there_are()
    {
        MonitorWriter.WriteFile(
            Files["both.csv"], SyntheticWalk.Samples(TestDesigns.TwoAnkles).Take(99), 50,
            TestDesigns.TwoAnkles.SensorSet);
        Ramp("apart/w_ankle_r.csv", 0, 5);
        Ramp("apart/w_thigh.csv", 0, 5);
        Ramp("late/w_ankle_r.csv", 0, 5);
        Ramp("late/w_ankle_l.csv", 100, 105);

        Refused(TestDesigns.Tiny.OnSensors("ankle_r", "trunk"), "both.csv", "no sensor at trunk", "ankle_r, ankle_l.");
        Refused(TestDesigns.Tiny.OnSensors("trunk"), "both.csv", "no sensor at trunk", "ankle_r, ankle_l.");
        Refused(TestDesigns.Tiny.OnSensors("ankle_r", "ankle"), "both.csv", "both pick its ankle_r");
        Refused(Feet, "both.csv", "no insoles", "ankle_r, ankle_l.");
        Refused(TestDesigns.TwoAnkles, "apart", "no sensor at ankle_l", "ankle_r, thigh.");
        Refused(TestDesigns.TwoAnkles, "late", "w_ankle_l.csv has no sample in the time");
    }

    [Test]
    public void The_sensor_flag_says_which_of_a_file_s_stands_for_each_of_the_design_s()
    {
        LabelledSample[] samples = [.. SyntheticWalk.Samples(TestDesigns.TwoAnkles).Take(99)];
        MonitorWriter.WriteFile(Files["both.csv"], samples, 50, TestDesigns.TwoAnkles.SensorSet);

        var swapped = Read(TestDesigns.TwoAnkles, options: new ReadOptions { Sensor = "left,right" }).Single();

        Assert.That(swapped.Samples[9].Words, Is.EqualTo(samples[9].Words[6..].Concat(samples[9].Words[..6])));
        Assert.That(
            () => Read(TestDesigns.TwoAnkles, options: new ReadOptions { Sensor = "left" }),
            Throws.Exception.Message.Contain("a sensor for each"));
    }

    [TestCase("time_s,L1,L2,R1,R2", null)]
    [TestCase("time_s,force_left_1 (N),force_left_2 (N),force_right_1 (N),force_right_2 (N)", null)]
    [TestCase("time_s,heel,toe,other heel,other toe", "left=2-3,right=4+5")]
    public void Insoles_are_read_by_name_or_by_flag_and_a_missing_force_is_filled(string header, string? columns)
    {
        Forces("feet.csv", header, n => n == 50 ? "" : $"{n}");

        var samples = Read(Feet, options: new ReadOptions { Columns = columns }).Single().Samples;

        Assert.That(samples[50].Words, Is.EqualTo(new[] { 0, 0, 0, 0, 0, 0, 500, 20, 30, 45 }));
    }

    [Test]
    public void Insoles_join_an_ankle_from_their_own_file_or_from_its_columns()
    {
        string[] ankle = File.ReadAllLines(Ramp("apart/w.csv", 0, 4));
        string[] feet = File.ReadAllLines(Forces("apart/w_insoles.csv", "time_s,L1,L2,R1,R2", n => $"{n}"));
        Files.Write("one.csv", string.Join('\n', ankle.Zip(feet, (first, rest) => first + rest[rest.IndexOf(',')..])));

        var apart = Read(AnkleAndFeet, "apart").Single().Samples;

        Assert.That(apart[50].Words[5..], Is.EqualTo(new[] { 143, 500, 20, 30, 45 }));
        Assert.That(Read(AnkleAndFeet, "one.csv").Single().Samples, Is.EqualTo(apart));
    }

    [Test]
    public void Insoles_that_do_not_suit_the_design_are_refused()
    {
        Forces("feet.csv", "time_s,L1,L2,R1,R2", n => $"{n}");
        Forces("kpa.csv", "time_s,L1 [kPa],L2 [kPa],R1 [kPa],R2 [kPa]", n => $"{n}");

        Refused(TestDesigns.Tiny, "feet.csv", "only insoles");
        Refused(Feet.With("insoles.left=[[0,0],[0,1],[0,2]]"), "feet.csv", "2 force sensors", "has 3");
        Refused(Feet, "kpa.csv", "kPa", "newtons");
    }

    [Test]
    [NeedsData]
    public void The_public_insole_walks_are_known_by_their_totals()
    {
        var design = Design.Load(Path.Combine(Checkout.Root, "examples", "insoles.toml"));

        var walk = DataSet.LoadFor(design, [PublicData.Require("insoles/GaCo01_01.txt")]).Recordings.Single();

        Assert.That((walk.Layout, walk.Subject, walk.Samples.Length), Is.EqualTo(("gaitpdb", "gaitpdb/GACO01", 12119)));
        Assert.That(walk.Samples[0].Words[6..14].Sum(force => force * 0.1), Is.EqualTo(662.2).Within(0.5));
    }

    private IReadOnlyList<Recording> Read(Design design, string path = "", ReadOptions? options = null) =>
        DataSet.LoadFor(design, [Files[path]], (options ?? new()) with { Warn = Warnings.Add }).Recordings;

    private void Refused(Design design, string path, params string[] parts)
    {
        var error = Assert.Throws<FogAccelException>(() => Read(design, path));
        Assert.That(parts.Where(part => !error.Message.Contains(part)), Is.Empty, error.Message);
    }

    // gz is ten times the time, and the offset.
    private string Ramp(string name, int from, int to, int rate = 50, int offset = 0) => Files.Write(
        name, $"time_s,{Axes}\n" + string.Concat(Enumerable.Range(from * rate, (to - from) * rate)
            .Select(n => (double)n / rate).Select(time => $"{time},1,0,0,0,0,{(10 * time) + offset}\n")));

    private string Forces(string name, string header, Func<int, string> heel) => Files.Write(
        name, $"{header}\n" + string.Concat(Enumerable.Range(0, 200).Select(n => $"{n / 50.0},{heel(n)},2,3,4.5\n")));
}
