using System.Numerics;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Values;
using Parquet;
using Parquet.Schema;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>One column of a Parquet file, read from its first value to its last.</summary>
internal abstract class ParquetColumn
{
    // A batch's pages are copied, unpacked and decoded, and texts take two bytes a letter.
    protected const long BatchBytes = (4L * Limits.HeldMegabytes) << 20;

    // No label, name or time is longer, and a dictionary could repeat a huge text in every row.
    private const int LongestText = 256;

    private delegate void Convert<T>(T value, ref double number, ref string? text);

    /// <summary>A reader for a column; null if it holds lists, or anything but numbers, times and text.</summary>
    /// <param name="source">The column and its file.</param>
    /// <param name="ticksPerSecond">What a column of times counts in; 1 for any other.</param>
    public static ParquetColumn? For(ColumnSource source, double ticksPerSecond) => source.Field.ClrType switch
    {
        _ when source.Field.MaxRepetitionLevel > 0 => null,
        var type when type == typeof(double) => Numbers<double>(source),
        var type when type == typeof(float) => Numbers<float>(source),
        var type when type == typeof(decimal) => Numbers<decimal>(source),
        var type when type == typeof(long) => Numbers<long>(source, ticksPerSecond),
        var type when type == typeof(int) => Numbers<int>(source, ticksPerSecond),
        var type when type == typeof(short) => Numbers<short>(source),
        var type when type == typeof(sbyte) => Numbers<sbyte>(source),
        var type when type == typeof(ulong) => Numbers<ulong>(source),
        var type when type == typeof(uint) => Numbers<uint>(source),
        var type when type == typeof(ushort) => Numbers<ushort>(source),
        var type when type == typeof(byte) => Numbers<byte>(source),
        var type when type == typeof(bool) => new BooleanColumn(source),
        var type when type == typeof(DateTime) => new Typed<DateTime>(source, FromDate),
        var type when type == typeof(ReadOnlyMemory<char>) => Texts(source),
        _ => null,
    };

    /// <summary>Gives the next row's number or its text. A missing value is NaN.</summary>
    public abstract void Read(ref double number, ref string? text);

    private static Typed<T> Numbers<T>(ColumnSource source, double divisor = 1)
        where T : struct, INumber<T> =>
        new(source, (T value, ref double number, ref string? _) => number = double.CreateTruncating(value) / divisor);

    private static void FromDate(DateTime value, ref double number, ref string? text) =>
        number = (value - DateTime.UnixEpoch).TotalSeconds;

    private static Typed<ReadOnlyMemory<char>> Texts(ColumnSource source)
    {
        // Rows share one string for as long as the text stays the same.
        string last = "";
        return new(source, (ReadOnlyMemory<char> value, ref double _, ref string? text) =>
        {
            var cell = Cells.Trim(value.Span[..Math.Min(value.Length, LongestText)]);
            text = last = cell.SequenceEqual(last) ? last : cell.ToString();
        });
    }

    private sealed class Typed<T>(ColumnSource source, Convert<T> convert) : ParquetColumn
        where T : struct
    {
        private readonly IEnumerator<(ParquetRowGroupReader Group, int Rows)> _batches = source.Groups
            .SelectMany(group => source.Pages.Batches(group, source.Field), (group, rows) => (group, rows))
            .GetEnumerator();

        // The values that are present, and for each row a level that says whether it has one.
        private T[] _values = [];
        private int[] _levels = [];
        private int _rows;
        private int _row;
        private int _value;

        public override void Read(ref double number, ref string? text)
        {
            if (_row == _rows)
            {
                (_rows, _row, _value) = (source.File.Run(ReadBatch, BatchBytes), 0, 0);
            }

            number = double.NaN;
            if (_levels[_row++] == source.Field.MaxDefinitionLevel)
            {
                convert(_values[_value++], ref number, ref text);
            }
        }

        private int ReadBatch()
        {
            _batches.MoveNext();
            var (group, rows) = _batches.Current;
            if (_values.Length < rows)
            {
                (_values, _levels) = (new T[rows], new int[rows]);
            }

            group.ReadRawAsync(source.Field, _values.AsMemory(0, rows), _levels.AsMemory(0, rows), null)
                .AsTask().GetAwaiter().GetResult();
            return rows;
        }
    }
}

/// <summary>A column, and all that is needed to read it.</summary>
internal sealed record ColumnSource(
    DataField Field, GuardedFile File, IReadOnlyList<ParquetRowGroupReader> Groups, PageReader Pages);
