using System.Text.RegularExpressions;
using FogAccel.Study;

namespace FogAccel.Tests.Recordings;

/// <summary>Tests that write files to a folder of their own, and read them at 50 Hz.</summary>
public abstract class Folder : IDisposable
{
    private protected Scratch Files { get; } = new();

    protected List<string> Warnings { get; } = [];

    public void Dispose()
    {
        Files.Dispose();
        GC.SuppressFinalize(this);
    }

    /// <summary>The options with the first value that a message offers for each flag.</summary>
    protected static ReadOptions Following(string message)
    {
        string? Flag(string name) => Regex.Match(message, $"--{name} (?:\"(?<v>[^\"]*)\"|(?<v>[^ ]*[^ .,;]))") is
        { Success: true } match ? match.Groups["v"].Value : null;
        return new ReadOptions
        {
            Columns = Flag("columns"),
            Units = Flag("units"),
            Labels = Flag("labels"),
            Tiers = Flag("tiers"),
            EventsUnit = Flag("events-unit"),
            Rows = Flag("rows"),
        };
    }

    /// <summary>As in "1-2.5 4-5", in seconds.</summary>
    protected static string Episodes(Recording recording)
    {
        bool Frozen(int at) => recording.Samples.ElementAtOrDefault(at).Label == Label.Freeze;
        var edges = Enumerable.Range(0, recording.Samples.Length + 1).Where(at => Frozen(at) != Frozen(at - 1));
        return string.Join(' ', edges.Select(at => at / recording.SampleRate).Chunk(2).Select(e => $"{e[0]}-{e[1]}"));
    }

    protected IReadOnlyList<Recording> Load(string path = "", ReadOptions? options = null) =>
        DataSet.Load([Files[path]], 50, (options ?? new()) with { Warn = Warnings.Add }).Recordings;
}
