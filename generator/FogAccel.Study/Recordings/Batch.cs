using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>What came of one file: a result, a reason to pass it over, or an error.</summary>
internal sealed record Outcome<T>(
    string Path, T? Result = null, string? PassedOver = null, FogAccelException? Error = null)
    where T : class
{
    public IReadOnlyList<string> Warnings { get; init; } = [];
}

/// <summary>Reads any mix of files and folders in parallel, with outcomes and warnings in a stable order.</summary>
internal static class Batch
{
    public static Outcome<T>[] Read<T>(
        IEnumerable<string> paths, ReadOptions options, Func<string, ReadOptions, T> read, IProgress<double>? progress,
        CancellationToken cancellation)
        where T : class
    {
        var files = paths.SelectMany(DataFiles.Below, (given, path) => (Path: path, IsNamed: path == given))
            .Where(file => !EpisodeList.IsOne(file.Path))
            .ToArray();
        string[] real = [.. files.Select(file => DataFiles.RealPath(file.Path))];
        var firsts = Enumerable.Range(0, files.Length).DistinctBy(at => real[at], DataFiles.PathComparer).ToHashSet();
        var outcomes = new Outcome<T>[files.Length];
        int done = 0;
        var limits = new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount };
        limits.CancellationToken = cancellation;
        Parallel.For(0, files.Length, limits, index =>
        {
            var (path, isNamed) = files[index];
            outcomes[index] = firsts.Contains(index) ? ReadOne(path, real[index], isNamed, options, read)
                : new Outcome<T>(path, PassedOver: "it is given twice.");
            progress?.Report((double)Interlocked.Increment(ref done) / files.Length);
        });
        return outcomes;
    }

    private static Outcome<T> ReadOne<T>(
        string path, string realPath, bool isNamed, ReadOptions options, Func<string, ReadOptions, T> read)
        where T : class
    {
        // Not opened, because a named pipe looks empty too and would wait for ever.
        if (!isNamed && new FileInfo(realPath) is not { Exists: true, Length: > 0 })
        {
            return new Outcome<T>(path, PassedOver: "it is empty.");
        }

        var warnings = new List<string>();
        try
        {
            return new Outcome<T>(path, read(path, options with { Warn = warnings.Add })) { Warnings = warnings };
        }
        catch (FogAccelException error)
        {
            return !isNamed && error.InnerException is NoRecordingException cause
                ? new Outcome<T>(path, PassedOver: cause.Message)
                : new Outcome<T>(path, Error: error);
        }
    }
}
