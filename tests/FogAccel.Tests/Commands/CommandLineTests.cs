using System.CommandLine;
using System.Text.Json.Nodes;
using FogAccel.Cli;

namespace FogAccel.Tests.Commands;

public class CommandLineTests
{
    private static IEnumerable<string> Names => Leaves(Program.CreateRoot()).Select(command => command.FullName());

    [Test]
    public void Help_ends_with_an_example_that_parses([ValueSource(nameof(Names))] string name)
    {
        var help = new StringWriter();

        Program.CreateRoot().Parse([.. name.Split(' ')[1..], "--help"])
            .Invoke(new InvocationConfiguration { Output = help });

        string example = help.ToString().Split("Example:")[^1].Trim();
        Assert.That(example, Does.StartWith(name));
        Assert.That(Program.CreateRoot().Parse(example["fogaccel ".Length..]).Errors, Is.Empty);
    }

    [TestCase("frobnicate", "--help")]
    [TestCase("generate", "--out")]
    [TestCase("generate --out x --design nowhere.toml", "presets are everyday")]
    [TestCase("generate --out x --model nowhere.json", "nowhere.json")]
    [TestCase("generate --out x --set network.hidden=99", "1 to 32")]
    [TestCase("verify --rtl .", "files.f")]
    [TestCase("verify --learn sometimes", "sometimes")]
    [TestCase("verify --samples abc", "--samples abc: it must be a whole number")]
    [TestCase("train . --out x --sed 2", "--sed: no such option")]
    [TestCase("detect --bogus a.csv --out x", "--bogus: no such option")]
    [TestCase("inspect a.csv --rate 51,2", "--rate 51,2: it must be a number")]
    [TestCase("generate --out ", "--out: its value is empty")]
    [TestCase("verify --learn 7", "7")]
    [TestCase("detect nowhere.csv --out x.csv", "nowhere.csv")]
    public async Task Bad_usage_exits_2_with_a_plain_message_and_writes_nothing(string line, string cause)
    {
        using var scratch = new Scratch();

        var result = await scratch.Run(line.Split(' '));

        Assert.That((result.ExitCode, result.StandardOutput), Is.EqualTo((2, "")));
        Assert.That(result.StandardError, Does.StartWith("error: ").And.Contain(cause).And.Not.Contain("   at "));
        Assert.That(Directory.GetFileSystemEntries(scratch.Folder), Is.Empty);
    }

