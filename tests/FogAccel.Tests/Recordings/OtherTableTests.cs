using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public class OtherTableTests
{
    private static readonly Recording Expected = Read(Walk(Plain));

    [TestCase("t,ax [g],ay [g],az [g]", 1)]
    [TestCase("Time (s),Acceleration x (m/s^2),Acceleration y (m/s^2),Acceleration z (m/s^2)", 9.80665)]
    [TestCase("seconds_elapsed,accX_mg,accY_mg,accZ_mg", 1000)]
    [TestCase("timestamp,X (g),Y (g),Z (g)", 1)]
    [TestCase("TIME_S,ACCEL_X_M_S2,ACCEL_Y_M_S2,ACCEL_Z_M_S2", 9.80665)]
    [TestCase("time,accelerometerAccelerationX(G),accelerometerAccelerationY(G),accelerometerAccelerationZ(G)", 1)]
    [TestCase("time,xacc,yacc,zacc\ns,mg,mg,mg", 1000)]
    public void Names_and_units_in_a_header_need_no_flags(string header, double scale)
    {
        var (recording, warnings) = Hear(Walk(header, scale));

        AssertSame(recording, Expected);
        Assert.That(warnings, Is.Empty);
    }

    [Test]
    public void A_header_may_be_a_comment_above_columns_set_out_with_spaces() =>
        AssertSame(Read(Walk($"# {Plain}").Replace(",", "   ")), Expected);

    [TestCase("Uhr,hoch,vor,seit", "time=Uhr,ax=HOCH,ay=3,az=seit")]
    [TestCase(null, "time=1,ax=2,ay=3,az=4")]
    [TestCase(null, "time,ax,ay,az")]
    [TestCase("time,az,ay,ax", "ax=az,az=ax")]
    public void Any_table_is_read_with_flags(string? header, string columns) =>
        AssertSame(Read(Walk(header, 500), options: new() { Columns = columns, Units = "2mg,s" }), Expected);

    [Test]
    public void A_gyroscope_is_found_although_its_name_differs_from_the_accelerometers()
    {
        const string Header = "t,total_acc_x_g,total_acc_y_g,total_acc_z_g,gx_dps,gy_dps,gz_dps,mag_x,mag_y,mag_z";

        var recording = Read(Table(Header, row => $"{row / 50.0},1,0,0,0,0,70,5,5,5"));

        Assert.That(recording.Samples[0].Sample, Is.EqualTo(new Sample(4098, 0, 0, 0, 0, 1000)));
    }

    [TestCase("time_ms", 20.0, "")]
    [TestCase("time [µs]", 2e4, "")]
    [TestCase("millis", 20.0, "")]
    [TestCase("time", 20.0, "Taking ms")]
    [TestCase("timestamp", 2e7, "Taking ns")]
    public void Time_may_be_in_any_unit_since_1970(string name, double step, string warning)
    {
        string text =
            Table($"{name},ax_g,ay_g,az_g", row => $"{(85_000_000_000 + row) * (long)step},{Axes(row / 50.0)}");

        var (recording, warnings) = Hear(text);

        AssertSame(recording, Expected);
        Assert.That(warnings, warning == "" ? Is.Empty : Does.Contain(warning).And.Contain("--units"));
    }

    [TestCase("yyyy-MM-ddTHH:mm:ss.fffZ")]
    [TestCase("yyyy-MM-dd HH:mm:ss.FFFFFFF zzz")]
    [TestCase("dd.MM.yyyy HH:mm:ss:fff")]
    [TestCase("M/d/yyyy h:mm:ss.ff tt")]
    [TestCase("dd/MM/yy HH:mm:ss.fff")]
    [TestCase("d MMM yyyy HH:mm:ss.fff")]
    [TestCase("HH:mm:ss.fff")]
    [TestCase("mm:ss.ff")]
    public void Time_may_be_a_date_and_time_that_passes_midnight(string format)
    {
        var start = new DateTimeOffset(2024, 2, 1, 23, 59, 58, TimeSpan.FromHours(1));

        AssertSame(Read(Table(Plain, row => $"{start.AddMilliseconds(20 * row).ToString(format)},{Axes(row / 50.0)}")),
            Expected);
    }

    [Test]
    public void A_pause_between_dates_that_could_be_either_way_round_is_refused() => Assert.That(
        Refusal(Table(Plain, row => $"0{(row < 10 ? 1 : 5)}/02/2024 10:00:00.{row:00},1,0,0", 20)),
        Does.Contain("line 12").And.Contain("day first or month first"));

    [TestCase("time")]
    [TestCase("sample")]
    [TestCase("other")]
    public void A_count_of_samples_or_no_time_at_all_needs_the_rate(string name)
    {
        string text = Table($"{name},ax_g,ay_g,az_g", row => $"{row},{Axes(row / 50.0)}");

        Assert.That(Refusal(text), Does.Contain("--rate"));
        AssertSame(Read(text, options: new() { Rate = 50 }), Expected);
    }

    [Test]
    public void A_rate_that_the_time_column_contradicts_is_not_used_unless_enforced()
    {
        var (recording, warnings) = Hear(Walk(Plain), options: new() { Rate = 100 });

        AssertSame(recording, Expected);
        Assert.That(warnings, Does.Contain("--rate 100 is not used"));
        Assert.That(
            Read(Walk(Plain), 50, new() { Rate = 100, Columns = "time=none" }).Samples, Has.Length.EqualTo(150));
    }

    [TestCase(1, "Taking g")]
    [TestCase(9.80665, "Taking m/s2")]
    [TestCase(1000, "Taking mg")]
    public void A_unit_that_gravity_gives_away_is_taken_aloud(double scale, string warning)
    {
        var (recording, warnings) = Hear(Walk("t,ax,ay,az", scale));

        AssertSame(recording, Expected);
        Assert.That(warnings, Does.Contain(warning).And.Contain("--units"));
    }

    [Test]
    public void Gravity_far_from_1_g_is_warned_of() =>
        Assert.That(Hear(Walk(Plain, 9.8)).Warnings, Does.Contain("instead of 1 g").And.Contain("--units m/s2"));

    [Test]
    public void Units_that_nothing_settles_are_asked_for()
    {
        string slow = Table($"{Plain},gx,gy,gz", row => $"{row / 50.0},1,0,0,0,0,3");

        Assert.That(Refusal(slow), Does.Contain("angular rate").And.Contain("--units"));
        Assert.That(Read(slow, options: new() { Units = "rad/s" }).Samples[0].Sample.Gz, Is.EqualTo(2456));
        Assert.That(Refusal(Walk("t,ax,ay,az", 16384)), Does.Contain("acceleration").And.Contain("--units"));
        Assert.That(Refusal(Walk("t [min],ax_g,ay_g,az_g")), Does.Contain("min").And.Contain("--units"));
        Assert.That(Refusal(Walk("t,ax_g,ay_mg,az_g")), Does.Contain("g and mg"));
    }

    [Test]
    public void Two_columns_or_sensors_that_fit_equally_are_not_chosen_between()
    {
        Assert.That(Refusal(Table($"{Plain},ax", row => $"{row},1,0,0,1")), Does.Contain("--columns ax=2"));
        Assert.That(
            Refusal(Table("t,hip_ax,hip_ay,hip_az,arm_ax,arm_ay,arm_az", row => $"{row},1,0,0,1,0,0")),
            Does.Contain("--sensor takes hip, arm"));
    }

    [TestCase("ax=nothing", null, "no column \"nothing\". Its columns are time [s], ")]
    [TestCase("ax=9", null, "the columns are 1 to 4")]
    [TestCase("speed=1", null, "is no role")]
    [TestCase("ax=2,ax=3", null, "given twice")]
    [TestCase(null, "furlongs", "is no unit")]
    [TestCase(null, "g,mg", "measure the same thing")]
    public void A_wrong_flag_says_what_is_allowed(string? columns, string? units, string message) =>
        Assert.That(Refusal(Walk(Plain), new() { Columns = columns, Units = units }), Does.Contain(message));

    private static string Walk(string? header, double scale = 1) =>
        Table(header, row => $"{row / 50.0},{Axes(row / 50.0, scale)}");
}
