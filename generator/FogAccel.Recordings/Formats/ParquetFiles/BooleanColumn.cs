using System.Numerics;
using Parquet.Meta;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>
/// A column of truth values, such as labels. The library misreads them if they are stored as runs, which is how Arrow
/// writes them in version 2 pages.
/// </summary>
internal sealed class BooleanColumn(ColumnSource source) : ParquetColumn
{
    private readonly IEnumerator<Page> _pages = source.Groups
        .SelectMany(group => source.Pages.Each(group, source.Field))
        .Where(page => page.Values > 0)
        .GetEnumerator();

    // The values that are present, and for each row a level that says whether it has one.
    private byte[] _values = [];
    private byte[] _levels = [];
    private int _row;
    private int _value;

    private int PresentLevel => source.Field.MaxDefinitionLevel;

    public override void Read(ref double number, ref string? text)
    {
        if (_row == _levels.Length)
        {
            (_levels, _values) = source.File.Run(ReadPage, BatchBytes);
            (_row, _value) = (0, 0);
        }

        number = double.NaN;
        if (_levels[_row++] == PresentLevel)
        {
            text = _values[_value++] != 0 ? "true" : "false";
        }
    }

    /// <summary>Reads Parquet's hybrid of runs of one value, and of groups of eight packed values.</summary>
    private static void ReadRuns(BinaryReader body, int length, int bits, Span<byte> values)
    {
        long end = body.BaseStream.Position + length;
        while (!values.IsEmpty)
        {
            int head = body.Read7BitEncodedInt();
            bool isPacked = (head & 1) == 1;
            int count = (int)Math.Min((head >>> 1) * (isPacked ? 8L : 1), values.Length);
            if (isPacked)
            {
                ReadPacked(body, bits, values[..count]);
            }
            else
            {
                values[..count].Fill(body.ReadByte());
            }

            values = values[count..];
        }

        body.BaseStream.Position = body.BaseStream.Position <= end ? end : throw new EndOfStreamException();
    }

    /// <summary>Reads values of so many bits each, from the lowest bit of each byte up.</summary>
    private static void ReadPacked(BinaryReader body, int bits, Span<byte> values)
    {
        int pending = 0, pendingBits = 0;
        foreach (ref byte value in values)
        {
            if (pendingBits < bits)
            {
                pending |= body.ReadByte() << pendingBits;
                pendingBits += 8;
            }

            value = (byte)(pending & ((1 << bits) - 1));
            pending >>= bits;
            pendingBits -= bits;
        }
    }

    private (byte[] Levels, byte[] Values) ReadPage()
    {
        _pages.MoveNext();
        var page = _pages.Current;
        var (first, second) = (page.Header.DataPageHeader, page.Header.DataPageHeaderV2);
        var encoding = first?.Encoding ?? second?.Encoding;
        bool hasOldLevels = PresentLevel > 0 && first is { DefinitionLevelEncoding: not Encoding.RLE };
        if (encoding is not (Encoding.PLAIN or Encoding.RLE) || hasOldLevels)
        {
            throw source.File.Refusal("its truth values have an encoding that is not read. Write it again with pandas");
        }

        using var body = new BinaryReader(new MemoryStream(page.Unpack()));
        byte[] levels = new byte[page.Values];
        if (PresentLevel > 0)
        {
            int bits = BitOperations.Log2((uint)PresentLevel) + 1;
            ReadRuns(body, second?.DefinitionLevelsByteLength ?? body.ReadInt32(), bits, levels);
        }

        byte[] values = new byte[levels.Count(level => level == PresentLevel)];
        if (encoding == Encoding.PLAIN)
        {
            ReadPacked(body, bits: 1, values);
        }
        else if (values.Length > 0)
        {
            ReadRuns(body, body.ReadInt32(), bits: 1, values);
        }

        return (levels, values);
    }
}
