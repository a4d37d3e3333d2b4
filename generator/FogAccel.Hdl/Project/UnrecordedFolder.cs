using System.IO.Compression;
using FogAccel.Model.Files;

namespace FogAccel.Hdl.Project;

/// <summary>
/// A folder without a <see cref="FileRecord"/>, as release 0.1 left them. Its generated files are known by their
/// names and first lines. Only their times can show an edit, and a copy loses those, so they are backed up.
/// </summary>
internal sealed class UnrecordedFolder
{
    private const string Mark = "Made by `fogaccel generate";

    private static readonly TimeSpan OneRun = TimeSpan.FromSeconds(2);

    private static readonly string[] BoardFiles =
        ["fog_top.xdc", "fog_top.pcf", "synth.ys", "block_ram.txt", "build.tcl", "build.sh", "wiring.md"];

    private readonly string _folder;
    private readonly DateTime _written;

    /// <param name="folder">It need not exist.</param>
    /// <param name="coming">The files that are about to be written.</param>
    public UnrecordedFolder(string folder, IEnumerable<string> coming)
    {
        _folder = folder;
        string[] listed = File.Exists(PathOf(RtlGenerator.FileList))
            ? TextFile.Read(PathOf(RtlGenerator.FileList)).Split('\n', StringSplitOptions.TrimEntries)
            : [];
        var prefix = Prefix.Of(listed);
        var modules = listed.Where(name =>
            name.StartsWith(prefix.On("fog_"), StringComparison.Ordinal) && name == Path.GetFileName(name));
        string[] board = listed.Contains(prefix.On("fog_top.v")) ? BoardFiles : [];
        string[] others = ["fogaccel.core", "fog_registers.h", .. board];
        Generated = [.. modules.Union(others.Select(prefix.On)).Union(coming).Where(IsMarked)];

        // These have no room for the mark.
        string model = prefix.On(RtlGenerator.ModelFileName);
        Generated.AddRange(Generated.Count > 0 ? [RtlGenerator.FileList, model] : []);
        Generated.AddRange(Generated.Contains("wiring.md") ? ["wiring.svg"] : []);
        _written = File.Exists(PathOf(model)) ? File.GetLastWriteTimeUtc(PathOf(model)) : DateTime.MaxValue;
    }

    /// <summary>The files that an earlier run seems to have written.</summary>
    public List<string> Generated { get; }

    /// <summary>Whether a file was changed well after the model file, which every run writes.</summary>
    public bool LooksEdited(string name) => File.GetLastWriteTimeUtc(PathOf(name)) - _written > OneRun;

    /// <summary>Packs the files into an archive with a name that is free, and returns its path.</summary>
    public string? BackUp(IReadOnlyList<string> names)
    {
        if (names.Count == 0)
        {
            return null;
        }

        string path = Enumerable.InfiniteSequence(1, 1).Select(n => PathOf($"replaced-{n}.zip"))
            .First(candidate => !Path.Exists(candidate));
        AtomicFile.Write(path, stream =>
        {
            using var archive = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
            foreach (string name in names)
            {
                archive.CreateEntryFromFile(PathOf(name), name);
            }
        });
        return path;
    }

    private bool IsMarked(string name) => File.Exists(PathOf(name))
        && File.ReadLines(PathOf(name)).Take(2).Any(line => line.Contains(Mark, StringComparison.Ordinal));

    private string PathOf(string name) => Path.Combine(_folder, name);
}
