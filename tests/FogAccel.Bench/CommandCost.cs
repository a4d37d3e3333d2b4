using System.Diagnostics;

namespace FogAccel.Bench;

/// <summary>What a run of the command took, and what it printed.</summary>
/// <param name="Seconds">By the wall clock.</param>
/// <param name="Megabytes">Its peak resident memory.</param>
/// <param name="Output">Its standard output.</param>
internal sealed record CommandCost(double Seconds, double Megabytes, string Output)
{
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
        long peak = 0;
        var exited = process.WaitForExitAsync();
        while (!exited.IsCompleted)
        {
            peak = Math.Max(peak, PeakMemory(process));
            await Task.WhenAny(exited, Task.Delay(50));
        }

        return process.ExitCode == 0 && peak > 0
            ? new CommandCost(watch.Elapsed.TotalSeconds, peak / 1e6, await output)
            : throw new InvalidOperationException($"{arguments[0]} failed: {await errors}");
    }

    private static long PeakMemory(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just ended.
            return 0;
        }
    }
}
