using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Lanes = System.Runtime.Intrinsics.Vector512<float>;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// The two SIMD matrix products in which a CNN's training spends its time. Each lane of a vector belongs to another
/// window. Both work on tiles of four by four results, whose 16 sums stay in registers.
/// </summary>
internal static class MatrixKernels
{
    private const int Tile = 4;

    /// <summary>results[i, j] += the sum over k of values[i, k] * weights[j, k].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void MultiplyAdd(
        MatrixView<Lanes> values, MatrixView<float> weights, MatrixView<Lanes> results,
        int rows, int columns, int depth)
    {
        // The tiles check no bounds, so the far corners are checked here.
        _ = (values[rows - 1, depth - 1], weights[columns - 1, depth - 1]);
        for (int i = 0, height; i < rows; i += height)
        {
            height = rows - i >= Tile && columns >= Tile ? Tile : 1;
            int j = 0;
            for (; height == Tile && j + Tile <= columns; j += Tile)
            {
                MultiplyTile(values, weights, results, i, j, depth);
            }

            for (int row = i; row < i + height; row++)
            {
                MultiplyRow(values, weights, results, row, j, columns, depth);
            }
        }
    }

    /// <summary>results[i, j] = the sum, over k and over the windows, of left[k, i] * right[k, j].</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void SumProducts(
        MatrixView<Lanes> left, MatrixView<Lanes> right, MatrixView<float> results, int rows, int columns, int depth)
    {
        _ = (left[depth - 1, rows - 1], right[depth - 1, columns - 1]);
        if (rows >= Tile && columns >= Tile)
        {
            // The last tile overlaps the one before, and writes the same sums again.
            for (int i = 0; i < rows; i += Tile)
            {
                for (int j = 0; j < columns; j += Tile)
                {
                    SumProductsTile(left, right, results, Math.Min(i, rows - Tile), Math.Min(j, columns - Tile), depth);
                }
            }

            return;
        }

        for (int n = 0; n < rows * columns; n++)
        {
            var (i, j) = Math.DivRem(n, columns);
            var sum = Lanes.Zero;
            for (int k = 0; k < depth; k++)
            {
                sum = Vector512.FusedMultiplyAdd(left[k, i], right[k, j], sum);
            }

            results[i, j] = Vector512.Sum(sum);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyTile(
        MatrixView<Lanes> values, MatrixView<float> weights, MatrixView<Lanes> results, int i, int j, int depth)
    {
        TileRow first = default, second = default, third = default, fourth = default;
        ref var value = ref values[i, 0];
        ref float weight = ref weights[j, 0];
        nint rowStride = values.RowStride, weightStride = weights.RowStride, columnStride = weights.ColumnStride;
        for (nint k = 0; k < depth; k++)
        {
            var four = TileRow.Broadcast(ref Unsafe.Add(ref weight, k * columnStride), weightStride);
            first.Add(Unsafe.Add(ref value, k), four);
            second.Add(Unsafe.Add(ref value, k + rowStride), four);
            third.Add(Unsafe.Add(ref value, k + (2 * rowStride)), four);
            fourth.Add(Unsafe.Add(ref value, k + (3 * rowStride)), four);
        }

        first.AddTo(results, i, j);
        second.AddTo(results, i + 1, j);
        third.AddTo(results, i + 2, j);
        fourth.AddTo(results, i + 3, j);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyRow(
        MatrixView<Lanes> values, MatrixView<float> weights, MatrixView<Lanes> results,
        int i, int j, int columns, int depth)
    {
        for (; j + Tile <= columns; j += Tile)
        {
            TileRow sums = default;
            for (int k = 0; k < depth; k++)
            {
                sums.Add(values[i, k], TileRow.Broadcast(ref weights[j, k], weights.RowStride));
            }

            sums.AddTo(results, i, j);
        }

        for (; j < columns; j++)
        {
            var sum = Lanes.Zero;
            for (int k = 0; k < depth; k++)
            {
                sum = Vector512.FusedMultiplyAdd(values[i, k], Vector512.Create(weights[j, k]), sum);
            }

            results[i, j] += sum;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void SumProductsTile(
        MatrixView<Lanes> left, MatrixView<Lanes> right, MatrixView<float> results, int i, int j, int depth)
    {
        TileRow first = default, second = default, third = default, fourth = default;
        ref var leftStart = ref left[0, i];
        ref var rightStart = ref right[0, j];
        nint leftStride = left.RowStride, rightStride = right.RowStride;
        for (nint k = 0; k < depth; k++)
        {
            var four = TileRow.Load(ref Unsafe.Add(ref rightStart, k * rightStride));
            ref var factor = ref Unsafe.Add(ref leftStart, k * leftStride);
            first.Add(factor, four);
            second.Add(Unsafe.Add(ref factor, 1), four);
            third.Add(Unsafe.Add(ref factor, 2), four);
            fourth.Add(Unsafe.Add(ref factor, 3), four);
        }

        first.SumInto(results, i, j);
        second.SumInto(results, i + 1, j);
        third.SumInto(results, i + 2, j);
        fourth.SumInto(results, i + 3, j);
    }

    /// <summary>A row of a tile. All is inlined, so that the compiler keeps its four vectors in registers.</summary>
    private struct TileRow
    {
        private Lanes _a, _b, _c, _d;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TileRow Broadcast(ref float first, nint step) => new()
        {
            _a = Vector512.Create(first),
            _b = Vector512.Create(Unsafe.Add(ref first, step)),
            _c = Vector512.Create(Unsafe.Add(ref first, 2 * step)),
            _d = Vector512.Create(Unsafe.Add(ref first, 3 * step)),
        };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public static TileRow Load(ref Lanes first) => new()
        {
            _a = first,
            _b = Unsafe.Add(ref first, 1),
            _c = Unsafe.Add(ref first, 2),
            _d = Unsafe.Add(ref first, 3),
        };

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Lanes factor, TileRow others)
        {
            _a = Vector512.FusedMultiplyAdd(factor, others._a, _a);
            _b = Vector512.FusedMultiplyAdd(factor, others._b, _b);
            _c = Vector512.FusedMultiplyAdd(factor, others._c, _c);
            _d = Vector512.FusedMultiplyAdd(factor, others._d, _d);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void AddTo(MatrixView<Lanes> results, int i, int j)
        {
            results[i, j] += _a;
            results[i, j + 1] += _b;
            results[i, j + 2] += _c;
            results[i, j + 3] += _d;
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly void SumInto(MatrixView<float> results, int i, int j)
        {
            results[i, j] = Vector512.Sum(_a);
            results[i, j + 1] = Vector512.Sum(_b);
            results[i, j + 2] = Vector512.Sum(_c);
            results[i, j + 3] = Vector512.Sum(_d);
        }
    }
}
