using System.Diagnostics;

namespace FogAccel.Sim.Node;

/// <summary>
/// The child process in which a node is simulated, with binary pipes to and from it. It is killed if it takes too long
/// to answer, or if the simulation is cancelled.
/// </summary>
internal sealed class HarnessProcess : IDisposable
{
    private const int PipeBuffer = 1 << 16;

    private readonly Process _process;
    private readonly Timer _watchdog;
    private readonly TimeSpan _timeLimit;
    private readonly CancellationTokenRegistration _cancelled;

    public HarnessProcess(NodeSimulator simulator, IEnumerable<string> arguments)
    {
        var start = new ProcessStartInfo(simulator.Program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        };
        foreach (var variable in simulator.Collector?.Variables ?? new Dictionary<string, string?>())
        {
            start.Environment[variable.Key] = variable.Value;
        }

        _process = Process.Start(start)!;
        _watchdog = new Timer(_ => _process.Kill());
        _timeLimit = simulator.TimeLimit;
        _cancelled = simulator.Cancellation.Register(_process.Kill);
        Commands = new BinaryWriter(new BufferedStream(_process.StandardInput.BaseStream, PipeBuffer));
        Events = new BinaryReader(new BufferedStream(_process.StandardOutput.BaseStream, PipeBuffer));
    }

    public BinaryWriter Commands { get; }

    public BinaryReader Events { get; }

    /// <summary>
    /// Runs an exchange with the process under the time limit. If the process ends or is killed meanwhile, this throws
    /// an <see cref="IOException"/>, or a cancellation if that was the cause.
    /// </summary>
    public void Exchange(Action exchange)
    {
        try
        {
            _watchdog.Change(_timeLimit, Timeout.InfiniteTimeSpan);
            exchange();
        }
        catch (IOException)
        {
            _cancelled.Token.ThrowIfCancellationRequested();
            throw;
        }
        finally
        {
            _watchdog.Change(Timeout.Infinite, Timeout.Infinite);
        }
    }

    public void Dispose()
    {
        _watchdog.Dispose();
        _cancelled.Dispose();
        try
        {
            Commands.Dispose();
        }
        catch (IOException)
        {
            // The process has ended already.
        }

        // With its pipes closed, the process completes its waveform and ends by itself.
        Events.Dispose();
        if (!_process.WaitForExit(TimeSpan.FromSeconds(5)))
        {
            _process.Kill();
        }

        _process.Dispose();
    }
}
