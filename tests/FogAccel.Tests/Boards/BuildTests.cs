using System.Text.Json.Nodes;
using FogAccel.Board.Boards;
using FogAccel.Board.Building;

namespace FogAccel.Tests.Boards;

internal sealed class BuildTests : IDisposable
{
    private const string Cmod = "bitstreams/cmod-a7-35t";

    private readonly Workshop _shop = new();

    public void Dispose() => _shop.Dispose();

    [Test]
    public async Task Resources_are_counted_by_module_with_LUT_RAM_among_the_LUTs()
    {
        var result = await _shop.Run("build", "--synth-only", "--json");

        var json = JsonNode.Parse(result.StandardOutput);
        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        Assert.That(
            json["modules"].AsArray()
                .Select(row => $"{row["module"]} {row["usage"]["luts"]} {row["usage"]["block_rams"]}"),
            Is.EqualTo(new[] { "fog_b 5 0", "fog_a 0 0.5" }));
        Assert.That(((int)json["resources"]["flip_flops"], (int)json["capacity"]["luts"]), Is.EqualTo((1, 20_800)));
    }

    [Test]
    public async Task Without_a_router_it_leaves_a_project_whose_script_runs_once_there_is_one()
    {
        var result = await _shop.Run("build");

        Assert.That(result.ExitCode, Is.EqualTo(3));
        Assert.That(result.StandardOutput, Does.Contain("20,800"));
        Assert.That(result.StandardError, Does.Contain("vivado is not on the PATH").And.Contain("nextpnr-xilinx")
            .And.Contain("ARTIX7_CHIPDB"));
        Assert.That(Directory.GetFiles(_shop.Scratch[Cmod]), Is.Empty);

        _shop.InstallOpenXc7();
        await _shop.RunScript(_shop.Scratch[$"{Cmod}/project/build.sh"]);
        Assert.That(File.ReadAllText(_shop.Scratch[$"{Cmod}/project/fog_top.bit"]), Is.EqualTo("from openXC7"));
    }

    [Test]
    [NeedsTools]
    public async Task Vivado_is_preferred_and_its_slack_becomes_the_manifests_frequency()
    {
        _shop.InstallOpenXc7();
        _shop.Install("vivado");
        _shop.Variables["SETUP_SLACK"] = "73.333";

        var result = await _shop.Run("build");

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        var manifest = Manifest.Load(_shop.Scratch[$"{Cmod}/manifest.json"]);
        Assert.That(manifest.Timing, Is.EqualTo(new Timing(12, 100)));
        Assert.That(manifest.Tools["vivado"], Is.EqualTo("2024.1"));
        Assert.That(File.ReadAllText(_shop.Scratch[$"{Cmod}/fog_top.bit"]), Is.EqualTo("from Vivado\n"));
    }

