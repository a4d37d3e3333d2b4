using CliWrap;
using CliWrap.Buffered;

namespace FogAccel.Tests.Support;

/// <summary>A folder, with a space in its name, in which a test runs the real command.</summary>
internal sealed class Scratch : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    public string Folder { get; } = Directory.CreateTempSubdirectory("fog test ").FullName;

    public string this[string name] => Path.Combine(Folder, name);

    public string Write(string name, string text)
    {
        AtomicFile.WriteText(this[name], text);
        return this[name];
    }

    public Command Command(params IEnumerable<string> arguments) => CliWrap.Cli
        .Wrap(Path.Combine(AppContext.BaseDirectory, "fogaccel"))
        .WithArguments(arguments)
        .WithWorkingDirectory(Folder)
        .WithValidation(CommandResultValidation.None);

    public Task<BufferedCommandResult> Run(params IEnumerable<string> arguments) => Run(Command(arguments));

    public static async Task<BufferedCommandResult> Run(Command command)
    {
        using var timeout = new CancellationTokenSource(Patience);
        return await command.ExecuteBufferedAsync(timeout.Token);
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
