using System.IO.Compression;
using System.Text;
using FogAccel.Study;

namespace FogAccel.Tests.Recordings;

/// <summary>One made-up movement, written in each layout.</summary>
internal static class Samples
{
    public const int Rows = 300;
    public const string Plain = "time [s],acc_x [g],acc_y [g],acc_z [g]";
    public const string SixNames = "ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps";
    public const double G = 9.80665, Radian = Math.PI / 180;

    /// <summary>Vertical, forward and sideways in g; then the rates about them in deg/s.</summary>
    public static double[] Motion(double t) =>
    [
        1 + 0.3 * Math.Sin(7 * t), 0.2 * Math.Sin(5 * t + 1), 0.1 * Math.Sin(31 * t),
        20 * Math.Sin(3 * t), 10 * Math.Sin(9 * t), 150 * Math.Sin(6 * t),
    ];

    public static int Frozen(int row) => row is >= 100 and < 200 ? 1 : 0;

    public static string Table(string? header, Func<int, string> row, int rows = Rows) =>
        string.Concat(Enumerable.Range(0, rows).Select(row).Prepend(header).OfType<string>()
            .Select(line => line + "\n"));

    /// <summary>Three axes in g times a scale, parted by commas.</summary>
    public static string Axes(double t, double scale = 1) =>
        string.Join(',', Motion(t)[..3].Select(g => $"{Math.Round(g, 3) * scale:0.########}"));

    /// <summary>The three rates in deg/s times a scale, parted by commas.</summary>
    public static string Rates(double t, double scale = 1) =>
        string.Join(',', Motion(t)[3..].Select(rate => $"{rate * scale:0.#####}"));

    public static string Six(double t) => $"{Axes(t)},{Rates(t)}";

    /// <summary>In m/s2 and rad/s.</summary>
    public static string SixSi(double t) => $"{Axes(t, G)},{Rates(t, Radian)}";

    /// <summary>Holds a recording to the movement from a moment of it on, away from its segments' ends.</summary>
    public static void AssertMoves(Recording recording, double seconds, double from = 0, bool turns = true)
    {
        Assert.That(recording.Samples.Length / recording.SampleRate, Is.EqualTo(seconds).Within(0.03));
        Assert.That(recording.HasGyroscope, Is.EqualTo(turns));
        int[] inner = [.. Enumerable.Range(12, recording.Samples.Length - 24)
            .Where(at => !recording.Samples.Skip(at - 11).Take(24).Any(sample => sample.StartsSegment))];
        double Error(int axis, double count, Func<Sample, short> value) => inner.Max(at =>
            Math.Abs(value(recording.Samples[at].Sample) * count - Motion(from + recording.Times[at])[axis]));
        Assert.That(Error(0, Sample.GPerCount, sample => sample.Ax), Is.LessThan(0.004), "ax");
        Assert.That(Error(2, Sample.GPerCount, sample => sample.Az), Is.LessThan(0.004), "az");
        Assert.That(turns ? Error(5, Sample.DegreesPerSecondPerCount, sample => sample.Gz) : 0, Is.LessThan(0.6), "gz");
    }

    public static string Of(string layout) => layout switch
    {
        "daphnet" => Table(null, row =>
        {
            var sensors = Enumerable.Range(0, 3).Select(sensor => Motion(row / 64.0 + sensor))
                .Select(m => $"{m[1] * 1000:0} {m[0] * 1000:0} {m[2] * 1000:0}");
            return $"{(row + 1) * 1000 / 64} {string.Join(' ', sensors)} {(row < 20 ? 0 : 1 + Frozen(row))}";
        }),
        "turning" => Table(
            "Frame #\tTime [s]\tACC ML [g]\tACC AP [g]\tACC SI [g]\tGYR ML [deg/s]\tGYR AP [deg/s]\tGYR SI [deg/s]\t" +
                "Freezing event [flag]",
            row => $"{row + 1}\t{(row + 1) / 128.0}\t{Pick(row / 128.0, '\t', 2, 1, 0, 5, 4, 3)}\t{Frozen(row)}"),
        "stanford" => Table(
            $"subject_ID,time,{StanfordNames('l')},{StanfordNames('r')},freeze_label",
            row => $"3,{row / 128.0},{Si(row / 128.0, -1, -1, 1, -1, 1, -1)}," +
                $"{Si(row / 128.0, -1, 1, 1, 1, 1, 1)},{Frozen(row)}"),
        "tdcsfog" => Table(
            "Time,AccV,AccML,AccAP,StartHesitation,Turn,Walking",
            row => $"{row},{Si(row / 128.0, 1, 1, 1)},{Events(row)}"),
        "defog" => Table(
            "Time,AccV,AccML,AccAP,StartHesitation,Turn,Walking,Valid,Task",
            row => $"{row},{Axes(row / 100.0)},{Events(row)},{row >= 10},{row is < 10 or >= 20}"),
        "monitor" => Table(
            "time_s,ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps,score,fog,cue,label",
            row => $"{row / 50.0},{Pick(row / 50.0, ',', 0, 1, 2, 3, 4, 5)},0.9,1,1,{(row < 20 ? "" : Frozen(row))}"),
        _ => Table(
            "Time (s),Patient,Acc X (m/s²),Acc Y (m/s²),Acc Z (m/s²),Gyro X (°/s),Gyro Y (°/s),Gyro Z (°/s),Freeze",
            row => $"{row / 100.0},Zoë,{Si(row / 100.0, 1, 1, 1)},{Pick(row / 100.0, ',', 3, 4, 5)}," +
                $"{Frozen(row) == 1}"),
    };

