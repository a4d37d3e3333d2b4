using FogAccel.Hdl;
using FogAccel.Model;

namespace FogAccel.Sim;

/// <summary>The Verilog to simulate: freshly generated, or from a folder in which someone may have edited it.</summary>
internal static class RtlSource
{
    public static IReadOnlyList<KeyValuePair<string, string>> Generate(TrainedModel model) =>
        [.. RtlGenerator.Modules(RtlGenerator.Generate(model))];

    public static IReadOnlyList<KeyValuePair<string, string>> Read(string folder)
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

        string Text(string path) => TextFile.Read(Path.Combine(folder, path));
        return [.. paths.Select(path => KeyValuePair.Create(Path.GetFileName(path), Text(path)))];
    }
}
