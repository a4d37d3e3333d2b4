using System.Numerics;
using FogAccel.Model.Features;

namespace FogAccel.Model.Arithmetic;

/// <summary>The integer operations in which the design is defined.</summary>
internal static class Fixed
{
    public const int LogFraction = 9;

    /// <summary>Bits after the leading one that select a logarithm's fraction.</summary>
    public const int LogMantissaBits = 7;

    private static readonly int[] LogFractions = Tables.LogFractions();

    /// <summary>The exponent of a power of two.</summary>
    public static int Exponent(int powerOfTwo) => BitOperations.Log2((uint)powerOfTwo);

    /// <summary>The bits that hold 0 to <paramref name="largest"/>; at least one.</summary>
    public static int BitsFor(long largest) => BitOperations.Log2((ulong)largest) + 1;

    public static long Saturate(long value, int bits) => Math.Clamp(value, -(1L << (bits - 1)), (1L << (bits - 1)) - 1);

    public static long Saturate(long value, int bits, ref long saturations)
    {
        long narrowed = Saturate(value, bits);
        saturations += narrowed == value ? 0 : 1;
        return narrowed;
    }

    /// <summary>Shifts right, rounding halves up.</summary>
    public static long RoundShift(long value, int shift) => (value + (1L << (shift - 1))) >> shift;

    /// <summary>The base-2 logarithm with <see cref="LogFraction"/> fraction bits; below 1 counts as 1.</summary>
    public static long Log2(long value)
    {
        ulong positive = (ulong)Math.Max(value, 1);
        int exponent = BitOperations.Log2(positive);
        ulong mantissa = (positive << (63 - exponent) << 1) >> (64 - LogMantissaBits);
        return (exponent << LogFraction) + LogFractions[mantissa];
    }

    /// <summary>The square root, rounded down. Exact below 2^52, as doubles are.</summary>
    public static long Root(long value) => (long)Math.Sqrt(value);

    /// <summary>With <see cref="Feature.QuotientFraction"/> fraction bits; a divisor of 0 counts as 1.</summary>
    public static long Quotient(long dividend, long divisor) =>
        (dividend << Feature.QuotientFraction) / Math.Max(divisor, 1);
}
