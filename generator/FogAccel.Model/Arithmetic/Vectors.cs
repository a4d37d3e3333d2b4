using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FogAccel.Model.Arithmetic;

/// <summary>SIMD over spans of integers, for the golden model's inner loops.</summary>
internal static class Vectors
{
    /// <summary>The whole vectors in a span.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector<long>> Of(Span<long> values) => MemoryMarshal.Cast<long, Vector<long>>(values);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Sum(Span<long> values)
    {
        var sums = Vector<long>.Zero;
        foreach (var vector in Of(values))
        {
            sums += vector;
        }

        long sum = Vector.Sum(sums);
        foreach (long value in values[(values.Length & -Vector<long>.Count)..])
        {
            sum += value;
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Dot(Span<long> left, Span<long> right)
    {
        var (lefts, sums) = (Of(left).Length, Vector<long>.Zero);
        for (int i = 0; i < lefts; i++)
        {
            sums += Of(left)[i] * Of(right)[i];
        }

        return Vector.Sum(sums);
    }
}
