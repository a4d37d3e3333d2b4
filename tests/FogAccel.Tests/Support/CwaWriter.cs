using System.Buffers.Binary;
using System.Text;

namespace FogAccel.Tests.Support;

/// <summary>How a logger stores a sample.</summary>
public enum CwaForm
{
    /// <summary>An AX3's three axes in four bytes.</summary>
    Packed,

    /// <summary>An AX3's three axes in two bytes each.</summary>
    Unpacked,

    /// <summary>An AX6's angular rates and accelerations.</summary>
    SixAxes,
}

/// <summary>Writes .cwa files as an Axivity logger does, whose sensor does not keep to its nominal rate.</summary>
/// <param name="Form">How samples are stored.</param>
/// <param name="Rate">The true rate.</param>
/// <param name="NominalRate">The rate that the blocks state.</param>
internal sealed record CwaWriter(CwaForm Form, double Rate = 98.5, int NominalRate = 100)
{
    public const int HeaderSize = 1024, BlockSize = 512;

    /// <summary>Shortly before the midnight that ends a month.</summary>
    public static readonly DateTime Start = new(2024, 2, 29, 23, 59, 57, 300);

    /// <summary>Older firmware reads the clock only in whole seconds.</summary>
    public bool HasFractions { get; init; } = true;

    public string Notes { get; init; } = "";

    public int SamplesPerBlock => Form switch { CwaForm.Packed => 120, CwaForm.Unpacked => 80, _ => 40 };

    /// <summary>Makes a block's checksum right.</summary>
    public static void Seal(Span<byte> block)
    {
        int sum = 0;
        for (int at = 0; at < BlockSize - 2; at += 2)
        {
            sum += BinaryPrimitives.ReadUInt16LittleEndian(block[at..]);
        }

        Put(block, BlockSize - 2, -sum);
    }

    /// <summary>A file of a movement, which gives g and then deg/s at each time.</summary>
    public byte[] Bytes(int samples, Func<double, double[]> motion)
    {
        using var file = new MemoryStream();
        Write(file, Enumerable.Range(0, samples).Select(sample => motion(sample / Rate)));
        return file.ToArray();
    }

    public void Write(Stream file, IEnumerable<double[]> samples)
    {
        byte[] header = Encoding.Latin1.GetBytes($"MD\u00fc\u0003{new string('\0', 60)}{Notes}".PadRight(HeaderSize));
        header[4] = (byte)(Form == CwaForm.SixAxes ? 0x64 : 0x17);
        file.Write(header);
        foreach (var (sequence, part) in samples.Chunk(SamplesPerBlock).Index())
        {
            file.Write(Block(sequence, part));
        }
    }

    private static void Put(Span<byte> block, int at, int word) =>
        BinaryPrimitives.WriteInt16LittleEndian(block[at..], (short)word);

    private static int Pack(double[] axes)
    {
        int exponent = 0;
        while (exponent < 3 && axes[..3].Any(g => Math.Abs(g) * 256 / (1 << exponent) > 511))
        {
            exponent++;
        }

        int Bits(int axis) => ((int)Math.Round(axes[axis] * 256 / (1 << exponent)) & 0x3ff) << (10 * axis);
        return Bits(0) | Bits(1) | Bits(2) | (exponent << 30);
    }

    private byte[] Block(int sequence, double[][] samples)
    {
        byte[] block = new byte[BlockSize];
        "AX"u8.CopyTo(block);
        Put(block, 2, BlockSize - 4);
        BinaryPrimitives.WriteInt32LittleEndian(block.AsSpan(10), sequence);
        Stamp(block, (long)sequence * SamplesPerBlock, samples.Length);

        // Some light, and for six axes 2,048 counts a g and a range of 2,000 deg/s.
        Put(block, 18, 600 | (Form == CwaForm.SixAxes ? (3 << 13) | (2 << 10) : 0));
        block[24] = (byte)(15 - (int)Math.Log2(3200 / NominalRate));
        block[25] = Form switch { CwaForm.Packed => 0x30, CwaForm.Unpacked => 0x32, _ => 0x62 };
        Put(block, 28, samples.Length);
        foreach (var (word, value) in samples.SelectMany(Words).Index())
        {
            Put(block, 30 + 2 * word, value);
        }

        Seal(block);
        return block;
    }

    private IEnumerable<int> Words(double[] axes)
    {
        static IEnumerable<int> Counts(double[] values, double scale) => values.Select(v => (int)Math.Round(v * scale));

        return Form switch
        {
            CwaForm.Packed => [Pack(axes), Pack(axes) >> 16],
            CwaForm.Unpacked => Counts(axes[..3], 256),
            _ => Counts(axes[3..], 32768 / 2000.0).Concat(Counts(axes[..3], 2048)),
        };
    }

    // The clock is read when the block is full. The offset is that of the last whole second.
    private void Stamp(byte[] block, long firstSample, int count)
    {
        var now = Start.AddSeconds((firstSample + count) / Rate);
        int ticks = (int)(now.Ticks % TimeSpan.TicksPerSecond * 32768 / TimeSpan.TicksPerSecond);
        int samplesSince = HasFractions ? ticks * NominalRate / 32768 : (int)Math.Round(ticks * Rate / 32768);
        Put(block, 4, HasFractions ? 0x8000 | ticks : 1234);
        Put(block, 26, count - samplesSince);
        int date = ((now.Year - 2000) << 26) | (now.Month << 22) | (now.Day << 17);
        int time = (now.Hour << 12) | (now.Minute << 6) | now.Second;
        BinaryPrimitives.WriteInt32LittleEndian(block.AsSpan(14), date | time);
    }
}
