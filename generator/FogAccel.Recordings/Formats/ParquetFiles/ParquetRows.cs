using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;
using Parquet;
using Parquet.Meta;
using Parquet.Schema;

namespace FogAccel.Recordings.Formats.ParquetFiles;

/// <summary>The rows of a Parquet file. It states the unit of its times, and other units only in its names.</summary>
internal sealed class ParquetRows : INumericRows
{
    // What pandas calls an index that has no name.
    private const string UnnamedIndex = "__index_level_0__";

    private readonly GuardedFile _file;
    private readonly MemoryStream _window = new();
    private readonly List<NumericColumn> _columns = [];
    private readonly List<ParquetColumn> _readers = [];
    private readonly long _rowCount;
    private long _row;

    public ParquetRows(GuardedFile file)
    {
        _file = file;
        _window.Write(ParquetFooter.Mark);
        _window.Write(ParquetFooter.Read(file));
        var reader = ParquetReader.CreateAsync(_window).GetAwaiter().GetResult();
        _rowCount = reader.RowGroups.Sum(group => group.RowCount);

        var ticks = TakeOverTimes(reader.Metadata!.Schema);
        HideHalfFloats(reader.Metadata.Schema);
        var fields = reader.Schema.GetDataFields();
        var pages = new PageReader(file, _window, fields.Length);
        var leftOut = new List<string>();
        foreach (var field in fields)
        {
            string name = Cells.Printable(string.Join(' ', field.Path.ToList()));
            double? ticksPerSecond = ticks.TryGetValue(field.SchemaElement!, out double found) ? found : null;
            var source = new ColumnSource(field, file, reader.RowGroups, pages);

            // Without a column that has a role the result would be another, so its pages are left to refuse the file.
            bool isDispensable = HasDeltaTexts(source) && ColumnName.Parse(name).Role is null;
            if (isDispensable || ParquetColumn.For(source, ticksPerSecond ?? 1) is not { } column)
            {
                leftOut.Add(Cells.Show(field.Path.FirstPart));
                continue;
            }

            bool isTime = ticksPerSecond is not null || field is DateTimeDataField;
            _columns.Add(isTime ? new(name == UnnamedIndex ? "time" : name, "s") : new(name));
            _readers.Add(column);
        }

        string names = string.Join(", ", leftOut.Distinct());
        Warnings = leftOut.Count == 0 ? [] : [$"for their type or encoding, these columns are not read: {names}."];
    }

    public IReadOnlyList<NumericColumn> Columns => _columns;

    public IReadOnlyList<string> Warnings { get; }

    public double Progress => (double)_row / _rowCount;

    public bool Read(Span<double> numbers, Span<string?> texts)
    {
        if (_row == _rowCount || _readers.Count == 0)
        {
            return false;
        }

        for (int column = 0; column < _readers.Count; column++)
        {
            _readers[column].Read(ref numbers[column], ref texts[column]);
        }

        _row++;
        return true;
    }

    public void Dispose()
    {
        _window.Dispose();
        _file.Dispose();
    }

    private static bool HasDeltaTexts(ColumnSource source) => source.Groups.Any(group =>
        group.GetMetadata(source.Field)?.MetaData?.Encodings.Contains(Encoding.DELTA_BYTE_ARRAY) == true);

    /// <summary>Makes 16-bit floats raw bytes. The library would refuse the whole file for one such column.</summary>
    private static void HideHalfFloats(List<SchemaElement> schema)
    {
        foreach (var element in schema.Where(element => element.LogicalType?.FLOAT16 is not null))
        {
            element.LogicalType = null;
        }
    }

    /// <summary>
    /// Makes the columns of times plain integers, which the library reads in every encoding and without rounding.
    /// Returns the ticks a second of each.
    /// </summary>
    private static Dictionary<SchemaElement, double> TakeOverTimes(List<SchemaElement> schema)
    {
        var ticks = new Dictionary<SchemaElement, double>();
        foreach (var element in schema)
        {
            if (TicksPerSecond(element) is { } count)
            {
                ticks[element] = count;
                (element.LogicalType, element.ConvertedType) = (null, null);
            }
        }

        return ticks;
    }

    private static double? TicksPerSecond(SchemaElement element)
    {
        var unit = element.LogicalType?.TIMESTAMP?.Unit ?? element.LogicalType?.TIME?.Unit;
        return (unit, element.ConvertedType) switch
        {
            ({ NANOS: not null }, _) => 1e9,
            ({ MICROS: not null }, _) or (_, ConvertedType.TIMESTAMP_MICROS or ConvertedType.TIME_MICROS) => 1e6,
            ({ MILLIS: not null }, _) or (_, ConvertedType.TIMESTAMP_MILLIS or ConvertedType.TIME_MILLIS) => 1e3,
            _ => null,
        };
    }
}
