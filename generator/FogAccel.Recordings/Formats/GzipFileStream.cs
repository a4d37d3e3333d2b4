using System.Buffers.Binary;
using System.IO.Compression;
using FogAccel.Model;
using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Formats;

/// <summary>The unpacked bytes of a gzip file. Its position can be set back to 0, and to nothing else.</summary>
internal sealed class GzipFileStream : Stream
{
    private const long Megabyte = 1 << 20;

    private readonly Stream _file;
    private GZipStream _unpacked;
    private long _position;

    /// <summary>Unpacks it all once into nothing, so that a bomb is refused before any of it is parsed.</summary>
    public GzipFileStream(string path, Stream file)
    {
        _file = file;
        Length = UnpackedLength(path);
        _unpacked = Restart();
    }

    public override bool CanRead => true;

    public override bool CanSeek => false;

    public override bool CanWrite => false;

    public override long Length { get; }

    public override long Position
    {
        get => _position;
        set
        {
            ArgumentOutOfRangeException.ThrowIfNotEqual(value, 0);
            _unpacked.Dispose();
            (_unpacked, _position) = (Restart(), 0);
        }
    }

    public static bool Recognises(ReadOnlySpan<byte> start) => start is [0x1f, 0x8b, ..];

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        int count = _unpacked.Read(buffer);
        _position += count;
        return count;
    }

    public override void Flush()
    {
    }

    public override long Seek(long offset, SeekOrigin origin) => throw new NotSupportedException();

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();

    protected override void Dispose(bool disposing)
    {
        _unpacked.Dispose();
        _file.Dispose();
        base.Dispose(disposing);
    }

    private GZipStream Restart()
    {
        _file.Position = 0;
        return new GZipStream(_file, CompressionMode.Decompress, leaveOpen: true);
    }

    private long UnpackedLength(string path)
    {
        string damaged = $"{path}: the gzip file is damaged or cut short.";
        using var unpacked = Restart();
        byte[] piece = new byte[1 << 16];
        long length = 0;
        try
        {
            for (int count; (count = unpacked.Read(piece)) > 0;)
            {
                length += count;
                if (length > Math.Min(Limits.GzipMegabytes * Megabyte, Limits.UnpackedBytes(_file.Position)))
                {
                    throw FogAccelException.BadInput(
                        $"{path}: it unpacks past the limits of {Limits.GzipMegabytes:N0} MB and " +
                        $"{Limits.PackingRatio} times its packed size. If it is a recording, unpack it with gunzip.");
                }
            }
        }
        catch (InvalidDataException error)
        {
            throw FogAccelException.BadInput(damaged, error);
        }

        // .NET ends quietly where a file is cut. A whole one ends with the size of its last member.
        _file.Position = Math.Max(0, _file.Length - sizeof(uint));
        return _file.ReadAtLeast(piece, sizeof(uint), throwOnEndOfStream: false) == sizeof(uint)
            && BinaryPrimitives.ReadUInt32LittleEndian(piece) <= length
                ? length
                : throw FogAccelException.BadInput(damaged);
    }
}
