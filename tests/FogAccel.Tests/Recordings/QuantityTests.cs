using FogAccel.Model.Sensors;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class QuantityTests : Folder
{
    [TestCase("Magnetometer X (G),Magnetometer Y (G),Magnetometer Z (G)", "a magnetic field")]
    [TestCase("MAGX,MAGY,MAGZ", "a magnetic field")]
    [TestCase("mx,my,mz", "a magnetic field")]
    [TestCase("X (µT),Y (µT),Z (µT)", "a magnetic field")]
    [TestCase("Quat_X,Quat_Y,Quat_Z", "an orientation")]
    [TestCase("Roll,Pitch,Yaw", "an orientation")]
    [TestCase("qx,qy,qz", "an orientation")]
    [TestCase("Angle X(°),Angle Y(°),Angle Z(°)", "an orientation")]
    [TestCase("rotation_vector_x,rotation_vector_y,rotation_vector_z", "an orientation")]
    [TestCase("Gravity X (g),Gravity Y (g),Gravity Z (g)", "the direction of gravity")]
    [TestCase("heel x [m],heel y [m],heel z [m]", "another quantity")]
    [TestCase("angular_acceleration_x,angular_acceleration_y,angular_acceleration_z", "another quantity")]
    public void Other_quantities_are_named_and_never_read(string names, string what)
    {
        string both = Table($"t,{names},{SixNames}", row => $"{row / 50.0},{Axes(row)},{Six(row / 50.0)}");

        Assert.That(Refusal(Walk($"t,{names}")), Does.Contain($"it holds {what}, and no acceleration"));
        AssertMoves(Read(both), 6);
        Assert.That(Read(both).Sensors, Has.Count.EqualTo(1));
    }

    [TestCase("Gravity.csv", "t,x,y,z")]
    [TestCase("walk_Gravity.csv", "t,x-axis (g),y-axis (g),z-axis (g)")]
    [TestCase("MagnetometerUncalibrated.csv", "t,x,y,z")]
    [TestCase("log.csv", "Magnetic field\nt,x,y,z")]
    public void Bare_axes_are_what_their_file_says(string file, string header)
    {
        Files.Write(file, Walk(header));

        Assert.That(Refusal(() => Load(file)), Does.Contain("and no acceleration"));
        AssertMoves(Load(file, new() { Columns = "ax=2,ay=3,az=4" })[0], 6, turns: false);
    }

    [Test]
    public void Bare_axes_are_taken_aloud_and_only_if_they_behave_as_an_accelerometers()
    {
        string exact = Table("t,x,y,z", row => $"{row / 50.0},{Math.Cos(row / 400.0)},{Math.Sin(row / 400.0)},0");

        Assert.That(Hear(Walk("t,x,y,z")).Warnings, Does.Contain("do not say what they measure"));
        Assert.That(Refusal(exact), Does.Contain("not those of an accelerometer"));
        Assert.That(
            Refusal(Table("t,x,y,z", row => $"{row / 50.0},{Rates(row / 50.0, 0.01)}")),
            Does.Contain("not those of an accelerometer"));
    }

    [TestCase("FreeAcc_X [m/s2],FreeAcc_Y [m/s2],FreeAcc_Z [m/s2]")]
    [TestCase("Linear Acceleration x (m/s^2),Linear Acceleration y (m/s^2),Linear Acceleration z (m/s^2)")]
    [TestCase("FreeAcc_E [m/s2],FreeAcc_N [m/s2],FreeAcc_U [m/s2]")]
    [TestCase("ax_m_s2,ay_m_s2,az_m_s2")]
    public void Acceleration_without_gravity_is_named(string names)
    {
        // About 1 m/s2, which is as large as gravity is in g.
        static string Free(int row) => $"{row / 50.0},{Rates(row / 50.0, 0.01)}";

        Assert.That(Hear(Table($"t,{names}", Free)).Warnings, Does.Contain("is without gravity"));
        Assert.That(Refusal(Table("t,ax,ay,az", Free)), Does.Contain("without gravity").And.Contain("--units"));
    }

    [Test]
    public void A_robots_linear_acceleration_has_gravity_and_a_phones_gives_way_to_the_total()
    {
        const string Names = "t,linear_acceleration.x,linear_acceleration.y,linear_acceleration.z";
        string both = Table(
            $"{Names},total_acc_x,total_acc_y,total_acc_z",
            row => $"{row / 50.0},{Rates(row, 0.01)},{Axes(row / 50.0)}");

        string robot = Table(Names, row => $"{row / 50.0},{Axes(row / 50.0, G)}");

        Assert.That(Hear(robot).Warnings, Does.Not.Contain("without gravity"));
        Assert.That(Refusal(Walk(Names)), Does.Contain("its size cannot show one"));
        AssertMoves(Read(both), 6, turns: false);
    }

    [Test]
    public void A_guess_from_the_shape_is_announced_with_the_flag_that_confirms_it()
    {
        string text = Table(null, row => $"{row + 1},{(row + 1) / 128.0},{Six(row / 128.0)},{Frozen(row)}");

        var (recording, warnings) = Hear(text);

        AssertMoves(recording, 300 / 128.0);
        Assert.That((recording.Layout, Episodes(recording)), Is.EqualTo(("table", "0.8-1.58")));
        AssertSame(Read(text, options: new() { Columns = Following(warnings).Columns }), recording);
    }

    [Test]
    public void Forces_without_a_header_are_no_accelerations() => Assert.That(
        Refusal(Table(null, row => $"{row / 100.0},{500 + row},{700 - row},{300 + row % 7}")),
        Does.Contain("no column is known"));

    [Test]
    public void Quaternions_without_a_header_are_no_accelerations() => Assert.That(
        Refusal(Table(null, row => $"{row / 100.0},0.4,{-0.7 + row * 1e-4},{0.5 + row * 1e-4}," +
            $"{Math.Sqrt(0.84 - Math.Pow(0.7 - row * 1e-4, 2) - Math.Pow(0.5 + row * 1e-4, 2))}")),
        Does.Contain("no column is known").And.Not.Contain("suggest"));

    [Test]
    public void A_gyroscope_alone_serves_a_design_that_needs_no_more()
    {
        var recording =
            Read(Table("t,gyrX,gyrY,gyrZ,fogLabel", row => $"{row / 50.0},{Rates(row / 50.0)},{Frozen(row)}"));
        var turning = Design.Parse("format = 1\n[[feature]]\nkind = \"rms\"\nsignal = \"gz\"\n", "test");

        Assert.That((recording.HasAccelerometer, Episodes(recording)), Is.EqualTo((false, "2-4")));
        Assert.That(
            recording.Samples[10].Sample.Gz * Sample.DegreesPerSecondPerCount, Is.EqualTo(Motion(0.2)[5]).Within(0.1));
        Assert.DoesNotThrow(() => turning.RequireSensors("walk", true, false));
        Assert.That(
            Refusal(() => Design.Load("wearable").RequireSensors("walk", true, false)),
            Does.Contain("no accelerometer"));
    }

    private static string Walk(string header) => Table(header, row => $"{row / 50.0},{Axes(row / 50.0)}");
}
