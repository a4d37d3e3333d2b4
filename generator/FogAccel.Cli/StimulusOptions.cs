using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Study;

namespace FogAccel.Cli;

/// <summary>
/// The options that choose the samples and the learning mode for <c>verify</c>, <c>testbench</c> and <c>device
/// replay</c>.
/// </summary>
internal static class StimulusOptions
{
    private const int SyntheticSeconds = 60;

    public static Option<LearningMode> Learn { get; } =
        CommandFactory.Choice("--learn", "How the core learns from the samples.", LearningMode.Supervised);

    public static Option<int?> Limit { get; } =
        new("--samples") { Description = "Stop after this many samples.", HelpName = "N" };

    /// <summary>Reads --learn. A core that cannot learn is still given the mode, to check that it ignores it.</summary>
    public static LearningMode ReadLearn(ParseResult parsed, Design design)
    {
        var mode = parsed.GetValue(Learn);
        if (mode != LearningMode.Off && parsed.GetResult(Learn) is { Implicit: false }
            && design.Classifier.CannotLearn is { } reason)
        {
            Output.Warn($"--learn changes nothing: {reason}.");
        }

        return mode;
    }

    /// <summary>The recordings one after another or, without any, the synthetic walk.</summary>
    public static List<LabelledSample> Read(
        ParseResult parsed, Design design, CancellationToken cancellation, int seconds = SyntheticSeconds)
    {
        int? limit = parsed.GetValue(Limit);
        if (limit < 0)
        {
            throw FogAccelException.BadInput($"--samples {limit}: it cannot be negative.");
        }

        if (parsed.GetValue(DataOptions.OptionalData) is not { Length: > 0 } paths)
        {
            var walk = SyntheticWalk.Samples(design, parsed.GetValue(DesignOptions.Seed));
            return [.. walk.Take(limit ?? (seconds * design.SampleRate))];
        }

        var options = DataOptions.Read(parsed);
        var recordings = DataSet.LoadFor(design, paths, options, cancellation: cancellation).Recordings;
        foreach (var recording in recordings)
        {
            design.RequireSensors(recording.Path, recording.HasGyroscope, recording.HasAccelerometer);
        }

        var joined = recordings.SelectMany(recording =>
            recording.Samples.Select((sample, n) => n == 0 ? sample with { StartsSegment = true } : sample));
        return [.. joined.Take(limit ?? int.MaxValue)];
    }
}
