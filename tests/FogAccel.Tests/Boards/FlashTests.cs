using System.Buffers.Binary;
using FogAccel.Board.Boards;
using FogAccel.Board.Building;
using FogAccel.Hdl.Node;
using FogAccel.Model.Files;

namespace FogAccel.Tests.Boards;

internal sealed class FlashTests : IDisposable
{
    private static readonly TrainedModel Wearable = TrainedModel.Shipped("wearable");

    private readonly Workshop _shop = new();

    public FlashTests() => _shop.Install("openFPGALoader", writes: null);

    public void Dispose() => _shop.Dispose();

    [TestCase("icebreaker", "flash", "-b ice40_generic -f --verify", "fog_top.bin")]
    [TestCase("cmod-a7-35t", "flash", "-b cmoda7_35t -f --verify", "fog_top.bit")]
    [TestCase("cmod-a7-35t", "sram", "-b cmoda7_35t", "fog_top.bit")]
    public async Task A_dry_run_prints_the_command_and_runs_nothing(
        string board, string target, string flags, string file)
    {
        Built(board);

        var result = await _shop.Run("flash", "--board", board, "--to", target, "--dry-run");

        Assert.That(result.StandardOutput, Is.EqualTo(
            $"openFPGALoader {flags} '{_shop.Scratch[$"bitstreams/{board}/{file}"]}'\n"));
        Assert.That(_shop.Calls, Is.Empty);
    }

