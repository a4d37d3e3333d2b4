using System.Diagnostics;
using CliWrap;
using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>Runs fog_core in Verilator beside the golden model, and compares every stage of every move.</summary>
/// <param name="Model">The model that the Verilog has built in.</param>
internal sealed record CoreVerifier(TrainedModel Model)
{
    private const int TracedMoves = 4;
    private const int PipeBuffer = 1 << 16;

    /// <summary>Existing Verilog, in place of freshly generated.</summary>
    public IReadOnlyList<KeyValuePair<string, string>>? Rtl { get; init; }

    /// <summary>Gets a waveform of the last samples before the first mismatch, or before the end.</summary>
    public string? TracePath { get; init; }

    /// <summary>The compiler's optimisation flag; see <see cref="Simulator.Optimisation"/>.</summary>
    public string Optimisation { get; init; } = "-O2";

    /// <summary>How long the simulation may say nothing. This catches a loop that no clock ends.</summary>
    public TimeSpan Patience { get; init; } = TimeSpan.FromSeconds(60);

    public async Task<Verdict> RunAsync(
        IEnumerable<Move> scenario, IProgress<double>? progress = null, CancellationToken cancellation = default)
    {
        var moves = scenario.ToList();
        var simulator = CreateSimulator();
        string program = await simulator.BuildAsync(cancellation);
        var watch = Stopwatch.StartNew();
        var referee = await PlayAsync(program, [], moves, progress, cancellation);
        var verdict = referee.Conclude(watch.Elapsed.TotalSeconds);
        if (TracePath is not null)
        {
            // A waveform of a whole run takes gigabytes, so the run is repeated and only its end is written.
            int end = (int)(verdict.Ok ? referee.LastCountedMove : referee.Moves);
            string tracer = await (simulator with { Trace = true }).BuildAsync(cancellation);
            await AtomicFile.WriteThroughAsync(TracePath, draft =>
                PlayAsync(tracer, [draft, $"{Math.Max(end - TracedMoves, 0)}"], moves[..end], null, cancellation));
        }

        return verdict;
    }

    /// <summary>The test bench and the harness around the Verilog.</summary>
    public Simulator CreateSimulator()
    {
        var shape = new CoreShape(Model.Design);
        var probes = new
        {
            Probes = Enum.GetValues<Probe>()
                .Select(probe => new { Name = Key.SnakeCase($"{probe}").ToUpperInvariant(), Tag = (int)probe })
                .ToList(),
        };
        KeyValuePair<string, string> Rendered(string name) =>
            new(name, Templates.Render(typeof(CoreVerifier).Assembly, $"Harness/{name}.sbn", shape, probes));

        KeyValuePair<string, string>[] bench =
            [Rendered("fog_core_bench.sv"), Rendered("probes.h"), Simulator.Harness("core_main.cpp")];
        return new Simulator("fog_core_bench", [.. Rtl ?? RtlSource.Generate(Model), .. bench])
        {
            Optimisation = Optimisation,
        };
    }

    private async Task<CoreReferee> PlayAsync(
        string program, string[] trace, List<Move> moves, IProgress<double>? progress, CancellationToken cancellation)
    {
        var referee = new CoreReferee(Model);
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

            // A traced run is left to close its waveform.
            stop.CancelAfter(trace.Length > 0 ? Patience : TimeSpan.Zero);
            output.CopyTo(Stream.Null);
        }

        var judged = Task.CompletedTask;
        string clockLimit = $"{(4 * CoreCost.Of(Model.Design).BusyClocks) + 1000}";
        var run = Cli.Wrap(program).WithArguments([clockLimit, .. trace]).WithValidation(CommandResultValidation.None)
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
        return referee;
    }

    // Both ends of the pipe block, so neither may wait for a thread of the pool.
    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
}
