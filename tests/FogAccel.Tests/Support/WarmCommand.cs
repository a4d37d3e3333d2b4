using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text.Json;
using CliWrap.Buffered;

namespace FogAccel.Tests.Support;

/// <summary>
/// Runs <c>fogaccel</c> in a process that has run it before. A new process spends about a second compiling code,
/// which is far longer than most commands work. A working folder and a console belong to a whole process, so each
/// <see cref="CommandServer"/> serves one test at a time.
/// </summary>
internal static class WarmCommand
{
    // A server ends by itself when the tests do, as its input closes then.
    private static readonly ConcurrentStack<Process> IdleServers = new();

    public static async Task<BufferedCommandResult> RunAsync(CommandRequest request, TimeSpan patience)
    {
        var server = IdleServers.TryPop(out var idle) ? idle : StartServer();
        var started = DateTimeOffset.Now;
        try
        {
            await server.StandardInput.WriteLineAsync(JsonSerializer.Serialize(request));
            string line = await server.StandardOutput.ReadLineAsync().WaitAsync(patience)
                ?? throw new IOException($"fogaccel {string.Join(' ', request.Arguments)} ended its process.");
            var reply = JsonSerializer.Deserialize<CommandReply>(line);
            IdleServers.Push(server);
            return new BufferedCommandResult(reply.ExitCode, started, DateTimeOffset.Now, reply.Output, reply.Errors);
        }
        catch
        {
            server.Kill(entireProcessTree: true);
            server.Dispose();
            throw;
        }
    }

    private static Process StartServer() => Process.Start(
        new ProcessStartInfo("dotnet", [typeof(CommandServer).Assembly.Location])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
        });
}
