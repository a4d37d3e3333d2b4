using System.Diagnostics;
using CliWrap;
using FogAccel.Hdl.Core;
using FogAccel.Hdl.Text;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Settings;
using FogAccel.Sim.Building;
using FogAccel.Sim.Classifiers;
using FogAccel.Sim.Reports;

namespace FogAccel.Sim.Core;

/// <summary>
/// Simulates fog_core in Verilator beside the golden model, and compares every stage of its pipeline after every sample
/// and bus access.
/// </summary>
/// <param name="Model">The model that the Verilog has built in.</param>
internal sealed record CoreVerifier(TrainedModel Model)
{
    private const int TracedTransactions = 4;
    private const int PipeBuffer = 1 << 16;
    private const int LongRunClocks = 25_000_000, CoveredSamples = 1000;

    /// <summary>Existing Verilog, in place of freshly generated.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Where to write a waveform of the last samples before the first mismatch, or before the end.</summary>
    public string? TracePath { get; init; }

    /// <summary>The compiler's optimisation flag; see <see cref="Simulator.Optimisation"/>.</summary>
    public string Optimisation { get; init; } = "-O2";

    /// <summary>
    /// How long the simulation may stay silent. This catches a combinational loop that never settles.
    /// </summary>
    public TimeSpan TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Whether to measure line coverage.</summary>
    public bool Coverage { get; init; }

    /// <summary>A simulation already built from <see cref="CreateSimulator"/>.</summary>
    public string? Program { get; init; }

    private List<string> MissingTaps => Rtl is null ? [] : Taps.Missing(Model.Design, Rtl);

    /// <summary>Runs the user's samples, and then the closing checks (directed tests of the design's limits).</summary>
    public async Task<Verdict> RunAsync(
        IReadOnlyList<LabelledSample> samples, LearningMode mode, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        // Coverage slows a simulation by a quarter or more, and a long run reaches no more lines than a short one. So a
        // long run goes without, and a short one with the same start and closing checks measures it.
        long clocksPerSample = CoreCost.Of(Model.Design).BusyClocks / Model.Design.Decision.Every;
        if (!Coverage || samples.Count * clocksPerSample < LongRunClocks || samples.Count <= 2 * CoveredSamples)
        {
            return await RunAsync(Scenario.For(Model, samples, mode), progress, cancellation);
        }

        var whole = Scenario.For(Model, samples, mode);
        var start = Scenario.For(Model, [.. samples.Take(CoveredSamples)], mode);
        var verdicts = await Task.WhenAll(
            (this with { Coverage = false }).RunAsync(whole, progress, cancellation),
            (this with { TracePath = null }).RunAsync(start, null, cancellation));
        var (longRun, shortRun) = (verdicts[0], verdicts[1]);
        if (!longRun.Ok)
        {
            return longRun;
        }

        return shortRun.Ok ? longRun with { Coverage = shortRun.Coverage } : shortRun;
    }

    public async Task<Verdict> RunAsync(
        IEnumerable<Transaction> scenario, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var missing = MissingTaps;
        bool tapped = missing.Count == 0;

        // The stimulus is worked out, and the tools are asked their versions, while the Verilog is generated.
        var tools = Program is null ? Task.Run(() => Simulator.FindToolsAsync(cancellation), cancellation) : null;
        bool CanApply(Transaction transaction) => tapped || transaction is not Transaction.Force;
        var planned = Task.Run(() => scenario.Where(CanApply).ToList(), cancellation);
        var simulator = new Lazy<Simulator>(() => CreateSimulator());
        string program = Program ?? await simulator.Value.BuildAsync(await tools!, cancellation);
        var transactions = await planned;

        using var collector = new CoverageCollector();
        var watch = Stopwatch.StartNew();
        var scoreboard = new CoreScoreboard(Model, tapped);
        var command = Command(program).WithEnvironmentVariables(collector.Variables);
        await PlayAsync(command, scoreboard, transactions, progress, cancellation);
        var verdict = scoreboard.ToVerdict(watch.Elapsed.TotalSeconds);
        if (TracePath is not null)
        {
            // A waveform of a whole run takes gigabytes, so the run is repeated and only its end is written.
            int end = (int)(verdict.Ok ? scoreboard.LastCountedTransaction : scoreboard.Transactions);
            string tracer = await (simulator.Value with { Trace = true, Coverage = false }).BuildAsync(cancellation);
            string firstTraced = $"{Math.Max(end - TracedTransactions, 0)}";
            await AtomicFile.WriteThroughAsync(TracePath, draft => PlayAsync(
                Command(tracer, draft, firstTraced), new CoreScoreboard(Model, tapped), transactions[..end], null,
                cancellation));
        }

        return verdict with
        {
            Coverage = Coverage && verdict.Ok ? collector.Read(simulator.Value.Files) : null,
            Notes = tapped ? [] : [$"The Verilog has no {string.Join(" or ", missing)}, so these were not checked: "
                + "the counters' overflow, the reservoir's later levels and the gate's remaining memory."],
        };
    }

