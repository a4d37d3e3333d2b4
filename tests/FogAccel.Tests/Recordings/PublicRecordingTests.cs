using FogAccel.Model.Features;
using FogAccel.Model.Sensors;
using FogAccel.Study;
using MathNet.Numerics.Statistics;

namespace FogAccel.Tests.Recordings;

[NeedsData]
public class PublicRecordingTests
{
    [TestCase("pt3_visit_12.1_tbc_walklr_1_trial_2")]
    [TestCase("pt7_visit_0_tbc_walklr_1_trial_2")]
    public async Task A_stanford_workbook_gives_the_features_of_its_CSV_twin(string walk)
    {
        // The filter sees past the end of the shorter file for a quarter of a second.
        const int Edge = 13;
        string book = PublicData.Require($"stanford-xlsx/{walk}.xlsx");
        string twin = PublicData.Require($"stanford/{walk}.csv");

        var rows = (await Features(twin)).SkipLast(Edge).Zip(await Features(book));
        var features = Design.Load(Design.DefaultPreset).Features;
        var pairs = rows.SelectMany(row => row.First[1..].Zip(row.Second[1..], features)).ToList();
        Assert.That(rows.Select(row => row.First[0] - row.Second[0]), Is.All.Zero, "the times");

        // Each feature is the log2 of a power. The CSV's rounding may move its amplitude by a count, and its
        // logarithm by a step of the table, which is 0.5% of the amplitude.
        static double Counts(double log2, Feature feature) => Math.Pow(2, log2 / 2) / feature.Signal.Count();
        var amplitudes = pairs
            .Select(each => (Twin: Counts(each.First, each.Third), Book: Counts(each.Second, each.Third)));
        Assert.That(pairs, Has.Count.GreaterThan(8000));
        Assert.That(amplitudes.Where(each => Math.Abs(each.Twin - each.Book) > 1 + (0.005 * each.Book)), Is.Empty);
        Assert.That(pairs.Average(each => Math.Abs(each.First - each.Second)), Is.LessThan(0.001));
    }

    [TestCase("daphnet/S02R01.txt", 0)]
    [TestCase("daphnet/S05R01.txt", 3)]
    public void Daphnet_at_64_Hz_keeps_every_row_and_knows_its_jumps(string file, int jumps)
    {
        var recording = Recording.Read(PublicData.Require(file), 64);

        Assert.That(recording.Samples, Has.Length.EqualTo(File.ReadLines(recording.Path).Count()));
        Assert.That(recording.Samples.Count(sample => sample.StartsSegment), Is.EqualTo(jumps));
        Assert.That(recording.Times.All(time => double.IsInteger(64 * time)));
    }

    [TestCase("turning/SUB05_1.txt", null)]
    [TestCase("stanford/pt1_visit_24_tbc_walklr_1_trial_3.csv", "right")]
    [TestCase("stanford/pt1_visit_24_tbc_walklr_1_trial_3.csv", "left")]
    public void Gravity_is_up_the_shank_and_the_fast_swing_is_forward(string file, string? sensor)
    {
        var samples = Recording.Read(PublicData.Require(file), 50, new ReadOptions { Sensor = sensor }).Samples;

        Assert.That(samples.Average(each => each.Sample.Ax * Sample.GPerCount), Is.EqualTo(1).Within(0.1));
        Assert.That(samples.Select(each => (double)each.Sample.Gz).Skewness(), Is.GreaterThan(0.5));
    }

    [Test]
    public void Standing_files_and_coarse_labels_are_told_by_content()
    {
        var data = DataSet.Load([PublicData.Require("turning"), PublicData.Require("stanford")], 50);

        foreach (var recording in data.Recordings)
        {
            Assert.That(recording.IsQuietStanding, Is.EqualTo(recording.Path.Contains("_standing")), recording.Path);
            Assert.That(recording.HasCoarseLabels, Is.EqualTo(recording.Layout == "stanford"), recording.Path);
        }
    }

    private static async Task<double[][]> Features(string path)
    {
        using var scratch = new Scratch();
        var result = await scratch.Run("features", path, "--out", "features.csv");
        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        return [.. File.ReadLines(scratch["features.csv"]).Skip(1)
            .Select(line => line.Split(',').Select(double.Parse).ToArray())];
    }
}
