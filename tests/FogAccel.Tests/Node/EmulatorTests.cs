using System.Diagnostics;
using System.Text.Json.Nodes;
using CliWrap;
using CliWrap.Buffered;
using FogAccel.Board;
using FogAccel.Board.Host;
using FogAccel.Model.Models;
using FogAccel.Recordings.Formats;
using FogAccel.Sim.Node;
using FogAccel.Study;

namespace FogAccel.Tests.Node;

/// <summary>The real commands, talking through a real serial port.</summary>
internal sealed class EmulatorTests : IDisposable
{
    private static readonly string[] Port = ["--port", "node port"];
    private static readonly string[] Training =
        ["data", "--seed", "5", "--set", "training.steps=1500", "--set", "training.daily_share=0.4"];

    private readonly Scratch _scratch = new();

    public EmulatorTests() => _scratch.WriteWalk("data/walk.csv", seconds: 40);

    [Test]
    [NeedsTools]
    public async Task Training_through_a_bad_cable_gives_the_file_that_train_gives_and_it_is_back_after_a_restart()
    {
        MonitorWriter.WriteFile(_scratch["data/daily/walk.csv"], Evaluating.MadeUp.Daily(7).Samples, 50);
        await Succeed(["train", .. Training, "--design", "wearable", "--out", "host.json"]);
        await using (await Emulate("--flash", "flash", "--corrupt", "0.001"))
        {
            await Succeed(["device", "train", .. Training, "--out", "chip.json", .. Port]);
            Assert.That((int)(await Json("info"))["dropped_frames"], Is.Positive);
        }

        Assert.That(File.ReadAllText(_scratch["chip.json"]), Is.EqualTo(File.ReadAllText(_scratch["host.json"])));
        Assert.That(new FileInfo(_scratch["node port"]).LinkTarget, Is.Null);
        await using (await Emulate("--flash", "flash"))
        {
            await Json("save", "--out", "back.json");
        }

        Rig.AssertSame(TrainedModel.Load(_scratch["back.json"]), TrainedModel.Load(_scratch["host.json"]));
    }

    [Test]
    [NeedsTools]
    public async Task A_command_that_cannot_do_what_it_is_asked_leaves_the_model_alone()
    {
        await using var emulator = await Emulate();
        string before = (string)(await Json("info"))["model_checksum"];

        var unwritable = await _scratch.Run(["device", "train", .. Training, "--out", "data/walk.csv/x", .. Port]);
        var unbuilt = await _scratch.Run(
            ["device", "load", "--design", "wearable", "--set", "trigger.longest_s=5", .. Port]);

        Assert.That((unwritable.ExitCode, unbuilt.ExitCode), Is.EqualTo((2, 2)));
        Assert.That(unwritable.StandardError, Does.Contain("walk.csv/x"));
        Assert.That(unbuilt.StandardError, Does.Contain("trigger.longest_s=5: the node is built with 30"));
        Assert.That((string)(await Json("info"))["model_checksum"], Is.EqualTo(before));
    }

    [Test]
    [NeedsTools]
    public async Task The_example_script_trains_a_node_from_a_folder()
    {
        await using var emulator = await Emulate();
        var script = CliWrap.Cli.Wrap("sh").WithWorkingDirectory(_scratch.Folder)
            .WithValidation(CommandResultValidation.None)
            .WithEnvironmentVariables(variables => variables.Set("FOGACCEL", _scratch.Command().TargetFilePath))
            .WithArguments(
                [Path.Combine(Checkout.Root, "examples", "train-node.sh"), "node port", "data",
                    "patient.json", "--set", "training.steps=300"]);

        var result = await Scratch.Run(script);

        Assert.That(result.ExitCode, Is.Zero, result.StandardOutput + result.StandardError);
        Assert.That(
            result.StandardOutput, Does.Contain(ModelFile.Checksum(TrainedModel.Load(_scratch["patient.json"])))
                .And.Contain("holds a model"));
    }

    [Test]
    [NeedsTools]
    public async Task Monitor_records_a_file_that_train_reads_and_load_takes_the_model_from_it()
    {
        var samples = SyntheticWalk.Samples(50).Take(100)
            .Select((sample, n) => sample with { Label = n % 50 < 25 ? Label.Freeze : Label.NoFreeze });
        MonitorWriter.WriteFile(_scratch["played.csv"], samples, 50);
        await using var emulator = await Emulate("played.csv");

        var recorded = await Json("monitor", "--seconds", "2.5", "--out", "worn.csv");
        await Succeed("train", "worn.csv", "--design", "wearable", "--out", "worn.json", "--set", "training.steps=100");
        var loaded = await Json("load", "worn.json");

        Assert.That((int)recorded["samples"], Is.InRange(100, 125));
        Assert.That(Recording.Read(_scratch["worn.csv"], 50).Layout, Is.EqualTo("monitor"));
        Assert.That((string)(await Json("info"))["model_checksum"], Is.EqualTo((string)loaded["checksum"]));
    }

