using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>No gravity, column or row is dropped or rescaled without a word.</summary>
public sealed class NothingLostTests : Folder
{
    [Test]
    public void A_phones_gravity_file_is_added_to_its_accelerometers()
    {
        // What is left comes to about 1 m/s2, as gravity does in g.
        WritePhone("Accelerometer", t => Apart(t, G, 0.9));
        WritePhone("Gyroscope", t => Rates(t, Radian));
        Assert.That(Load().Single().Samples.Max(each => each.Sample.Ax) * Sample.GPerCount, Is.LessThan(0.5));
        Assert.That(Warnings.Single(), Does.Contain("without gravity: in m/s2"));

        Warnings.Clear();
        WritePhone("Gravity", _ => $"{0.9 * G},0,0");
        AssertMoves(Load().Single(), 6);
        Assert.That(Warnings.Single(), Does.EndWith("added back from Gravity.csv."));
    }

    [Test]
    public void Beside_a_file_of_gravity_no_apps_acceleration_is_taken_for_g_by_its_size()
    {
        Files.Write("Accelerometer.csv", Table("time_s,x,y,z", row => $"{row / 50.0},{Apart(row / 50.0, 1, 0)}"));
        Files.Write("Gravity.csv", Table("time_s,x,y,z", row => $"{row / 50.0},0,0,{G}"));

        Assert.That(Refusal(() => Load()), Does.Contain("its size cannot show one"));
        Assert.That(Load("", new() { Units = "m/s2" })[0].Samples[0].Sample.Az, Is.EqualTo(4098).Within(1));
    }

    [Test]
    public void The_name_of_an_index_under_a_header_of_two_rows_is_no_sample() => AssertMoves(
        Read(Table($",{Three("left")},{Three("right")}\n,{Three("acc_#_g")},{Three("acc_#_g")}\ntime,,,,,,",
            row => $"{row / 50.0},{Axes(row / 50.0 + 1)},{Axes(row / 50.0)}")),
        6,
        turns: false);

    [TestCase("userAcceleration.#", 1, "gravity.#", 1)]
    [TestCase("Linear Acceleration # (m/s^2)", G, "Gravity # (m/s^2)", G)]
    [TestCase("acceleration_# [mg]", 1000, "gravity_#", G)]
    [TestCase("motionUserAcceleration#(G)", 1, "motionGravity#(G)", 1)]
    public void Gravity_in_other_columns_is_added_back(string free, double scale, string gravity, double size)
    {
        var (recording, warnings) = Hear(Table(
            $"time_s,{Three(gravity)},{Three(free)}", row => $"{row / 50.0},{size},0,0,{Apart(row / 50.0, scale)}"));

        AssertMoves(recording, 6, turns: false);
        Assert.That(warnings, Does.Contain("added back from columns 2, 3, 4"));
    }

    [Test]
    public void Gravity_in_rows_of_its_own_is_added_back() => AssertMoves(
        Read(Table(
            "time_s,sensor,x [g],y [g],z [g]",
            row => $"{row / 2 / 50.0},{(row % 2 == 0 ? "gravity,1,0,0" : $"linear acc,{Apart(row / 2 / 50.0, 1)}")}",
            2 * Rows)),
        6,
        turns: false);

    [Test]
    public void MotionSense_needs_only_its_rate() => AssertMoves(
        Read(
            Table(
                $",attitude.roll,{Three("gravity.#")},{Three("rotationRate.#")},{Three("userAcceleration.#")}",
                row => $"{row},0.2,1,0,0,{Rates(row / 50.0, Radian)},{Apart(row / 50.0, 1)}"),
            options: new() { Rate = 50 }),
        6);

    [Test]
    public void Noraxons_gyroscopes_go_with_their_segments()
    {
        static string Side(string side) => $"{Three($"Shank Accel Sensor # {side} (mG)")}," +
            Three($"Noraxon MyoMotion-Segments-Shank {side}-Gyroscope-# (deg/s)");
        static string Values(double t) => $"{Axes(t, 1000)},{Rates(t)}";

        var (recording, warnings) = Hear(Table(
            $"time,{Side("LT")},{Side("RT")}", row => $"{row / 50.0},{Values(row / 50.0 + 1)},{Values(row / 50.0)}"));

        AssertMoves(recording, 6);
        Assert.That(warnings, Is.Empty);
    }

