using System.Globalization;
using System.Text.RegularExpressions;
using CliWrap;
using CliWrap.Buffered;

namespace FogAccel.Bench;

/// <summary>
/// Runs the test cases in the category <c>Bench</c>. Each repeats a check of <c>make test</c> on another design,
/// board or recording, and takes too long to be run there.
/// </summary>
internal static partial class RepeatedTestBench
{
    public static async Task MeasureAsync(Scoreboard scoreboard)
    {
        var run = await CliWrap.Cli.Wrap(Path.Combine(Checkout.Root, ".ci", "run-tests"))
            .WithArguments(["Category=Bench"])
            .WithStandardOutputPipe(PipeTarget.ToDelegate(line => Console.WriteLine($"    {line}")))
            .WithValidation(CommandResultValidation.None)
            .ExecuteBufferedAsync();

        var counts = Counts().Match(run.StandardOutput);
        double Count(string name) =>
            counts.Success ? int.Parse(counts.Groups[name].Value, CultureInfo.InvariantCulture) : double.NaN;
        if (counts.Groups["skipped"].Success)
        {
            scoreboard.Skip($"{Count("skipped")} test cases, for want of the public recordings");
        }

        Scoreboard.Note("test cases that passed", Count("passed"));
        scoreboard.AtMost("test cases that failed", Count("failed"), floor: 0);
        scoreboard.AtMost("exit code of the run, which is 1 if no test ran", run.ExitCode, floor: 0);
    }

    [GeneratedRegex(
        @"^(?<passed>\d+) passed, (?<failed>\d+) failed(, (?<skipped>\d+) skipped)?", RegexOptions.Multiline)]
    private static partial Regex Counts();
}
