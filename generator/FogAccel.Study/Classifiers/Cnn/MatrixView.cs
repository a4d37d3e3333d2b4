using System.Runtime.CompilerServices;

namespace FogAccel.Study.Classifiers.Cnn;

/// <summary>
/// A strided view of a span as a matrix: element (row, column) is at <c>row * RowStride + column * ColumnStride</c>.
/// </summary>
internal readonly ref struct MatrixView<T>(Span<T> values, int rowStride, int columnStride = 1)
{
    private readonly Span<T> _values = values;

    public int RowStride { get; } = rowStride;

    public int ColumnStride { get; } = columnStride;

    public ref T this[int row, int column]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ref _values[(row * RowStride) + (column * ColumnStride)];
    }
}
