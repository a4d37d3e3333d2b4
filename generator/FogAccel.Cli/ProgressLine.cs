using System.Diagnostics;

namespace FogAccel.Cli;

/// <summary>Shows a task's percentage on standard error. A task that ends quickly shows nothing.</summary>
internal sealed class ProgressLine(string task) : IProgress<double>, IDisposable
{
    // A terminal redraws one line; a log gets a new line each time, so it gets fewer.
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(Console.IsErrorRedirected ? 5 : 0.25);

    private readonly Stopwatch _sinceShown = Stopwatch.StartNew();
    private readonly Lock _lock = new();
    private int _drawnLength;

    public void Report(double value)
    {
        lock (_lock)
        {
            if (_sinceShown.Elapsed < Interval)
            {
                return;
            }

            _sinceShown.Restart();
            string line = $"{task} {(int)(100 * value),3}%";
            if (Console.IsErrorRedirected)
            {
                Console.Error.WriteLine(line);
            }
            else
            {
                Console.Error.Write($"\r{line}");
                _drawnLength = line.Length;
            }
        }
    }

    public void Dispose()
    {
        if (_drawnLength > 0)
        {
            Console.Error.Write($"\r{new string(' ', _drawnLength)}\r");
        }
    }
}
