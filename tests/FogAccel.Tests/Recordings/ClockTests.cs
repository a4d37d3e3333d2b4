using FogAccel.Model.Sensors;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class ClockTests
{
    [TestCase(256)]
    [TestCase(65_536)]
    [TestCase(10_000)]
    public void A_packet_counter_wraps_and_shows_what_was_lost(int size)
    {
        static int Packet(int row) => row + (row >= 20 ? 2 : 0) + (row >= 200 ? 50 : 0);
        string text = Table(
            $"Sample rate: 50\nPacketCounter,{SixNames}",
            row => $"{(size - 100 + Packet(row)) % size},{Six(Packet(row) / 50.0)}");

        var (recording, warnings) = Hear(text);

        Assert.That(warnings, Does.EndWith("1 jump in time, 2 rows filled."));
        Assert.That(recording.Times[^1], Is.EqualTo(351 / 50.0).Within(1e-9));
    }

    [TestCase("time_ms", 20, 65_536)]
    [TestCase("time_us", 20_000, 4_294_967_296)]
    [TestCase("time_s", 0.02, 4294.967296)]
    public void A_clock_wraps(string name, double step, double size) => AssertMoves(
        Read(Table(
            $"{name},{SixNames}",
            row => $"{(size + (row - (step > 1 ? 150 : 150.25)) * step) % size},{Six(row / 50.0)}")),
        6);

    [Test]
    public void A_clock_that_starts_again_is_no_wrap() => Assert.That(
        Refusal(Table($"time_ms,{SixNames}", row => $"{row % 150 * 20},{Six(row / 50.0)}")),
        Does.Contain("line 152").And.Contain("trial=COLUMN").And.Not.Contain("sort"));

    [TestCase("time_s", 1, 0.001, 2)]
    [TestCase("time_s", 1, 0.001, 6)]
    [TestCase("time_s", 1, 0.0002, 25)]
    [TestCase("time", 1e3, 0.001, 5)]
    [TestCase("time", 1e6, 0.00005, 5)]
    public void Rows_stamped_in_bursts_are_spread_at_the_sensors_rate(
        string name, double scale, double write, int burst)
    {
        var random = new Random(burst);
        double[] late = [.. Enumerable.Range(0, 6000).Select(_ => 0.004 * random.NextDouble())];
        string text = Table(
            $"{name},{SixNames}",
            row => $"{(row / burst * burst / 100.0 + late[row / burst] + row % burst * write) * scale}," +
                $"{Six(row / 100.0)}",
            6000);

        var (recording, warnings) = Hear(text);

        AssertMoves(recording, 60);
        Assert.That(warnings, Does.Not.Contain("filled").And.Not.Contain("left out"));
        Assert.That(Hear(text, 50, new() { Rate = 100 }).Warnings, Is.Empty);
    }

    [Test]
    public void A_pause_between_bursts_is_a_gap_and_a_counter_shows_the_short_ones()
    {
        static int Packet(int row) => row + (row >= 100 ? 5 : 0) + (row >= 400 ? 200 : 0);
        string text = Table(
            $"time_s,seq,{SixNames}",
            row => $"{Packet(row) / 5 * 0.05 + row % 5 * 0.001},{Packet(row) % 256},{Six(Packet(row) / 100.0)}", 800);

        var (recording, warnings) = Hear(text, 100);

        Assert.That(warnings, Does.EndWith("1 jump in time, 5 rows filled."));
        Assert.That(recording.Times[^1], Is.EqualTo(10.04).Within(1e-6));
    }

    [TestCase("timestamp", 655.36)]
    [TestCase("time", 200)]
    [TestCase("time", 0.01)]
    [TestCase("time [ticks]", 20)]
    [TestCase("packet number", 3)]
    public void A_guessed_unit_never_beats_the_given_rate(string name, double step) => AssertMoves(
        Read(Table($"{name},{SixNames}", row => $"{row * step:F2},{Six(row / 50.0)}"), options: new() { Rate = 50 }),
        6);

    [Test]
    public void A_tick_may_be_given_as_a_fraction() => AssertMoves(
        Read(Table($"time,{SixNames}", row => $"{row * 512},{Six(row / 64.0)}"), options: new() { Units = "1/32768s" }),
        300 / 64.0);

    [TestCase("# Sampling frequency (Hz): 50")]
    [TestCase("Sample Rate:,50,Hz")]
    [TestCase("Sampling interval: 20 ms")]
    [TestCase("fs = 50\nLow-pass filter frequency: 20 Hz")]
    [TestCase("Magnetometer rate 20 Hz\nAccelerometer rate 50.0Hz")]
    public void A_rate_in_the_preamble_needs_no_flag(string preamble) =>
        AssertMoves(Read(Table($"{preamble}\n{SixNames}", row => Six(row / 50.0))), 6);

    [Test]
    public void Evidence_that_disagrees_is_told_of()
    {
        string stated = Table($"Rate: 100 Hz\ntime_s,{SixNames}", row => $"{row / 50.0},{Six(row / 50.0)}");
        string counted =
            Table($"time_s,packet,{SixNames}", row => $"{row / 50.0},{row + row / 100 * 7},{Six(row / 50.0)}");

        AssertMoves(Read(stated), 6);
        Assert.That(Hear(stated).Warnings, Does.Contain("it states 100 Hz, but its time gives 50 Hz"));
        Assert.That(Hear(counted).Warnings, Does.Contain("skips 14 rows, but the time does not"));
    }

    [Test]
    public void A_gyroscope_with_its_own_time_column_is_joined_on_it() => AssertMoves(
        Read(Table(
            "time_s,ax_g,ay_g,az_g,time_s,gx_dps,gy_dps,gz_dps",
            row => $"{(row < 300 ? $"{row / 50.0},{Axes(row / 50.0)}" : ",,,")}," +
                $"{row / 100.0},{Rates(row / 100.0)}",
            600)),
        6);

    [TestCase(100, 2, "each part is taken for a segment")]
    [TestCase(170, 0, "are joined as if no time had passed")]
    public void Empty_rows_part_captures_that_have_no_time(int every, int jumps, string warning)
    {
        string text = Table(SixNames, row => (row > 0 && row % every == 0 ? "\n" : "") + Six(row / 50.0));

        var (recording, warnings) = Hear(text, 50, new ReadOptions { Rate = 50 });

        Assert.That(recording.Samples.Count(sample => sample.StartsSegment), Is.EqualTo(jumps));
        Assert.That(warnings, Does.Contain(warning));
    }
}