    /// <summary>
    /// Describes the simulation to build: the Verilog, the testbench that probes it, and the C++ harness.
    /// </summary>
    /// <param name="probed">False leaves the core bare, to measure what the probes cost.</param>
    public Simulator CreateSimulator(bool probed = true)
    {
        var shape = new CoreShape(Model.Design);
        bool tapped = MissingTaps.Count == 0;
        var view = new
        {
            Probes = Enum.GetValues<Probe>()
                .Select(probe => new { Name = Key.SnakeCase($"{probe}").ToUpperInvariant(), Tag = (int)probe })
                .ToList(),
            Probed = probed,
            Paths = CoreHierarchy.Of(shape, Rtl),
            Taps = new
            {
                Counters = tapped,
                Reservoir = tapped && Taps.HasReservoir(Model.Design),
                Gate = tapped && Taps.GateRemembers(Model.Design),
            },
        };
        string probes = string.Concat(shape.Parts.Select(part => ClassifierChecks.ProbesOf(part, shape, view)));
        object[] views = [shape, view, new { ClassifierProbes = probes }];
        KeyValuePair<string, string> Rendered(string name) =>
            new(name, Templates.Render(typeof(CoreVerifier).Assembly, $"Harness/{name}.sbn", views));

        KeyValuePair<string, string>[] bench =
        [
            Rendered("fog_core_bench.sv"), Rendered("probes.h"),
            Simulator.Harness("coverage.h"), Simulator.Harness("core_main.cpp"),
        ];
        return new Simulator("fog_core_bench", [.. Rtl ?? [.. CoreModules.Render(Model)], .. bench])
        {
            Optimisation = Optimisation,
            Coverage = Coverage,
        };
    }

    /// <summary>
    /// The command line of a simulation. It reports a hang once the core takes four times the clocks that it should.
    /// </summary>
    public Command Command(string program, params string[] trace) => Cli.Wrap(program)
        .WithArguments([$"{(4 * CoreCost.Of(Model.Design).BusyClocks) + 1000}", .. trace])
        .WithValidation(CommandResultValidation.None);

    private async Task PlayAsync(
        Command command, CoreScoreboard scoreboard, List<Transaction> transactions, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);

        void Feed(Stream input)
        {
            try
            {
                var buffered = new BufferedStream(input, PipeBuffer);
                transactions.ForEach(new CommandWriter(Model.Design, buffered).Write);
                buffered.Flush();
            }
            catch (IOException)
            {
                // The simulation has ended early, and the scoreboard will say why.
            }
        }

        void CheckReports(Stream output)
        {
            var report = new BinaryReader(new BufferedStream(output, PipeBuffer));
            foreach (var transaction in transactions)
            {
                stop.CancelAfter(TimeLimit);
                progress?.Report((double)scoreboard.Transactions / transactions.Count);
                if (!scoreboard.Check(transaction, report))
                {
                    break;
                }
            }

            // A complete run gets time to write its waveform or coverage. Any other is stopped at once.
            stop.CancelAfter(scoreboard.Transactions == transactions.Count ? TimeLimit : TimeSpan.Zero);
            output.CopyTo(Stream.Null);
        }

        var checking = Task.CompletedTask;
        var run = command
            .WithStandardInputPipe(PipeSource.Create((input, _) => OnOwnThread(() => Feed(input))))
            .WithStandardOutputPipe(
                PipeTarget.Create((output, _) => checking = OnOwnThread(() => CheckReports(output))));
        try
        {
            await run.ExecuteAsync(stop.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            await checking;
        }

        cancellation.ThrowIfCancellationRequested();
    }

    // Both ends of the pipe block, so neither may wait for a thread of the pool.
    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
