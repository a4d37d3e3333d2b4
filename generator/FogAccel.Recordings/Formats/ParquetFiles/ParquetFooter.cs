using System.Buffers.Binary;
using FogAccel.Recordings.Files;
using Parquet.Meta;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>Checks the end of a Parquet file, which describes its columns, before the library is shown it.</summary>
internal static class ParquetFooter
{
    // The footer is followed by its length, and by the mark with which the file starts.
    private const int TailLength = 8;

    // The library follows groups within groups by recursion.
    private const int MostGroups = 256;

    public static ReadOnlySpan<byte> Mark => "PAR1"u8;

    /// <summary>The footer with all that follows it.</summary>
    public static byte[] Read(GuardedFile file)
    {
        byte[] start = ReadAt(file, 0, Mark.Length);
        byte[] tail = ReadAt(file, file.Length - TailLength, TailLength);
        if (tail.AsSpan().EndsWith("PARE"u8))
        {
            throw file.Refusal("the Parquet file is encrypted. Write it without encryption");
        }

        if (!Mark.SequenceEqual(start) || !tail.AsSpan().EndsWith(Mark))
        {
            throw file.Damaged("it is cut short, or lacks the mark PAR1 at one end");
        }

        long length = BinaryPrimitives.ReadUInt32LittleEndian(tail);
        if (length > Math.Min(file.Length - TailLength, Limits.StructureMegabytes << 20))
        {
            throw file.Damaged($"its footer claims {length:N0} bytes");
        }

        long at = file.Length - TailLength - length;
        file.Position = at;
        var footer = Thrift.ReadFooter(file);
        if (file.Position > at + length)
        {
            throw file.Damaged("its footer is longer than it states");
        }

        Check(file, footer);
        return ReadAt(file, at, (int)length + TailLength);
    }

    private static void Check(GuardedFile file, FileMetaData footer)
    {
        int groups = footer.Schema.Count(element => element.NumChildren > 0);
        int columns = footer.Schema.Count - groups;
        if (columns > Limits.Columns || groups > MostGroups)
        {
            throw file.Refusal($"it has more than the limit of {Limits.Columns} columns, or {MostGroups} nested ones");
        }

        if (footer.RowGroups.SelectMany(group => group.Columns).Any(chunk => !string.IsNullOrEmpty(chunk.FilePath)))
        {
            throw file.Refusal("it keeps a column in another file, which is never opened. Give the file with the data");
        }

        if (footer.RowGroups.Any(group => group.NumRows < 0))
        {
            throw file.Damaged("it states a negative number of rows");
        }

        file.CheckUnpacked(footer.RowGroups.Sum(group => (double)group.NumRows) * columns * sizeof(double));
    }

    private static byte[] ReadAt(GuardedFile file, long position, int length)
    {
        byte[] bytes = new byte[length];
        file.Position = position;
        file.ReadExactly(bytes);
        return bytes;
    }
}
