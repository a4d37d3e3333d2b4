using FogAccel.Hdl;
using FogAccel.Hdl.Bus;
using FogAccel.Hdl.Project;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;

namespace FogAccel.Sim.Building;

/// <summary>The Verilog to simulate: freshly generated, or from a folder in which someone may have edited it.</summary>
internal static class RtlSource
{
    public static IReadOnlyList<KeyValuePair<string, string>> Generate(
        TrainedModel model, BusKind bus = BusKind.None) =>
        [.. RtlGenerator.Modules(RtlGenerator.Generate(model, bus))];

    /// <summary>The folder's Verilog under its <c>fog_</c> names, whatever prefix it has there.</summary>
    public static IReadOnlyList<KeyValuePair<string, string>> Read(string folder) => PrefixOf(folder)
        .Off([.. Paths(folder).Select(path => KeyValuePair.Create(Path.GetFileName(path), TextFile.Read(path)))]);

    public static Prefix PrefixOf(string folder) =>
        Prefix.Of([.. Paths(folder).Select(path => Path.GetFileName(path))]);

    /// <summary>Where the folder keeps the model that it was generated from.</summary>
    public static string ModelPath(string folder) =>
        Path.Combine(folder, PrefixOf(folder).On(RtlGenerator.ModelFileName));

    /// <summary>The files that the folder's list names.</summary>
    public static IReadOnlyList<string> Paths(string folder)
    {
        string list = Path.Combine(folder, RtlGenerator.FileList);
        if (!File.Exists(list))
        {
            throw FogAccelException.BadInput(
                $"{folder}: it has no {RtlGenerator.FileList}. Name a folder that `fogaccel generate` wrote.");
        }

        var paths = TextFile.Read(list)
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
            .Where(line => !line.StartsWith("//", StringComparison.Ordinal)).ToList();
        if (paths.GroupBy(Path.GetFileName).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw FogAccelException.BadInput($"{list}: it names two files called {twice.Key}.");
        }

        return [.. paths.Select(path => Path.Combine(folder, path))];
    }
}
