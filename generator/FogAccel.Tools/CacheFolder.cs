using FogAccel.Model.Files;

namespace FogAccel.Tools;

/// <summary>Keeps built files in the user's cache folder, under the hash of all that went into them.</summary>
internal static class CacheFolder
{
    private const int HashDigits = 24;

    private static readonly TimeSpan LockRetry = TimeSpan.FromMilliseconds(50);

    public static string Root => Path.GetFullPath(Variable("FOGACCEL_CACHE") ?? Path.Combine(UserCache, "fogaccel"));

    private static string UserCache => Variable("XDG_CACHE_HOME") ?? (OperatingSystem.IsWindows()
        ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify),
            OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache"));

    /// <summary>The path of the file made from <paramref name="ingredients"/>, built now if it is not there.</summary>
    /// <remarks>Of the threads and processes that ask for the same file, one builds it and the others wait.</remarks>
    /// <param name="name">The file's name, which <paramref name="build"/> must leave in its folder.</param>
    /// <param name="ingredients">Everything that the file depends on.</param>
    /// <param name="build">Works in an empty folder that is deleted afterwards.</param>
    /// <param name="cancellation">Ends the wait for another's build.</param>
    public static async Task<string> GetOrBuildAsync(
        string name, IEnumerable<string> ingredients, Func<string, Task> build, CancellationToken cancellation)
    {
        string path = Path.Combine(Root, $"{Sha256.Of(ingredients)[..HashDigits]}-{name}");
        if (File.Exists(path))
        {
            return path;
        }

        // Only a whole file takes the name, so a file system that ignores locks costs time and nothing else.
        Directory.CreateDirectory(Root);
        using var turn = await LockAsync($"{path}.lock", cancellation);
        if (File.Exists(path))
        {
            return path;
        }

        string folder = Directory.CreateDirectory(Path.Combine(Root, $"building-{Path.GetRandomFileName()}")).FullName;
        try
        {
            await build(folder);
            File.Move(Path.Combine(folder, name), path, overwrite: true);
            return path;
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    // The lock ends with the process that holds it, so a build that was killed keeps nobody waiting.
    private static async Task<FileStream> LockAsync(string path, CancellationToken cancellation)
    {
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Read, FileShare.None);
            }
            catch (IOException error) when (IsHeldByAnother(error))
            {
                await Task.Delay(LockRetry, cancellation);
            }
        }
    }

    // EWOULDBLOCK on Linux and on macOS, and a sharing violation on Windows
    private static bool IsHeldByAnother(IOException error) => error.HResult is 11 or 35 or unchecked((int)0x80070020);

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
