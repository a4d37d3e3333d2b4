using System.CommandLine;
using FogAccel.Board;

namespace FogAccel.Cli.Commands.Devices;

/// <summary>
/// <c>fogaccel device replay</c>: streams recordings through a node, and compares it with the golden model.
/// </summary>
internal static class ReplayCommand
{
    public static Command Create() => DeviceCommand.Create(
        "replay",
        "Stream recordings through the node, and compare it with the golden model. Its model is left as it was.",
        "replay walk.csv",
        [
            DataOptions.OptionalData, StimulusOptions.Learn, StimulusOptions.Limit, DesignOptions.Seed,
            .. DataOptions.All,
        ],
        Run);

    private static bool Run(ParseResult parsed, CancellationToken cancellation)
    {
        using var device = DeviceCommand.Open(parsed, cancellation);
        var (samples, mode) =
            StimulusOptions.Read(parsed, device.Design, () => device.PeekModel(cancellation), cancellation);
        ReplayResult result;
        using (var progress = new ProgressLine("Replaying"))
        {
            result = device.Replay(samples, mode, progress, cancellation);
        }

        Output.WarnIfAny(result.Warning);
        if (result.Unchecked > 0)
        {
            Output.Warn($"the line lost the answers to {result.Unchecked} samples. They were not compared.");
        }

        Output.Result(parsed, result, () => Console.WriteLine(result switch
        {
            { Ok: true } => $"PASS: the node equals the golden model on {result.Samples:N0} samples and "
                + $"{result.Steps:N0} learning steps, 0 mismatches.",
            { FirstMismatch: { } first } => $"FAIL: {result.Mismatches:N0} mismatches, first at {first}.",
            _ => "FAIL: no sample was compared.",
        }));
        return result.Ok;
    }
}
