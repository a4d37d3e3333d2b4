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

/// <summary>Runs fog_core in Verilator beside the golden model, and compares every stage of every move.</summary>
/// <param name="Model">The model that the Verilog has built in.</param>
internal sealed record CoreVerifier(TrainedModel Model)
{
    private const int TracedMoves = 4;
    private const int PipeBuffer = 1 << 16;
    private const int LongRunClocks = 25_000_000, CoveredSamples = 1000;

    /// <summary>Existing Verilog, in place of freshly generated.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Gets a waveform of the last samples before the first mismatch, or before the end.</summary>
    public string? TracePath { get; init; }

    /// <summary>The compiler's optimisation flag; see <see cref="Simulator.Optimisation"/>.</summary>
    public string Optimisation { get; init; } = "-O2";

    /// <summary>How long the simulation may say nothing. This catches a loop that no clock ends.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>Whether the verdict has the lines that were reached.</summary>
    public bool Coverage { get; init; }

    /// <summary>A simulation already built from <see cref="CreateSimulator"/>.</summary>
    public string? Program { get; init; }

    private List<string> MissingTaps => Rtl is null ? [] : Taps.Missing(Model.Design, Rtl);

    /// <summary>The user's samples, and then the closing checks.</summary>
    public async Task<Verdict> RunAsync(
        IReadOnlyList<LabelledSample> samples, LearningMode mode, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        // Noting the lines slows a simulation by a quarter or more, and a long run reaches no more of them. So that
        // goes without, beside a short one that has the same start and the same closing checks.
        long clocksPerSample = CoreCost.Of(Model.Design).BusyClocks / Model.Design.Decision.Every;
        if (!Coverage || samples.Count * clocksPerSample < LongRunClocks || samples.Count <= 2 * CoveredSamples)
        {
            return await RunAsync(Scenario.For(Model, samples, mode), progress, cancellation);
        }

        var start = Scenario.For(Model, [.. samples.Take(CoveredSamples)], mode);
        var verdicts = await Task.WhenAll(
            (this with { Coverage = false }).RunAsync(Scenario.For(Model, samples, mode), progress, cancellation),
            (this with { TracePath = null }).RunAsync(start, null, cancellation));
        return !verdicts[0].Ok ? verdicts[0]
            : verdicts[1].Ok ? verdicts[0] with { Coverage = verdicts[1].Coverage }
            : verdicts[1];
    }

    public async Task<Verdict> RunAsync(
        IEnumerable<Move> scenario, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var missing = MissingTaps;
        bool tapped = missing.Count == 0;
        var planned = Task.Run(() => scenario.Where(move => tapped || move is not Move.Preset).ToList(), cancellation);
        var simulator = new Lazy<Simulator>(() => CreateSimulator());
        string program = Program ?? await simulator.Value.BuildAsync(cancellation);
        var moves = await planned;

        using var tally = new CoverageTally();
        var watch = Stopwatch.StartNew();
        var referee = new CoreScoreboard(Model, tapped);
        var command = Command(program).WithEnvironmentVariables(tally.Variables);
        await PlayAsync(command, referee, moves, progress, cancellation);
        var verdict = referee.Conclude(watch.Elapsed.TotalSeconds);
        if (TracePath is not null)
        {
            // A waveform of a whole run takes gigabytes, so the run is repeated and only its end is written.
            int end = (int)(verdict.Ok ? referee.LastCountedMove : referee.Moves);
            string tracer = await (simulator.Value with { Trace = true, Coverage = false }).BuildAsync(cancellation);
            await AtomicFile.WriteThroughAsync(TracePath, draft => PlayAsync(
                Command(tracer, draft, $"{Math.Max(end - TracedMoves, 0)}"), new CoreScoreboard(Model, tapped),
                moves[..end], null, cancellation));
        }

        return verdict with
        {
            Coverage = Coverage && verdict.Ok ? tally.Read(simulator.Value.Files) : null,
            Notes = tapped ? [] : [$"The Verilog has no {string.Join(" or ", missing)}, so the counters' ends, "
                + "the reservoir's deep levels and the gate's exact memory were not checked."],
        };
    }

    /// <summary>The test bench and the harness around the Verilog.</summary>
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
            Taps = new
            {
                Counters = tapped,
                Reservoir = tapped && Taps.HasReservoir(Model.Design),
                Gate = tapped && Taps.GateRemembers(Model.Design),
            },
        };
        string probes = string.Concat(shape.Units.Select(unit => ClassifierChecks.ProbesOf(unit, shape, view)));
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

    /// <summary>Starts a simulation, which calls a core hung that takes four times the clocks it should.</summary>
    public Command Command(string program, params string[] trace) => Cli.Wrap(program)
        .WithArguments([$"{(4 * CoreCost.Of(Model.Design).BusyClocks) + 1000}", .. trace])
        .WithValidation(CommandResultValidation.None);

    private async Task PlayAsync(
        Command command, CoreScoreboard referee, List<Move> moves, IProgress<double>? progress,
        CancellationToken cancellation)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancellation);

        void Feed(Stream input)
        {
            try
            {
                var buffered = new BufferedStream(input, PipeBuffer);
                moves.ForEach(new CommandWriter(Model.Design, buffered).Write);
                buffered.Flush();
            }
            catch (IOException)
            {
                // The simulation has ended early, and the referee will say why.
            }
        }

        void Judge(Stream output)
        {
            var report = new BinaryReader(new BufferedStream(output, PipeBuffer));
            foreach (var move in moves)
            {
                stop.CancelAfter(Patience);
                progress?.Report((double)referee.Moves / moves.Count);
                if (!referee.Judge(move, report))
                {
                    break;
                }
            }

            // A run that has had all its moves is left to write its waveform or its coverage.
            stop.CancelAfter(referee.Moves == moves.Count ? Patience : TimeSpan.Zero);
            output.CopyTo(Stream.Null);
        }

        var judged = Task.CompletedTask;
        var run = command
            .WithStandardInputPipe(PipeSource.Create((input, _) => OnOwnThread(() => Feed(input))))
            .WithStandardOutputPipe(PipeTarget.Create((output, _) => judged = OnOwnThread(() => Judge(output))));
        try
        {
            await run.ExecuteAsync(stop.Token);
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            await judged;
        }

        cancellation.ThrowIfCancellationRequested();
    }

    // Both ends of the pipe block, so neither may wait for a thread of the pool.
    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
