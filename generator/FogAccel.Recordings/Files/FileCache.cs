using System.Collections.Concurrent;

namespace FogAccel.Recordings.Files;

/// <summary>Keeps the lists and study files that were read, so that each is parsed once for all recordings.</summary>
internal sealed class FileCache
{
    private readonly ConcurrentDictionary<(Type, string), Lazy<object?>> _kept = new();

    /// <summary>The result of <paramref name="read"/> for this path, which is called only the first time.</summary>
    public T Get<T>(string path, Func<string, T> read) =>
        (T)_kept.GetOrAdd((typeof(T), path), _ => new Lazy<object?>(() => read(path))).Value!;
}
