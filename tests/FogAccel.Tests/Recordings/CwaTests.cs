using FogAccel.Recordings.Studies;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>Axivity's .cwa files.</summary>
public sealed class CwaTests : BinaryFolder
{
    private static readonly CwaWriter Ax6 = new(CwaForm.SixAxes);

    [Test, NeedsData]
    public void A_real_AX3_gives_the_values_of_Open_Movements_reader() => AssertReal(
        "ax3_sample.cwa", 58_800, 197.24, [-0.09375, -0.203125, 0.953125], [-0.2859, -0.8862, 0.2007]);

    [Test, NeedsData]
    public void A_real_AX6_gives_the_values_of_Open_Movements_reader() => AssertReal(
        "ax6_sample.cwa", 10_360, 98.41, [-0.518555, -0.023926, -0.077148, -66.2231, -27.2217, 104.7363],
        [0.3242, -0.2603, 0.1087, 1.066, -2.055, 0.088]);

    [Test]
    public void Each_form_is_found_in_a_folder_and_timed_by_its_clock([Values] CwaForm form)
    {
        Save("CWA-DATA.CWA", new CwaWriter(form).Bytes(4925, Motion));

        AssertMoves(Load().Single(), seconds: 50, turns: form == CwaForm.SixAxes);
        Assert.That(Warnings, Is.Empty);
    }

    [Test]
    public void Stamps_in_whole_seconds_time_each_sample_to_within_one([Values] CwaForm form)
    {
        string name = Save("old.cwa", new CwaWriter(form) { HasFractions = false }.Bytes(4925, Motion));
        double start = (CwaWriter.Start - DateTime.UnixEpoch).TotalSeconds;

        var errors = RowsOf(Files[name]).Select((row, sample) => Math.Abs(row[0] - start - sample / 98.5));

        Assert.That(errors.Max(), Is.LessThan(0.01));
        Assert.That(Load().Single().Samples, Has.Length.EqualTo(2500).Within(2));
        Assert.That(Warnings, Is.Empty);
    }

    [Test]
    public void Packed_samples_keep_their_sign_at_each_exponent([Values(1, 3, 7, 15)] int g)
    {
        string name = Save("hard.cwa", new CwaWriter(CwaForm.Packed).Bytes(1, _ => [g, -g, -0.5]));

        Assert.That(RowsOf(Files[name]).Single()[1..], Is.EqualTo(new[] { g, -g, -0.5 }));
    }

    [Test]
    public void The_site_in_the_header_names_the_sensor()
    {
        Save("walk.cwa", (Ax6 with { Notes = "_s=gait&_p=left+ankle&_sc=7" }).Bytes(400, Motion));

        Assert.That(Load().Single().Sensor, Is.EqualTo("left_ankle"));
    }

    [Test]
    public void A_wrong_checksum_is_a_counted_gap_and_moves_no_other_sample()
    {
        byte[] bytes = Ax6.Bytes(2000, Motion);
        var whole = RowsOf(Files[Save("walk.cwa", bytes)]);
        bytes[1024 + 10 * 512 + 100] ^= 1;
        bytes[1024 + 30 * 512 + 15] ^= 1;

        var rows = RowsOf(Files[Save("walk.cwa", bytes)]);

        var expected = whole.Where((_, sample) => sample / 40 is not (10 or 30));
        Assert.That(rows, Is.EqualTo(expected).Within(1e-4));
        Assert.That(Load().Single().Samples.Count(sample => sample.StartsSegment), Is.EqualTo(2));
        Assert.That(Warnings, Has.One.EndsWith("2 damaged blocks, the first at byte 6144, are left out as gaps."));
    }

    [Test]
    public void A_file_cut_short_gives_its_whole_blocks_and_a_warning()
    {
        Save("walk.cwa", Ax6.Bytes(2000, Motion)[..(1024 + 20 * 512 + 77)]);

        AssertMoves(Load().Single(), seconds: 800 / 98.5);
        Assert.That(Warnings.Single(), Does.Contain("it is cut short, 77 bytes into a block."));
    }

    [TestCase(0, 500, "cut short within its header")]
    [TestCase(0, 1100, "no block of it is sound")]
    [TestCase(1, 2048, "does not start with the header")]
    public void A_file_without_a_sound_start_is_refused(int from, int to, string cause) =>
        AssertRefused("walk.cwa", Ax6.Bytes(200, Motion)[from..to], cause);

    [Test]
    public void Random_damage_is_read_or_refused() => AssertSurvives(FileFuzzer.OfCwa(), files: 1000);

    private void AssertReal(string name, int count, double rate, double[] first, double[] means)
    {
        string path = PublicData.Require($"binary/{name}");

        var rows = RowsOf(path);
        var recording = Study.Recording.Read(path, 50, new() { Warn = Warnings.Add });
        using var atOwnRate = RecordingReader.Open(path, sampleRate: null);

        Assert.That((rows.Count, atOwnRate.Read().Count()), Is.EqualTo((count, count)));
        Assert.That((count - 1) / (rows[^1][0] - rows[0][0]), Is.EqualTo(rate).Within(0.01));
        Assert.That(rows[0][1..], Is.EqualTo(first).Within(5e-5));
        Assert.That(means.Select((_, axis) => rows.Average(row => row[axis + 1])), Is.EqualTo(means).Within(5e-4));
        Assert.That(recording.Times[^1], Is.EqualTo(rows[^1][0] - rows[0][0]).Within(0.02));
        Assert.That(Warnings, Has.None.Match("jump|filled|dropped|unit|Hz"));
    }
}
