using System.Collections.Concurrent;

namespace FogAccel.Recordings.Studies;

/// <summary>Keeps a run's lists and study files, so that each is read once however many recordings use it.</summary>
internal sealed class Shelf
{
    private readonly ConcurrentDictionary<(Type, string), Lazy<object?>> _kept = new();

    public T Get<T>(string path, Func<string, T> read) =>
        (T)_kept.GetOrAdd((typeof(T), path), _ => new Lazy<object?>(() => read(path))).Value!;
}
