using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public class LayoutTests
{
    [TestCase("daphnet", 64, false, 20)]
    [TestCase("turning", 128, true, 0)]
    [TestCase("stanford", 128, true, 0)]
    [TestCase("tdcsfog", 128, false, 0)]
    [TestCase("defog", 100, false, 20)]
    [TestCase("monitor", 50, true, 20)]
    [TestCase("table", 100, true, 0)]
    public void A_layout_is_read_with_no_flag_and_no_warning(string layout, int rate, bool gyroscope, int unlabelled)
    {
        var (recording, warnings) = Hear(Of(layout), rate);

        Assert.That((recording.Layout, recording.HasGyroscope, warnings), Is.EqualTo((layout, gyroscope, "")));
        Assert.That(recording.Times, Is.EqualTo(Enumerable.Range(0, Rows).Select(row => (double)row / rate)));
        foreach (var (row, (sample, label, _)) in recording.Samples.Index())
        {
            double[] m = Motion((double)row / rate);
            var (forward, sideways) = layout.EndsWith("fog", StringComparison.Ordinal) ? (m[2], m[1]) : (m[1], m[2]);
            double swing = !gyroscope ? 0 : layout == "turning" ? -m[5] : m[5];
            Assert.That(
                new[] { sample.Ax, sample.Ay, sample.Az }.Select(count => count * Sample.GPerCount),
                Is.EqualTo(new[] { m[0], forward, sideways }).Within(0.001));
            Assert.That(sample.Gz * Sample.DegreesPerSecondPerCount, Is.EqualTo(swing).Within(0.05));
            Assert.That(label, Is.EqualTo(row < unlabelled ? Label.Unknown : Label.NoFreeze + (byte)Frozen(row)));
        }
    }

    [TestCase("left")]
    [TestCase("ankle_l")]
    [TestCase("Left Shank")]
    public void Stanfords_left_ankle_is_mirrored_onto_the_right(string sensor)
    {
        var left = Read(Of("stanford"), options: new() { Sensor = sensor });

        Assert.That((left.Sensor, Read(Of("stanford")).Sensor), Is.EqualTo(("ankle_l", "ankle_r")));
        AssertSame(left, Read(Of("stanford")));
    }

    [Test]
    public void Another_sensor_can_be_chosen_and_an_absent_one_lists_the_choices()
    {
        var trunk = Read(Of("daphnet"), 64, new() { Sensor = "trunk" });

        Assert.That(trunk.Samples[0].Sample.Ax * Sample.GPerCount, Is.EqualTo(Motion(2)[0]).Within(0.001));
        Assert.That(
            Refusal(Of("daphnet"), new() { Sensor = "wrist" }), Does.Contain("--sensor takes ankle, thigh, trunk"));
    }

    [TestCase("time,ankle_x,ankle_y,ankle_z,thigh_x,thigh_y,thigh_z,trunk_x,trunk_y,trunk_z,annotation")]
    [TestCase("ms,A_F,A_V,A_L,L_F,L_V,L_L,T_F,T_V,T_L,state")]
    [TestCase("V1,V2,V3,V4,V5,V6,V7,V8,V9,V10,V11")]
    [TestCase("0,1,2,3,4,5,6,7,8,9,10")]
    [TestCase("Time,ankle horiz fwd,ankle vert,ankle lateral,upper leg fwd,upper leg vert,upper leg lat,c,d,e,y")]
    public void Daphnet_is_known_under_an_added_header(string header) =>
        AssertSame(Read($"{header}\n{Join(Split(Of("daphnet")))}"), Read(Of("daphnet")));

    [TestCase("")]
    [TestCase("time,ax,ay,az,label\n")]
    public void Daphnets_ankle_alone_is_read_aloud_and_credited_only_with_the_flag(string header)
    {
        var (recording, warnings) = Hear(header + Join(Split(Of("daphnet")).Select(row => row[..4].Append(row[10]))));

        AssertSame(recording, Read(Of("daphnet")));
        Assert.That(recording.Layout, Is.EqualTo("table"));
        Assert.That(warnings, Does.Contain("--layout daphnet"));
    }

    [Test]
    public void A_logger_that_looks_like_daphnet_keeps_its_labels_and_is_told_of_the_doubt()
    {
        string text =
            Table("time_ms,ax_mg,ay_mg,az_mg,label", row => $"{row * 1000 / 64},{Axes(row, 1000)},{Frozen(row)}");

        var (recording, warnings) = Hear(text, 64);

        Assert.That(recording.Samples[100].Label, Is.EqualTo(Label.Freeze));
        Assert.That(warnings, Does.Contain("--layout daphnet"));
        Assert.That(Hear(text, 64, new() { Units = "0/1" }).Warnings, Is.Empty);
        Assert.That(Read(text, 64, new() { Units = "0/1/2" }).Samples[100].Label, Is.EqualTo(Label.NoFreeze));
    }

    [TestCase("turning", new[] { 0 })]
    [TestCase("turning", new[] { 1 })]
    [TestCase("turning", new[] { 0, 1 })]
    [TestCase("stanford", new[] { 0, 1, 2, 3, 4, 5, 6, 7 })]
    [TestCase("stanford", new[] { 8, 9, 10, 11, 12, 13 })]
    [TestCase("tdcsfog", new[] { 0 })]
    [TestCase("monitor", new[] { 7, 8, 9 })]
    public void A_layout_is_known_with_columns_dropped(string layout, int[] dropped)
    {
        var recording =
            Read(Join(Split(Of(layout)).Select(row => row.Where((_, column) => !dropped.Contains(column)))));

        Assert.That(recording.Layout, Is.EqualTo(layout));
        AssertSame(recording, Read(Of(layout)));
    }

    [TestCase("tdcsfog")]
    [TestCase("defog")]
    public void Kaggles_unlabelled_files_are_told_apart_by_gravity(string layout) =>
        Assert.That(Read(Join(Split(Of(layout)).Select(row => row[..4]))).Layout, Is.EqualTo(layout));

    [Test]
    public void Turning_without_its_header_is_read_only_as_the_user_says()
    {
        string text = Join(Split(Of("turning")).Skip(1));

        Assert.That(Refusal(text), Does.Contain("--layout turning").And.Contain("--layout table"));
        AssertSame(Read(text, options: new() { Layout = "turning" }), Read(Of("turning")));
        Assert.That(Read(text, options: new() { Layout = "table" }).Layout, Is.EqualTo("table"));
    }

    [Test]
    public void A_turning_file_without_labels_is_standing_only_if_the_leg_is_still()
    {
        var rows = Split(Of("turning")).Select(row => row[..8]).ToArray();
        var still = Read(Join([rows[0], .. rows.Skip(1).Select(row => row[..2].Concat(rows[1][2..]))]));

        Assert.That((still.IsQuietStanding, Read(Join(rows)).IsQuietStanding), Is.EqualTo((true, false)));
        Assert.That(still.Samples.Select(sample => sample.Label), Is.All.EqualTo(Label.Unknown));
    }

    [Test]
    public void A_detectors_decisions_are_not_taken_for_labels() => Assert.That(
        Read(Join(Split(Of("monitor")).Select(row => row[..10]))).Samples.Select(sample => sample.Label),
        Is.All.EqualTo(Label.Unknown));

    [TestCase(256, true)]
    [TestCase(255, false)]
    public void Stanfords_labels_are_coarse_when_they_change_only_between_blocks(int firstFrozen, bool coarse)
    {
        var rows =
            Split(Of("stanford")).Select((row, line) => line == 0 ? row : [.. row[..^1], $"{line > firstFrozen}"]);

        Assert.That(Read(Join(rows)).HasCoarseLabels, Is.EqualTo(coarse));
    }

    [TestCase("daphnet", "S02R01.txt", "daphnet/S02")]
    [TestCase("turning", "sub02_3.txt", "turning/SUB02")]
    [TestCase("stanford", "renamed.csv", "stanford/3")]
    [TestCase("table", "renamed.csv", "Zoë")]
    [TestCase("monitor", "monday walk.csv", "monday walk")]
    public void The_subject_comes_from_a_column_or_else_the_file_name(string layout, string file, string subject)
    {
        using var scratch = new Scratch();

        Assert.That(Recording.Read(scratch.Write(file, Of(layout)), 50).Subject, Is.EqualTo(subject));
    }
}