    [TestCase("SETUP_SLACK", "-0.412", "worst setup slack is \"-0.412\"")]
    [TestCase("HOLD_SLACK", "-0.020", "worst hold slack is \"-0.020\"")]
    [TestCase("SETUP_SLACK", "NA", "worst setup slack is \"NA\"")]
    [NeedsTools]
    public async Task Timing_that_Vivado_misses_fails_the_build(string variable, string slack, string message)
    {
        _shop.Install("vivado");
        _shop.Variables[variable] = slack;

        var result = await _shop.Run("build");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.StandardError, Does.Contain(message).And.Contain("vivado.log"));
        Assert.That(Directory.GetFiles(_shop.Scratch[Cmod], "*.bit", SearchOption.AllDirectories), Is.Empty);
    }

    [TestCase("SETUP_SLACK", "reaches 11.86 MHz")]
    [TestCase("HOLD_SLACK", "a hold time is 1 ns short")]
    [NeedsTools]
    public async Task Vivados_report_is_believed_over_its_exit_code(string variable, string message)
    {
        _shop.Install("vivado");
        (_shop.Variables[variable], _shop.Variables["QUERIED_SLACK"]) = ("-1.000", "0.050");

        var result = await _shop.Run("build");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.StandardError, Does.Contain(message).And.Contain("timing.rpt"));
    }

    [Test]
    public async Task OpenXC7_runs_its_three_tools_on_the_installed_databases()
    {
        _shop.InstallOpenXc7();

        var result = await _shop.Run("build", "--out", "my build");

        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        string xray = _shop.Scratch["xray/artix7"];
        Assert.That(_shop.Calls[1..], Is.EqualTo(new[]
        {
            $"nextpnr-xilinx --chipdb {_shop.Scratch["chips/xc7a35tcpg236.bin"]} --xdc fog_top.xdc --freq 12 --json "
            + "fog_top.json --fasm fog_top.fasm",
            $"fasm2frames --part xc7a35tcpg236-1 --db-root {xray} fog_top.fasm fog_top.frames",
            $"xc7frames2bit --part_file {xray}/xc7a35tcpg236-1/part.yaml --part_name xc7a35tcpg236-1 --frm_file "
            + "fog_top.frames --output_file fog_top.bit",
        }));
        Assert.That(Manifest.Load(_shop.Scratch["my build/manifest.json"]).Timing.MaxMhz, Is.EqualTo(85.2));
    }

    [TestCase("0.8.2", false)]
    [TestCase("0.9.5", true)]
    public async Task OpenXC7_gets_no_DSP_and_its_version_is_recorded_and_judged(string version, bool deadFlash)
    {
        _shop.InstallOpenXc7();
        _shop.Variables["NEXTPNR_VERSION"] = version;

        var result = await _shop.Run("build");

        Assert.That(Manifest.Load(_shop.Scratch[$"{Cmod}/manifest.json"]).Tools["nextpnr-xilinx"], Is.EqualTo(version));
        Assert.That(result.StandardError, Does.Contain("device selftest"));
        Assert.That(result.StandardError.Contains("neither save nor load"), Is.EqualTo(deadFlash));
        Assert.That(_shop.Calls[0], Is.EqualTo("yosys -s synth_openxc7.ys"));
        Assert.That(File.ReadAllLines(_shop.Scratch[$"{Cmod}/project/build.sh"]), Does.Contain(_shop.Calls[0]));
    }

    [Test]
    public async Task A_router_that_was_built_between_releases_is_recorded_by_its_commit()
    {
        _shop.InstallOpenXc7();
        _shop.Variables["NEXTPNR_VERSION"] = "b9f013d";

        await _shop.Run("build");

        Assert.That(Manifest.Load(_shop.Scratch[$"{Cmod}/manifest.json"]).Tools.Values, Does.Contain("b9f013d"));
    }

    [Test]
    public void The_Cmod_boots_over_one_line_and_its_page_says_how_to_set_up_the_BLE_module()
    {
        var files = BoardProject.Generate(TrainedModel.Shipped("baechlin"), BoardFile.Load("cmod-a7-35t"));

        Assert.That(files["fog_top.xdc"], Does.Contain("SPI_BUSWIDTH 1 ").And.Contain("CONFIGRATE 33"));
        Assert.That(files["wiring.md"], Does.Contain("`SS,C0` and `R,1`"));
    }

    [TestCase(
        "nextpnr-xilinx", "Info: Max frequency for clock 'clk': 11.20 MHz (FAIL at 12.00 MHz)", 0, "reaches 11.2 MHz")]
    [TestCase("nextpnr-xilinx", "Info: Routing complete.", 0, "no timing result")]
    [TestCase("fasm2frames", "chatter\nERROR: no such tile", 2, "ERROR: no such tile\nIts log is")]
    [TestCase("xc7frames2bit", "", 0, "without writing fog_top.bit")]
    public async Task A_failed_build_says_why_and_keeps_the_last_bitstream(
        string tool, string says, int exits, string message)
    {
        _shop.InstallOpenXc7();
        _shop.Install(tool, says, tool == "xc7frames2bit" ? null : "text", exits);
        _shop.Scratch.Write($"{Cmod}/fog_top.bit", "the last");
        _shop.Scratch.Write($"{Cmod}/project/fog_top.bit", "left over");

        var result = await _shop.Run("build");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.StandardError, Does.Contain(message).And.Contain($"{tool}.log"));
        Assert.That(File.ReadAllText(_shop.Scratch[$"{Cmod}/fog_top.bit"]), Is.EqualTo("the last"));
    }

    [Test]
    public async Task A_design_that_does_not_fit_names_the_resource_and_the_keys_that_shrink_it()
    {
        _shop.Scratch.Write("tiny.toml", Workshop.BoardText("cmod-a7-35t", "luts = 20_800", "luts = 4"));

        var result = await _shop.Run("build", "--board", "tiny.toml", "--synth-only");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(
            result.StandardError, Does.Contain("LUTs: it needs 5 of 4. Lower network.lanes").And.Not.Contain("DSPs"));
    }

    [Test]
    public async Task Logic_cells_that_overflow_only_when_packed_are_explained_too()
    {
        _shop.InstallIceStorm();
        _shop.Install(
            "nextpnr-ice40", "Info: ICESTORM_LC:  5400/ 5280   102%\nERROR: Unable to place cell", exits: 255);

        var result = await _shop.Run("build", "--board", "icebreaker", "--design", "baechlin");

        Assert.That(result.ExitCode, Is.EqualTo(1));
        Assert.That(result.StandardError, Does.Contain("it needs 5,400 of 5,280").And.Not.Contain("network.lanes"));
    }

    [Test]
    public async Task The_frequency_after_routing_counts_and_not_the_one_after_placing()
    {
        _shop.InstallIceStorm();

        var result = await _shop.Run("build", "--board", "icebreaker");

        Assert.That(result.StandardOutput, Does.Contain("Routed in 3,800 logic cells: up to 28.5 MHz"));
    }

    [Test]
    public async Task A_manifest_that_cannot_be_written_keeps_the_last_bitstream()
    {
        _shop.InstallIceStorm();
        _shop.Scratch.Write("out/fog_top.bin", "the last");
        Directory.CreateDirectory(_shop.Scratch["out/manifest.json"]);

        var result = await _shop.Run("build", "--board", "icebreaker", "--out", "out");

        Assert.That(result.StandardError, Does.Contain("manifest.json: cannot write"));
        Assert.That(File.ReadAllText(_shop.Scratch["out/fog_top.bin"]), Is.EqualTo("the last"));
    }

    [Test]
    public async Task A_tool_that_cannot_be_started_counts_as_missing()
    {
        _shop.Install("nextpnr-ice40", Workshop.Routed);
        _shop.Scratch.Write("tools/icepack", "not executable");

        var result = await _shop.Run("build", "--board", "icebreaker");

        Assert.That(result.ExitCode, Is.EqualTo(3));
        Assert.That(result.StandardError, Does.Contain("icepack cannot be started").And.Contain("fpga-icestorm"));
    }
}
