using System.IO.Compression;
using PureHDF.Filters;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>HDF5's gzip filter, which stops at the size of a chunk. PureHDF's own unpacks whatever there is.</summary>
internal sealed class BoundedDeflate : IH5Filter
{
    // PureHDF has one list of filters for the whole process, so other filters' headers and checksums must fit too.
    private const int Room = 1024;

    private readonly DeflateFilter _usual = new();

    public ushort FilterId => DeflateFilter.Id;

    public string Name => _usual.Name;

    /// <summary>Whether a filter's output has a bound, once this one is registered.</summary>
    public static bool IsSafeFilter(ushort id) => id is DeflateFilter.Id or ShuffleFilter.Id or Fletcher32Filter.Id;

    public Memory<byte> Filter(FilterInfo info)
    {
        if (!info.Flags.HasFlag(H5FilterFlags.Decompress))
        {
            return _usual.Filter(info);
        }

        using var unpacked = new ZLibStream(new MemoryStream(info.Buffer.ToArray()), CompressionMode.Decompress);
        byte[] chunk = new byte[info.ChunkSize + Room];
        int length = unpacked.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
        return length < chunk.Length
            ? chunk.AsMemory(0, length)
            : throw new InvalidDataException("a chunk unpacks to more than its stated size");
    }

    public uint[] GetParameters(uint[] chunkDimensions, uint typeSize, Dictionary<string, object>? options) =>
        _usual.GetParameters(chunkDimensions, typeSize, options);
}