    [TestCase("gyro1 [deg/s],gyro2 [deg/s],gyro3 [deg/s]")]
    [TestCase("Nicken [deg/s],Rollen [deg/s],Gieren [deg/s]")]
    [TestCase("left_gx_dps,left_gy_dps,left_gz_dps")]
    public void A_gyroscope_that_is_not_read_is_named_with_the_flag_that_reads_it(string names)
    {
        string text = Table($"time_s,{Three("right_acc_#_g")},{names}", row => $"{row / 50.0},{Six(row / 50.0)}");

        var (recording, warnings) = Hear(text);

        Assert.That(recording.HasGyroscope, Is.False);
        Assert.That(warnings, Does.Contain($"are not read: 5 ({names.Split(',')[0]}), 6"));
        AssertMoves(Read(text, options: Following(warnings)), 6);
    }

    [Test]
    public void Every_row_is_kept_once_at_any_rate([Values(102.4, 51.2, 204.8, 58.8235, 148.148, 33.3)] double rate)
    {
        foreach (int rows in new[] { 23, 47, 180, 500 })
        {
            string text = Table("ax_g,ay_g,az_g", row => $"{(4000 + row) * Sample.GPerCount},0,0", rows);

            var samples = Read(text, rate, new() { Rate = rate }).Samples;

            Assert.That(samples.Select(each => (int)each.Sample.Ax), Is.EqualTo(Enumerable.Range(4000, rows)));
        }
    }

    [TestCase("{0} sec", 0.02)]
    [TestCase("{0}ms", 20)]
    [TestCase("2021-10-31 01:59:{0:00.00}+0100 [Europe/London]", 0.02)]
    [TestCase("2021-10-31 01:59:{0:00.00} CEST", 0.02)]
    [TestCase("0 days 00:00:{0:00.00}", 0.02)]
    public void A_time_may_carry_its_unit_or_the_name_of_its_zone(string form, double step) => AssertMoves(
        Read(Table($"Time,{SixNames}", row => $"{string.Format(form, row * step)},{Six(row / 50.0)}")), 6);

    [Test]
    public void WearGait_needs_no_flag() => AssertMoves(
        Read(Table(
            $"Time,GeneralEvent,{Three("R_Ankle_Acc_#")},{Three("R_Ankle_Gyr_#")}",
            row => $"{row / 50.0} sec,Walk,{SixSi(row / 50.0)}")),
        6);

    [TestCase(1)]
    [TestCase(3)]
    public void Sensors_that_are_named_over_each_column_may_take_turns(int run)
    {
        static string[] Mix(string left, string right, int run) =>
            [.. left.Split(',').Chunk(run).Zip(right.Split(',').Chunk(run), (l, r) => l.Concat(r)).SelectMany(c => c)];
        string Line(string first, string left, string right) => string.Join(',', [first, .. Mix(left, right, run)]);
        string axes = $"{Three("acc_#")},{Three("gyr_#")}";
        string Values(double t) => $"{Axes(t, G)},{Rates(t)}";
        string text = Table(
            $"{Line("sensor", "left,left,left,left,left,left", "right,right,right,right,right,right")}\n" +
                Line("axis", axes, axes),
            row => Line($"{row}", Values(row / 50.0 + 1), Values(row / 50.0)));

        AssertMoves(Read(text, options: new() { Rate = 50 }), 6);
        AssertMoves(Read(text, options: new() { Rate = 50, Sensor = "left" }), 6, from: 1);
    }

    private static string Three(string name) => string.Join(',', "XYZ".Select(axis => name.Replace('#', axis)));

    /// <summary>The acceleration without the gravity on its first axis.</summary>
    private static string Apart(double t, double scale, double gravity = 1) =>
        $"{(Motion(t)[0] - gravity) * scale:F5},{Motion(t)[1] * scale:F5},{Motion(t)[2] * scale:F5}";

    private void WritePhone(string name, Func<double, string> values) => Files.Write($"monday/{name}.csv", Table(
        "time,seconds_elapsed,z,y,x",
        row => $"{1_746_541_800_000_000_000 + 20_000_000L * row},{row / 50.0}," +
            string.Join(',', values(row / 50.0).Split(',').Reverse())));
}
