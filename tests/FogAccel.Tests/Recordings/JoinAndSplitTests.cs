using System.IO.Compression;
using System.Text;
using FogAccel.Cli;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class JoinAndSplitTests : Folder
{
    private const long Epoch = 1_746_541_800_000;

    [TestCase(50, 100, 0)]
    [TestCase(100, 50, 0)]
    [TestCase(50, 50, -1.007)]
    [TestCase(100, 200, -0.5)]
    public void Two_files_are_joined_on_their_clocks(double rate, double gyroscopeRate, double lag)
    {
        WritePair(rate, gyroscopeRate, lag);

        var recording = Load().Single();

        AssertMoves(recording, 6);
        AssertSame(Recording.Read(recording.Path, 50), recording);
        Assert.That((recording.Subject, Warnings.Count), Is.EqualTo(("walk", 0)));
    }

    [Test]
    public void Rows_before_the_gyroscope_started_are_left_out_and_files_that_never_meet_are_refused()
    {
        WritePair(50, 50, lag: 2);
        AssertMoves(Load().Single(), 4);

        WritePair(50, 50, lag: 60);
        Assert.That(
            Refusal(() => Load()),
            Does.Contain("Accelerometer_50Hz.csv and").And.Contain("Gyroscope_50Hz.csv do not overlap in time"));
        AssertMoves(Load("walk_Accelerometer_50Hz.csv", new() { Columns = "gx=none" })[0], 6, turns: false);
        Assert.That(
            Refusal(() => DataOptions.RefuseOverwrite(
                Files["walk_Gyroscope_50Hz.csv"], Files["walk_Accelerometer_50Hz.csv"])),
            Does.Contain("also an input"));
    }

    [Test]
    public void A_phones_folder_is_one_recording_and_its_other_files_are_passed_over()
    {
        void Write(string name, Func<double, string> values) => Files.Write($"monday/{name}.csv", Table(
            "time,seconds_elapsed,z,y,x",
            row => $"{(Epoch + 10 * row) * 1_000_000},{row / 100.0}," +
                $"{string.Join(',', values(row / 100.0).Split(',').Reverse())}"));
        Write("TotalAcceleration", t => Axes(t, G));
        Write("Accelerometer", t => Rates(t, 0.01));
        Write("AccelerometerUncalibrated", t => Axes(t + 1, G));
        Write("Gyroscope", t => Rates(t, Radian));
        Write("GyroscopeUncalibrated", t => Rates(t + 1, Radian));
        Write("Gravity", _ => "9.8,0,0");
        Files.Write(
            "monday/Metadata.csv", "version,device name,recording time,sampleRateMs\n3,Pixel,2025-05-06,10|10\n");
        Files.Write("monday/Annotation.csv", "");

        var recording = Load().Single();

        AssertMoves(recording, 3);
        AssertSame(Recording.Read(Files["monday"], 50), recording);
        Assert.That(recording.Subject, Is.EqualTo("monday"));
        Assert.That(Warnings, Has.Count.EqualTo(6).And.All.Contain("passed over"));
    }

    [TestCase("Device name", 1)]
    [TestCase("Device name", 5000)]
    [TestCase("Gerät", 1)]
    [TestCase("side", 10)]
    public void A_table_of_two_devices_offers_each_as_a_sensor(string column, int run)
    {
        string text = Table($"time_s,{column},{SixNames}", row =>
        {
            int device = row / run % 2;
            double t = (row / (2 * run) * run + row % run) / 50.0;
            return $"{t},{(device == 0 ? "left" : "right")},{Six(t + device)}";
        }, 10_000);

        Assert.That(Read(text).Sensors, Is.EqualTo(["left", "right"]));
        AssertMoves(Read(text), 100, from: 1);
        AssertMoves(Read(text, options: new() { Sensor = "L" }), 100);
    }

    [Test]
    public void A_column_that_describes_the_moment_splits_nothing() => AssertMoves(
        Read(Table(
            $"time_s,side,{SixNames}", row => $"{row / 50.0},{(row / 15 % 2 == 0 ? 'L' : 'R')},{Six(row / 50.0)}")),
        6);

    [Test]
    public void Two_devices_that_no_column_tells_apart_are_warned_of() => Assert.That(
        Hear(Table($"time_s,{SixNames}", row => $"{row / 100.0},{Six(row / 100.0 + row % 2 * 0.4)}")).Warnings,
        Does.Contain("alternate between two sensors"));

    [Test]
    public void An_accelerometer_and_a_gyroscope_may_take_turns_in_one_table() => AssertMoves(
        Read(Table("time_s,sensor,x,y,z", row => row % 2 == 0
            ? $"{row / 100.0},gyro,{Rates(row / 100.0)}"
            : $"{row / 100.0},accel,{Axes(row / 100.0)}", 600)), 6, from: 0.01);

    [TestCase(5000)]
    [TestCase(1)]
    public void A_table_of_several_subjects_gives_a_recording_for_each(int run)
    {
        string path = Files.Write("all.csv", Table($"time_s,{SixNames},subject", row =>
        {
            int subject = row / run % 3;
            double t = (row / (3 * run) * run + row % run) / 50.0;
            return $"{t},{Six(t + subject)},P{subject}";
        }, 15_000));

        var recordings = Load();

        Assert.That(recordings.Select(each => each.Subject), Is.EqualTo(["P0", "P1", "P2"]));
        AssertMoves(recordings[2], 100, from: 2);
        var chosen = Recording.Read(path, 50, Following(Refusal(() => Recording.Read(path, 50))));
        AssertSame(chosen, recordings.Single(each => each.Subject == chosen.Subject));
    }

    [Test]
    public void Time_may_start_again_with_a_new_trial_and_a_subject_may_lack_the_sensor()
    {
        Files.Write("all.csv", Table($"time_s,{SixNames},subjectID,taskID", row =>
            $"{row % 100 / 50.0},{(row is >= 200 and < 300 ? ",,,,," : Six(row / 50.0))}," +
            $"{row / 100 * 2 / 3},{row / 100}", 400));

        var recordings = Load();

        Assert.That(recordings.Select(each => each.Subject), Is.EqualTo(["0", "0", "2"]));
        AssertMoves(recordings[1], 2, from: 2);
        Assert.That(Warnings.Single(), Does.Contain("subject 1 has no row"));
    }

    [Test]
    public void A_gzipped_table_reads_the_same_and_a_cut_one_is_refused()
    {
        byte[] packed = Gzip(Of("monitor"));
        File.WriteAllBytes(Files["walk.csv.gz"], packed);

        AssertSame(Load().Single(), Read(Of("monitor")));
        Assert.That(Load()[0].Subject, Is.EqualTo("walk"));
        Assert.That(Refusal(() => Read(packed[..^900])), Does.Contain("damaged or cut short"));
    }

    [Test]
    public void A_gzip_bomb_is_refused_in_little_memory()
    {
        byte[] member = Gzip(string.Concat(Enumerable.Repeat("0,1,0,0\n", 1 << 20)));
        File.WriteAllBytes(Files["bomb.csv.gz"], [.. Enumerable.Repeat(member, 400).SelectMany(bytes => bytes)]);

        long before = GC.GetAllocatedBytesForCurrentThread();
        string message = Refusal(() => Recording.Read(Files["bomb.csv.gz"], 50));

        Assert.That(GC.GetAllocatedBytesForCurrentThread() - before, Is.LessThan(2_000_000));
        Assert.That(message, Does.Contain("2,048 MB and 200 times its packed size"));
    }

    private static byte[] Gzip(string text)
    {
        using var bytes = new MemoryStream();
        using (var gzip = new GZipStream(bytes, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return bytes.ToArray();
    }

    // Each file's elapsed time starts at its own first row, so only the epoch can join them.
    private void WritePair(double rate, double gyroscopeRate, double lag)
    {
        string Times(double from, double t) => $"{Epoch + 1000 * (from + t):F1},{t}";
        Files.Write($"walk_Accelerometer_{rate}Hz.csv", Table(
            "epoch (ms),elapsed (s),x-axis (g),y-axis (g),z-axis (g)",
            row => $"{Times(0, row / rate)},{Axes(row / rate)}", (int)(6 * rate)));
        Files.Write($"walk_Gyroscope_{gyroscopeRate}Hz.csv", Table(
            "epoch (ms),elapsed (s),x-axis (deg/s),y-axis (deg/s),z-axis (deg/s)",
            row => $"{Times(lag, row / gyroscopeRate)},{Rates(lag + row / gyroscopeRate)}", (int)(8 * gyroscopeRate)));
    }
}
