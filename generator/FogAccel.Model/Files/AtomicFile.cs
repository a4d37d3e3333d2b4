using System.Text;

namespace FogAccel.Model;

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

    public static void Write(string path, Action<Stream> write) => WriteAll([(path, write)]);

    /// <summary>Writes texts by relative path. None takes its name until all are on the disk.</summary>
    public static void WriteFolder(string folder, IEnumerable<KeyValuePair<string, string>> files) =>
        WriteAll(files.Select(file => (
            Path.Combine(folder, file.Key),
            (Action<Stream>)(stream => stream.Write(Utf8.GetBytes(file.Value))))));

    /// <summary>For a file that another program writes: it is given a draft's path.</summary>
    public static async Task WriteThroughAsync(string path, Func<string, Task> write)
    {
        using var folder = new TempFolder();
        string draft = folder["draft"];
        await write(draft);
        using var written = File.OpenRead(draft);
        Write(path, written.CopyTo);
    }

    private static void WriteAll(IEnumerable<(string Path, Action<Stream> Write)> files)
    {
        var staged = new List<(string Draft, string Path)>();
        string current = "";
        try
        {
            foreach (var (path, write) in files)
            {
                current = path;
                if (path == "")
                {
                    throw FogAccelException.BadInput("cannot write a file whose name is empty.");
                }

                if (Directory.Exists(path))
                {
                    throw FogAccelException.BadInput($"{path}: cannot write a file there: it is a folder.");
                }

                string folder = Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!).FullName;
                string draft = Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp");
                using var stream = new FileStream(draft, FileMode.CreateNew, FileAccess.Write);
                staged.Add((draft, path));
                write(stream);
                stream.Flush(flushToDisk: true);
            }

            foreach (var (draft, path) in staged)
            {
                current = path;
                File.Move(draft, path, overwrite: true);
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
}
