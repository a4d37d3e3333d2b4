using System.Text.RegularExpressions;
using FogAccel.Cli;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Formats;

namespace FogAccel.Tests.Manual;

public class ExampleTests
{
    // The other pages' commands need a board, public recordings or a person to stop them, and are only parsed.
    [TestCase("README.md")]
    [TestCase("docs/walkthrough.md")]
    [TestCase("docs/design-file.md")]
    [TestCase("docs/core.md")]
    [TestCase("docs/verification.md", Category = "Bench")]
    [TestCase("docs/evaluation.md", Category = "Bench")]
    [NeedsTools]
    public async Task The_sh_blocks_of_a_page_run_in_order(string page)
    {
        using var scratch = new Scratch();
        string[] files = ["recordings/a.csv", "recordings/b.csv", "recordings/c.csv", "new-patient/d.csv", "walk.csv"];
        foreach (var (seed, file) in files.Index())
        {
            scratch.WriteWalk(file, seconds: 60, seed);
        }

        MonitorWriter.WriteFile(
            scratch["ordinary-walk.csv"], Evaluating.MadeUp.Doing(Label.NoFreeze).Samples, 50);
        TrainedModel.Shipped("wearable").Save(scratch["trained.json"]);
        Directory.CreateSymbolicLink(scratch["examples"], Path.Combine(Checkout.Root, "examples"));
        string script = string.Concat(ManualPages.Blocks(page, "sh"));
        string path = $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}";

        var result = await Scratch.Run(scratch.Command("-ec", $"trap 'jobs -p | xargs -r kill || true' EXIT\n{script}")
            .WithTargetFile("bash").WithEnvironmentVariables(each => each.Set("PATH", path)));

        Assert.That(script, Does.Contain("fogaccel "));
        Assert.That(result.ExitCode, Is.Zero, result.StandardOutput + result.StandardError);
        if (script.Contains("--press"))
        {
            await AssertTheFalseCueDoesNotComeBack(scratch);
        }
    }

    [Test]
    public void Every_command_in_the_manual_parses()
    {
        var lines = ManualPages.All.SelectMany(page => ManualPages.Blocks(page, "sh|shell|console"))
            .SelectMany(block => Regex.Matches(block, @"(?m)^(?:\$ )?fogaccel ([^#&\n]*)"))
            .Select(match => match.Groups[1].Value).ToList();

        Assert.That(lines, Has.Count.GreaterThan(25));
        Assert.That(lines.Where(line => Program.CreateRoot().Parse(line).Errors.Count > 0), Is.Empty);
    }

    [Test]
    public void The_example_design_is_valid() =>
        Assert.That(
            Design.Parse(ManualPages.Blocks("docs/design-file.md", "toml").Single(), "manual").Network.Hidden,
            Is.EqualTo(3));

    // The walkthrough's recording holds the same quick steps twice. The shipped model cues at both.
    private static async Task AssertTheFalseCueDoesNotComeBack(Scratch scratch)
    {
        int Cues(string file)
        {
            string[][] rows = [.. File.ReadLines(scratch[file]).Select(line => line.Split(','))];
            int cue = Array.IndexOf(rows[0], "cue");
            return rows.Zip(rows.Skip(1)).Count(pair => (pair.First[cue], pair.Second[cue]) is ("0", "1"));
        }

        await scratch.Run("detect", "taught.csv", "--design", "home", "--out", "untaught.csv");

        Assert.That((Cues("untaught.csv"), Cues("taught.csv")), Is.EqualTo((2, 1)));
    }
}
