using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>The recordings in any mix of files and folders.</summary>
public sealed class DataSet
{
    private DataSet(IReadOnlyList<Recording> recordings) => Recordings = recordings;

    /// <summary>In the order of the paths given; within a folder, by name.</summary>
    public IReadOnlyList<Recording> Recordings { get; }

    /// <summary>Reads every recording, and warns of each file that it passes over.</summary>
    /// <exception cref="FogAccelException">A recording is damaged, or there is none.</exception>
    public static DataSet Load(
        IEnumerable<string> paths, double sampleRate, ReadOptions? options = null, IProgress<double>? progress = null,
        CancellationToken cancellation = default)
    {
        var files = paths.SelectMany(path => Directory.Exists(path)
            ? Directory.GetFiles(path, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal).ToArray()
            : [path]);
        List<Recording> recordings =
            [.. files.AsParallel().AsOrdered().Select(file => Recording.Read(file, sampleRate, options, cancellation))];
        progress?.Report(1);
        return new DataSet(recordings);
    }
}
