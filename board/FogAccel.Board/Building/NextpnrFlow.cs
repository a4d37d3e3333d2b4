using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Model;

namespace FogAccel.Board;

/// <summary>A flow whose first step is a nextpnr, and whose further steps pack the routed design.</summary>
internal abstract partial class NextpnrFlow(BoardFile board) : Flow(board)
{
    /// <summary>The whole flow as lines of a shell script.</summary>
    public virtual IReadOnlyList<string> ShellCommands() => ShellCommands(Steps);

    public override async Task<Routed> RunAsync(string folder, CancellationToken cancellation)
    {
        string log = Steps[0].LogIn(folder), output;
        try
        {
            output = await Steps[0].RunAsync(folder, cancellation);
        }
        catch (FogAccelException) when (File.Exists(log))
        {
            // LUTs and flip-flops that each fit may not fit together, which only packing shows.
            Synthesis.RequireFit(
                new Usage(Luts: LogicCells(await File.ReadAllTextAsync(log, cancellation)) ?? 0), Board);
            throw;
        }

        // It estimates each clock after placing, and again after routing.
        var routed = MaxFrequency().Matches(output)
            .GroupBy(match => match.Groups["clock"].Value, match => match.Groups["mhz"].Value);
        var timing = RequireTiming(
            routed.Min(clock => (double?)double.Parse(clock.Last(), CultureInfo.InvariantCulture)), log);
        foreach (var step in Steps.Skip(1))
        {
            await step.RunAsync(folder, cancellation);
        }

        return new Routed(timing, LogicCells(output));
    }

    protected IReadOnlyList<string> ShellCommands(IEnumerable<Step> steps) =>
        [.. steps.Prepend(Synthesis.StepFor(YosysScript))
            .Select(step => string.Join(' ', [step.Tool.Name, .. step.Arguments]))];

    private static int? LogicCells(string log) =>
        UsedCells().Match(log) is { Success: true } match
            ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;

    [GeneratedRegex(@"Max frequency for clock +'(?<clock>.*)': (?<mhz>\d+(?:\.\d+)?) MHz")]
    private static partial Regex MaxFrequency();

    [GeneratedRegex(@"ICESTORM_LC: +(\d+)/")]
    private static partial Regex UsedCells();
}
