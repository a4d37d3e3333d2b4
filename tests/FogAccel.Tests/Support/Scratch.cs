using CliWrap;
using CliWrap.Buffered;
using FogAccel.Model.Files;
using FogAccel.Recordings.Formats;

namespace FogAccel.Tests.Support;

/// <summary>A folder, with a space in its name, in which a test runs the real command.</summary>
internal sealed class Scratch : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly TempFolder _folder = new("fog test ");

    public string Folder => _folder.FullName;

    public string this[string name] => _folder[name];

    public string Write(string name, string text)
    {
        AtomicFile.WriteText(this[name], text);
        return this[name];
    }

    /// <summary>A labelled recording of the synthetic walk at 50 Hz.</summary>
    public string WriteWalk(string name, double seconds, int seed = 1)
    {
        MonitorWriter.WriteFile(this[name], Study.SyntheticWalk.Samples(50, seed).Take((int)(50 * seconds)), 50);
        return this[name];
    }

    /// <summary><c>fogaccel</c> as a process of its own, for tests of signals, pipes and scripts.</summary>
    public Command Command(params IEnumerable<string> arguments) => CliWrap.Cli
        .Wrap(Path.Combine(AppContext.BaseDirectory, "fogaccel"))
        .WithArguments(arguments)
        .WithWorkingDirectory(Folder)
        .WithValidation(CommandResultValidation.None);

    /// <summary>Runs <c>fogaccel</c> here, through <see cref="WarmCommand"/>.</summary>
    public Task<BufferedCommandResult> Run(params IEnumerable<string> arguments) =>
        Run(arguments, new Dictionary<string, string?>());

    /// <summary>Runs <c>fogaccel</c> here, with these environment variables added.</summary>
    public Task<BufferedCommandResult> Run(
        IEnumerable<string> arguments, IReadOnlyDictionary<string, string?> variables) =>
        WarmCommand.RunAsync(new CommandRequest(Folder, [.. arguments], WithTestName(variables)), Patience);

    /// <summary>Runs any program in a new process.</summary>
    public static async Task<BufferedCommandResult> Run(Command command)
    {
        using var timeout = new CancellationTokenSource(Patience);
        return await command.WithEnvironmentVariables(WithTestName(command.EnvironmentVariables))
            .ExecuteBufferedAsync(timeout.Token);
    }

    /// <summary>A shell starts a background job with SIGINT ignored, and its children would inherit that.</summary>
    public static Command Interruptible(Command command) => command.WithTargetFile("env")
        .WithArguments($"--default-signal=INT \"{command.TargetFilePath}\" {command.Arguments}");

    /// <summary>Sends Ctrl-C once <paramref name="ready"/> holds of the process id, and gives the exit code.</summary>
    public static async Task<int> Interrupt(Command command, Func<int, bool> ready)
    {
        using var timeout = new CancellationTokenSource(Patience);
        var run = Interruptible(command).ExecuteAsync(timeout.Token);
        while (!run.Task.IsCompleted && !ready(run.ProcessId))
        {
            await Task.Delay(5);
        }

        await CliWrap.Cli.Wrap("sh").WithArguments(["-c", $"kill -INT {run.ProcessId}"]).ExecuteAsync();
        return (await run).ExitCode;
    }

    public void Dispose() => _folder.Dispose();

    // With this, `make check` can say which test started an outside tool.
    private static Dictionary<string, string?> WithTestName(IReadOnlyDictionary<string, string?> variables) =>
        new(variables) { ["FOGACCEL_TEST"] = TestContext.CurrentContext.Test.MethodName };
}
