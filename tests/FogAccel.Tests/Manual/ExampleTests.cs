using System.Text.RegularExpressions;
using FogAccel.Cli;
using FogAccel.Recordings;

namespace FogAccel.Tests.Manual;

public class ExampleTests
{
    private static IEnumerable<string> Pages => Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md")
        .Select(path => Path.GetRelativePath(Checkout.Root, path)).Append("README.md").Order();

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
        string script = string.Concat(Blocks(page, "sh"));
        string path = $"{AppContext.BaseDirectory}:{Environment.GetEnvironmentVariable("PATH")}";

        var result = await Scratch.Run(scratch.Command("-ec", $"trap 'jobs -p | xargs -r kill || true' EXIT\n{script}")
            .WithTargetFile("bash").WithEnvironmentVariables(each => each.Set("PATH", path)));

        Assert.That(script, Does.Contain("fogaccel "));
        Assert.That(result.ExitCode, Is.Zero, result.StandardOutput + result.StandardError);
    }

    [Test]
    public void Every_command_in_the_manual_parses()
    {
        var lines = Pages.SelectMany(page => Blocks(page, "sh|shell|console"))
            .SelectMany(block => Regex.Matches(block, @"(?m)^(?:\$ )?fogaccel ([^#&\n]*)"))
            .Select(match => match.Groups[1].Value).ToList();

        Assert.That(lines, Has.Count.GreaterThan(25));
        Assert.That(lines.Where(line => Program.CreateRoot().Parse(line).Errors.Count > 0), Is.Empty);
    }

    [Test]
    public void The_example_design_is_valid() =>
        Assert.That(
            Design.Parse(Blocks("docs/design-file.md", "toml").Single(), "manual").Network.Hidden,
            Is.EqualTo(3));

    [Test]
    public void Every_link_leads_to_a_file()
    {
        var targets = Pages.SelectMany(page => Regex.Matches(Read(page), @"\]\(([^)#:]+)[)#]")
            .Select(link => Path.Combine(Checkout.Root, Path.GetDirectoryName(page), link.Groups[1].Value))).ToList();

        Assert.That(targets, Is.Not.Empty);
        Assert.That(targets.Where(target => !Path.Exists(target)), Is.Empty);
    }

    private static IEnumerable<string> Blocks(string page, string languages) =>
        Regex.Matches(Read(page), $"(?ms)^```(?:{languages})\n(.*?)^```").Select(block => block.Groups[1].Value);

    private static string Read(string page) => File.ReadAllText(Path.Combine(Checkout.Root, page));
}
