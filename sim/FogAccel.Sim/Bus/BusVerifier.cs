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

/// <summary>Runs a bus wrapper in Verilator, touching only its pins, and holds it to the golden model.</summary>
/// <param name="Model">The model that the Verilog has built in.</param>
/// <param name="Bus">Which wrapper.</param>
/// <param name="Rtl">Verilog that holds it.</param>
internal sealed record BusVerifier(TrainedModel Model, BusKind Bus, IReadOnlyList<KeyValuePair<string, string>> Rtl)
{
    // The core has had all the samples by now, and a wrapper does the same with each.
    private const int MostSamples = 1000;

    /// <summary>See <see cref="Simulator.Optimisation"/>.</summary>
    public string Optimisation { get; init; } = "-O2";

    /// <summary>A simulation that is built already, in place of building one.</summary>
    public string? Program { get; init; }

    /// <summary>Whether to count the wrapper's lines that are reached.</summary>
    public bool Coverage { get; init; }

    /// <summary>How long the simulation may take. This catches a loop that no clock ends.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromMinutes(10);

    /// <summary>The clocks that the harness waits for an answer: a few samples' worth, and its own stalls.</summary>
    public long ClockLimit => (8L * CoreCost.Of(Model.Design).BusyClocks) + 2000;

    /// <summary>Adds to a core's verdict, unless it has failed, that of each wrapper in its Verilog.</summary>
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

    /// <summary>The harness around the wrapper, with a main of its own if one is given.</summary>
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
        using var tally = new CoverageTally();
        string[] said = await PlayAsync(program, scenario.Lines, tally, cancellation);

        // A $display in edited Verilog may be among what was said.
        List<string> Marked(string mark) => [.. said
            .Where(line => line.StartsWith(mark, StringComparison.Ordinal)).Select(line => line[mark.Length..])];
        var (answers, compared) = (Marked("= "), new Dictionary<string, long>());
        var mismatch = Compare(scenario.Lines, answers, compared);
        if (mismatch is null && (Marked("! ").Count > 0 || answers.Count < scenario.Lines.Count))
        {
            mismatch = new Mismatch(
                scenario.Lines[Math.Max(answers.Count - 1, 0)].Sample, $"{Bus.Name()}_handshakes",
                Marked("! ").FirstOrDefault() ?? "the simulation ended or fell silent", null, null);
        }

        string note = $"The {Bus.Name()} wrapper was given {Math.Min(samples.Count, MostSamples):N0} of the samples "
            + "through its own bus, with random stalls."
            + (scenario.SawFreeze ? "" : " No freeze began and ended in them to raise its events.");
        var coverage = tally.Read(Rtl.Where(file => BusModules.Owns(file.Key)));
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

                // Where the mark differs, it is the mismatch, and the data beside it means nothing.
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
        string program, IEnumerable<BusLine> lines, CoverageTally tally, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(Patience);
        try
        {
            var result = await Cli.Wrap(program).WithArguments([$"{ClockLimit}"])
                .WithEnvironmentVariables(tally.Variables)
                .WithStandardInputPipe(PipeSource.FromString(string.Concat(lines.Select(line => line.Text + "\n"))))
                .WithValidation(CommandResultValidation.None).ExecuteBufferedAsync(patience.Token);
            cancellation.ThrowIfCancellationRequested();
            return result.StandardOutput.Split('\n', StringSplitOptions.TrimEntries);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            return [];
        }
    }
}

/// <summary>A wrapper's part of a <see cref="Verdict"/>.</summary>
internal sealed record BusOutcome(
    Mismatch? FirstMismatch, IReadOnlyDictionary<string, long> Compared, Coverage? Coverage, double Seconds,
    string Note);
