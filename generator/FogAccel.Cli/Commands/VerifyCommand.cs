using System.CommandLine;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Learning;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Sim.Building;
using FogAccel.Sim.Bus;
using FogAccel.Sim.Core;
using FogAccel.Sim.Netlist;
using FogAccel.Sim.Node;
using FogAccel.Sim.Reports;

namespace FogAccel.Cli.Commands;

/// <summary>
/// <c>fogaccel verify</c>: simulates the core, the node or a netlist, and compares it with the golden model.
/// </summary>
internal static class VerifyCommand
{
    private static readonly Option<Level> LevelOption =
        CommandFactory.Choice("--level", "What to simulate.", Level.Core);
    private static readonly Option<string> Rtl = new("--rtl")
    {
        Description = "Check the Verilog in this folder, perhaps edited, against the model that it was generated from.",
        HelpName = "DIR",
    };

    private static readonly Option<BusKind> Bus =
        RtlOptions.Bus("Also check this bus wrapper. A wrapper in the --rtl folder is always checked.");

    private static readonly Option<string> Trace = new("--trace")
    {
        Description = "Write a VCD waveform of the last samples before the first mismatch, or before the end.",
        HelpName = "FILE",
    };

    private static readonly Option<string> JUnit =
        new("--junit") { Description = "Write a JUnit report.", HelpName = "FILE" };

    private enum Level
    {
        Core,
        Node,
        Netlist,
    }

    public static Command Create()
    {
        var command = CommandFactory.Create(
            "verify",
            "Simulate the Verilog and compare it with the golden model, bit for bit. "
                + "Without DATA, it uses a synthetic walk.",
            "fogaccel verify walk.csv --learn unsupervised --junit verify.xml",
            [
                DataOptions.OptionalData, StimulusOptions.Learn, LevelOption, BoardOptions.Board, Rtl,
                StimulusOptions.Limit, Bus, Trace, JUnit, .. DesignOptions.ForModel, DesignOptions.Seed,
                .. DataOptions.All, Output.JsonOption,
            ]);
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken cancellation)
    {
        Templates.WarmUp();
        string? folder = parsed.GetValue(Rtl), trace = parsed.GetValue(Trace), junit = parsed.GetValue(JUnit);
        var rtl = folder is null ? null : RtlSource.Read(folder);
        string?[] inputs =
        [
            .. parsed.GetValue(DataOptions.OptionalData) ?? [], .. DesignOptions.Inputs(parsed),
            .. folder is null ? [] : RtlSource.Paths(folder),
        ];
        DataOptions.RefuseOverwrite(trace, inputs);
        DataOptions.RefuseOverwrite(junit, [.. inputs, trace]);
        foreach (string output in new[] { trace, junit }.OfType<string>())
        {
            AtomicFile.RequireWritable(output);
        }

        bool netlist = parsed.GetValue(LevelOption) == Level.Netlist;
        if (netlist && trace is not null)
        {
            throw FogAccelException.BadInput("--trace: a netlist's wires have no names. Trace at --level node.");
        }

        if (!netlist && parsed.GetValue(BoardOptions.Board) is not null)
        {
            throw FogAccelException.BadInput("--board: only --level netlist depends on the board.");
        }

        var model = RtlOptions.ReadModel(parsed, folder);
        var wrapped = VerilogWithWrappers(parsed, model, rtl);
        rtl = rtl?.Where(file => !BusModules.Owns(file.Key)).ToList();
        var (samples, mode) = StimulusOptions.Read(parsed, model.Design, () => model, cancellation);

        if (netlist)
        {
            Console.Error.WriteLine("Synthesising, and then simulating cell by cell, takes a few minutes.");
        }

        Verdict verdict;
        using (var progress = new ProgressLine("Verifying"))
        {
            verdict = await (parsed.GetValue(LevelOption) switch
            {
                Level.Node => new NodeVerifier(model) { Rtl = rtl, TracePath = trace, Coverage = true }
                    .RunAsync(samples, mode, progress, cancellation),
                Level.Netlist => new NetlistVerifier(model, BoardOptions.Read(parsed)) { Rtl = rtl }
                    .RunAsync(samples, mode, progress, cancellation),
                _ => new CoreVerifier(model) { Rtl = rtl, TracePath = trace, Coverage = true }
                    .RunAsync(samples, mode, progress, cancellation),
            });
            verdict = await BusVerifier.ExtendAsync(verdict, model, wrapped, samples, mode, cancellation);
        }

        if (parsed.GetValue(LevelOption) == Level.Core && rtl?.Any(file => file.Key == "fog_node.v") == true)
        {
            const string Unchecked = "The folder's node was not simulated. To check it too, run --level node.";
            verdict = verdict with { Notes = [.. verdict.Notes, Unchecked] };
        }

        var (steps, _, moved) = verdict.Learning;
        Output.WarnIfAny(LostSteps.AfterRun(model.Design, mode, steps, moved > 0));
        if (folder is not null)
        {
            verdict = verdict with { Coverage = verdict.Coverage?.Under(RtlSource.PrefixOf(folder)) };
        }

        if (junit is not null)
        {
            AtomicFile.WriteText(junit, verdict.ToJUnit());
        }

        Output.Result(parsed, verdict, () => Print(verdict));
        return verdict.Ok ? 0 : (int)FailureKind.CheckFailed;
    }

