using System.Text;

namespace FogAccel.Model.Files;

/// <summary>Writes files whole or not at all: into a neighbour first, which then takes the name.</summary>
internal static class AtomicFile
{
    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false);

    public static void WriteText(string path, string text) => WriteText(path, writer => writer.Write(text));

    public static void WriteText(string path, Action<TextWriter> write) => Write(path, stream =>
    {
        using var writer = new StreamWriter(stream, Utf8, bufferSize: 1 << 16, leaveOpen: true) { NewLine = "\n" };
        write(writer);
    });

    public static void Write(string path, Action<Stream> write) => WriteAll([(path, write)], commit: true);

    /// <summary>Writes several files. None takes its name until all are on the disk.</summary>
    public static void WriteTogether(params IEnumerable<(string Path, byte[] Bytes)> files) => WriteAll(
        files.Select(file => (file.Path, (Action<Stream>)(stream => stream.Write(file.Bytes)))), commit: true);

    /// <summary>Writes texts together, by relative path.</summary>
    public static void WriteFolder(string folder, IEnumerable<KeyValuePair<string, string>> files) =>
        WriteTogether(files.Select(file => (Path.Combine(folder, file.Key), Utf8.GetBytes(file.Value))));

    /// <summary>For a file that another program writes: it is given a draft's path.</summary>
    public static async Task WriteThroughAsync(string path, Func<string, Task> write)
    {
        using var folder = new TempFolder();
        string draft = folder["draft"];
        await write(draft);
        using var written = File.OpenRead(draft);
        Write(path, written.CopyTo);
    }

    /// <summary>Fails now as a later write would, for work that is long or cannot be undone.</summary>
    public static void RequireWritable(string path) => WriteAll([(path, _ => { })], commit: false);

    private static void WriteAll(IEnumerable<(string Path, Action<Stream> Write)> files, bool commit)
    {
        var staged = new List<(string Draft, string Path)>();
        string current = "";
        try
        {
            foreach (var (path, write) in files)
            {
                current = path;
                string draft = Path.Combine(DraftFolder(path), $".{Path.GetRandomFileName()}.tmp");
                using var stream = new FileStream(draft, DraftOptions(path));
                staged.Add((draft, path));
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            foreach (var (draft, path) in commit ? staged : [])
            {
                current = path;
                Commit(draft, path);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw FogAccelException.BadInput($"{current}: cannot write it: {error.Message}", error);
        }
        finally
        {
            staged.ForEach(file => File.Delete(file.Draft));
        }
    }

    private static string DraftFolder(string path) =>
        path == "" ? throw FogAccelException.BadInput("cannot write a file whose name is empty.")
        : Directory.Exists(path) ? throw FogAccelException.BadInput($"{path}: cannot write a file: it is a folder.")
        : MayBeSpecial(path) ? Path.GetTempPath()
        : Directory.CreateDirectory(Path.GetDirectoryName(Target(path).FullName)!).FullName;

    // A patient's file that was private stays so, and a script stays executable.
    private static FileStreamOptions DraftOptions(string path)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows() && Target(path) is { Exists: true, Length: > 0 } earlier)
        {
            options.UnixCreateMode = earlier.UnixFileMode;
        }

        return options;
    }

    private static void Commit(string draft, string path)
    {
        if (!MayBeSpecial(path))
        {
            File.Move(draft, Target(path).FullName, overwrite: true);
            return;
        }

        using var source = File.OpenRead(draft);
        using var target = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        try
        {
            source.CopyTo(target);
        }
        catch (IOException) when (target is { CanSeek: true, Length: > 0 })
        {
            target.SetLength(0);
            throw;
        }
    }

    // A pipe or a device must be written to, not replaced. .NET shows them as empty files, and an empty file has
    // nothing to lose. A link to an unnamed pipe, as /dev/stdout can be, ends at a name like pipe:[123].
    private static bool MayBeSpecial(string path)
    {
        var target = Target(path);
        return target.Exists ? target.Length == 0 : target.Name.Contains(":[", StringComparison.Ordinal);
    }

    private static FileInfo Target(string path) => new FileInfo(path) is { LinkTarget: not null } link
        ? new FileInfo(link.ResolveLinkTarget(returnFinalTarget: true)!.FullName)
        : new FileInfo(path);
}
