using System.IO.Hashing;
using System.Runtime.InteropServices;
using FogAccel.Model;
using FogAccel.Recordings;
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
        options ??= new ReadOptions();
        Recording? Take(RecordingReader reader) =>
            reader.Read(cancellation: cancellation).ToList() is [_, ..] samples ? Recording.Of(reader, samples) : null;

        var outcomes = new Batch<Recording>(sampleRate, options, Take).Read(given, progress, cancellation);
        bool accelerates = outcomes.Exists(outcome => outcome.Result is { HasAccelerometer: true });
        var kept = new OrderedDictionary<UInt128, Outcome<Recording>>();
        foreach (var outcome in outcomes)
        {
            string? passedOver = outcome.Error is { } error ? throw error : outcome.PassedOver;
            if (outcome.Result is { HasAccelerometer: false } && accelerates && !given.Contains(outcome.Path))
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
                options.Warn?.Invoke(warning);
            }
        }

        Recording[] recordings = kept.Count > 0 ? [.. kept.Values.Select(each => each.Result!)] : throw NoneIn(given);
        var lineages = new Census([.. kept.Values.Select(each => each.Lineage!)], options).Take();
        foreach (var (recording, lineage) in recordings.Zip(lineages))
        {
            recording.Subject = lineage.Subject;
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

    // Of the samples rather than the bytes, so that a copy saved in another form is noticed too.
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