    // The real one reads its flags and looks up the board before it looks for a cable.
    [TestCase("icebreaker")]
    [TestCase("icebreaker", "--replace-model")]
    [TestCase("cmod-a7-35t")]
    [TestCase("cmod-a7-35t", "--replace-model")]
    [TestCase("cmod-a7-35t", "--replace-model", "--to", "sram")]
    [NeedsTools]
    public async Task The_real_loader_takes_every_name_and_flag_and_finds_no_cable(
        string board, params string[] options)
    {
        Built(board);
        _shop.Scratch.Write("tools/openFPGALoader.real", "");

        var result = await _shop.Run(["flash", "--board", board, .. options]);

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.StandardError, Does.Contain($"no cable to {board}"));
    }

    [Test]
    [NeedsTools]
    public async Task A_board_that_the_real_loader_does_not_know_is_not_taken_for_a_missing_cable()
    {
        Built("icebreaker");
        _shop.Scratch.Write("tools/openFPGALoader.real", "");
        _shop.Scratch.Write("mine.toml", Workshop.BoardText("icebreaker", "\"ice40_generic\"", "\"icebreaker\""));

        var result = await _shop.Run("flash", "--board", "mine.toml");

        Assert.That(result.StandardError, Does.Contain("cannot find board 'icebreaker'"));
    }

    [TestCase("fog_top.bin", "other bits", "it is damaged: its checksum")]
    [TestCase("manifest.json", "{\"format\": 1}", "not a bitstream's manifest")]
    [TestCase("manifest.json", "{\"format\": 2}", "it has format 2")]
    public Task A_damaged_bitstream_is_never_flashed(string file, string text, string message)
    {
        Built("icebreaker");
        _shop.Scratch.Write($"bitstreams/icebreaker/{file}", text);
        return AssertRefused(message, "--board", "icebreaker");
    }

    [Test]
    public async Task A_bitstream_for_another_board_or_other_pins_is_never_flashed()
    {
        Built("icebreaker");
        _shop.Scratch.Write("mine.toml", Workshop.BoardText("icebreaker", "pin = \"3\"", "pin = \"36\""));

        await AssertRefused(
            "for the board icebreaker (up5k-sg48), not for cmod-a7-35t", "--bitstream", "bitstreams/icebreaker");
        await AssertRefused("for other pins", "--board", "mine.toml");
        await AssertRefused("there is no manifest.json here", "--board", "cmod-a7-35t");
        await AssertRefused("can only write the flash", "--board", "icebreaker", "--to", "sram");
    }

    [Test]
    public async Task A_stored_model_of_this_design_is_kept_and_announced()
    {
        Built("icebreaker");
        Store(slot: 1, Wearable.Design);

        var result = await _shop.Run("flash", "--board", "icebreaker");

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(result.StandardError, Does.Contain("the model in the board's flash stays"));
        Assert.That(_shop.Calls[0], Does.Contain($"--dump-flash -o {FlashLayout.Start} "));
        Assert.That(_shop.Calls[1], Does.EndWith("fog_top.bin"));
    }

    [TestCase("mikos", 100, "a model of another design")]
    [TestCase("wearable", FlashLayout.Start + 1, "would erase the model")]
    public async Task A_stored_model_that_would_be_lost_stops_it_until_that_is_accepted(
        string design, int bytes, string message)
    {
        Built("icebreaker", bytes);
        Store(slot: 0, Design.Load(design));

        var refused = await _shop.Run("flash", "--board", "icebreaker");
        Assert.That(refused.ExitCode, Is.EqualTo(1));
        Assert.That(refused.StandardError, Does.Contain(message).And.Contain("device save"));
        Assert.That(_shop.Calls, Has.None.Contain("fog_top.bin"));

        var accepted = await _shop.Run("flash", "--board", "icebreaker", "--replace-model");
        Assert.That(accepted.ExitCode, Is.Zero);
        Assert.That(_shop.Calls[^1], Does.EndWith("fog_top.bin"));
    }

    [TestCase("FAIL")]
    [TestCase("Fail")]
    public async Task A_blank_iCEBreaker_is_flashed_though_its_old_image_does_not_start(string spelling)
    {
        Built("icebreaker");
        (_shop.Variables["BOARD_IMAGE"], _shop.Variables["CDONE_FAIL"]) = ("blank", spelling);

        var result = await _shop.Run("flash", "--board", "icebreaker");

        Assert.That((result.ExitCode, result.StandardError), Is.EqualTo((0, "")));
        Assert.That(_shop.Calls, Has.Length.EqualTo(2));
    }

    [TestCase("flash")]
    [TestCase("sram")]
    public async Task A_Cmod_that_takes_its_bitstream_is_reported_as_flashed(string target)
    {
        Built("cmod-a7-35t");

        var result = await _shop.Run("flash", "--to", target);

        Assert.That(result.StandardOutput, Does.StartWith("Flashed wearable"), result.StandardError);
    }

    [TestCase("cmod-a7-35t", "flash", "WRITE_FAULT", "wait: Error", "wait: Error")]
    [TestCase("cmod-a7-35t", "flash", "WRITE_FAULT", "write en: Error", "write en: Error")]
    [TestCase("cmod-a7-35t", "flash", "WRITE_FAULT", "Read ID failed", "Read ID failed")]
    [TestCase("cmod-a7-35t", "flash", "WRITE_FAULT", "words never seen before", "without reporting success")]
    [TestCase("cmod-a7-35t", "sram", "WRITE_FAULT", "silence", "without reporting success")]
    [TestCase("icebreaker", "flash", "WRITE_FAULT", "verify", "Verification failed at 4096")]
    [TestCase("icebreaker", "flash", "BOARD_IMAGE", "wrong", "did not start from it")]
    public async Task A_write_that_the_loader_does_not_confirm_is_a_failure_though_it_exits_with_0(
        string board, string target, string variable, string trouble, string message)
    {
        Built(board);
        _shop.Variables[variable] = trouble;

        var result = await _shop.Run("flash", "--board", board, "--to", target);

        Assert.That((result.ExitCode, result.StandardOutput), Is.EqualTo((1, "")));
        Assert.That(result.StandardError, Does.Contain(message));
    }

    private async Task AssertRefused(string message, params string[] options)
    {
        var result = await _shop.Run(["flash", .. options]);
        Assert.That(result.ExitCode, Is.EqualTo(2));
        Assert.That(result.StandardError, Does.Contain(message));
        Assert.That(_shop.Calls, Is.Empty);
    }

    private void Built(string name, int bytes = 100)
    {
        var board = BoardFile.Load(name);
        string path = _shop.Scratch.Write($"bitstreams/{name}/{Flow.BitstreamName(board)}", new string('b', bytes));
        var manifest = new Manifest(
            Manifest.CurrentFormat, BuiltFor.Of(board), BuiltFrom.Of(Wearable), "", new Dictionary<string, string>(),
            new Usage(), null, new Timing(12, 24), Sha256.Of(File.ReadAllBytes(path)));
        _shop.Scratch.Write($"bitstreams/{name}/manifest.json", manifest.ToJson());
    }

    private void Store(int slot, Design design)
    {
        byte[] dump = [.. Enumerable.Repeat((byte)0xFF, FlashLayout.SlotBytes + 8)];
        BinaryPrimitives.WriteUInt64BigEndian(
            dump.AsSpan(slot * FlashLayout.SlotBytes), ((ulong)FlashLayout.Magic << 32) | design.ModelFingerprint);
        File.WriteAllBytes(_shop.Scratch["tools/openFPGALoader.writes"], dump);
    }
}
