using System.Text.Json;

namespace FogAccel.Tests.Support;

/// <summary>A command line for <c>fogaccel</c>, with its working folder and the variables to set for it.</summary>
internal sealed record CommandRequest(string Folder, string[] Arguments, Dictionary<string, string?> Variables);

/// <summary>How a run of <c>fogaccel</c> ended, and what it printed.</summary>
internal sealed record CommandReply(int ExitCode, string Output, string Errors);

/// <summary>
/// What this assembly does when it is started as a program: it runs a command of <c>fogaccel</c> for each request
/// on its standard input, one at a time, until that closes. <see cref="WarmCommand"/> is the other end.
/// </summary>
internal static class CommandServer
{
    private static async Task Main()
    {
        var replies = Console.Out;
        while (Console.ReadLine() is { } line)
        {
            var reply = await ServeAsync(JsonSerializer.Deserialize<CommandRequest>(line));
            replies.WriteLine(JsonSerializer.Serialize(reply));
        }
    }

    private static async Task<CommandReply> ServeAsync(CommandRequest request)
    {
        var earlier = request.Variables.Keys.ToDictionary(name => name, Environment.GetEnvironmentVariable);
        SetVariables(request.Variables);
        Environment.CurrentDirectory = request.Folder;
        using var output = new StringWriter();
        using var errors = new StringWriter();
        Console.SetOut(output);
        Console.SetError(errors);

        int exitCode = await Cli.Program.RunAsync(request.Arguments);

        // The test is about to delete its folder.
        Environment.CurrentDirectory = AppContext.BaseDirectory;
        SetVariables(earlier);
        return new CommandReply(exitCode, output.ToString(), errors.ToString());
    }

    private static void SetVariables(Dictionary<string, string?> variables)
    {
        foreach (var (name, value) in variables)
        {
            Environment.SetEnvironmentVariable(name, value);
        }
    }
}