    public static string[][] Split(string table) =>
        [.. table.TrimEnd('\n').Split('\n')
            .Select(line => line.Split(table.Contains('\t') ? '\t' : table.Contains(',') ? ',' : ' '))];

    public static string Join(IEnumerable<IEnumerable<string>> rows, string separator = ",") =>
        string.Concat(rows.Select(row => string.Join(separator, row) + "\n"));

    public static Recording Read(string text, double rate = 50, ReadOptions? options = null) =>
        Read(Encoding.UTF8.GetBytes(text), rate, options);

    public static Recording Read(byte[] bytes, double rate = 50, ReadOptions? options = null)
    {
        using var scratch = new Scratch();
        File.WriteAllBytes(scratch["walk.dat"], bytes);
        return Recording.Read(scratch["walk.dat"], rate, options);
    }

    /// <summary>The recording, and its warnings as one text.</summary>
    public static (Recording Recording, string Warnings) Hear(
        string text, double rate = 50, ReadOptions? options = null)
    {
        var warnings = new List<string>();
        var recording = Read(text, rate, (options ?? new()) with { Warn = warnings.Add });
        return (recording, string.Join('\n', warnings));
    }

    public static string Refusal(string text, ReadOptions? options = null) => Refusal(() => Read(text, 50, options));

    public static string Refusal(Action read)
    {
        var error = Assert.Throws<FogAccelException>(() => read());
        Assert.That(error.Kind, Is.EqualTo(FailureKind.BadInput));
        return error.Message;
    }

    public static void AssertSame(Recording actual, Recording expected)
    {
        Assert.That(actual.Samples.SequenceEqual(expected.Samples), "The samples differ.");
        Assert.That(actual.Times.Zip(expected.Times, (a, b) => Math.Abs(a - b)).Max(), Is.LessThan(1e-6));
    }

    public static byte[] Workbook(params string[][][] sheets)
    {
        const string Schemas = "http://schemas.openxmlformats.org";
        const string Main = $"xmlns='{Schemas}/spreadsheetml/2006/main'";
        const string Relations = $"{Schemas}/officeDocument/2006/relationships";
        string Each(Func<int, string> xml) => string.Concat(Enumerable.Range(1, sheets.Length).Select(xml));
        static string Cell(string text) => double.TryParse(text, out _) ? $"<c><v>{text}</v></c>"
            : bool.TryParse(text, out bool truth) ? $"<c t='b'><v>{(truth ? 1 : 0)}</v></c>"
            : $"<c t='inlineStr'><is><t>{text}</t></is></c>";
        return Zip([
            ("xl/workbook.xml", $"<workbook {Main} xmlns:r='{Relations}'><sheets>" +
                Each(n => $"<sheet name='Sheet{n}' sheetId='{n}' r:id='r{n}'/>") + "</sheets></workbook>"),
            ("xl/_rels/workbook.xml.rels", $"<Relationships xmlns='{Schemas}/package/2006/relationships'>" +
                Each(n => $"<Relationship Id='r{n}' Type='{Relations}/worksheet' Target='worksheets/sheet{n}.xml'/>") +
                "</Relationships>"),
            .. sheets.Select((rows, index) => ($"xl/worksheets/sheet{index + 1}.xml", $"<worksheet {Main}><sheetData>" +
                string.Concat(rows.Select(row => $"<row>{string.Concat(row.Select(Cell))}</row>")) +
                "</sheetData></worksheet>")),
        ]);
    }

    public static byte[] Zip(params (string Name, string Text)[] entries)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in entries)
            {
                using var writer = new StreamWriter(zip.CreateEntry(name).Open());
                writer.Write(text);
            }
        }

        return bytes.ToArray();
    }

    private static string StanfordNames(char side) =>
        string.Join(',', "ax ay az gx gy gz".Split().Select(axis => $"imu_ankle_{side}_{axis}"));

    private static string Events(int row) =>
        string.Join(',', Enumerable.Range(0, 3).Select(kind => row % 3 == kind ? Frozen(row) : 0));

    private static string Pick(double t, char separator, params int[] axes) =>
        string.Join(separator, axes.Select(axis => $"{Motion(t)[axis]:F4}"));

    private static string Si(double t, params int[] signs) => string.Join(
        ',', signs.Select((sign, axis) => $"{sign * Motion(t)[axis] * (axis < 3 ? 9.80665 : Math.PI / 180):F4}"));
}