    [Test]
    [NeedsTools]
    public async Task Calibration_from_the_live_sensor_is_stored_and_an_interrupted_one_changes_nothing()
    {
        var walk = Evaluating.MadeUp.Doing(Label.NoFreeze).Samples.Select(each => each with { Label = Label.Unknown });
        MonitorWriter.WriteFile(_scratch["played.csv"], walk, 50);
        string[] calibrate = ["calibrate", "--seconds", "15", "--out", "mine.json"];
        await using (await Emulate("played.csv", "--flash", "flash"))
        {
            var log = new System.Text.StringBuilder();
            var before = (string)(await Json("info"))["model_checksum"];
            int status = await Scratch.Interrupt(
                _scratch.Command(["device", .. calibrate, .. Port]).WithStandardErrorPipe(PipeTarget.ToDelegate(
                    line => log.Append(line))),
                _ => log.Length > 100);
            var after = await Json("info");
            Assert.That((status, (string)after["model_checksum"]), Is.EqualTo((130, before)));
            Assert.That((bool)after["status"]["model_stored"], Is.False);

            Assert.That((string)(await Json(calibrate))["checksum"], Is.Not.EqualTo(before));
        }

        await using var restarted = await Emulate("--flash", "flash");
        Assert.That(
            (string)(await Json("info"))["model_checksum"],
            Is.EqualTo(ModelFile.Checksum(TrainedModel.Load(_scratch["mine.json"]))));
    }

    [Test]
    [NeedsTools]
    public async Task A_busy_port_and_another_design_are_each_named()
    {
        await using var emulator = await Emulate();
        using (var first = Device.Open(_scratch["node port"]))
        {
            await Fail(1, "busy", ["device", "info", .. Port]);
            Assert.That(first.Design.Name, Is.EqualTo("wearable"));
        }

        await Fail(2, "another design, wearable: network.hidden is 5 in the node and 7",
            ["device", "train", "data", "--out", "m.json", "--design", "wearable", "--set", "network.hidden=7",
                .. Port]);
        await Fail(2, "something else has that name", "emulate", "--link", "node port");
    }

    [Test]
    [NeedsTools]
    public async Task A_port_that_vanishes_during_training_ends_the_host_in_seconds_and_the_flash_is_as_it_was()
    {
        await using var emulator = await Emulate("--flash", "flash");
        using var device = Device.Open(_scratch["node port"]);
        device.Load(Rig.Marked(1));
        byte[] before = File.ReadAllBytes(_scratch["flash"]);
        var started = new TaskCompletionSource();
        var training = Task.Factory.StartNew(
            () => device.Train(Rig.Plan(steps: 1_000_000).ToCourse(),
                new Progress<double>(_ => started.TrySetResult())), TaskCreationOptions.LongRunning);
        await Task.WhenAny(started.Task, training);

        await emulator.DisposeAsync();

        Assert.That(async () => await training.WaitAsync(TimeSpan.FromSeconds(20)),
            Throws.TypeOf<FogAccelException>().With.Message.Contains("cable pulled"));
        Assert.That(File.ReadAllBytes(_scratch["flash"]).SequenceEqual(before));
    }

    [Test]
    public async Task A_port_that_is_missing_silent_or_no_port_is_each_named()
    {
        using var silent = new PseudoTerminal();

        await Fail(1, "no such port", "device", "info", "--port", "nowhere");
        await Fail(1, "not a serial port", "device", "info", "--port", "data/walk.csv");
        await Fail(1, "no node answers at 3000000 baud", "device", "selftest", "--port", silent.Path);
    }

    [Test]
    [System.Runtime.Versioning.UnsupportedOSPlatform("windows")]
    public async Task A_forbidden_port_is_named_with_the_way_in()
    {
        using var port = new PseudoTerminal();
        File.SetUnixFileMode(port.Path, UnixFileMode.None);
        string[] arguments = ["device", "info", "--port", port.Path];

        // Root may open anything, so it gives that up for the one command.
        var command = _scratch.Command(arguments);
        var result = await Scratch.Run(!Environment.IsPrivilegedProcess ? command : command.WithTargetFile("setpriv")
            .WithArguments(["--bounding-set=-dac_override", "--inh-caps=-all", command.TargetFilePath, .. arguments]));

        Assert.That(result.StandardError, Does.Contain("may not open").And.Contain("dialout"));
    }

