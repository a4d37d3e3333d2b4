using FogAccel.Hdl;
using FogAccel.Hdl.Node;
using FogAccel.Model;
using FogAccel.Sim.Building;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Node;

/// <summary>
/// A built simulation of the whole node, with C++ models of its sensors, flash and UARTs. <see cref="Start"/> powers up
/// an instance of it.
/// </summary>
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

    /// <summary>How long one slice of clocks may take. This catches a combinational loop that never settles.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(2);

    /// <summary>Kills every node that was started, even one that is stuck in a loop.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>Collects each node's line coverage, if the program was built with coverage.</summary>
    public CoverageCollector? Collector { get; init; }

    /// <summary>Seconds that the gyroscope takes to start.</summary>
    public double GyroscopeStart { get; init; } = 0.01;

    /// <summary>
    /// Whether the first release wrote the Verilog. If so, the checks for faults that were mended since are skipped.
    /// </summary>
    public bool FirstRelease { get; init; }

    /// <summary>Describes a simulation of any Verilog that has a module fog_node, be it RTL or a netlist.</summary>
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
