using FogAccel.Model.Sensors;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>Imitations of what devices and apps write, each read with no flag.</summary>
public sealed class ExportTests : Folder
{
    private const string Xsens = "Acc_X,Acc_Y,Acc_Z,Gyr_X,Gyr_Y,Gyr_Z";
    private const string Channels =
        "ACC X (G),ACC Y (G),ACC Z (G),GYRO X (deg/s),GYRO Y (deg/s),GYRO Z (deg/s)";

    private static readonly DateTime Start = new(2025, 5, 6, 14, 30, 0);

    private static readonly Dictionary<string, (double Rate, bool Turns, string Header, Func<int, double, string> Row)>
        Exports = new()
        {
            ["Xsens MT with a counter"] = (40, true, $"// Update Rate: 40.0Hz\nPacketCounter,SampleTimeFine,{Xsens}",
                (row, t) => $"{(65_400 + row) % 65_536:00000},,{SixSi(t)}"),
            ["Xsens MT with its clock"] = (100, true, $"// General information:\nPacketCounter,SampleTimeFine,{Xsens}",
                (row, t) => $"{row},{8_000_000 + 100 * row},{SixSi(t)}"),
            ["Movella DOT"] = (60, true, $"sep=,\nOutputRate:,60Hz\n\nPacketCounter,SampleTimeFine,{Xsens},",
                (row, t) => $"{row}, {(uint)(4_293_000_000L + 16_667 * row)}, {Axes(t, G)},{Rates(t)}, "),
            ["APDM"] = (128, true,
                "Format=7,7,,,Sternum,,,8,,,Right Shank,,\n" +
                "Time,Accelerometer,,,Gyroscope,,,Accelerometer,,,Gyroscope,,\n" +
                ",X,Y,Z,X,Y,Z,X,Y,Z,X,Y,Z",
                (_, t) => $"{1_746_541_800_000_000 + (long)(t * 1e6)},{SixSi(t + 1)},{SixSi(t)}"),
            ["ActiGraph"] = (30, false,
                "--- Data File Created By ActiGraph GT3X+ date format M/d/yyyy at 30 Hz  Filter Normal ---\n" +
                "Start Time 14:30:00\nAccelerometer X,Accelerometer Y,Accelerometer Z", (_, t) => Axes(t)),
            ["GENEActiv"] = (100, false,
                $"Device Type,GENEActiv\nMeasurement Frequency,100.0 Hz\nNotes,{new string('\0', 400)}\n\nUnits,g",
                (_, t) => $"{Start.AddSeconds(t + 1e-6):yyyy-MM-dd HH:mm:ss:fff},{Axes(t)},12,0,28.5"),
            ["Axivity"] = (100, true, "", (_, t) => $"{Start.AddSeconds(t):yyyy-MM-dd HH:mm:ss.ffff},{Six(t)}"),
            ["Delsys"] = (1 / 0.00675, true,
                $"Application:, x\nLumbar (1),,,,,,,,,,,,,,Right shank (2)\n" +
                $"mode: 1,,,,,,,,,,,,,,mode: 1\n{Timed},{Timed}\n" +
                $"{string.Concat(Enumerable.Repeat(", 148.148 Hz,", 14))}\n" +
                $"{string.Concat(Enumerable.Repeat(", 0.00675 s,", 14))}",
                (row, t) => $"{Delsys(row, t, Six(t + 1))},{Delsys(row, t, Six(t))}"),
            ["Delsys without times"] = (74.0741, true,
                $"EMG 1 (mV),{Channels}\n1259.26 Hz{string.Concat(Enumerable.Repeat(",74.0741 Hz", 6))}",
                (_, t) => $"0.01,{Six(t)}"),
            ["Shimmer"] = (51.2, true,
                "\"sep=,\"\nS_TimestampSync_Unix_CAL,S_Accel_LN_X_CAL,S_Accel_LN_Y_CAL,S_Accel_LN_Z_CAL,S_Gyro_X_CAL," +
                "S_Gyro_Y_CAL,S_Gyro_Z_CAL,\nms,m/(s^2),m/(s^2),m/(s^2),deg/s,deg/s,deg/s,",
                (_, t) => $"{1.7465418e12 + 1000 * t:E15},{Axes(t, G)},{Rates(t)},"),
            ["MetaWear"] = (100, false, "epoc (ms),time (01:00),x-axis (g),y-axis (g),z-axis (g)",
                (row, t) => $"{1_746_541_800_000 + 10 * row},{Start.AddSeconds(t):yyyy-MM-ddTHH.mm.ss.fff},{Axes(t)}"),
            ["Physics Toolbox"] = (100, true, "time,gFx,gFy,gFz,ax,ay,az,wx,wy,wz",
                (_, t) => $"{t},{Axes(t)},{Rates(t, 0.01)},{Rates(t, Radian)}"),
            ["Arduino's serial monitor"] = (119, true,
                "14:29:59.100 -> Accelerometer sample rate = 119.00 Hz\n14:29:59.100 -> aX,aY,aZ,gX,gY,gZ",
                (row, t) => $"{Start.AddSeconds(row / 4 * 4 / 119.0):HH:mm:ss.fff} -> {Six(t)}"),
        };

