using FogAccel.Model.Files;

namespace FogAccel.Tools;

/// <summary>Keeps built files in the user's cache folder, under the hash of all that went into them.</summary>
internal static class CacheFolder
{
    private const int HashDigits = 24;

    public static string Root => Path.GetFullPath(Variable("FOGACCEL_CACHE") ?? Path.Combine(UserCache, "fogaccel"));

    private static string UserCache => Variable("XDG_CACHE_HOME") ?? (OperatingSystem.IsWindows()
        ? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData)
        : Path.Combine(
            Environment.GetFolderPath(
                Environment.SpecialFolder.UserProfile, Environment.SpecialFolderOption.DoNotVerify),
            OperatingSystem.IsMacOS() ? "Library/Caches" : ".cache"));

    /// <summary>The path of the file made from <paramref name="ingredients"/>, built now if it is not there.</summary>
    /// <param name="name">The file's name, which <paramref name="build"/> must leave in its folder.</param>
    /// <param name="ingredients">Everything that the file depends on.</param>
    /// <param name="build">Works in an empty folder that is deleted afterwards.</param>
    public static async Task<string> GetOrBuildAsync(
        string name, IEnumerable<string> ingredients, Func<string, Task> build)
    {
        string path = Path.Combine(Root, $"{Sha256.Of(ingredients)[..HashDigits]}-{name}");
        if (File.Exists(path))
        {
            return path;
        }

        // Two runs may build at once: each has a folder of its own, and only a whole file takes the name.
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

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable(name) is { Length: > 0 } value ? value : null;
}
