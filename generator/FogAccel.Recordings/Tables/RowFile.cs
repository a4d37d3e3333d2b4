using FogAccel.Model;
using FogAccel.Model.Files;

namespace FogAccel.Recordings.Tables;

/// <summary>Opens a table by what its first bytes say it is.</summary>
internal static class RowFile
{
    /// <param name="path">Text, gzipped text or a workbook.</param>
    /// <param name="ofWords">The table may hold no numbers, so they cannot show its separator.</param>
    public static IRows Open(string path, bool ofWords = false)
    {
        Stream file = TextFile.Open(path);
        try
        {
            if (!file.CanSeek)
            {
                throw NoRecordingException.For(path, "it is a pipe or a device. Save it as a file first.");
            }

            byte[] start = new byte[512];
            start = start[..file.ReadAtLeast(start, start.Length, throwOnEndOfStream: false)];
            if (ForeignFormat.Of(path, start) is { } format)
            {
                throw NoRecordingException.For(path, $"it is {format.Name}, and no table. {format.WayOut}");
            }

            return start.AsSpan().StartsWith("PK\x03\x04"u8) ? new WorkbookRows(path, file)
                : new TextRows(path, start is [0x1f, 0x8b, ..] ? new UnpackedStream(path, file) : file, ofWords);
        }
        catch
        {
            file.Dispose();
            throw;
        }
    }

    public static string[] Copy(this IRows rows) =>
        [.. Enumerable.Range(0, rows.Count).Select(column => rows[column].ToString())];

    /// <summary>Moves to the next row that has anything in it.</summary>
    public static bool MoveToFilled(this IRows rows, string path)
    {
        while (rows.MoveNext())
        {
            if (rows.Count > Limits.Columns)
            {
                throw FogAccelException.BadInput(
                    $"{path}, line {rows.Line}: it has more than the limit of {Limits.Columns} columns.");
            }

            for (int column = 0; column < rows.Count; column++)
            {
                if (!rows[column].IsEmpty)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
