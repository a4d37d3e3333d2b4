using System.Numerics;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace FogAccel.Recordings.Formats.Opal;

/// <summary>A dataset with a row of numbers for each sample, read from its first row to its last.</summary>
internal sealed class Hdf5Series : IReadingChunkCache
{
    private const int BatchRows = 4096;

    private readonly Hdf5File _file;
    private readonly NativeDataset _dataset;
    private readonly string _name;
    private readonly Action<Selection, int> _readBatch;
    private readonly double[] _batch;

    // The chunks that the current row lies in. A file may give each axis its own.
    private readonly (ulong Index, Memory<byte> Bytes)?[] _chunks;
    private long _row;

    /// <param name="file">The file that holds it.</param>
    /// <param name="dataset">The dataset.</param>
    /// <param name="name">What messages call it.</param>
    /// <param name="width">The numbers that each row must have.</param>
    public Hdf5Series(Hdf5File file, NativeDataset dataset, string name, int width)
    {
        (_file, _dataset, _name, Width) = (file, dataset, name, width);
        file.CheckStorage(dataset, name);
        ulong[] shape = dataset.Space.Dimensions;
        if (shape.Length is not (1 or 2) || (shape.Length == 1 ? 1 : shape[1]) != (ulong)width)
        {
            throw file.Refusal($"{name} has the shape ({string.Join(", ", shape)}), where an Opal's has (n, {width})");
        }

        _readBatch = (dataset.Type.Class, dataset.Type.Size) switch
        {
            (H5DataTypeClass.FloatingPoint, 8) => ReadBatch<double>,
            (H5DataTypeClass.FloatingPoint, 4) => ReadBatch<float>,
            (H5DataTypeClass.FixedPoint, 8) => ReadBatch<long>,
            _ => throw file.Refusal($"{name} holds neither floating-point numbers nor 64-bit integers"),
        };

        HeldBytes = dataset.Layout.Class == H5DataLayoutClass.Chunked ? BytesInChunksOfOneRow() : 0;
        file.CheckUnpacked(Math.Max(HeldBytes, (double)shape[0] * width * sizeof(double)));
        Rows = (long)shape[0];
        _batch = new double[Math.Min(Rows, BatchRows) * width];
        _chunks = new (ulong, Memory<byte>)?[width];
    }

    public long Rows { get; }

    public int Width { get; }

    /// <summary>The bytes that must be unpacked to read one row.</summary>
    public double HeldBytes { get; }

    /// <summary>Writes the next row's numbers, which are NaN after the last.</summary>
    public void Read(Span<double> numbers)
    {
        if (_row == Rows)
        {
            numbers[..Width].Fill(double.NaN);
            return;
        }

        int inBatch = (int)(_row % BatchRows);
        if (inBatch == 0)
        {
            // Each filter makes a copy of each chunk, and a batch may end in the next ones.
            _file.Run(FillBatch, dataBytes: 16 * (long)HeldBytes);
        }

        _batch.AsSpan(inBatch * Width, Width).CopyTo(numbers);
        _row++;
    }

    Memory<byte> IReadingChunkCache.GetChunk(ulong chunkIndex, Func<Memory<byte>> chunkReader)
    {
        ref var slot = ref _chunks[chunkIndex % (ulong)Width];
        if (slot?.Index != chunkIndex)
        {
            long reads = _file.DataReads;
            slot = (chunkIndex, chunkReader());
            RequireDataSince(reads);
        }

        return slot!.Value.Bytes;
    }

    private double BytesInChunksOfOneRow()
    {
        ulong[] chunk = _dataset.Layout.Chunks;
        if (chunk.Length != _dataset.Space.Rank || chunk.Contains(0UL))
        {
            throw _file.Damaged($"the chunks of {_name} have no sound shape");
        }

        double across = chunk.Length == 1 ? 1 : Math.Ceiling((double)Width / chunk[1]) * chunk[1];
        return chunk[0] * across * _dataset.Type.Size;
    }

    private int FillBatch()
    {
        int rank = _dataset.Space.Rank, rows = (int)Math.Min(BatchRows, Rows - _row);
        ulong[] starts = [(ulong)_row, 0], lengths = [(ulong)rows, (ulong)Width];
        long reads = _file.DataReads;
        _readBatch(new HyperslabSelection(rank, starts[..rank], lengths[..rank]), rows * Width);
        if (_dataset.Layout.Class == H5DataLayoutClass.Contiguous)
        {
            RequireDataSince(reads);
        }

        return rows;
    }

    private void ReadBatch<T>(Selection rows, int count)
        where T : unmanaged, INumber<T>
    {
        var values = new T[count];
        _dataset.Read(new H5DatasetAccess(ChunkCache: this), values.AsSpan(), rows);
        for (int at = 0; at < count; at++)
        {
            _batch[at] = double.CreateTruncating(values[at]);
        }
    }

    // For values that it cannot find, the library gives zeros, which would pass for measurements.
    private void RequireDataSince(long reads)
    {
        if (_file.DataReads == reads)
        {
            throw _file.Damaged($"some values of {_name} are missing");
        }
    }
}
