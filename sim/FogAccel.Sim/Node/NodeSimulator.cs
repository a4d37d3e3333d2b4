using FogAccel.Hdl;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Sim.Building;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node;

/// <summary>The node's harness, built around Verilog that has fog_node's pins.</summary>
/// <param name="Program">The built simulation.</param>
/// <param name="Design">The design that the Verilog was made from.</param>
/// <param name="Clock">The parameters that it was built with.</param>
internal sealed record NodeSimulator(string Program, Design Design, NodeClock Clock)
{
    private static readonly string[] HarnessFiles =
    [
        "coverage.h", "node_events.h", "uart_model.h", "i2c_monitor.h", "lsm9ds1_model.h", "flash_model.h",
        "orphan.h", "node_main.cpp",
    ];

    /// <summary>How long a slice of clocks may take. This catches a loop that no clock ends.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>Ends each node that was started, even one that spins.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Gets the lines that each node reaches, if the program was built to note them.</summary>
    public CoverageTally? Tally { get; init; }

    /// <summary>Seconds that the gyroscope takes to start.</summary>
    public double GyroscopeStart { get; init; } = 0.01;

    /// <summary>The Verilog is as the first release wrote it, and is not held to what was mended since.</summary>
    public bool FirstRelease { get; init; }

    /// <summary>The harness around any Verilog with a module fog_node: RTL, or a netlist and its cells.</summary>
    public static Simulator Around(IEnumerable<KeyValuePair<string, string>> verilog) =>
        new("fog_node", [.. verilog, .. HarnessFiles.Select(Simulator.Harness)]);

    public static Task<NodeSimulator> BuildAsync(TrainedModel model, NodeClock clock,
        CancellationToken cancellation = default) =>
        new NodeSource(model.Design, RtlGenerator.Modules(RtlGenerator.Generate(model, clock)))
            .BuildAsync(cancellation);

    /// <summary>Powers a node up.</summary>
    /// <param name="flash">What its flash holds; blank if null.</param>
    /// <param name="waveform">Where a program that was built to trace writes.</param>
    public SimulatedNode Start(FlashImage? flash = null, string? waveform = null) =>
        new(this, flash ?? new FlashImage(), waveform);
}
