using System.Text.RegularExpressions;
using FogAccel.Board.Boards;
using FogAccel.Tools;

namespace FogAccel.Tests.Boards;

internal sealed class BoardFileTests
{
    private static readonly TrainedModel Wearable = TrainedModel.Shipped("wearable");

    [TestCase("everyday", false)]
    [TestCase("home", true)]
    public void Only_a_wearers_button_goes_on_a_lead_at_the_belt(string preset, bool onLead)
    {
        var board = BoardFile.Load("cmod-a7-35t");

        var project = BoardProject.Generate(TrainedModel.Shipped(preset), board);

        Assert.That(project["fog_top.xdc"].Contains($"PIN {board.ButtonLead.Settings.Pin} "), Is.EqualTo(onLead));
        Assert.That(project.Values.Any(file => file.Contains("This design reads that pin")), Is.EqualTo(onLead));
    }

    [Test]
    public void An_unknown_board_lists_the_known_ones() => Assert.That(
        () => BoardFile.Load("arty"),
        Throws.TypeOf<FogAccelException>().With.Message.Contains("The boards are cmod-a7-35t, icebreaker."));

    [TestCase("pin = \"H17\"", "pin = \"N18\"", "pins.motor.pin: pin N18 is used twice: pins.i2c_scl has it too.")]
    [TestCase("pin = \"G18\"", "pin = \"L17\"", "held_high.1.pin: pin L17 is used twice")]
    [TestCase("i2c_sda ", "# ", "pins.i2c_sda: it has no pin")]
    [TestCase("motor ", "moter ", "pins.moter.pin: unknown table")]
    [TestCase("pin = \"H17\"", "pin = \"H17} {\"", "it must be a package pin")]
    [TestCase("pin = \"J17\"", "pin = \"J17\", active_low = true", "pins.usb_rx.active_low: only a switch")]
    [TestCase("\"xc7a35tcpg236-1\"", "\"up5k-sg48\"", "fpga.part: \"up5k-sg48\" is not allowed")]
    [TestCase("name = \"cmod-a7-35t\"", "name = \"../up\"", "name: \"../up\" is not allowed")]
    [TestCase("\"flash_wp_n\"", "\"motor\"", "another pin is already called motor")]
    [TestCase("format = 1", "format = 2", "format: 2 is not allowed")]
    [TestCase("clock_hz = 12_000_000", "", "clock_hz: missing")]
    [TestCase("12_000_000", "16_000_000", "node.usb_baud: a clock of 16 MHz cannot make 3000000 baud")]
    [TestCase("megabytes = 4", "megabytes = 2", "flash.megabytes: the node keeps its model just below 4 MB")]
    public void A_faulty_board_is_refused_by_name(string original, string changed, string message)
    {
        var error = Assert.Throws<FogAccelException>(() =>
            BoardProject.Generate(
                Wearable, BoardFile.Parse(Workshop.BoardText("cmod-a7-35t", original, changed), "mine.toml")));

        Assert.That(error.Message, Does.Contain(message));
        Assert.That(error.Kind, Is.EqualTo(FailureKind.BadInput));
    }

    [Test]
    [NeedsData]
    public void Every_pin_of_the_XDC_is_user_IO_and_the_clock_is_on_a_clock_pin()
    {
        var functions = File.ReadLines(PublicData.Require("xc7a35tcpg236-pins.csv"))
            .Select(line => line.Split(',')).ToDictionary(cells => cells[0], cells => cells[^1]);
        var project = BoardProject.Generate(Wearable, BoardFile.Load("cmod-a7-35t"));
        var pins = Regex.Matches(project["fog_top.xdc"], @"PACKAGE_PIN (\w+) .*\[get_ports (\w+)\]")
            .ToDictionary(
                match => match.Groups[2].Value, match => functions.GetValueOrDefault(match.Groups[1].Value, "absent"));
        var ports = Regex.Matches(project["fog_top.v"], @"(?:input|output|inout) +wire (\w+)")
            .Select(match => match.Groups[1].Value);

        Assert.That(pins.Keys, Is.EquivalentTo(ports));
        Assert.That(pins.Values, Has.All.StartWith("IO_"));
        Assert.That(pins["clk_i"], Does.Match(@"^IO_L\d+P_.*[MS]RCC"));
        Assert.That(pins["flash_cs_n_o"], Does.Contain("FCS_B"));
        Assert.That(pins["flash_mosi_o"], Does.Contain("MOSI"));
        Assert.That(pins["flash_miso_i"], Does.Contain("DIN"));
    }

    [TestCase("cmod-a7-35t")]
    [TestCase("icebreaker")]
    public void A_boards_page_is_what_its_file_gives(string board)
    {
        foreach (var (name, text) in WiringPage.Render(BoardFile.Load(board)))
        {
            Assert.That(File.ReadAllText(Path.Combine(Checkout.Root, "board", board, name)), Is.EqualTo(text),
                "Run `make boards`.");
        }
    }

    [TestCase("cmod-a7-35t", "", "")]
    [TestCase("icebreaker", "", "")]
    [TestCase("icebreaker", "^(ble_.x|led_life|led_cue) .*", "")]
    [TestCase("cmod-a7-35t", "12_000_000", "48_000_000")]
    [NeedsTools]
    public async Task The_top_of_a_board_passes_lint(string board, string pattern, string replacement)
    {
        using var scratch = new Scratch();
        Assert.That(Workshop.BoardText(board), Does.Match($"(?m){pattern}"));
        scratch.Write(
            "mine.toml", Regex.Replace(Workshop.BoardText(board), pattern, replacement, RegexOptions.Multiline));
        scratch.Write("STARTUPE2.v", """
            module STARTUPE2 (input CLK, GSR, GTS, KEYCLEARB, PACK, USRCCLKO, USRCCLKTS, USRDONEO, USRDONETS,
              output CFGCLK, CFGMCLK, EOS, PREQ);
              assign {CFGCLK, CFGMCLK, EOS, PREQ} =
                {4{&{CLK, GSR, GTS, KEYCLEARB, PACK, USRCCLKO, USRCCLKTS, USRDONEO, USRDONETS}}};
            endmodule

            """);

        var result = await scratch.Run("generate", "--board", "mine.toml", "--out", ".");

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        string[] lint = ["--lint-only", "-Wall", "--top-module", "fog_top", "-f", "files.f", "STARTUPE2.v"];
        Assert.That(await Toolbox.Verilator.RunAsync(scratch.Folder, lint), Is.Empty);
    }
}
