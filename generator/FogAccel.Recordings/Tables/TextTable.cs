using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>A table in a text file or a workbook. It finds the header, and passes over comments and totals.</summary>
internal sealed class TextTable : Table
{
    private const int HeadCharacters = 4_000_000;

    private readonly ITextRows _rows;
    private readonly BidsChannels? _channels;
    private readonly List<string[]> _head = [];
    private readonly List<long> _headLines = [];
    private readonly int _fewestCells;
    private Heading _heading = new([], [], [], 0);
    private long _index = -1;

    // What stopped the head short. It is a fault only if the file turns out to be a recording.
    private FogAccelException? _fault;

    public TextTable(string path, IReadOnlyList<INumericFormat> formats, ITextRows rows)
        : base(path, formats)
    {
        _rows = rows;
        _channels = BidsChannels.Of(path);
        FindData();
        Numbers = new NumberReader(_head);

        int usualCells = _head.CountBy(row => row.Length).MaxBy(group => group.Value).Key;
        if (HasHeader)
        {
            // Some programs leave out the empty cells at the end of a row; the first row shows whether this one does.
            Width = Header.Count;
            _fewestCells = Math.Min(Width, Math.Min(usualCells, _head[0].Length));
        }
        else
        {
            Width = _head.Where(row => row.Length == usualCells).Max(FilledLength);
            _fewestCells = Width;
        }
    }

    public override IReadOnlyList<string> Header => _heading.Names;

    public override int Width { get; }

    public override IReadOnlyList<string> Preamble => _heading.Preamble;

    public override string? Device => _channels is null ? null : "BIDS motion";

    public override IReadOnlyList<string> Sidecars => _channels?.Files ?? [];

    public override IReadOnlyList<string> Warnings => _channels?.Warnings ?? [];

    public override string? SheetAmongOthers => _rows.SheetAmongOthers;

    public override NumberReader Numbers { get; }

    public override IReadOnlyList<long> HeadLines => _headLines;

    public override long Line => InHead ? _headLines[(int)_index] : _rows.Line;

    public override string LineWord => "line";

    public override double Progress => _rows.Progress;

    private bool HasHeader => _heading.Names.Length > 0;

    private bool InHead => _index < _head.Count;

    private int CellCount => InHead ? _head[(int)_index].Length : _rows.Count;

    public override ReadOnlySpan<char> this[int column]
    {
        get
        {
            if (column >= CellCount)
            {
                return [];
            }

            return InHead ? _head[(int)_index][column] : _rows[column];
        }
    }

    public override ColumnName[] ParseHeader() => _channels is null ? base.ParseHeader() : [.. _channels.Names];

    public override double? StatedRate(int column, Measurement measurement) =>
        _channels?.Rate ?? _heading.Rate(column, measurement);

    public override IEnumerable<string> HeadCells(int column) =>
        _head.Select(row => column < row.Length ? row[column] : "");

    public override IEnumerable<double> HeadValues(int column) =>
        HeadCells(column).Select(cell => Numbers.ReadOrNaN(cell));

    public override IEnumerable<IEnumerable<double>> HeadRowValues() =>
        _head.Select(row => row.Select(cell => Numbers.ReadOrNaN(cell)));

    public override bool IsBlank(int column) => _head.All(row => column < row.Length && Cells.IsMissing(row[column]));

    public override bool MoveNext()
    {
        _index++;
        if (!InHead && !NextDataRow())
        {
            return false;
        }

        int cells = CellCount;
        if (cells < _fewestCells)
        {
            throw Error(cells, $"the row is cut short: it has {cells} of {Width} columns.");
        }

        // Without a header, a word past the last column may be a note.
        for (int column = Width; column < cells; column++)
        {
            if (HasHeader || _rows.IsSpaced ? !this[column].IsEmpty : NumberReader.IsNumber(this[column]))
            {
                throw Error(column, $"the row has more than the table's {Width} columns.");
            }
        }

        return true;
    }

