using System.Collections.Immutable;
using FogAccel.Model;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Samples;
using FogAccel.Recordings.Studies;

namespace FogAccel.Study;

/// <summary>One person's sensor, or all that a design reads, in memory, in counts and at a design's rate.</summary>
public sealed class Recording
{
    /// <summary>A recording that comes from no file. Without times, the samples are evenly spaced from 0.</summary>
    internal Recording(
        string path, string subject, double sampleRate, IEnumerable<LabelledSample> samples,
        IEnumerable<double>? times = null)
    {
        Path = path;
        Subject = subject;
        SampleRate = sampleRate;
        Samples = [.. samples];
        Times = [.. times ?? Enumerable.Range(0, Samples.Length).Select(index => index / sampleRate)];
    }

    /// <summary>The file that was read.</summary>
    public string Path { get; }

    /// <summary>Who wore the sensor. The subjects of a public data set carry its name, as in daphnet/S02.</summary>
    public string Subject { get; internal set; }

    /// <summary>Samples a second.</summary>
    public double SampleRate { get; }

    /// <summary>The samples. The first after each jump in time starts a segment.</summary>
    public ImmutableArray<LabelledSample> Samples { get; }

    /// <summary>The time of each sample, in seconds from the file's first row.</summary>
    public ImmutableArray<double> Times { get; }

    /// <summary>daphnet, turning, stanford, tdcsfog, defog, fogstar, gaitpdb, monitor, or else table.</summary>
    public string Layout { get; internal init; } = "table";

    /// <summary>The sensor that was read; of several, the first.</summary>
    public string Sensor { get; internal init; } = "ankle";

    /// <summary>Every sensor that the file offers to <see cref="ReadOptions.Sensor"/>.</summary>
    public IReadOnlyList<string> Sensors { get; internal init; } = ["ankle"];

    /// <summary>Without a gyroscope, the angular rates are 0.</summary>
    public bool HasGyroscope { get; internal init; } = true;

    /// <summary>Without an accelerometer, the accelerations are 0.</summary>
    public bool HasAccelerometer { get; internal init; } = true;

    /// <summary>The wearer stands still throughout, and no sample has a label.</summary>
    public bool IsQuietStanding { get; internal init; }

    /// <summary>Each 2 s block from the first row carries one label, so only block ends can be scored.</summary>
    public bool HasCoarseLabels { get; internal init; }

    /// <summary>
    /// The files beside <see cref="Path"/> that hold its gyroscope, its other sensors or its episodes.
    /// </summary>
    internal IReadOnlyList<string> OtherFiles { get; init; } = [];

    /// <summary>The labels come from a list of episodes, in place of the file's own.</summary>
    internal bool HasListedEpisodes { get; init; }

    /// <summary>The study that it belongs to: a public layout's name, else its study file's or its folder's.</summary>
    internal string DataSetName { get; init; } = "synthetic";

    /// <summary>The public data set that it is known to be of; null for anyone's own recording.</summary>
    internal string? PublishedSet { get; init; }

    internal Activities Activities { private get; init; } = new();

    /// <summary>Reads a file and brings it to <paramref name="sampleRate"/>.</summary>
    /// <exception cref="FogAccelException">The file is no recording, is damaged, or needs more options.</exception>
    public static Recording Read(
        string path, double sampleRate, ReadOptions? options = null, CancellationToken cancellation = default)
    {
        using var reader = RecordingReader.Open(path, sampleRate, options?.ToSettings());
        return Of(reader, [.. reader.Read(cancellation: cancellation)]);
    }

    /// <summary>The word in the file's activity column at a sample; null without one.</summary>
    internal string? ActivityAt(int sample) => Activities.At(Times[sample]);

    /// <summary>Makes a recording of all the samples that a reader has given.</summary>
    internal static Recording Of(RecordingReader reader, List<TimedSample> samples)
    {
        var (sensor, identity) = (reader.Sensor, reader.Identity);
        return new Recording(
            reader.Path, identity.Subject, reader.SampleRate,
            samples.Select(each => each.Sample), samples.Select(each => each.Time))
        {
            Layout = sensor.Layout.Name,
            Sensor = sensor.Name,
            Sensors = sensor.OfferedSensors,
            HasGyroscope = sensor.HasGyroscope,
            HasAccelerometer = sensor.HasAccelerometer,
            IsQuietStanding = reader.IsQuietStanding,
            HasCoarseLabels = reader.HasCoarseLabels,
            OtherFiles = [.. identity.Files.Skip(1).Append(identity.EpisodeFile).OfType<string>()],
            HasListedEpisodes = identity.EpisodeFile is not null,
            DataSetName = identity.StudyName,
            PublishedSet = sensor.Layout.PublishedSet,
            Activities = reader.Activities,
        };
    }
}
