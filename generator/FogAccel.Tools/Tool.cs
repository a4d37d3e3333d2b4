using System.Text.RegularExpressions;
using CliWrap;
using CliWrap.Buffered;
using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Tools;

/// <summary>What was found of an outside tool. <paramref name="Problem"/> is null when it can be used.</summary>
internal sealed record ToolStatus(string Name, string Purpose, string? Path, string? Version, string? Problem)
{
    public bool Ok => Problem is null;
}

/// <summary>An outside program: how to find it, how old it may be, and how to get it.</summary>
/// <param name="Name">Its command.</param>
/// <param name="Purpose">The commands of ours that need it.</param>
/// <param name="Install">How to get it, as the end of a sentence.</param>
/// <param name="VersionFlag">The flag that makes it print its version, if it has one.</param>
/// <param name="Oldest">The oldest version that works.</param>
internal sealed partial record Tool(
    string Name, string Purpose, string Install, string? VersionFlag = null, string? Oldest = null)
{
    private const int ErrorLinesShown = 12;

    private static readonly TimeSpan VersionPatience = TimeSpan.FromSeconds(60);

    public static string FromDebian(string package) => $"on Debian, `sudo apt-get install {package}`";

    /// <summary>The full path of the first file of its name on the PATH; null if there is none.</summary>
    public string? Locate() =>
        (from folder in (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
         from extension in OperatingSystem.IsWindows() ? [".exe", ".bat", ".cmd"] : (string[])[""]
         select Path.GetFullPath(Path.Combine(folder, Name + extension))).FirstOrDefault(File.Exists);

    /// <summary>Finds the tool, asks for its version, and says why it cannot be used if it cannot.</summary>
    public async Task<ToolStatus> InspectAsync(CancellationToken cancellation = default)
    {
        ToolStatus Status(string? path, string? version, string? fault) =>
            new(Name, Purpose, path, version, fault is null ? null : $"{Name} {fault}. To install it: {Install}.");

        if (Locate() is not { } path)
        {
            return Status(null, null, "is not on the PATH");
        }

        if (VersionFlag is null)
        {
            return Status(path, null, null);
        }

        string answer = await AskVersionAsync(path, VersionFlag, cancellation);
        string version = VersionNumber().Match(answer).Value;
        string? commit = Commit().Match(answer) is { Success: true } named ? named.Value : null;
        if (!Version.TryParse(version, out var found))
        {
            return Status(path, commit, Oldest is null ? null : $"at {path} does not say its version");
        }

        bool tooOld = Oldest is not null && found < Version.Parse(Oldest);
        return Status(path, version, tooOld ? $"{version} is too old; {Oldest} or newer is needed" : null);
    }

    /// <summary>Finds the tool and its version. One that cannot be used is an error with exit code 3.</summary>
    public async Task<ToolStatus> RequireAsync(CancellationToken cancellation = default)
    {
        var status = await InspectAsync(cancellation);
        return status.Problem is { } problem ? throw new FogAccelException(FailureKind.ToolMissing, problem) : status;
    }

    /// <summary>Runs it in a folder and returns all that it printed. A failure shows its error lines.</summary>
    /// <param name="folder">The working folder.</param>
    /// <param name="arguments">Its arguments, which no shell sees.</param>
    /// <param name="log">A file that gets the output, and that an error points to.</param>
    /// <param name="cancellation">Ends the tool and its children.</param>
    public async Task<string> RunAsync(
        string folder, IEnumerable<string> arguments, string? log = null, CancellationToken cancellation = default)
    {
        string path = Locate() ?? (await RequireAsync(cancellation)).Path!;
        var result = await ExecuteAsync(
            Cli.Wrap(path).WithArguments(arguments).WithWorkingDirectory(folder), cancellation);
        cancellation.ThrowIfCancellationRequested();
        string output = result.StandardOutput + result.StandardError;
        if (log is not null)
        {
            AtomicFile.WriteText(log, output);
        }

        if (result.IsSuccess)
        {
            return output;
        }

        string[] lines = output.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        var errors = lines.Where(line => ErrorLine().IsMatch(line)).Take(ErrorLinesShown).ToList();
        string shown = string.Concat(
            (errors.Count > 0 ? errors : lines.TakeLast(ErrorLinesShown)).Select(line => $"\n  {line}"));
        throw FogAccelException.CheckFailed(
            $"{Name} failed with exit code {result.ExitCode}:{shown}{(log is null ? "" : $"\nIts log is {log}")}");
    }

    // A file on the PATH may lack the right to run, or be a script whose interpreter has gone.
    private async Task<BufferedCommandResult> ExecuteAsync(Command command, CancellationToken cancellation)
    {
        try
        {
            return await command.WithValidation(CommandResultValidation.None).ExecuteBufferedAsync(cancellation);
        }
        catch (System.ComponentModel.Win32Exception error)
        {
            throw new FogAccelException(
                FailureKind.ToolMissing,
                $"{Name} at {command.TargetFilePath} cannot be started: check its permissions and, if it is a script, "
                + $"its first line. To install it: {Install}.",
                error);
        }
    }

    private async Task<string> AskVersionAsync(string path, string flag, CancellationToken cancellation)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(VersionPatience);
        try
        {
            var answer = await ExecuteAsync(Cli.Wrap(path).WithArguments([flag]), patience.Token);
            return answer.StandardOutput + answer.StandardError;
        }
        catch (Exception error) when (error is FogAccelException
            || (error is OperationCanceledException && !cancellation.IsCancellationRequested))
        {
            return "";
        }
    }

    [GeneratedRegex(@"\d+\.\d+(\.\d+)?")]
    private static partial Regex VersionNumber();

    // What a tool that was built between releases gives for its version.
    [GeneratedRegex(@"(?<=Version )[0-9a-f]{7,40}\b")]
    private static partial Regex Commit();

    [GeneratedRegex(@"\berror\b|^%Warning", RegexOptions.IgnoreCase)]
    private static partial Regex ErrorLine();
}
