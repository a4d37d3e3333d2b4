using System.CommandLine;
using FogAccel.Model;
using FogAccel.Model.Node;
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
        CommandFactory.Choice(
            "--learn",
            "How the core learns from the samples. With button, which is the default where the design has the "
                + "wearer's button, a simulated wearer presses as the labels suggest.",
            LearningMode.Supervised);

    public static Option<int?> Limit { get; } =
        new("--samples") { Description = "Stop after this many samples.", HelpName = "N" };

    /// <summary>The samples to give a model, and how it is to learn from them.</summary>
    public static (List<LabelledSample> Samples, LearningMode Mode) Read(
        ParseResult parsed, Design design, Func<TrainedModel> model, CancellationToken cancellation,
        int seconds = SyntheticSeconds)
    {
        var mode = ReadLearn(parsed, design);
        var samples = ReadSamples(parsed, design, seconds, cancellation);
        return mode == LearningMode.Button
            ? (PressStimulus.From(model(), samples, parsed.GetValue(DesignOptions.Seed)), mode)
            : (samples, mode);
    }

    // A core that cannot learn is still given the mode, to check that it ignores it.
    private static LearningMode ReadLearn(ParseResult parsed, Design design)
    {
        bool given = parsed.GetResult(Learn) is { Implicit: false };
        var mode = given || design.Button is null ? parsed.GetValue(Learn) : LearningMode.Button;
        if (mode == LearningMode.Button && design.Button is null)
        {
            throw FogAccelException.BadInput($"--learn button: design {design.Name} has a rater's button. "
                + "Use --design home, or --set node.button=wearer.");
        }

        if (given && mode != LearningMode.Off && design.Classifier.CannotLearn is { } reason)
        {
            Output.Warn($"--learn changes nothing: {reason}.");
        }

        return mode;
    }

    // The recordings one after another or, without any, the synthetic walk.
    private static List<LabelledSample> ReadSamples(
        ParseResult parsed, Design design, int seconds, CancellationToken cancellation)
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
