using System.Diagnostics;
using System.Globalization;
using CliWrap;
using CliWrap.Buffered;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Core;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Sim.Building;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Bus;

/// <summary>
/// Simulates an AXI or Wishbone wrapper in Verilator through its pins alone, and compares its answers with the golden
/// model's.
/// </summary>
/// <param name="Model">The model that the Verilog has built in.</param>
/// <param name="Bus">Which wrapper.</param>
/// <param name="Rtl">Verilog that holds it.</param>
internal sealed record BusVerifier(TrainedModel Model, BusKind Bus, IReadOnlyList<KeyValuePair<string, string>> Rtl)
{
    // The core has already been checked on every sample, and a wrapper treats them all alike.
    private const int MostSamples = 1000;

    /// <summary>See <see cref="Simulator.Optimisation"/>.</summary>
    public string Optimisation { get; init; } = "-O2";

    /// <summary>A simulation that is built already, in place of building one.</summary>
    public string? Program { get; init; }

    /// <summary>Whether to count the wrapper's lines that are reached.</summary>
    public bool Coverage { get; init; }

    /// <summary>How long the simulation may take. This catches a combinational loop that never settles.</summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>The clocks that the harness waits for an answer: a few samples' worth, and its own stalls.</summary>
    public long ClockLimit => (8L * CoreCost.Of(Model.Design).BusyClocks) + 2000;

    /// <summary>
    /// Checks each bus wrapper in the Verilog, and adds the outcome to the core's verdict. It stops at the first
    /// failure.
    /// </summary>
    public static async Task<Verdict> ExtendAsync(
        Verdict verdict, TrainedModel model, IReadOnlyList<KeyValuePair<string, string>> rtl,
        IReadOnlyList<LabelledSample> samples, LearningMode mode, CancellationToken cancellation)
    {
        foreach (var bus in BusModules.Among(rtl).TakeWhile(_ => verdict.Ok))
        {
            var outcome = await new BusVerifier(model, bus, rtl) { Coverage = verdict.Coverage is not null }
                .RunAsync(samples, mode, cancellation);
            verdict = verdict with
            {
                Mismatches = outcome.FirstMismatch is null ? 0 : 1,
                FirstMismatch = outcome.FirstMismatch,
                Compared = verdict.Compared.Concat(outcome.Compared).ToDictionary(),
                Seconds = verdict.Seconds + outcome.Seconds,
                Coverage = (verdict.Coverage, outcome) is ({ } core, { FirstMismatch: null, Coverage: { } wrapper })
                    ? new Coverage(core.Total + wrapper.Total, [.. core.Missed, .. wrapper.Missed])
                    : null,
                Notes = [.. verdict.Notes, outcome.Note],
            };
        }

        return verdict;
    }

    /// <summary>Describes the simulation to build. Any files given here replace bus_main.cpp.</summary>
    public Simulator CreateSimulator(params KeyValuePair<string, string>[] program) => new(
        Bus.Top(),
        [
            .. Rtl, Simulator.Harness("handshake.h"), Simulator.Harness("bus_bench.h"), Simulator.Harness("coverage.h"),
            new("master.h", Simulator.Harness($"{Bus.Name()}_master.h").Value),
            .. program.Length > 0 ? program : [Simulator.Harness("bus_main.cpp")],
        ])
    {
        Optimisation = Optimisation,
        Coverage = Coverage,
    };

    public async Task<BusOutcome> RunAsync(
        IReadOnlyList<LabelledSample> samples, LearningMode mode, CancellationToken cancellation = default)
    {
        string program = Program ?? await CreateSimulator().BuildAsync(cancellation);
        var watch = Stopwatch.StartNew();
        var scenario = new BusScenario(Model, samples.Take(MostSamples), mode);
        using var collector = new CoverageCollector();
        string[] output = await PlayAsync(program, scenario.Lines, collector, cancellation);

        // The harness starts an answer with "= " and a protocol violation with "! ". Any other line comes from a
        // $display in edited Verilog.
        List<string> LinesAfter(string mark) => [.. output
            .Where(line => line.StartsWith(mark, StringComparison.Ordinal)).Select(line => line[mark.Length..])];
        var (answers, compared) = (LinesAfter("= "), new Dictionary<string, long>());
        var mismatch = Compare(scenario.Lines, answers, compared);
        if (mismatch is null && (LinesAfter("! ").Count > 0 || answers.Count < scenario.Lines.Count))
        {
            mismatch = new Mismatch(
                scenario.Lines[Math.Max(answers.Count - 1, 0)].Sample, $"{Bus.Name()}_handshakes",
                LinesAfter("! ").FirstOrDefault() ?? "the simulation ended or fell silent", null, null);
        }

        string note = $"The {Bus.Name()} wrapper was given {Math.Min(samples.Count, MostSamples):N0} of the samples "
            + "through its own bus, with random stalls."
            + (scenario.SawFreeze ? "" : " No freeze began and ended in them to raise its events.");
        var coverage = collector.Read(Rtl.Where(file => BusModules.Owns(file.Key)));
        return new BusOutcome(mismatch, compared, coverage, watch.Elapsed.TotalSeconds, note);
    }

    private Mismatch? Compare(IReadOnlyList<BusLine> lines, List<string> answers, Dictionary<string, long> compared)
    {
        foreach (var (line, answer) in lines.Zip(answers))
        {
            if (line.Check is { } check && long.TryParse(answer, CultureInfo.InvariantCulture, out long actual))
            {
                string stage = $"{Bus.Name()}_{Key.SnakeCase($"{check.Stage}")}";
                compared[stage] = compared.GetValueOrDefault(stage) + 1;
                if (actual == check.Expected)
                {
                    continue;
                }

                // If the flag differs, the flag is reported, as the data beside it then means nothing.
                string mark = check.Stage == BusStage.Stream ? "whether it is last" : "whether it is refused";
                return ((actual ^ check.Expected) & BusScript.Mark) != 0
                    ? new Mismatch(
                        line.Sample, stage, $"{check.Item}, {mark}", check.Expected / BusScript.Mark,
                        actual / BusScript.Mark)
                    : new Mismatch(line.Sample, stage, check.Item, (uint)check.Expected, (uint)actual);
            }
        }

        return null;
    }

    private async Task<string[]> PlayAsync(
        string program, IEnumerable<BusLine> lines, CoverageCollector collector, CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(TimeLimit);
        try
        {
            var result = await Cli.Wrap(program).WithArguments([$"{ClockLimit}"])
                .WithEnvironmentVariables(collector.Variables)
                .WithStandardInputPipe(PipeSource.FromString(string.Concat(lines.Select(line => line.Text + "\n"))))
                .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync(timeout.Token);
            cancellation.ThrowIfCancellationRequested();
            return result.StandardOutput.Split('\n', StringSplitOptions.TrimEntries);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return [];
        }
    }
}

/// <summary>The outcome of checking one bus wrapper, to be merged into the core's <see cref="Verdict"/>.</summary>
internal sealed record BusOutcome(
    Mismatch? FirstMismatch, IReadOnlyDictionary<string, long> Compared, Coverage? Coverage, double Seconds,
    string Note);
