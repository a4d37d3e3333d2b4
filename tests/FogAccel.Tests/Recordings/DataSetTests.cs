using System.Text.Json.Nodes;
using FogAccel.Cli;
using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

public sealed class DataSetTests : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly List<string> _warnings = [];

    public void Dispose() => _scratch.Dispose();

    [Test]
    public void Folders_are_searched_in_depth_and_other_files_are_listed()
    {
        _scratch.Write("b/deep/one.csv", Of("stanford"));
        _scratch.Write("a.txt", Of("daphnet"));
        _scratch.Write("c.txt", Of("turning"));
        _scratch.Write("README.md", "A lone \" quote\nin 3 lines of\nprose.");
        _scratch.Write("empty.csv", "");
        _scratch.Write("scores.csv", "time_s,score,fog,cue\n0,0.5,1,0\n0.02,0.5,1,0\n");
        _scratch.Write(".git/copy.txt", Of("defog"));

        var recordings = Load(_scratch.Folder);

        Assert.That(recordings.Select(recording => recording.Layout), Is.EqualTo(["daphnet", "stanford", "turning"]));
        Assert.That(
            _warnings.Select(warning => Path.GetFileName(warning.Split(": passed over: ")[0])),
            Is.EqualTo(["README.md", "empty.csv", "scores.csv"]));
    }

    [Test]
    public void A_recording_given_twice_is_used_once()
    {
        string path = _scratch.Write("a.txt", Of("turning"));
        _scratch.Write("b.csv", Join(Split(Of("turning")), ";"));
        Directory.CreateSymbolicLink(_scratch["loop"], _scratch.Folder);

        Assert.That(Load(path, _scratch.Folder), Has.Count.EqualTo(1));
        Assert.That(
            _warnings, Has.Count.EqualTo(2).And.One.Contain("given twice").And.One.Contain("the same samples as"));
    }

    [Test]
    public void A_named_file_that_is_no_recording_and_a_damaged_one_in_a_folder_are_errors()
    {
        string notes = _scratch.Write("notes/a.txt", "words");
        _scratch.Write("walks/good.txt", Of("daphnet"));
        _scratch.Write("walks/cut.txt", Of("turning")[..^20]);

        Assert.That(Refusal(() => Load(notes)), Does.Contain("no rows of numbers"));
        Assert.That(Refusal(() => Load(_scratch["notes"])), Does.Contain("no recording there"));
        Assert.That(Refusal(() => Load(_scratch["walks"])), Does.Contain("cut.txt, line 301"));
        Assert.That(Refusal(() => Load(_scratch["absent"])), Does.Contain("no such file"));
    }

    [Test]
    public void Reading_can_be_cancelled() => Assert.Throws<OperationCanceledException>(() =>
        Recording.Read(_scratch.Write("a.txt", Of("turning")), 50, cancellation: new CancellationToken(true)));

    [Test]
    public void An_output_that_is_an_input_is_refused_through_links_too()
    {
        string walk = _scratch.Write("data/walk.log", Of("turning"));
        File.CreateSymbolicLink(_scratch["link"], "data/walk.log");
        Directory.CreateSymbolicLink(_scratch["alias"], "data");

        string[] outputs = [_scratch["data/../data/walk.log"], _scratch["link"], _scratch["alias/walk.log"]];
        foreach (string output in outputs)
        {
            Assert.That(Refusal(() => DataOptions.RefuseOverwrite(output, null, walk)), Does.Contain("also an input"));
            Assert.That(
                Refusal(() => DataOptions.RefuseOverwrite(output, _scratch["data"])), Does.Contain("also an input"));
        }

        Assert.DoesNotThrow(
            () => DataOptions.RefuseOverwrite(_scratch.Write("data/model.json", "{}"), _scratch["data"]));
    }

    [Test]
    public async Task Inspect_says_how_each_file_is_understood()
    {
        var rows = Split(Of("daphnet"));
        rows[5][1] = "30000";
        _scratch.Write("S07R01.txt", Join([.. rows[..50], .. rows[52..120], .. rows[180..]], " "));
        _scratch.Write("notes.md", "words");

        var json = JsonNode.Parse((await _scratch.Run("inspect", ".", "--json")).StandardOutput);
        var text = await _scratch.Run("inspect", ".");

        var file = json["recordings"][0];
        Assert.That(((string)file["subject"], (int)file["rate_hz"], (int)file["samples"]),
            Is.EqualTo(("daphnet/S07", 64, 240)));
        Assert.That(
            file["repairs"].ToJsonString(),
            Is.EqualTo("""{"filled_rows":2,"dropped_rows":0,"jumps":1,"clipped_values":1}"""));
        Assert.That((int)file["labels"]["episodes"], Is.EqualTo(2));
        Assert.That(text.ExitCode, Is.Zero);
        Assert.That(text.StandardOutput,
            Does.Contain("time=1, ax=3, ay=2, az=4, label=11").And.Contain("notes.md: passed over"));
    }

    [Test]
    public async Task Inspect_shows_the_good_files_beside_a_damaged_one_and_exits_2()
    {
        _scratch.Write("cut.txt", Of("turning")[..^20]);
        _scratch.Write("good.txt", Of("defog"));

        var result = await _scratch.Run("inspect", ".");

        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardOutput, Does.Contain("defog"));
        Assert.That(result.StandardError, Does.Contain("cut.txt, line 301"));
    }

    private IReadOnlyList<Recording> Load(params string[] paths) =>
        DataSet.Load(paths, 50, new ReadOptions { Warn = _warnings.Add }).Recordings;
}