    [Test]
    public async Task An_empty_output_name_as_from_an_unset_variable_is_bad_usage()
    {
        using var scratch = new Scratch();

        var result = await scratch.Run("init", "--out", "");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("--out: its value is empty"));
    }

    [Test]
    public async Task Init_writes_the_design_that_other_commands_then_use_and_never_replaces_it()
    {
        using var scratch = new Scratch();

        await scratch.Run("init", "--design", "mikos");
        var again = await scratch.Run("init");
        var generated = await scratch.Run("generate", "--out", "my rtl", "--json");

        Assert.That(again.ExitCode, Is.EqualTo(2));
        Assert.That(again.StandardError, Does.Contain(".toml"));
        Assert.That((string)JsonNode.Parse(generated.StandardOutput)["design"], Is.EqualTo("mikos"));
        Assert.That(scratch["my rtl/fog_stride.v"], Does.Exist);
    }

    [Test]
    public async Task Verilog_of_another_design_is_refused_with_the_key()
    {
        using var scratch = new Scratch();
        await scratch.Run("generate", "--out", "rtl");

        var result = await scratch.Run("verify", "--rtl", "rtl", "--set", "network.lanes=2");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("network.lanes is 1 there, and 2 here"));
    }

    [Test]
    public async Task Train_then_detect_gives_a_row_for_each_sample()
    {
        using var scratch = new Scratch();
        scratch.WriteWalk("a walk.csv", seconds: 60);

        await scratch.Run("train", "a walk.csv", "--out", "one.json", "--seed", "4", "--set", "network.hidden=3");
        await scratch.Run("train", "a walk.csv", "--out", "same.json", "--seed", "4", "--set", "network.hidden=3");
        await scratch.Run("train", "a walk.csv", "--out", "other.json", "--seed", "5", "--set", "network.hidden=3");
        await scratch.Run("detect", "a walk.csv", "--model", "one.json", "--out", "out.csv");

        string[] rows = File.ReadAllLines(scratch["out.csv"]);
        Assert.That(File.ReadAllText(scratch["same.json"]), Is.EqualTo(File.ReadAllText(scratch["one.json"])));
        int[] Weights(string file) => [.. TrainedModel.Load(scratch[file]).Weights];
        Assert.That(Weights("other.json"), Is.Not.EqualTo(Weights("one.json")));
        Assert.That(
            rows[..3],
            Is.EqualTo(new[] { "time_s,score,fog,cue,label", "0,0.00000,0,0,0", "0.02,0.00000,0,0,0" }));
        Assert.That(rows, Has.Length.EqualTo(3001).And.Some.EndWith(",1,1,1"));
    }

    [Test]
    public async Task Training_on_one_class_says_what_is_needed()
    {
        using var scratch = new Scratch();
        scratch.WriteWalk("walk.csv", seconds: 6);

        var result = await scratch.Run("train", "walk.csv", "--out", "m.json");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("one class only"));
        Assert.That(scratch["m.json"], Does.Not.Exist);
    }

    [Test]
    public async Task A_recording_without_a_gyroscope_names_the_accel_preset(
        [Values("detect", "features", "train")] string command)
    {
        using var scratch = new Scratch();
        var rows = Enumerable.Range(0, 300).Select(n => $"{n * 0.02:F2},1,0,0,0\n");
        scratch.Write("a.csv", "time_s,ax_g,ay_g,az_g,label\n" + string.Concat(rows));

        var result = await scratch.Run(command, "a.csv", "--out", "out");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain("--design accel"));
    }

    [Test]
    public async Task An_output_that_is_an_input_is_refused([Values("detect", "features", "train")] string command)
    {
        using var scratch = new Scratch();
        string before = File.ReadAllText(scratch.WriteWalk("walk.csv", seconds: 30));

        var result = await scratch.Run(command, "walk.csv", "--out", "./walk.csv");

        Assert.That((result.ExitCode, File.ReadAllText(scratch["walk.csv"]) == before), Is.EqualTo((2, true)));
        Assert.That(result.StandardError, Does.Contain("also an input"));
    }

    [Test]
    public async Task Ctrl_C_leaves_the_earlier_output_and_no_draft()
    {
        using var scratch = new Scratch();
        scratch.WriteWalk("long.csv", seconds: 8000);
        scratch.Write("out/a.csv", "earlier");

        int exitCode = await Scratch.Interrupt(
            scratch.Command("detect", "long.csv", "--out", "out/a.csv"),
            _ => Directory.GetFiles(scratch["out"]).Length > 1);

        Assert.That(exitCode, Is.EqualTo(130));
        Assert.That(Directory.GetFiles(scratch["out"]).Select(File.ReadAllText), Is.EqualTo(new[] { "earlier" }));
    }

    [Test]
    [NeedsTools]
    public async Task Ctrl_C_ends_the_simulation()
    {
        using var scratch = new Scratch();
        string? simulation = null;

        int exitCode = await Scratch.Interrupt(scratch.Command("verify", "--samples", "200000"), process =>
        {
            simulation = ChildrenOf(process).FirstOrDefault(child => NameOf(child).Contains("-simulation"));
            return simulation is not null;
        });

        Assert.That(exitCode, Is.EqualTo(130));
        Assert.That(simulation, Is.Not.Null, "No simulation was started.");
        Assert.That(NameOf(simulation), Is.Empty);
    }

    private static IEnumerable<string> ChildrenOf(int process) =>
        Directory.GetDirectories($"/proc/{process}/task")
            .SelectMany(task => ReadProc($"{task}/children").Split(' ', StringSplitOptions.RemoveEmptyEntries));

    private static string NameOf(string process) => ReadProc($"/proc/{process}/cmdline");

    private static string ReadProc(string path)
    {
        try
        {
            return File.ReadAllText(path);
        }
        catch (IOException)
        {
            return "";
        }
    }

    private static IEnumerable<Command> Leaves(Command command) =>
        command.Subcommands.Count == 0 ? [command] : command.Subcommands.SelectMany(Leaves);
}
