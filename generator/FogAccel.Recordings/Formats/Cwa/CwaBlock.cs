using System.Buffers.Binary;

namespace FogAccel.Recordings.Formats.Cwa;

/// <summary>A sector of a .cwa file: up to 120 samples, their scales, a time stamp and a checksum.</summary>
internal sealed class CwaBlock
{
    public const int Size = 512;

    // Where each field lies.
    private const int FractionAt = 4;
    private const int SequenceAt = 10;
    private const int StampAt = 14;
    private const int ScalesAt = 18;
    private const int EventsAt = 22;
    private const int RateAt = 24;
    private const int FormAt = 25;
    private const int StampedSampleAt = 26;
    private const int CountAt = 28;
    private const int SamplesAt = 30;
    private const int SamplesLength = 480;

    // The forms: the number of axes, and then the bytes for each, or 0 where all three share four bytes.
    private const byte Packed = 0x30;
    private const byte ThreeAxes = 0x32;
    private const byte SixAxes = 0x62;

    private const double PackedCountsPerG = 256;

    public byte[] Bytes { get; } = new byte[Size];

    /// <summary>Whether the checksum holds and the fields make sense. Nothing else is valid unless they do.</summary>
    public bool IsSound =>
        Bytes is [(byte)'A', (byte)'X', 0xfc, 0x01, ..]
        && Checksum() == 0
        && Bytes[RateAt] != 0
        && Bytes[FormAt] is Packed or ThreeAxes or SixAxes
        && Count * SampleSize <= SamplesLength
        && WholeSeconds() is not null;

    public int Count => Word(CountAt);

    public bool HasGyroscope => Bytes[FormAt] == SixAxes;

    /// <summary>The rate that the sensor was set to. Its own oscillator is a few percent off.</summary>
    public double NominalRate => 3200.0 / (1 << (15 - (Bytes[RateAt] & 0x0f)));

    /// <summary>Counts the blocks since the logger started.</summary>
    public uint Sequence => BinaryPrimitives.ReadUInt32LittleEndian(Bytes.AsSpan(SequenceAt));

    /// <summary>Whether the logger had stopped before this block.</summary>
    public bool Resumes => (Bytes[EventsAt] & 1) != 0;

    /// <summary>The logger's clock at <see cref="StampedSample"/>, in seconds since 1970.</summary>
    public double Stamp => WholeSeconds()!.Value + Fraction;

    /// <summary>
    /// The sample at which the clock was read, from the block's first. It may lie outside the block. For the sake of
    /// readers that know only whole seconds, the logger has taken the fraction's worth of samples off it.
    /// </summary>
    public int StampedSample => (short)Word(StampedSampleAt) + (int)(Fraction * (int)NominalRate);

    // Without the top bit, the field holds the logger's number instead.
    private double Fraction => Word(FractionAt) >= 0x8000 ? (Word(FractionAt) - 0x8000) / 32768.0 : 0;

    private int SampleSize => Bytes[FormAt] switch { Packed => 4, ThreeAxes => 6, _ => 12 };

    /// <summary>Writes a sample's acceleration in g, and after it any angular rate in deg/s.</summary>
    public void Decode(int sample, Span<double> axes)
    {
        int at = SamplesAt + sample * SampleSize;
        if (Bytes[FormAt] == Packed)
        {
            // Three signed numbers of 10 bits, x lowest, below an exponent of 2 bits.
            int bits = BinaryPrimitives.ReadInt32LittleEndian(Bytes.AsSpan(at));
            int exponent = bits >>> 30;
            for (int axis = 0; axis < 3; axis++)
            {
                int count = (bits << (22 - 10 * axis)) >> 22;
                axes[axis] = (count << exponent) / PackedCountsPerG;
            }

            return;
        }

        int scales = Word(ScalesAt);
        if (HasGyroscope)
        {
            int rangeCode = (scales >> 10) & 7;
            double range = rangeCode == 0 ? 2000 : 8000.0 / (1 << rangeCode);
            DecodeAxes(at, range / 32768, axes[3..]);
            at += 6;
        }

        DecodeAxes(at, 1.0 / (256 << (scales >> 13)), axes);
    }

    private void DecodeAxes(int at, double scale, Span<double> axes)
    {
        for (int axis = 0; axis < 3; axis++)
        {
            axes[axis] = (short)Word(at + 2 * axis) * scale;
        }
    }

    private ushort Word(int at) => BinaryPrimitives.ReadUInt16LittleEndian(Bytes.AsSpan(at));

    private ushort Checksum()
    {
        int sum = 0;
        for (int at = 0; at < Size; at += 2)
        {
            sum += Word(at);
        }

        return (ushort)sum;
    }

    /// <summary>The stamp without its fraction; null if it is no date.</summary>
    private double? WholeSeconds()
    {
        uint stamp = BinaryPrimitives.ReadUInt32LittleEndian(Bytes.AsSpan(StampAt));
        int Field(int lowestBit, int width) => (int)(stamp >> lowestBit) & ((1 << width) - 1);

        var (year, month, day) = (2000 + Field(26, 6), Field(22, 4), Field(17, 5));
        var (hour, minute, second) = (Field(12, 5), Field(6, 6), Field(0, 6));
        bool isDate = month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month);
        return isDate && hour < 24 && minute < 60 && second < 60
            ? (new DateTime(year, month, day, hour, minute, second) - DateTime.UnixEpoch).TotalSeconds
            : null;
    }
}
