using System.Globalization;
using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>
/// A table in a file that stores numbers. They are handed on as they are, and become text only for whoever asks for
/// text, as for a subject's name or a message.
/// </summary>
internal sealed class NumericTable : Table
{
    // Keeps the head of a very wide table small.
    private const int HeadCellLimit = 1_000_000;

    private readonly INumericRows _rows;
    private readonly List<Row> _head = [];
    private readonly Row _streamed;

    // The number that each column last gave as text. Subjects and labels seldom change from row to row.
    private readonly (double Number, string? Text)[] _formatted;
    private List<long> _headLines = [];
    private Row _current;
    private long _index = -1;
    private bool _hasEnded;

    public NumericTable(string path, IReadOnlyList<INumericFormat> formats, INumericRows rows)
        : base(path, formats)
    {
        _rows = rows;
        Header = [.. rows.Columns.Select(column => $"{column.Sensor} {NameAndUnit(column)}".Trim())];
        if (Width > Limits.Columns)
        {
            throw FogAccelException.BadInput($"{path}: it has more than the limit of {Limits.Columns} columns.");
        }

        _streamed = new Row(new double[Width], new string?[Width]);
        _current = _streamed;
        _formatted = new (double, string?)[Width];
        FillHead();
        if (_head.Count == 0)
        {
            throw NoRecordingException.For(path, "it holds no rows of numbers.");
        }
    }

    public override IReadOnlyList<string> Header { get; }

    public override int Width => Header.Count;

    public override string? Device => _rows.Device;

    public override IReadOnlyList<string> Warnings => _rows.Warnings;

    public override NumberReader Numbers { get; } = new([]);

    public override IReadOnlyList<long> HeadLines => _headLines;

    public override long Line => _current.Line;

    public override string LineWord => "row";

    public override double Progress => _rows.Progress;

    public override ReadOnlySpan<char> this[int column] => Text(_current, column);

    public override ColumnName[] ParseHeader() => [.. _rows.Columns.Select(Parse)];

    public override double? StatedRate(int column, Measurement measurement) =>
        _rows.Columns[column].Rate is >= Limits.LowestRate and <= Limits.HighestRate
            ? _rows.Columns[column].Rate
            : null;

    public override IEnumerable<string> HeadCells(int column) => _head.Select(row => Text(row, column));

    public override IEnumerable<double> HeadValues(int column) => _head.Select(row => Value(row, column));

    public override IEnumerable<IEnumerable<double>> HeadRowValues() =>
        _head.Select(row => Enumerable.Range(0, Width).Select(column => Value(row, column)));

    public override bool IsBlank(int column) => HeadCells(column).All(cell => Cells.IsMissing(cell));

    public override bool MoveNext()
    {
        _index++;
        bool inHead = _index < _head.Count;
        _current = inHead ? _head[(int)_index] : _streamed;
        return inHead || NextKeptRow();
    }

    public override double Number(int column)
    {
        // Text is parsed, and an infinity is refused as it would be in a text file.
        double number = _current.Numbers[column];
        return _current.Texts[column] is null && !double.IsInfinity(number)
            ? Math.Clamp(number, -Largest, Largest)
            : ParseNumber(column);
    }

    public override double NumberOrNaN(int column) => Value(_current, column);

    public override void Dispose() => _rows.Dispose();

    protected override void FilterHead(int column, string value)
    {
        _head.RemoveAll(row => !Matches(Text(row, column), value));
        FillHead();
    }

    private static string NameAndUnit(NumericColumn column) =>
        column.Unit is null ? column.Name : $"{column.Name} [{column.Unit}]";

    // The sensor is added after the parsing, so that a word in its name cannot pass for an axis or a unit.
    private static ColumnName Parse(NumericColumn column)
    {
        var name = ColumnName.Parse(NameAndUnit(column));
        return column.Sensor is null ? name : name with { Sensor = string.Join('_', ColumnName.Words(column.Sensor)) };
    }

    private double Value(Row row, int column)
    {
        if (row.Texts[column] is { } text)
        {
            return Numbers.ReadOrNaN(text);
        }

        return double.IsFinite(row.Numbers[column]) ? row.Numbers[column] : double.NaN;
    }

    private string Text(Row row, int column)
    {
        if (row.Texts[column] is { } text)
        {
            return text;
        }

        double number = row.Numbers[column];
        if (_formatted[column].Text is null || !_formatted[column].Number.Equals(number))
        {
            _formatted[column] = (number, double.IsNaN(number) ? "" : number.ToString(CultureInfo.InvariantCulture));
        }

        return _formatted[column].Text!;
    }

    private void FillHead()
    {
        while (_head.Count < HeadRows && _head.Count * Width < HeadCellLimit && NextKeptRow())
        {
            _head.Add(new Row([.. _streamed.Numbers], [.. _streamed.Texts]) { Line = _streamed.Line });
        }

        _headLines = _head.ConvertAll(row => row.Line);
    }

    private bool NextKeptRow()
    {
        while (NextRow())
        {
            bool kept = true;
            foreach (var (column, value) in Filters)
            {
                kept &= Matches(Text(_streamed, column), value);
            }

            if (kept)
            {
                return true;
            }
        }

        return false;
    }

    private bool NextRow()
    {
        Array.Clear(_streamed.Texts);
        if (_hasEnded || !_rows.Read(_streamed.Numbers, _streamed.Texts))
        {
            _hasEnded = true;
            return false;
        }

        _streamed.Line++;
        return true;
    }

    private sealed record Row(double[] Numbers, string?[] Texts)
    {
        public long Line { get; set; }
    }
}
