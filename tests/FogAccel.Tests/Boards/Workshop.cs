using CliWrap.Buffered;

namespace FogAccel.Tests.Boards;

/// <summary>A scratch folder in which the real command finds no tools but stand-ins (tests/stand-ins).</summary>
internal sealed class Workshop : IDisposable
{
    public const string Routed = """
        Info: 	         ICESTORM_LC:  3800/ 5280    71%
        Info: Max frequency for clock 'clk': 31.00 MHz (PASS at 12.00 MHz)
        Info: Max frequency for clock 'clk': 28.50 MHz (PASS at 12.00 MHz)
        """;

    // A LUT feeds a LUT RAM, which feeds a register of fog_b. fog_a has a block RAM that only its name gives away.
    private const string Netlist = """
        {"modules": {"fog_top": {
          "netnames": {"u_a.word": {"attributes": {"src": "fog_a.v:3.1-3.9"}}},
          "cells": {
            "$1": {"type": "LUT4", "attributes": {}, "port_directions": {"O": "output"}, "connections": {"O": [2]}},
            "$2": {"type": "RAM32M", "attributes": {}, "port_directions": {"A": "input", "O": "output"},
                   "connections": {"A": [2, "0"], "O": [3]}},
            "$3": {"type": "FDRE", "attributes": {"src": "fog_b.v:9.1-9.9|ff_map.v:1.1-1.2"},
                   "port_directions": {"D": "input"}, "connections": {"D": [3]}},
            "u_a.words.0.0": {"type": "RAMB18E1", "attributes": {}}
          }}}}
        """;

    public Workshop() => Install("yosys", writes: Netlist);

    public Scratch Scratch { get; } = new();

    public Dictionary<string, string> Variables { get; } = [];

    /// <summary>Each run of a stand-in so far, as its name and arguments.</summary>
    public string[] Calls => File.Exists(Scratch["tools/calls"]) ? File.ReadAllLines(Scratch["tools/calls"]) : [];

    public static string BoardText(string name) =>
        File.ReadAllText(Path.Combine(Checkout.Root, "board", name, "board.toml"));

    public static string BoardText(string name, string original, string changed)
    {
        Assert.That(BoardText(name), Does.Contain(original));
        return BoardText(name).Replace(original, changed);
    }

    public void Install(string tool, string says = "", string? writes = "made by a stand-in", int exits = 0)
    {
        Scratch.Write($"tools/{tool}.says", says + "\n");
        Scratch.Write($"tools/{tool}.exits", $"{exits}");
        File.Delete(Scratch[$"tools/{tool}.writes"]);
        if (writes is not null)
        {
            Scratch.Write($"tools/{tool}.writes", writes);
        }

        File.Delete(Scratch[$"tools/{tool}"]);
        File.CreateSymbolicLink(Scratch[$"tools/{tool}"], Path.Combine(Checkout.Root, "tests", "stand-ins", "tool"));
    }

    public void InstallIceStorm()
    {
        Install("nextpnr-ice40", Routed);
        Install("icepack");
    }

    public void InstallOpenXc7()
    {
        Install("nextpnr-xilinx", "Info: Max frequency for clock 'clk': 85.20 MHz (PASS at 12.00 MHz)");
        Install("fasm2frames");
        Install("xc7frames2bit", writes: "from openXC7");
        Variables["ARTIX7_CHIPDB"] = Path.GetDirectoryName(Scratch.Write("chips/xc7a35tcpg236.bin", "chip"));
        Scratch.Write("xray/artix7/xc7a35tcpg236-1/part.yaml", "part");
        Variables["PRJXRAY_DB_DIR"] = Scratch["xray"];
    }

    public Task<BufferedCommandResult> Run(params string[] arguments) => Scratch.Run(arguments, AllVariables());

    /// <summary>Runs a shell script, which finds the stand-ins first and then the system's own programs.</summary>
    public Task<BufferedCommandResult> RunScript(string path)
    {
        var variables = AllVariables();
        variables["PATH"] += $":{variables["REAL_PATH"]}";
        return Scratch.Run(CliWrap.Cli.Wrap("/bin/sh").WithArguments([path]).WithEnvironmentVariables(variables));
    }

    public void Dispose() => Scratch.Dispose();

    private Dictionary<string, string> AllVariables() => new(Variables)
    {
        ["PATH"] = Scratch["tools"],
        ["REAL_PATH"] = Environment.GetEnvironmentVariable("PATH"),
        ["STAND_INS"] = Scratch["tools"],
    };
}
