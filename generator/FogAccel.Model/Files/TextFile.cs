namespace FogAccel.Model.Files;

/// <summary>Reads the small text files that people edit: designs, models and boards.</summary>
internal static class TextFile
{
    private const int MaxMegabytes = 16;

    /// <summary>The text in whatever encoding it was saved, with every line ending in LF.</summary>
    public static string Read(string path)
    {
        using var bytes = new MemoryStream(ReadBytes(path, MaxMegabytes));
        using var reader = TextDecoder.Open(bytes) ?? throw FogAccelException.BadInput($"{path}: it is not text.");
        return reader.ReadToEnd().TrimEnd('\x1a').Replace("\r\r\n", "\n").Replace("\r\n", "\n").Replace('\r', '\n');
    }

    public static byte[] ReadBytes(string path, int megabytes)
    {
        // Copied piece by piece, because a pipe has no length to check beforehand.
        using var file = Open(path);
        using var bytes = new MemoryStream();
        Span<byte> piece = stackalloc byte[4096];
        for (int count; (count = file.Read(piece)) > 0;)
        {
            bytes.Write(piece[..count]);
            if (bytes.Length > megabytes << 20)
            {
                throw FogAccelException.BadInput($"{path}: it is larger than the limit of {megabytes} MB.");
            }
        }

        return bytes.ToArray();
    }

    /// <summary>Opens any input file, also one that a spreadsheet or a logger still has open.</summary>
    public static FileStream Open(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = Directory.Exists(path) ? "it is a folder, and a file is needed."
                : File.Exists(path) ? error.Message
                : "there is no such file.";
            throw FogAccelException.BadInput($"{path}: cannot read it: {cause}", error);
        }
    }
}
