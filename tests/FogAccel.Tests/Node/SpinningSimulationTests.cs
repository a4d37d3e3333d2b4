using System.Diagnostics;
using System.Runtime.Versioning;
using FogAccel.Hdl.Node;
using FogAccel.Sim.Building;
using FogAccel.Sim.Node;

namespace FogAccel.Tests.Node;

/// <summary>Edited Verilog may loop for ever within one clock. Its simulation must never be left running.</summary>
[NeedsTools]
[UnsupportedOSPlatform("windows")]
internal sealed class SpinningSimulationTests : IDisposable
{
    // It says that it has reached the loop, so a simulation that ends for another reason cannot pass.
    private const string EndlessLoop = """
        always @(posedge clk_i) if (!rst_i) begin
          $display("spinning");
          $fflush;
          while ($c1("true")) $c(";");
        end
        """;

    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(30);
    private static readonly TrainedModel Model = TrainedModel.Shipped("baechlin");

    private readonly Scratch _scratch = new();

    private bool HasSpun => File.Exists(_scratch["said"]) && File.ReadAllText(_scratch["said"]).Contains("spinning");

    [Test]
    public async Task A_simulation_that_spins_fails_at_its_time_limit()
    {
        var simulator = await BuildAsync(throughParent: false);
        using var node = (simulator with { TimeLimit = TimeSpan.FromSeconds(2) }).Start();

        var failure = await FailureOf(Task.Run(() => node.RunClocks(10)));

        Assert.That(HasSpun);
        Assert.That(failure, Is.TypeOf<FogAccelException>().With.Message.Contains("fell silent"));
    }

    // Cancelling kills the process that was started. Where that is a parent, the simulation must notice by itself.
    [Test]
    public async Task A_simulation_that_spins_ends_with_Ctrl_C_or_with_its_parent([Values] bool throughParent)
    {
        using var cancel = new CancellationTokenSource();
        var simulator = await BuildAsync(throughParent);
        using var node = (simulator with { Cancellation = cancel.Token }).Start();
        var run = Task.Run(() => node.RunClocks(10));
        while (!HasSpun && !run.IsCompleted)
        {
            await Task.Delay(20);
        }

        Assert.That(run.IsCompleted, Is.False, "The simulation ended before it was cancelled.");
        await cancel.CancelAsync();

        Assert.That(await FailureOf(run), Is.InstanceOf<OperationCanceledException>());
    }

    public void Dispose() => _scratch.Dispose();

    // A run waits on the simulation's output, which closes only when the simulation has ended.
    private async Task<Exception> FailureOf(Task run)
    {
        if (await Task.WhenAny(run, Task.Delay(Deadline)) != run)
        {
            using var simulation = Process.GetProcessById(int.Parse(File.ReadAllText(_scratch["pid"])));
            simulation.Kill();
            Assert.Fail($"The simulation was still spinning after {Deadline.TotalSeconds} s.");
        }

        return run.Exception?.InnerException;
    }

    // The scripts pass on the arguments of the real caller, so they cannot fall behind the harness.
    private async Task<NodeSimulator> BuildAsync(bool throughParent)
    {
        var rtl = RtlSource.Generate(Model).ToDictionary();
        rtl["fog_node.v"] = rtl["fog_node.v"].Replace("endmodule", $"{EndlessLoop}\nendmodule");
        string program = await (NodeSimulator.Around(rtl) with { Optimisation = "-O0" }).BuildAsync(default);

        string child = Script("child", $"""
            echo $$ >"{_scratch["pid"]}"
            exec "{program}" "$@" 2>"{_scratch["said"]}"
            """);
        string parent = Script("parent", $"""
            "{child}" "$@"
            exit
            """);
        return new NodeSimulator(throughParent ? parent : child, Model.Design, NodeClock.Of(Model.Design));
    }

    private string Script(string name, string commands)
    {
        string path = _scratch.Write(name, $"#!/bin/sh\n{commands}\n");
        File.SetUnixFileMode(path, UnixFileMode.UserRead | UnixFileMode.UserExecute);
        return path;
    }
}
