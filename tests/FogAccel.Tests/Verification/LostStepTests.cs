using FogAccel.Model.Learning;
using FogAccel.Study;

namespace FogAccel.Tests.Verification;

public class LostStepTests
{
    private static readonly string[] Coarse =
    [
        "--design", "wearable", "--set", "network.word_bits=12", "--set", "network.weight_bits=12",
        "--set", "training.steps=200",
    ];

    [Test]
    public void No_preset_is_warned_about() =>
        Assert.That(Design.PresetNames.Select(name => LostSteps.FromKeys(Design.Load(name))), Is.All.Null);

    [Test]
    public void The_warning_comes_where_most_steps_move_nothing([Range(12, 20)] int bits)
    {
        var design = Design.Load(
            "wearable", "network.word_bits=12", $"network.weight_bits={bits}", "training.steps=2000",
            "learning.unsupervised_rate=0.00390625");
        var golden = new GoldenModel(Trainer.OnSyntheticWalk(design));
        var moved = new List<bool>();

        foreach (var sample in SyntheticWalk.Samples(50, seed: 2).Take(3000))
        {
            int[] before = [.. golden.Weights];
            if (golden.Step(sample, LearningMode.Supervised).Lesson == Lesson.Learned)
            {
                moved.Add(!golden.Weights.SequenceEqual(before));
            }
        }

        double share = moved.Average(each => each ? 1 : 0);
        Assert.That(share, LostSteps.FromKeys(design) is null ? Is.GreaterThan(0.5) : Is.LessThan(0.5));
    }

    [Test]
    public async Task Reading_the_design_names_the_keys_and_the_way_out()
    {
        using var scratch = new Scratch();

        var result = await scratch.Run(["init", .. Coarse]);

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(
            result.StandardError,
            Does.Contain("warning: the design can hardly learn").And.Contain("learning.rate = 0.00390625")
                .And.Contain("network.weight_bits = 12").And.Contain("network.weight_bits to 20 or more"));
    }

    [TestCase("verify", "walk.csv", "--samples", "1000", Category = "NeedsTools")]
    [TestCase("detect", "walk.csv", "--learn", "supervised", "--out", "out.csv")]
    [TestCase("evaluate", "walk.csv", "other.csv", "--adapt", "supervised")]
    [TestCase("train", "walk.csv", "--out", "model.json", "--set", "training.rate=0.000244140625")]
    public async Task A_run_whose_steps_moved_nothing_says_so(params string[] command)
    {
        using var scratch = new Scratch();
        scratch.WriteWalk("walk.csv", seconds: 60);
        scratch.WriteWalk("other.csv", seconds: 60, seed: 2);

        var result = await scratch.Run([.. command, .. Coarse]);

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(
            result.StandardError,
            Does.Match(@"warning: .*\d learning steps moved no weight: at \w+\.rate = .* network.weight_bits = 12"));
    }
}
