using System.Globalization;
using System.Text.RegularExpressions;
using FogAccel.Board.Boards;

namespace FogAccel.Board.Building;

/// <summary>An open-source FPGA flow: nextpnr places and routes, and further tools pack the bitstream.</summary>
internal abstract partial class NextpnrFlow(BoardFile board) : Flow(board)
{
    /// <summary>The whole flow as lines of a shell script.</summary>
    public virtual IReadOnlyList<string> ShellCommands() => ShellCommands(Steps);

    public override async Task<Timing> RunAsync(string folder, CancellationToken cancellation)
    {
        string output = await Steps[0].RunAsync(folder, cancellation);

        // nextpnr reports each clock after placing and again after routing. The last report counts.
        var routed = MaxFrequency().Matches(output)
            .GroupBy(match => match.Groups["clock"].Value, match => match.Groups["mhz"].Value);
        var timing = RequireTiming(
            routed.Min(clock => (double?)double.Parse(clock.Last(), CultureInfo.InvariantCulture)),
            Steps[0].LogIn(folder));
        foreach (var step in Steps.Skip(1))
        {
            await step.RunAsync(folder, cancellation);
        }

        return timing;
    }

    protected IReadOnlyList<string> ShellCommands(IEnumerable<Step> steps) =>
        [.. steps.Prepend(Synthesis.StepFor(YosysScript))
            .Select(step => string.Join(' ', [step.Tool.Name, .. step.Arguments]))];

    [GeneratedRegex(@"Max frequency for clock +'(?<clock>.*)': (?<mhz>\d+(?:\.\d+)?) MHz")]
    private static partial Regex MaxFrequency();
}
