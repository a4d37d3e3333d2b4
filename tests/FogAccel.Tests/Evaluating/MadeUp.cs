using System.Text.Json;
using FogAccel.Recordings.Formats;
using FogAccel.Study;

namespace FogAccel.Tests.Evaluating;

/// <summary>Synthetic people, which exercise the evaluation and say nothing about accuracy.</summary>
internal static class MadeUp
{
    public const string FewSteps = "training.steps=1500";

    public static Design Design { get; } = Design.Load("wearable", FewSteps);

    public static Recording Person(int number, double seconds = 60) => SyntheticWalk.Record(50, number, seconds);

    public static Recording[] People(int count, double seconds = 60) =>
        [.. Enumerable.Range(1, count).Select(number => Person(number, seconds))];

    /// <summary>Only the walking, or only the freezes, of a made-up person.</summary>
    public static Recording Doing(Label label, double seconds = 30, int number = 1) => new(
        "the synthetic walk", $"synthetic/{number}", 50,
        SyntheticWalk.Samples(50, number).Chunk(50)
            .Where(second => second.All(each => each.Label == label)
                && (label == Label.Freeze || second.Max(each => each.Sample.Gz) > 1500))
            .SelectMany(second => second).Take((int)(50 * seconds)));

    /// <summary>Someone who never freezes, from a data set of such people.</summary>
    public static Recording Daily(int number) => Doing(Label.NoFreeze, seconds: 40, number).InDataSet("daily");

    public static Recording InDataSet(this Recording recording, string name) =>
        new(recording.Path, recording.Subject, recording.SampleRate, recording.Samples) { DataSetName = name };

    public static Recording Changed(this Recording recording, Func<LabelledSample, int, LabelledSample> change) =>
        new(recording.Path, recording.Subject, recording.SampleRate, recording.Samples.Select(change));

    public static Recording Labelled(this Recording recording, Label label) =>
        recording.Changed((sample, _) => sample with { Label = label });

    /// <summary>A sample a letter: F a freeze, . none, ? unknown; | is no freeze, after a jump in time.</summary>
    public static Recording FromLetters(string letters, double sampleRate)
    {
        Label Of(char letter) => letter switch { 'F' => Label.Freeze, '?' => Label.Unknown, _ => Label.NoFreeze };
        var samples = letters.Select(letter => new LabelledSample(default, Of(letter), StartsSegment: letter == '|'));
        return new Recording("letters", "someone", sampleRate, samples);
    }

    /// <summary>Writes each recording to data/, as the file of a subject of its own.</summary>
    public static void Save(this Scratch scratch, params IEnumerable<Recording> recordings)
    {
        foreach (var (index, recording) in recordings.Index())
        {
            MonitorWriter.WriteFile(scratch[$"data/p{index + 1}.csv"], recording.Samples, recording.SampleRate);
        }
    }

    public static async Task<JsonElement> Json(this Scratch scratch, params IEnumerable<string> arguments)
    {
        var result = await scratch.Run(arguments.Append("--json"));
        Assert.That(result.ExitCode, Is.Zero, result.StandardError);
        return JsonElement.Parse(result.StandardOutput);
    }

    public static JsonElement At(this JsonElement json, string path) => path.Split('.')
        .Aggregate(
            json, (element, key) => int.TryParse(key, out int index) ? element[index] : element.GetProperty(key));
}