    // The Verilog whose bus wrappers are to be checked. Only the core has wrappers.
    private static IReadOnlyList<KeyValuePair<string, string>> VerilogWithWrappers(
        ParseResult parsed, TrainedModel model, IReadOnlyList<KeyValuePair<string, string>>? rtl)
    {
        var bus = parsed.GetValue(Bus);
        if (parsed.GetValue(LevelOption) != Level.Core)
        {
            return bus == BusKind.None
                ? []
                : throw FogAccelException.BadInput("--bus: a wrapper is checked at --level core.");
        }

        if (rtl is null)
        {
            return bus == BusKind.None ? [] : RtlSource.Generate(model, bus);
        }

        if (bus != BusKind.None && !BusModules.Among(rtl).Contains(bus))
        {
            throw FogAccelException.BadInput(
                $"{parsed.GetValue(Rtl)}: it has no {bus.Name()} wrapper. Generate it with --bus {bus.Name()}.");
        }

        return rtl;
    }

    private static void Print(Verdict verdict)
    {
        var (clocks, learning, clipped) = (verdict.Clocks, verdict.Learning, verdict.Saturations);
        Output.Table(
            ["Stage", "Values compared"], verdict.Compared.Select(stage => new[] { stage.Key, $"{stage.Value:N0}" }));
        Console.WriteLine($"Learning     {learning.Steps:N0} steps, {learning.TurnedDown:N0} vectors turned down, "
            + $"{learning.WeightsMoved} weights moved");
        Console.WriteLine($"Clocks       {clocks.BusyPerSample:N0} a sample at most, "
            + $"{clocks.LearningCycle:N0} a learning cycle");
        Console.WriteLine($"Saturations  {clipped.Inputs:N0} inputs, {clipped.Weights:N0} weights, "
            + $"{clipped.Magnitude:N0} magnitudes, {clipped.StrideFilter:N0} in the stride filter");
        if (clipped.Layers is { } layers)
        {
            Console.WriteLine(
                $"             {layers[0]:N0} in the window; by layer {string.Join(", ", layers.Skip(1))}");
        }

        if (verdict.Exercised is { Count: > 0 } exercised)
        {
            Console.WriteLine($"Exercised    {string.Join(", ", exercised)}");
        }

        if (verdict.Coverage is { } coverage)
        {
            Console.WriteLine($"Coverage     {coverage}");
            coverage.Missed.ToList().ForEach(line => Console.WriteLine($"  never ran: {line}"));
        }

        foreach (string note in verdict.Notes)
        {
            Console.WriteLine(note);
        }

        Console.WriteLine(verdict.Ok
            ? $"PASS: the {verdict.Design} {verdict.Level} equals the golden model "
                + $"on {verdict.Samples:N0} samples, 0 mismatches."
            : $"FAIL: {verdict.Failure}.");
    }
}