    // On macOS, an open that may block waits for a carrier that a USB bridge never raises.
    [Test]
    [Platform("Linux")]
    public void A_port_is_never_opened_so_that_it_could_block()
    {
        const int NonBlocking = 0x800;
        using var port = new PseudoTerminal();
        using var line = new SerialLine(port.Path, 9600);

        var flags =
            from file in new DirectoryInfo("/proc/self/fd").GetFileSystemInfos()
            where file.LinkTarget == port.Path
            select Convert.ToInt32(File.ReadAllLines($"/proc/self/fdinfo/{file.Name}")[1].Split('\t')[1], 8);

        Assert.That(flags.Select(each => each & NonBlocking).ToList(), Has.Count.EqualTo(3).And.All.Not.Zero);
    }

    [Test]
    [NeedsTools]
    public async Task Edited_Verilog_is_what_runs_and_cannot_be_given_another_design()
    {
        await Succeed("generate", "--out", "ip", "--design", "baechlin", "--prefix", "left");
        string node = _scratch["ip/left_node.v"];
        File.WriteAllText(node, File.ReadAllText(node).Replace("(switches_i)", "(~switches_i)"));

        await Fail(2, "from another design", "emulate", "--link", "x", "--rtl", "ip", "--design", "mikos");
        await Fail(2, "has its model built in", "emulate", "--link", "x", "--rtl", "ip", "--model", "m.json");
        await using var emulator = await Emulate("--rtl", "ip", "--switches", "6");

        using var device = Device.Open(_scratch["node port"]);
        Assert.That((device.Design.Name, device.ReadSettledStatus(default).Switches), Is.EqualTo(("baechlin", 9)));
    }

    [TestCase("everyday", "5", "has a rater's button")]
    [TestCase("home", "5;7", "\"5;7\" is no time")]
    [TestCase("home", "5:0", "\"5:0\" is no time")]
    public async Task Presses_that_cannot_be_made_are_refused(string design, string presses, string cause) =>
        await Fail(2, cause, "emulate", "--link", "node port", "--design", design, "--press", presses);

    [Test]
    public async Task A_file_that_is_no_flash_image_is_left_alone() =>
        await Fail(2, "not a flash image", "emulate", "--link", "node port", "--flash", "data/walk.csv");

    public void Dispose() => _scratch.Dispose();

    private async Task<string> Succeed(params string[] arguments)
    {
        var result = await _scratch.Run(arguments);
        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        return result.StandardOutput;
    }

    private async Task<JsonNode> Json(params string[] arguments) =>
        JsonNode.Parse(await Succeed(["device", .. arguments, .. Port, "--json"]));

    private async Task Fail(int status, string cause, params string[] arguments)
    {
        var result = await _scratch.Run(arguments);
        Assert.That(result.StandardError, Does.Contain(cause));
        Assert.That(result.ExitCode, Is.EqualTo(status));
    }

    private async Task<Running> Emulate(params string[] arguments)
    {
        var stop = new CancellationTokenSource();
        string[] design = arguments.Contains("--rtl") ? [] : ["--design", "wearable"];
        var run = Scratch.Interruptible(_scratch.Command(["emulate", "--link", "node port", .. design, .. arguments]))
            .ExecuteBufferedAsync(System.Text.Encoding.UTF8, System.Text.Encoding.UTF8,
                CancellationToken.None, stop.Token).Task;
        var running = new Running(run, stop);
        for (var watch = Stopwatch.StartNew(); !File.Exists(_scratch["node port"]); await Task.Delay(50))
        {
            if (run.IsCompleted || watch.Elapsed.TotalMinutes > 5)
            {
                await running.DisposeAsync();
                Assert.Fail(
                    $"The emulator did not start: {(run.IsCompletedSuccessfully ? run.Result.StandardError : "")}");
            }
        }

        return running;
    }

    // An emulator, which ends as by Ctrl-C.
    private sealed class Running(Task run, CancellationTokenSource stop) : IAsyncDisposable
    {
        public async ValueTask DisposeAsync()
        {
            await stop.CancelAsync();
            await run.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }
    }
}
