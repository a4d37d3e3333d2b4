using FogAccel.Model.Files;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats.Cwa;
using FogAccel.Recordings.Formats.Opal;
using FogAccel.Recordings.Formats.ParquetFiles;

namespace FogAccel.Recordings.Formats;

/// <summary>Opens a file in the format that its first bytes show.</summary>
internal static class FileFormats
{
    private const int StartLength = 512;

    /// <summary>The formats that store numbers. Any other file is read as a workbook or as text.</summary>
    public static IReadOnlyList<INumericFormat> Numeric { get; } =
        [new CwaFormat(), new ParquetFormat(), new OpalFormat()];

    /// <summary>
    /// Opens a recording: in one of the numeric formats, or else as a workbook, gzipped text or text.
    /// </summary>
    public static IRows OpenRecording(string path, IReadOnlyList<INumericFormat> formats) =>
        Open<IRows>(path, (file, start) => FindNumeric(path, start, formats) is { } format
            ? format.Open(path, file)
            : OpenText(path, file, start, mayLackNumbers: false));

    /// <summary>Opens a list of episodes or subjects: a workbook, gzipped text or text.</summary>
    public static ITextRows OpenList(string path) =>
        Open(path, (file, start) => OpenText(path, file, start, mayLackNumbers: true));

    private static INumericFormat? FindNumeric(string path, byte[] start, IReadOnlyList<INumericFormat> formats)
    {
        bool isBinary = start.Any(value => value < '\t');
        bool IsNamedSo(INumericFormat format) =>
            Path.GetExtension(path).Equals(format.Extension, StringComparison.OrdinalIgnoreCase);

        return formats.FirstOrDefault(format => format.Recognises(start))
            ?? (isBinary ? formats.FirstOrDefault(IsNamedSo) : null);
    }

    private static T Open<T>(string path, Func<Stream, byte[], T> openRows)
    {
        Stream file = TextFile.Open(path);
        try
        {
            if (!file.CanSeek)
            {
                throw NoRecordingException.For(path, "it is a pipe or a device. Save it as a file first.");
            }

            byte[] start = new byte[StartLength];
            int length = file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            file.Position = 0;
            return openRows(file, start[..length]);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    private static ITextRows OpenText(string path, Stream file, byte[] start, bool mayLackNumbers)
    {
        if (UnsupportedFormat.Of(path, start) is { } format)
        {
            throw NoRecordingException.For(path, $"it is {format.Name}, and no table. {format.Advice}");
        }

        if (WorkbookRows.Recognises(start))
        {
            return new WorkbookRows(path, file);
        }

        var text = GzipFileStream.Recognises(start) ? new GzipFileStream(path, file) : file;
        return new TextRows(path, text, mayLackNumbers);
    }
}