    private static IEnumerable<string> Names => Exports.Keys;

    private static string Timed =>
        string.Join(',', $"EMG 1 (mV),{Channels}".Split(',')
            .Select(name => $"{name.Split('(')[0]}Time Series (s),{name}"));

    [TestCaseSource(nameof(Names))]
    public void An_export_gives_the_movement_of(string name)
    {
        var (rate, turns, header, row) = Exports[name];

        var (recording, warnings) = Hear(Table(header, at => row(at, at / rate), 600));

        AssertMoves(recording, 600 / rate, turns: turns);
        Assert.That(warnings, Does.Not.Contain("filled").And.Not.Contain("left out").And.Not.Contain("jump"));
    }

    [Test]
    public void An_x_IMUs_folder_gives_its_calibrated_file_at_the_given_rate()
    {
        // Its packets of all kinds are numbered together.
        foreach (var (kind, turn, pull) in new[] { ("Cal", "deg/s", "g"), ("Raw", "lsb", "lsb") })
        {
            string Three(string sensor, string unit) =>
                string.Join(',', "XYZ".Select(axis => $"{sensor} {axis} ({unit})"));
            Files.Write($"01_{kind}InertialAndMag.csv", Table(
                $"Packet number,{Three("Gyroscope", turn)},{Three("Accelerometer", pull)},{Three("Magnetometer", "G")}",
                row => $"{row * 3 / 2},{Rates(row / 128.0)},{Axes(row / 128.0)},0.5,0.3,0.5"));
        }

        AssertMoves(Load("", new() { Rate = 128 }).Single(), 300 / 128.0);
    }

    [TestCase("walk.gt3x", "PK\u0003\u0004", "ActiGraph", "ActiLife")]
    [TestCase("walk.mat", "MATLAB 5.0 MAT-file\0\u0001IM", "MATLAB", "writetable")]
    public void A_devices_own_format_is_named_with_the_way_to_a_table(
        string file, string bytes, string name, string way)
    {
        File.WriteAllText(Files[file], bytes, System.Text.Encoding.Latin1);
        Files.Write("other.csv", Of("monitor"));

        Assert.That(Refusal(() => Load(file)), Does.Contain(name).And.Contain(way));
        Assert.That(Load(), Has.Count.EqualTo(1));
    }

    [TestCase("Uhr,n,a,b,c,d,e,f", "{0},7,{1}", 1)]
    [TestCase("t,ax,ay,az,gx_dps,gy_dps,gz_dps", "{0},{1}", 16384)]
    [TestCase("t,ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps,acc_x,acc_y,acc_z", "{0},{1},1,0,0", 1)]
    public void A_refusals_flags_lead_to_the_right_reading(string header, string form, double scale)
    {
        string text = Table(
            header, row => string.Format(form, row / 50.0, $"{Axes(row / 50.0, scale)},{Rates(row / 50.0)}"));

        AssertMoves(Read(text, options: Following(Refusal(text))), 6);
    }

    [Test]
    public void One_refusal_names_every_flag_that_is_needed()
    {
        string text = Table(
            "ax,ay,az,gx,gy,gz,label", row => $"{SixSi(row / 50.0)},{(Frozen(row) == 1 ? "FoG" : "slow walk")}");
        string refusal = Refusal(text);

        var recording = Read(text, options: Following(refusal) with { Columns = null, Rate = 50 });

        Assert.That(refusal, Does.Contain("--rate"));
        AssertMoves(recording, 6);
        Assert.That(Episodes(recording), Is.EqualTo("2-4"));
    }

    [Test]
    public void Label_words_and_codes_are_mapped_by_a_flag()
    {
        string text = Table(
            $"{Plain},label", row => $"{row / 50.0},1,0,0,{new[] { "", "3.0", "Turn", "sit", "x", "3" }[row / 50]}");

        var recording = Read(text, options: new() { Labels = "3=1,turn=freeze,sit=none,empty=0,*=0" });

        Assert.That(Episodes(recording), Is.EqualTo("1-3 5-6"));
        Assert.That(recording.Samples.Count(sample => sample.Label == Label.Unknown), Is.EqualTo(50));
        Assert.That(Refusal(text, new() { Labels = "turn" }), Does.Contain("--labels: \"turn\" is not word=1"));
    }

    private static string Delsys(int row, double t, string values) =>
        $"{row * 0.0008},0.01,{string.Join(',', values.Split(',').Select(value => $"{t:F6},{value}"))}";
}
