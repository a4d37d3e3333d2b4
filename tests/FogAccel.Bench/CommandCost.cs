using System.ComponentModel;
using System.Diagnostics;

namespace FogAccel.Bench;

/// <summary>What a run of the command took, and what it printed.</summary>
/// <param name="Seconds">By the wall clock.</param>
/// <param name="Megabytes">Its peak resident memory.</param>
/// <param name="Output">Its standard output.</param>
internal sealed record CommandCost(double Seconds, double Megabytes, string Output)
{
    /// <summary>Its processor time, to within the 50 ms between two looks at it.</summary>
    public double ProcessorSeconds { get; private init; }

    public static async Task<CommandCost> OfAsync(params string[] arguments)
    {
        var command = new ProcessStartInfo(Path.Combine(AppContext.BaseDirectory, "fogaccel"), arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        var watch = Stopwatch.StartNew();
        using var process = Process.Start(command)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var (peak, processor) = (0L, 0.0);
        var exited = process.WaitForExitAsync();
        while (!exited.IsCompleted)
        {
            var (bytes, seconds) = Usage(process);
            (peak, processor) = (Math.Max(peak, bytes), Math.Max(processor, seconds));
            await Task.WhenAny(exited, Task.Delay(50));
        }

        return process.ExitCode == 0 && peak > 0
            ? new CommandCost(watch.Elapsed.TotalSeconds, peak / 1e6, await output) { ProcessorSeconds = processor }
            : throw new InvalidOperationException($"{arguments[0]} failed: {await errors}");
    }

    private static (long PeakBytes, double ProcessorSeconds) Usage(Process process)
    {
        try
        {
            process.Refresh();
            return (process.PeakWorkingSet64, process.TotalProcessorTime.TotalSeconds);
        }
        catch (Exception error) when (error is InvalidOperationException or Win32Exception)
        {
            // It has just ended.
            return (0, 0);
        }
    }
}
