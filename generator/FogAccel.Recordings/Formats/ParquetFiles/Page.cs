using System.IO.Compression;
using K4os.Compression.LZ4;
using Parquet.Meta;
using Snappier;
using ZstdSharp;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>A page of a column, whose sizes have been checked.</summary>
/// <param name="Header">What it says of itself.</param>
/// <param name="Codec">How its column is packed.</param>
/// <param name="Bytes">The header and the body, as in the file.</param>
/// <param name="Values">How many values it has, with those that are missing.</param>
/// <param name="UnpackedBytes">The most memory that they take.</param>
internal sealed record Page(PageHeader Header, CompressionCodec Codec, byte[] Bytes, int Values, long UnpackedBytes)
{
    public bool IsDictionary => Header.Type == PageType.DICTIONARY_PAGE;

    /// <summary>The body, unpacked.</summary>
    public byte[] Unpack()
    {
        byte[] body = Bytes[^Header.CompressedPageSize..];
        var second = Header.Type == PageType.DATA_PAGE_V2 ? Header.DataPageHeaderV2 : null;

        // In the second version, the marks for missing values stand unpacked before the values.
        int marks = second?.DefinitionLevelsByteLength ?? 0;
        if (Codec == CompressionCodec.UNCOMPRESSED || second?.IsCompressed == false || marks == body.Length)
        {
            return body;
        }

        byte[] unpacked = new byte[Header.UncompressedPageSize];
        body.AsSpan(0, marks).CopyTo(unpacked);
        return Unpack(body[marks..], unpacked.AsSpan(marks)) == unpacked.Length - marks
            ? unpacked
            : throw new InvalidDataException("a page does not unpack to the size that it states");
    }

    private int Unpack(byte[] packed, Span<byte> unpacked)
    {
        switch (Codec)
        {
            case CompressionCodec.SNAPPY:
                return Snappy.Decompress(packed, unpacked);
            case CompressionCodec.LZ4 or CompressionCodec.LZ4_RAW:
                return LZ4Codec.Decode(packed, unpacked);
            case CompressionCodec.BROTLI:
                return BrotliDecoder.TryDecompress(packed, unpacked, out int length) ? length : -1;
            case CompressionCodec.ZSTD:
                using (var zstandard = new Decompressor())
                {
                    return zstandard.Unwrap(packed, unpacked);
                }

            case CompressionCodec.GZIP:
                using (var gzip = new GZipStream(new MemoryStream(packed), CompressionMode.Decompress))
                {
                    return gzip.ReadAtLeast(unpacked, unpacked.Length, throwOnEndOfStream: false);
                }

            default:
                throw new InvalidDataException($"a page is packed with {Codec}, which is not read");
        }
    }
}
