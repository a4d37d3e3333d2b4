using System.CommandLine;
using FogAccel.Cli.Commands;
using FogAccel.Cli.Commands.Devices;
using FogAccel.Model;

namespace FogAccel.Cli;

/// <summary>
/// The <c>fogaccel</c> command's entry point. It lists the subcommands, and turns errors into messages and exit codes.
/// </summary>
internal static class Program
{
    public static RootCommand CreateRoot() =>
        new("Generates, verifies and trains a freezing-of-gait detector that learns on the chip.")
        {
            InitCommand.Create(),
            GenerateCommand.Create(),
            VerifyCommand.Create(),
            TestbenchCommand.Create(),
            BuildCommand.Create(),
            FlashCommand.Create(),
            DoctorCommand.Create(),
            FeaturesCommand.Create(),
            TrainCommand.Create(),
            CalibrateCommand.Create(),
            ImportCommand.Create(),
            ExportCommand.Create(),
            DetectCommand.Create(),
            EvaluateCommand.Create(),
            SelectCommand.Create(),
            InspectCommand.Create(),
            DeviceCommand.Create(),
            EmulateCommand.Create(),
        };

    /// <summary>Runs a command line, and returns its exit code.</summary>
    public static async Task<int> RunAsync(string[] args)
    {
        var parsed = CreateRoot().Parse(args);
        if (CommandLineCheck.FaultIn(parsed) is { } fault)
        {
            return Fail(FailureKind.BadInput, $"{fault}\nSee `{parsed.CommandResult.Command.FullName()} --help`.");
        }

        using var interruption = new Interruption();
        try
        {
            var configuration = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(configuration, interruption.Token);
        }
        catch (Exception error)
        {
            return Report(error is AggregateException many ? many.Flatten().InnerExceptions[0] : error);
        }
    }

    private static async Task<int> Main(string[] args)
    {
        bool verifies = args is ["verify", ..] && !args.Intersect(["--help", "-h", "-?"]).Any();
        using var profile = verifies ? new JitProfile("verify") : null;
        int exitCode = await RunAsync(args);
        profile?.Keep = exitCode == 0;
        return exitCode;
    }

    private static int Report(Exception error) => error switch
    {
        OperationCanceledException => Interruption.ExitCode,
        FogAccelException known => Fail(known.Kind, known.Message),
        IOException or UnauthorizedAccessException => Fail(FailureKind.BadInput, error.Message),
        _ when Environment.GetEnvironmentVariable("FOGACCEL_DEBUG") is not null =>
            Fail(FailureKind.CheckFailed, error.ToString()),
        _ => Fail(FailureKind.CheckFailed, $"a fault in fogaccel: {error.Message} FOGACCEL_DEBUG=1 shows where."),
    };

    private static int Fail(FailureKind kind, string message)
    {
        Console.Error.WriteLine($"error: {message}");
        return (int)kind;
    }
}
