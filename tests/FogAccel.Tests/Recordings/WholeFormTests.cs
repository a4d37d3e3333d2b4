using System.Text.Json.Nodes;
using FogAccel.Recordings.Options;
using FogAccel.Study;
using FogAccel.Study.Training;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>A published layout's signs, place, subjects and credit go only to a table known to have it.</summary>
public sealed class WholeFormTests : Folder
{
    [TestCase("SI", 100)]
    [TestCase("SI", 128)]
    [TestCase("V", 100)]
    [TestCase("V", 128)]
    public void Axes_named_after_the_body_are_anyones(string up, double rate)
    {
        string Three(string sensor, string unit) =>
            $"{sensor} {up} [{unit}],{sensor} AP [{unit}],{sensor} ML [{unit}]";
        var recording = Read(Table(
            $"Time [s],{Three("ACC", "g")},{Three("GYR", "deg/s")},Walking,label",
            row => $"{row / rate},{Six(row / rate)},1,0"));

        AssertMoves(recording, Rows / rate);
        Assert.That((recording.Layout, recording.Sensor, recording.Subject), Is.EqualTo(("table", "ankle", "walk")));
        Assert.That(Episodes(recording), Is.Empty);
        Assert.That(Credits.For([recording]), Is.Empty);
    }

    [TestCase("turning")]
    [TestCase("stanford")]
    public void A_copy_at_another_rate_is_a_plain_table_until_the_flag_says_otherwise(string layout)
    {
        string halved = Join(Split(Of(layout)).Where((_, line) => line == 0 || line % 2 == 1));
        var units = new ReadOptions { Units = layout == "stanford" ? "m/s2,rad/s" : null };

        var (plain, warnings) = Hear(halved, 64, units);
        var (stated, none) = Hear(halved, 64, new() { Layout = layout });

        Assert.That((plain.Layout, stated.Layout, none), Is.EqualTo(("table", layout, "")));
        Assert.That(warnings, Does.Contain("its rate is not 128 Hz").And.Contain($"--layout {layout}"));
        Assert.That(stated.Samples[5].Sample, Is.EqualTo(Read(Of(layout), 128).Samples[10].Sample));
        Assert.That(stated.Samples[5].Sample, Is.Not.EqualTo(plain.Samples[5].Sample));
        Assert.That((Credits.For([plain]).Count, Credits.For([stated]).Count), Is.EqualTo((0, 1)));
    }

    [TestCase(1, 2, null)]
    [TestCase(0.01, 1, null)]
    [TestCase(10, 1, null)]
    [TestCase(0.01, 2, "defog")]
    public void A_copy_of_Kaggles_keeps_its_duration_whether_its_time_counts_or_is_a_clock(
        double tick, int every, string? layout)
    {
        var rows = Split(Of("defog"));
        var kept = rows.Skip(1).Select((row, at) => row.Skip(1).Prepend($"{at * tick}"))
            .Where((_, at) => at % every == 0);

        var recording = Read(Join([rows[0], .. kept]), options: new() { Layout = layout });

        Assert.That((recording.Layout, recording.Samples.Length), Is.EqualTo(("defog", 150)));
    }

    [Test]
    public void Kaggles_axes_beside_a_clock_of_4_ms_are_anyones()
    {
        var recording = Read(Table("Time,AccV,AccAP,AccML", row => $"{4 * row},{Axes(row / 250.0)}"));

        AssertMoves(recording, Rows / 250.0, turns: false);
        Assert.That((recording.Layout, recording.Sensor), Is.EqualTo(("table", "ankle")));
    }

    [Test]
    public void A_copy_without_a_header_that_is_not_known_has_its_unread_columns_named()
    {
        string halved = Join(Split(Of("daphnet")).Where((_, line) => line % 2 == 0));

        Assert.That(Hear(halved, 32).Warnings, Does.Contain("These are not read: 5, 6, 7, 8, 9, 10, 11."));
    }

    [Test]
    public void A_study_file_can_say_that_a_table_has_no_published_layout()
    {
        Files.Write("ours.txt", Of("turning"));
        Files.Write(StudyFile.FileName, "layout = \"table\"\n");

        AssertMoves(Load().Single(), Rows / 128.0);
        Assert.That(Load("", new() { Layout = "turning" })[0].Subject, Is.EqualTo("turning/ours"));
        Assert.That(Warnings, Is.Empty);
    }

    [TestCase("hugadb", 0.017, "H03", "sitting", "HuGaDB")]
    [TestCase("elsewhere", 0.017, "H03", "sitting", "HuGaDB")]
    [TestCase("stroke", 0.01, "M03", "treadmill_walking", "Walking after a stroke")]
    [TestCase("hugadb", 0.02, "H03", "sitting", null)]
    [TestCase("hugadb", 0.017, "Ann", "sitting", null)]
    [TestCase("stroke", 0.01, "P03", "treadmill_walking", null)]
    public void The_daily_sets_are_credited_by_their_form_and_not_their_folder(
        string folder, double step, string subject, string activity, string? credit)
    {
        Files.Write($"{folder}/a.csv", Table(
            $"time_s,{SixNames},activity,fog,subject",
            row => $"{row * step:F3},{Six(row * step)},{activity},0,{subject}"));

        var recording = Load().Single();

        Assert.That(Credits.For([recording]).SingleOrDefault()?.Split(':')[0], Is.EqualTo(credit));
        Assert.That((recording.Layout, recording.Subject), Is.EqualTo(("monitor", subject)));
    }

    [Test]
    public async Task Inspect_shows_each_sign_that_was_changed()
    {
        Files.Write("a.csv", Of("stanford"));

        var text = await Files.Run("inspect", "a.csv", "--sensor", "left");
        var json = JsonNode.Parse((await Files.Run("inspect", "a.csv", "--json")).StandardOutput);

        Assert.That(text.StandardOutput, Does.Contain("signs     ax, ay, gx, gz reversed"));
        Assert.That(json["recordings"][0]["reversed_axes"].ToJsonString(), Is.EqualTo("[\"ax\"]"));
    }
}
