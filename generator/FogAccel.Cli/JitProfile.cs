using System.Runtime;
using FogAccel.Tools;

namespace FogAccel.Cli;

/// <summary>
/// Records which methods a run compiles, so that the next run can compile them ahead of time on a spare core.
/// Starting up is about half of a <c>verify</c> at its default length.
/// </summary>
internal sealed class JitProfile : IDisposable
{
    private readonly string _shared;
    private readonly string _own;

    // The runtime rewrites a profile in place, and others may be reading it. So each run works on its own copy.
    public JitProfile(string command)
    {
        _shared = Path.Combine(CacheFolder.Root, $"{command}.jit");
        _own = $"{_shared}.{Path.GetRandomFileName()}";
        Try(() => File.Copy(_shared, _own));
        ProfileOptimization.SetProfileRoot(CacheFolder.Root);
        ProfileOptimization.StartProfile(Path.GetFileName(_own));
    }

    /// <summary>Whether this run is worth repeating. One that ended early would replace a fuller profile.</summary>
    public bool Keep { get; set; }

    public void Dispose()
    {
        // This ends the recording, and writes it.
        ProfileOptimization.StartProfile(null);
        Try(Keep ? () => File.Move(_own, _shared, overwrite: true) : () => File.Delete(_own));
    }

    private static void Try(Action action)
    {
        try
        {
            action();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Without a profile the run is slower, and nothing else.
        }
    }
}
