using System.IO.Hashing;
using FogAccel.Recordings.Values;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;
using Snappier;
using ZstdSharp;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>
/// Hands a column to the library a few pages at a time. Left alone, it would unpack a whole row group, to whatever size
/// the pages claim. So it never sees the file: checked pages are copied to a window, and its footer is pointed at them.
/// </summary>
/// <param name="file">The file.</param>
/// <param name="window">The stream that the library reads.</param>
/// <param name="columns">How many columns share the memory.</param>
internal sealed class PageReader(GuardedFile file, MemoryStream window, int columns)
{
    // Over all columns. A dictionary is unpacked again for each batch, so batches must not be small.
    private const int BatchValues = 1 << 19;

    // What a page counts as at least, so that the limit on unpacked bytes also ends a run of empty pages.
    private const int LeastPageBytes = 1024;

    // What each column's current batch takes, and what all pages so far have.
    private readonly Dictionary<DataField, long> _heldBytes = new(ReferenceEqualityComparer.Instance);
    private double _unpackedBytes;

    /// <summary>
    /// Fills the window with each batch of a column in turn, and gives its number of values. The row group then reads
    /// that batch as if it were the whole column.
    /// </summary>
    public IEnumerable<int> Batches(ParquetRowGroupReader group, DataField field)
    {
        using var pages = Each(group, field).GetEnumerator();
        var chunk = group.GetMetadata(field)!.MetaData!;
        (chunk.DictionaryPageOffset, chunk.IndexPageOffset, chunk.Statistics) = (null, null, null);
        chunk.DataPageOffset = ParquetFooter.Mark.Length;

        Page? dictionary = null;
        for (long left = group.RowCount; left > 0; left -= chunk.NumValues)
        {
            window.SetLength(0);
            window.Write(ParquetFooter.Mark);
            window.Write(dictionary?.Bytes);
            var (values, bytes) = (0L, dictionary?.UnpackedBytes ?? 0);
            while (values < Math.Min(left, BatchValues / columns))
            {
                pages.MoveNext();
                var page = pages.Current;
                dictionary = page.IsDictionary ? page : dictionary;
                values += page.IsDictionary ? 0 : page.Values;
                bytes += page.UnpackedBytes;
                Hold(field, bytes);
                window.Write(page.Bytes);
            }

            chunk.NumValues = values;
            yield return (int)values;
        }
    }

    /// <summary>The pages of a column in one row group, up to the one with its last row.</summary>
    public IEnumerable<Page> Each(ParquetRowGroupReader group, DataField field)
    {
        var chunk = group.GetMetadata(field)?.MetaData;
        if (chunk is null || chunk.NumValues != group.RowCount)
        {
            throw file.Damaged($"column {Name(field)} does not have a value for each row");
        }

        // Writers give 0 for a dictionary that is not there.
        long start = chunk.DictionaryPageOffset is > 0 and var first
            ? Math.Min(first, chunk.DataPageOffset)
            : chunk.DataPageOffset;
        return PagesFrom(start, group.RowCount, chunk.Codec, field);
    }

    private static string Name(DataField field) => Cells.Show(field.Name);

    /// <summary>What Snappy and Zstandard unpack to. They go by their own headers, and not by the page's.</summary>
    private static double OwnClaim(ReadOnlySpan<byte> packed, CompressionCodec codec) => codec switch
    {
        _ when packed.IsEmpty => 0,
        CompressionCodec.SNAPPY => (uint)Snappy.GetUncompressedLength(packed),
        CompressionCodec.ZSTD => Decompressor.GetDecompressedSize(packed),
        _ => 0,
    };

    private IEnumerable<Page> PagesFrom(long at, long rows, CompressionCodec codec, DataField field)
    {
        while (rows > 0)
        {
            var page = ReadPage(at, codec, field);
            at += page.Bytes.Length;
            rows -= page.IsDictionary ? 0 : page.Values;
            if (rows < 0)
            {
                throw file.Damaged($"column {Name(field)} has more values than there are rows");
            }

            Hold(field, page.UnpackedBytes);
            yield return page;
        }
    }

    private void Hold(DataField field, long bytes)
    {
        _heldBytes[field] = bytes;
        file.CheckHeld(_heldBytes.Values.Sum(), "row groups");
    }

    private Page ReadPage(long at, CompressionCodec codec, DataField field)
    {
        file.Position = at;
        var header = Thrift.ReadPageHeader(file);
        int headerLength = (int)(file.Position - at);
        var (values, encoding) = header.Type switch
        {
            PageType.DICTIONARY_PAGE => (header.DictionaryPageHeader?.NumValues, Encoding.PLAIN),
            PageType.DATA_PAGE => (header.DataPageHeader?.NumValues, header.DataPageHeader?.Encoding),
            PageType.DATA_PAGE_V2 => (header.DataPageHeaderV2?.NumValues, header.DataPageHeaderV2?.Encoding),
            _ => ((int?)null, (Encoding?)null),
        };
        if (values is not >= 0 || header.CompressedPageSize < 0 || header.CompressedPageSize > file.Length - at)
        {
            throw file.Damaged($"the page at byte {at} has no sound header");
        }

        // The library lets the first unpack without bound, and misreads the second.
        if (encoding == Encoding.DELTA_BYTE_ARRAY || (encoding == Encoding.RLE && field.ClrType != typeof(bool)))
        {
            throw file.Refusal($"column {Name(field)} has the encoding {encoding}, which is not read. " +
                "Read the file with pandas, and write it again with to_parquet");
        }

        file.CheckHeld(header.CompressedPageSize, "row groups");
        byte[] bytes = new byte[headerLength + header.CompressedPageSize];
        file.Position = at;
        file.ReadExactly(bytes);
        var body = bytes.AsSpan(headerLength);
        if (header.Crc is { } crc && Crc32.HashToUInt32(body) != (uint)crc)
        {
            throw file.Damaged($"the page at byte {at} has a wrong checksum");
        }

        // In the second version, the marks for missing values stand unpacked before the values.
        if (header is { Type: PageType.DATA_PAGE_V2, DataPageHeaderV2: { } second })
        {
            int marks = field.MaxDefinitionLevel > 0 ? second.DefinitionLevelsByteLength : 0;
            body = second.IsCompressed == false ? [] : body[marks..];
        }

        double unpacked = Math.Max(Math.Max(header.UncompressedPageSize, bytes.Length), OwnClaim(body, codec));
        double held = Math.Max(unpacked, (double)values.Value * sizeof(double));
        _unpackedBytes += Math.Max(unpacked, LeastPageBytes);
        file.CheckUnpacked(Math.Max(_unpackedBytes, held));
        return new Page(header, codec, bytes, values.Value, (long)held);
    }
}
