using System.IO.Hashing;
using System.Runtime.InteropServices;
using FogAccel.Model;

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
        var outcomes = Batch.Read(
            given, options, (path, each) => Recording.Read(path, sampleRate, each, cancellation), progress,
            cancellation);
        var recordings = new OrderedDictionary<UInt128, Recording>();
        foreach (var outcome in outcomes)
        {
            string? passedOver = outcome.Error is { } error ? throw error : outcome.PassedOver;
            if (outcome.Result is { } recording && !recordings.TryAdd(Fingerprint(recording), recording))
            {
                passedOver = $"it holds the same samples as {recordings[Fingerprint(recording)].Path}.";
            }

            var warnings = passedOver is null ? outcome.Warnings : [$"{outcome.Path}: passed over: {passedOver}"];
            foreach (string warning in warnings)
            {
                options.Warn?.Invoke(warning);
            }
        }

        Recording[] all = recordings.Count > 0 ? [.. recordings.Values] : throw NoneIn(given);
        Namesakes.TellApart(all, options.Warn);
        ReportLists(all.Count(each => each.HasListedEpisodes), all.Length, options);
        return new DataSet(all);
    }

    /// <summary>Says how many recordings had no list of episodes, where some had one.</summary>
    internal static void ReportLists(int listed, int recordings, ReadOptions options)
    {
        if (listed == 0 && options.Events is { } events)
        {
            throw FogAccelException.BadInput($"{events}: it lists the episodes of none of the recordings.");
        }

        if (listed > 0 && listed < recordings)
        {
            options.Warn?.Invoke($"{listed} of {recordings} recordings are labelled from lists of episodes; " +
                $"{recordings - listed} without a list kept their own labels.");
        }
    }

    internal static FogAccelException NoneIn(IEnumerable<string> paths) =>
        FogAccelException.BadInput($"{string.Join(", ", paths)}: there is no recording there.");

    // Of the samples rather than the bytes, so that a copy saved in another form is noticed too.
    private static UInt128 Fingerprint(Recording recording) =>
        XxHash128.HashToUInt128(MemoryMarshal.AsBytes(recording.Samples.AsSpan()));
}
