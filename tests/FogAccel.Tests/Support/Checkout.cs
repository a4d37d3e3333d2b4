namespace FogAccel.Tests.Support;

/// <summary>Finds the source tree, and the public recordings beside it.</summary>
internal static class Checkout
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string DataFolder { get; } = Environment.GetEnvironmentVariable("FOGACCEL_DATA")
        ?? Path.GetFullPath(Path.Combine(Root, "..", "shared", "data"));

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "FogAccel.sln")) ? folder.FullName : FindRoot(folder.Parent!);
}
