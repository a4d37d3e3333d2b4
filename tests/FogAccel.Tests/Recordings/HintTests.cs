using System.Text.RegularExpressions;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>Each refusal's suggestion, taken from its message, gives the right reading at once.</summary>
public sealed class HintTests : Folder
{
    private static readonly Dictionary<string, (string? Header, Func<int, double, string> Row)> Tables = new()
    {
        ["unknown names"] = ("Uhr,a,b,c,d,e,f", (_, t) => $"{t},{Six(t)}"),
        ["unknown names and units"] = ("Uhr,a,b,c,d,e,f", (_, t) => $"{t},{SixSi(t)}"),
        ["no header or time"] = (null, (_, t) => Six(t)),
        ["two columns for an axis"] = ($"{SixNames},acc_x,acc_y,acc_z", (_, t) => $"{Six(t)},1,0,0"),
        ["two times"] = ($"time,time,{SixNames}", (_, t) => $"{t},{t},{Six(t)}"),
        ["two sensors and no time"] = ($"{NamesOf("hip")},{NamesOf("arm")}", (_, t) => $"{Six(t)},{Six(t + 1)}"),
        ["a pair and no time"] = ($"{NamesOf("l_hip")},{NamesOf("r_hip")}", (_, t) => $"{Six(t)},{Six(t + 1)}"),
        ["two devices"] = ($"device,{SixNames}", (row, _) => $"{"AB"[row % 2]},{Six(row / 2 / 50.0 + row % 2)}"),
        ["counts and radians"] = ("t,ax,ay,az,gx,gy,gz", (_, t) => $"{t},{Axes(t, 8192)},{Rates(t, Radian)}"),
        ["bare axes in counts"] = ("t,x,y,z,gx_dps,gy_dps,gz_dps", (_, t) => $"{t},{Axes(t, 8192)},{Rates(t)}"),
        ["no time"] = (SixNames, (_, t) => Six(t)),
        ["an unnamed time"] = ($",{SixNames}", (_, t) => $"{t},{Six(t)}"),
        ["a count of samples"] = ($"sample,{SixNames}", (row, t) => $"{row},{Six(t)}"),
        ["ticks"] = ($"time [ticks],{SixNames}", (row, t) => $"{7 * row},{Six(t)}"),
        ["a time that stands"] = ($"time,{SixNames}", (_, t) => $"5,{Six(t)}"),
        ["a time in words"] = ($"time,{SixNames}", (_, t) => $"noon,{Six(t)}"),
        ["an unreadable date"] = ($"time,{SixNames}", (_, t) => $"Tag 3 10:00:{t:00.00},{Six(t)}"),
        ["a wrong unit of time"] = ($"time [s],{SixNames}", (row, t) => $"{20 * row},{Six(t)}"),
        ["a clock set back"] = ($"time,{SixNames}", (row, t) => $"{t - (row > 250 ? 0.5 : 0)},{Six(t)}"),
        ["two trials"] = ($"time,trial,{SixNames}", (row, t) => $"{row % Rows / 50.0},{row / Rows},{Six(t)}"),
        ["two subjects"] = ($"time,subject,{SixNames}", (row, t) => $"{t},P{row / Rows},{Six(t)}"),
    };

    private static IEnumerable<string> Faults => Tables.Keys;

    [TestCaseSource(nameof(Faults))]
    public void One_hint_reads_a_table_with(string fault)
    {
        var (header, row) = Tables[fault];
        int rows = fault is "two devices" or "two trials" or "two subjects" ? 2 * Rows : Rows;
        string text = Table(header, at => row(at, at / 50.0), rows);

        AssertMoves(Read(text, options: Follow(Refusal(text))), 6);
    }

    [TestCase("t,ax_g,ay_g,az_g,gx,gy,gz", 1, 1000, "mdeg/s")]
    [TestCase("t,ax_g,ay_mg,az_g,gx_dps,gy_dps,gz_dps", 1, 1, "g")]
    [TestCase("t [Takte],ax_g,ay_g,az_g,gx_dps,gy_dps,gz_dps", 1, 1, "s")]
    [TestCase("t,linear_acc_x,linear_acc_y,linear_acc_z,gx_dps,gy_dps,gz_dps", 1000, 1, "mg")]
    public void Where_only_the_user_knows_the_unit_the_right_one_is_among_the_choices(
        string header, double acceleration, double rate, string unit)
    {
        string text = Table(header, row => $"{row / 50.0},{Axes(row / 50.0, acceleration)},{Rates(row / 50.0, rate)}");

        Assert.That(Regex.Match(Refusal(text), "--units takes (.*)").Groups[1].Value.Split(", "), Does.Contain(unit));
        AssertMoves(Read(text, options: new() { Units = unit }), 6);
    }

    [Test]
    public void A_hint_keeps_what_the_user_gave_before()
    {
        string text = Table("t,ax,ay,az,gx,gy,gz", row =>
            $"{row / 50.0},{Axes(row / 50.0, 500)},{Rates(row / 50.0, Radian)}");

        AssertMoves(Read(text, options: Follow(Refusal(text, new() { Units = "2mg" }))), 6);
    }

    [Test]
    public void A_foots_unit_is_suggested_by_what_it_reads_at_rest()
    {
        string text = Table("time,ax,ay,az", row => row % 100 < 40
            ? $"{row / 50.0},0,0,9.81"
            : $"{row / 50.0},{25 * Math.Sin(row)},{25 * Math.Cos(row)},{row % 7 * 4}");

        var (recording, warnings) = Hear(text, 50, Follow(Refusal(text)));

        Assert.That((recording.Samples[0].Sample.Az, warnings), Is.EqualTo((4100, "")));
    }

    [Test]
    public void A_doubtful_copy_of_a_published_set_is_read_with_the_layout_that_is_offered()
    {
        string[][] calm = [.. Split(Of("daphnet"))[..90]];
        string daphnet = Join(calm.Select(row => row[..4].Append(row[10])));
        string kaggle = Of("tdcsfog").Replace("StartHesitation", "label");

        AssertSame(Read(daphnet, options: Follow(Refusal(daphnet))), Read(Join(calm)));
        var stated = new ReadOptions { Layout = Follow(Refusal(kaggle)).Layout };
        Assert.That(
            Read(kaggle, options: stated).Samples.Select(each => each.Sample),
            Is.EqualTo(Read(Of("tdcsfog")).Samples.Select(each => each.Sample)));
    }

    private static string NamesOf(string sensor) =>
        string.Join(',', SixNames.Split(',').Select(name => $"{sensor}_{name}"));

    /// <summary>The flags of a message's last line, if that joins them; else the first value for each flag.</summary>
    private static ReadOptions Follow(string message)
    {
        string advice = message.Split("Together:")[^1];
        string? Flag(string name) =>
            Regex.Match(advice, $"--{name} (?:takes )?([^ ]*[^ .,;])") is { Success: true } match
                ? match.Groups[1].Value
                : null;

        return new ReadOptions
        {
            Layout = Flag("layout"),
            Columns = Flag("columns"),
            Units = Flag("units"),
            Sensor = Flag("sensor"),
            Rows = Flag("rows"),
            Rate = Flag("rate") == "HZ" ? 50 : null,
        };
    }
}
