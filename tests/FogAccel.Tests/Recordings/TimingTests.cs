using FogAccel.Model.Sensors;
using FogAccel.Recordings.Studies;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public class TimingTests
{
    [TestCase(128, 50, 15)]
    [TestCase(64, 50, 8)]
    [TestCase(102.4, 64, 3)]
    [TestCase(25, 64, 7)]
    [TestCase(1000, 50, 3)]
    public void Resampling_keeps_a_tones_size_and_phase(double from, double to, double hertz)
    {
        var recording = Read(Tone(from, hertz), to);

        Assert.That(recording.Times, Is.EqualTo(recording.Times.Select((_, index) => index / to)).Within(1e-9));
        Assert.That(
            Inner(recording).Max(each => Math.Abs(each.G - double.SinPi(2 * hertz * each.Time))), Is.LessThan(0.004));
    }

    [TestCase(27)]
    [TestCase(45)]
    public void A_tone_that_would_alias_is_removed(double hertz) =>
        Assert.That(Inner(Read(Tone(128, hertz))).Max(each => Math.Abs(each.G)), Is.LessThan(0.0005));

    [Test]
    public void Labels_keep_their_times()
    {
        var recording = Read(Of("turning"));

        var frozen = recording.Times.Where((_, index) => recording.Samples[index].Label == Label.Freeze).ToArray();
        Assert.That((frozen[0], frozen[^1]), Is.EqualTo((0.8, 1.56)));
    }

    [TestCase(0.001)]
    [TestCase(0.009)]
    public void Jitter_changes_no_sample(double seconds)
    {
        var random = new Random(1);
        string text = Table(Plain, row => $"{row / 50.0 + seconds * (2 * random.NextDouble() - 1)},{Axes(row)}", 6000);

        Assert.That(
            Read(text).Samples.SequenceEqual(Read(Table(Plain, row => $"{row / 50.0},{Axes(row)}", 6000)).Samples));
    }

    [Test]
    public void A_few_rounded_times_still_give_a_whole_rate()
    {
        using var scratch = new Scratch();
        string path = scratch.Write("short.csv", Table(Plain, row => $"{row / 212.0:F6},1,0,0", 17));

        using var reader = RecordingReader.Open(path, sampleRate: null);
        Assert.That(reader.Sensor.Rate, Is.EqualTo(212));
    }

    [TestCase(5)]
    [TestCase(50)]
    public void Rows_that_share_a_coarse_time_are_spread_out(int burst)
    {
        var (recording, warnings) = Hear(Table(Plain, row => $"{row / burst * burst / 50.0},{Axes(row)}", 3000));

        Assert.That((recording.Samples.Length, warnings), Is.EqualTo((3000, "")));
        Assert.That(recording.Times[^1], Is.EqualTo(59.98).Within(0.02));
    }

    [Test]
    public void Times_follow_a_clock_that_drifts()
    {
        static double Time(int row) => row / 50.0 + Math.Max(0, row - 5000) * 0.0001;

        var (recording, warnings) = Hear(Table(Plain, row => $"{Time(row)},1,0,0", 10_000));

        Assert.That(recording.Times[^1], Is.EqualTo(Time(9999)).Within(0.002));
        Assert.That(warnings, Is.Empty);
    }

    [TestCase("")]
    [TestCase("{0},NaN,0,0")]
    [TestCase("{0},,,")]
    [TestCase(",#N/A,0,0")]
    public void A_short_gap_is_bridged_and_counted(string gap)
    {
        var (recording, warnings) = Hear(Ramp(gap, 12));

        AssertSame(recording, Read(Ramp(gap, 0)));
        Assert.That(warnings, Does.EndWith("12 rows filled."));
    }

    [Test]
    public void Many_lost_rows_are_not_taken_for_a_lower_rate()
    {
        var (recording, warnings) = Hear(Join(Split(Ramp("", 0)).Where((_, line) => line % 10 is not (3 or 4 or 7))));

        AssertSame(recording, Read(Ramp("", 0)));
        Assert.That(warnings, Does.EndWith("90 rows filled."));
    }

    [TestCase("", "1 jump in time.")]
    [TestCase("{0},NaN,0,0", "1 jump in time, 13 rows left out.")]
    public void A_long_gap_starts_a_segment(string gap, string warning)
    {
        var (recording, warnings) = Hear(Ramp(gap, 13));

        Assert.That(recording.Samples.Index().Where(each => each.Item.StartsSegment).Select(each => each.Index),
            Is.EqualTo([100]));
        Assert.That((recording.Times[99], recording.Times[100]), Is.EqualTo((1.98, 2.26)));
        Assert.That(warnings, Does.EndWith(warning));
    }

    [TestCase(10)]
    [TestCase(1.7e9)]
    public void The_filter_does_not_reach_across_a_jump(double seconds)
    {
        var recording =
            Read(Table(Plain, row => row < 128 ? $"{row / 128.0},1,0,0" : $"{seconds + row / 128.0},-1,0,0", 256));

        Assert.That(recording.Samples.Select(each => (int)each.Sample.Ax),
            Is.EqualTo(Enumerable.Range(0, 100).Select(index => index < 50 ? 4098 : -4098)));
        Assert.That(recording.Times[50], Is.EqualTo(seconds + 1));
    }

    [Test]
    public void A_repeated_row_is_left_out()
    {
        var rows = Split(Of("turning"));

        var (recording, warnings) = Hear(Join([.. rows[..50], .. rows[49..]]));

        AssertSame(recording, Read(Of("turning")));
        Assert.That(warnings, Does.EndWith("1 row left out."));
    }

    [Test]
    public void Values_past_the_range_are_clipped_and_counted()
    {
        var (recording, warnings) = Hear(Table(Plain, row => $"{row / 50.0},{(row == 7 ? "30,-1e300" : "1,0")},0"));

        Assert.That(recording.Samples[7].Sample, Is.EqualTo(new Sample(short.MaxValue, short.MinValue, 0, 0, 0, 0)));
        Assert.That(warnings, Does.Contain("2 values clipped"));
    }

    [Test]
    public void Streaming_allocates_nothing_per_row()
    {
        using var scratch = new Scratch();
        using var reader = RecordingReader.Open(
            scratch.Write("long.csv", Table(Plain, row => $"{row / 64.0},1,0,0", 64_000)), 50);

        long before = GC.GetAllocatedBytesForCurrentThread();
        int samples = reader.Read().Count();

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(500_000));
        Assert.That(samples, Is.EqualTo(50_000));
    }

    private static string Tone(double rate, double hertz) =>
        Table(Plain, row => $"{row / rate},1,{double.SinPi(2 * hertz * row / rate)},0", (int)(4 * rate));

    private static IEnumerable<(double Time, double G)> Inner(Recording recording) => recording.Times
        .Zip(recording.Samples, (time, sample) => (time, sample.Sample.Ay * Sample.GPerCount))
        .Where(each => each.time is > 1 and < 3);

    private static string Ramp(string gap, int length) => Table(Plain, row => row >= 100 && row < 100 + length
        ? string.Format(gap, row / 50.0)
        : $"{row / 50.0},{(4000 + row) * Sample.GPerCount},0,0");
}