    // The usual case stands here, where the cell and its reader are found without virtual calls.
    public override double Number(int column) =>
        Numbers.TryRead(this[column], out double value) ? Math.Clamp(value, -Largest, Largest) : ParseNumber(column);

    public override double NumberOrNaN(int column) => Numbers.ReadOrNaN(this[column]);

    public override void Dispose() => _rows.Dispose();

    protected override void FilterHead(int column, string value)
    {
        var kept = _headLines.Zip(_head).Where(row => Matches(row.Second.ElementAtOrDefault(column), value)).ToList();
        kept.AddRange(ReadRows(HeadRows - kept.Count));
        SetHead(kept);
        if (_head.Count == 0 && _fault is not null)
        {
            throw _fault;
        }
    }

    private static int FilledLength(string[] row) => Array.FindLastIndex(row, cell => cell != "") + 1;

    /// <summary>
    /// A quick test of a row's first cell, which spares most rows the copy for <see cref="IsNoData"/>.
    /// </summary>
    private bool MayBeNoData(ReadOnlySpan<char> first) =>
        first.StartsWith('#') || Cells.IsSummary(first) || (HasHeader && first.SequenceEqual(_heading.Names[0]));

    /// <summary>Whether a row is a total, a comment or a repeat of the header.</summary>
    private bool IsNoData(string[] row)
    {
        // #DIV/0! in front of numbers is no comment.
        bool isComment = row[0] == "#"
            || (row[0].StartsWith('#') && row.Count(cell => NumberReader.IsNumber(cell)) < 3);
        bool repeatsHeader = Header.Count > 1 && row.Take(2).SequenceEqual(Header.Take(2));
        return isComment || repeatsHeader || Cells.IsSummary(row[0]);
    }

    /// <summary>Takes header and head from the first sheet that holds a table.</summary>
    private void FindData()
    {
        bool empty = true;
        do
        {
            var top = ReadRows(HeadRows);
            empty &= top.Count == 0;
            var heading = _channels is not null && top.Count > 0
                ? _channels.HeadingFor(Path, top)
                : HeaderSearch.Find(top.ConvertAll(row => row.Cells), _rows.IsSpaced);
            if (heading is not null)
            {
                _heading = heading;
                SetHead(top[heading.Rows..]);
            }
        }
        while (_head.Count == 0 && _fault is null && _rows.NextSheet());

        if (_head.Count == 0)
        {
            throw _fault is not null
                ? NoRecordingException.From(Path, _fault)
                : NoRecordingException.For(Path, empty ? "it is empty." : "it holds no rows of numbers.");
        }
    }

    private void SetHead(List<(long Line, string[] Cells)> rows)
    {
        _head.Clear();
        _headLines.Clear();
        foreach (var (line, cells) in rows.Where(row => !IsNoData(row.Cells)))
        {
            _head.Add(cells);
            _headLines.Add(line);
        }
    }

    /// <summary>Copies up to so many rows. A fault in the file ends them early, and is kept for later.</summary>
    private List<(long Line, string[] Cells)> ReadRows(int most)
    {
        var rows = new List<(long Line, string[] Cells)>();
        long characters = 0;
        try
        {
            while (_fault is null && rows.Count < most && characters < HeadCharacters && NextKeptRow())
            {
                string[] cells = _rows.CopyCells();
                rows.Add((_rows.Line, cells));
                characters += cells.Sum(cell => cell.Length + 4);
            }
        }
        catch (FogAccelException fault)
        {
            _fault = fault;
        }

        return rows;
    }

    private bool NextDataRow()
    {
        if (_fault is not null)
        {
            throw _fault;
        }

        while (NextKeptRow())
        {
            if (!MayBeNoData(_rows[0]) || !IsNoData(_rows.CopyCells()))
            {
                return true;
            }
        }

        return false;
    }

    private bool NextKeptRow()
    {
        bool kept = false;
        while (!kept && _rows.MoveToFilled(Path))
        {
            kept = true;
            foreach (var (column, value) in Filters)
            {
                // A row that is cut short is kept, to be refused.
                kept &= column >= _rows.Count || Matches(_rows[column], value);
            }
        }

        return kept;
    }
}
