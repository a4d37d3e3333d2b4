using FogAccel.Model.Files;

namespace FogAccel.Model.Designs;

/// <summary>The design and model files of the presets, which travel inside this assembly.</summary>
internal static class PresetFiles
{
    /// <summary>The preset whose detector and model another one shares; null for one that has its own.</summary>
    public static string? BaseOf(string preset) => preset == "home" ? "everyday" : null;

    /// <summary>A preset's design file. That of one with a base holds only the tables that it adds.</summary>
    public static string Design(string preset) => BaseOf(preset) is { } shared
        ? Design(shared).Replace($"name = \"{shared}\"", $"name = \"{preset}\"") + Read($"{preset}.toml")
        : Read($"{preset}.toml");

    public static string Model(string preset) => Read($"{preset}.json");

    private static string Read(string file) => Resources.Read(typeof(PresetFiles).Assembly, $"Presets/{file}");
}
