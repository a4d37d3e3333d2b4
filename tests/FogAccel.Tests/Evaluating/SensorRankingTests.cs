using FogAccel.Model.Sensors;
using FogAccel.Recordings.Formats;
using FogAccel.Study;
using FogAccel.Study.Evaluation;

namespace FogAccel.Tests.Evaluating;

public class SensorRankingTests
{
    [TestCase(0.855, "b")]
    [TestCase(0.854, "b c")]
    public void The_smallest_set_within_five_percent_of_the_best_is_named(double alone, string expected)
    {
        static SensorSetSummary Set(string sensors, double auroc)
        {
            var figure = new Figure(auroc, null, null, null, null, null);
            return new SensorSetSummary(sensors.Split(), figure, figure, figure);
        }

        var ranking = new SensorRanking(
            [Set("a", 0.7), Set("b", alone + 1e-9), Set("a b", 0.86), Set("b c", 0.87), Set("a b c", 0.9)]);

        Assert.That(ranking.Smallest, Is.EqualTo(expected.Split()));
        Assert.That(ranking.Sets[0].Sensors, Has.Count.EqualTo(3));
    }

    [Test]
    public async Task Every_pair_and_triple_is_ranked_and_a_sensor_that_feels_only_noise_comes_last()
    {
        using var scratch = new Scratch();
        var design = TestDesigns.Tiny.OnSensors("wrist", "ankle_r", "ankle_l");
        var random = new Random(1);
        foreach (int person in (int[])[1, 2, 3])
        {
            var samples = SyntheticWalk.Samples(design, person).Take(2000).Select(each => each with
            {
                Sample = new Sample(4098, (short)random.Next(-999, 999), 0, 0, 0, (short)random.Next(-999, 999)),
            });
            MonitorWriter.WriteFile(scratch[$"data/p{person}.csv"], samples, 50, design.SensorSet);
        }

        var json = await scratch.Json("evaluate", "data", "--by-sensor", "--set", MadeUp.FewSteps);

        string[] sets = [.. json.At("sensor_sets").EnumerateArray()
            .Select(set => string.Join('+', set.At("sensors").EnumerateArray()))];
        Assert.That(sets, Has.Length.EqualTo(7).And.Contain("wrist+ankle_r+ankle_l").And.Contain("ankle_r+ankle_l"));
        Assert.That(sets[^1], Is.EqualTo("wrist"));
        Assert.That(json.At("sensors").GetArrayLength(), Is.EqualTo(3));
        Assert.That(json.At("smallest_sensor_set").EnumerateArray().Single().GetString(), Does.StartWith("ankle"));
    }
}
