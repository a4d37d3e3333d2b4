using System.IO.Hashing;
using System.Runtime.InteropServices;
using FogAccel.Model;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Studies;

namespace FogAccel.Study;

/// <summary>The recordings in any mix of files and folders.</summary>
public sealed class DataSet
{
    private DataSet(IReadOnlyList<Recording> recordings) => Recordings = recordings;

    /// <summary>In the order of the paths given; within a folder, by name. Never empty.</summary>
    public IReadOnlyList<Recording> Recordings { get; }

    /// <summary>Reads every recording once, and warns of each file that it passes over.</summary>
    /// <exception cref="FogAccelException">A file is damaged, a named one is no recording, or none is.</exception>
    public static DataSet Load(
        IEnumerable<string> paths, double sampleRate, ReadOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        string[] given = [.. paths];
        var settings = options?.ToSettings() ?? new ReadSettings();
        Recording? ReadWhole(RecordingReader reader)
        {
            var samples = reader.Read(cancellation: cancellation).ToList();
            return samples.Count > 0 ? Recording.Of(reader, samples) : null;
        }

        var outcomes = new BatchReader<Recording>(sampleRate, settings, ReadWhole).Read(given, progress, cancellation);
        var kept = KeepUsable(outcomes, given, settings.Warn);
        if (kept.Count == 0)
        {
            throw NoneIn(given);
        }

        Recording[] recordings = [.. kept.Select(each => each.Result!)];
        string[] subjects = StudyCheck.Run([.. kept.Select(each => each.Identity!)], settings);
        foreach (var (recording, subject) in recordings.Zip(subjects))
        {
            recording.Subject = subject;
        }

        return new DataSet(recordings);
    }

    /// <summary>As <see cref="Load"/>, at a design's rate and with all the sensors that it names.</summary>
    /// <exception cref="FogAccelException">As for that; or a recording lacks one of the sensors.</exception>
    public static DataSet LoadFor(
        Design design, IEnumerable<string> paths, ReadOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(design);
        return Load(paths, design.SampleRate, (options ?? new()) with { Design = design }, progress, cancellation);
    }

    internal static FogAccelException NoneIn(IEnumerable<string> paths) =>
        FogAccelException.BadInput($"{string.Join(", ", paths)}: there is no recording there.");

    /// <summary>
    /// Throws the first error, and gives the warnings in order. It leaves out copies and, if any recording has an
    /// accelerometer, those without one that were not named.
    /// </summary>
    private static List<ReadOutcome<Recording>> KeepUsable(
        List<ReadOutcome<Recording>> outcomes, string[] named, Action<string>? warn)
    {
        bool anyHasAccelerometer = outcomes.Exists(outcome => outcome.Result is { HasAccelerometer: true });
        var kept = new OrderedDictionary<UInt128, ReadOutcome<Recording>>();
        foreach (var outcome in outcomes)
        {
            if (outcome.Error is { } error)
            {
                throw error;
            }

            string? passedOver = outcome.PassedOver;
            if (outcome.Result is { HasAccelerometer: false } && anyHasAccelerometer && !named.Contains(outcome.Path))
            {
                passedOver = outcome.Result.HasGyroscope
                    ? "it holds only a gyroscope, and no accelerometer's file goes with it."
                    : "it holds only insoles.";
            }
            else if (outcome.Result is { } recording && !kept.TryAdd(Fingerprint(recording), outcome))
            {
                passedOver = $"it holds the same samples as {kept[Fingerprint(recording)].Path}.";
            }

            var warnings = passedOver is null ? outcome.Warnings : [$"{outcome.Path}: passed over: {passedOver}"];
            foreach (string warning in warnings)
            {
                warn?.Invoke(warning);
            }
        }

        return [.. kept.Values];
    }

    // A hash of the samples rather than the bytes, so that a copy saved in another form is noticed too.
    private static UInt128 Fingerprint(Recording recording)
    {
        var hash = new XxHash128();
        foreach (var each in recording.Samples)
        {
            hash.Append(MemoryMarshal.AsBytes([each.Sample]));
            hash.Append(MemoryMarshal.AsBytes(each.More.Span));
            hash.Append([(byte)each.Label, each.StartsSegment ? (byte)1 : (byte)0]);
        }

        return hash.GetCurrentHashAsUInt128();
    }
}
