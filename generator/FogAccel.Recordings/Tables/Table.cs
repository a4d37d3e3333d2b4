using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Tables;

/// <summary>A header and rows of data. The first rows can be looked at before the reading begins.</summary>
internal sealed class Table : IDisposable
{
    private const int HeadRows = 4096;
    private const int HeadCharacters = 4_000_000;

    // Far beyond any clock or sensor, and small enough for sums of them to stay finite.
    private const double Largest = 1e30;

    private readonly IRows _rows;
    private readonly List<string[]> _head = [];
    private readonly List<long> _headLines = [];
    private readonly List<(int Column, string Value)> _filters = [];
    private readonly int _fewestCells;
    private long _index = -1;

    // What stopped the head short. It is a fault only if the file turns out to be a recording.
    private FogAccelException? _fault;

    private Table(string path, IRows rows)
    {
        (Path, _rows) = (path, rows);
        FindData();
        Numbers = new NumberReader(_head);

        // Some programs leave out the empty cells at the end of a row; the first row shows whether this one does.
        int usualCells = _head.CountBy(row => row.Length).MaxBy(group => group.Value).Key;
        Width = Header.Count > 0 ? Header.Count : _head.Where(row => row.Length == usualCells).Max(FilledLength);
        _fewestCells = Math.Min(Width, Header.Count > 0 ? Math.Min(usualCells, _head[0].Length) : Width);
    }

    public string Path { get; }

    public Heading Heading { get; private set; } = new([], [], [], 0);

    /// <summary>The names of the columns; empty if the file has none.</summary>
    public IReadOnlyList<string> Header => Heading.Names;

    public int Width { get; }

    /// <summary>The first rows of data, which <see cref="MoveNext"/> goes through too.</summary>
    public IReadOnlyList<string[]> Head => _head;

    public IReadOnlyList<long> HeadLines => _headLines;

    public NumberReader Numbers { get; }

    public string? SheetAmongOthers => (_rows as WorkbookRows)?.SheetAmongOthers;

    public double Progress => _rows.Progress;

    public bool IsFiltered => _filters.Count > 0;

    /// <summary>The current row's place in the file, from 1.</summary>
    public long Line => InHead ? _headLines[(int)_index] : _rows.Line;

    private bool InHead => _index < _head.Count;

    private int Count => InHead ? _head[(int)_index].Length : _rows.Count;

    /// <summary>A cell of the current row, valid until the next one is asked for.</summary>
    public ReadOnlySpan<char> this[int column] =>
        column >= Count ? default : InHead ? _head[(int)_index][column] : _rows[column];

    public static Table Open(string path)
    {
        var rows = RowFile.Open(path);
        try
        {
            return new Table(path, rows);
        }
        catch
        {
            rows.Dispose();
            throw;
        }
    }

    public IEnumerable<string> HeadCells(int column) => _head.Select(row => column < row.Length ? row[column] : "");

    /// <summary>The numbers in one column of the head, with NaN for any other cell.</summary>
    public IEnumerable<double> HeadValues(int column) => HeadCells(column).Select(cell => Numbers.ReadOrNaN(cell));

    /// <summary>The share of the head's rows at which a column's cell differs from the one above.</summary>
    public double Restlessness(int column) =>
        HeadCells(column).Zip(HeadCells(column).Skip(1)).Count(pair => pair.First != pair.Second) / (double)_head.Count;

    /// <summary>Before the reading begins: leaves out every row that has another value in this column.</summary>
    public void Keep(int column, string value)
    {
        _filters.Add((column, value));
        var kept = _headLines.Zip(_head).Where(row => Holds(row.Second.ElementAtOrDefault(column), value)).ToList();
        kept.AddRange(ReadTop(HeadRows - kept.Count));
        SetHead(kept);
        if (_head.Count == 0)
        {
            throw _fault ?? NoRecordingException.For(Path, $"no row has \"{value}\" in column {Describe(column)}.");
        }
    }

    /// <summary>The first so many values of a column, from a pass of its own over the whole file.</summary>
    public List<string> Survey(int column, int most)
    {
        using var again = Open(Path);
        _filters.ForEach(filter => again.Keep(filter.Column, filter.Value));
        var values = new List<string>();
        var seen = new HashSet<string>(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();
        while (values.Count < most && again.MoveNext())
        {
            if (!Cells.IsMissing(again[column]) && seen.Add(again[column]))
            {
                values.Add(again[column].ToString());
            }
        }

        return values;
    }

    /// <summary>Moves to the next row of data, past comments, totals and repeats of the header.</summary>
    public bool MoveNext()
    {
        _index++;
        for (bool found = InHead; !found; found = !MayBeAside(_rows[0]) || !IsAside(_rows.Copy()))
        {
            if (_fault is null ? !NextKeptRow() : throw _fault)
            {
                return false;
            }
        }

        if (Count < _fewestCells)
        {
            throw Error(Count, $"the row is cut short: it has {Count} of {Width} columns.");
        }

        for (int column = Width; column < Count; column++)
        {
            if (Header.Count > 0 || _rows.IsSpaced ? !this[column].IsEmpty : NumberReader.IsNumber(this[column]))
            {
                throw Error(column, $"the row has more than the table's {Width} columns.");
            }
        }

        return true;
    }

    /// <summary>The number in a cell of the current row, or NaN if it is missing. Anything else is refused.</summary>
    public double Number(int column)
    {
        var cell = this[column];
        return Numbers.TryRead(cell, out double value) ? Math.Clamp(value, -Largest, Largest)
            : Cells.IsMissing(cell) ? double.NaN
            : throw CellError(column, NumberReader.Fault(cell));
    }

    /// <summary>A column's number from 1, with its name if it has one.</summary>
    public string Describe(int column) => Header.ElementAtOrDefault(column) is { Length: > 0 } name
        ? $"{column + 1} ({Cells.Show(name)})"
        : $"{column + 1}";

    public FogAccelException Error(int column, string cause) =>
        FogAccelException.BadInput($"{Path}, line {Line}, column {Describe(column)}: {cause}");

    /// <summary>An error whose cause goes on from the quoted cell.</summary>
    public FogAccelException CellError(int column, string cause) =>
        Error(column, $"\"{Cells.Show(this[column])}\" {cause}");

    public void Dispose() => _rows.Dispose();

    private static int FilledLength(string[] row) => Array.FindLastIndex(row, cell => cell != "") + 1;

    private bool Holds(ReadOnlySpan<char> cell, string value) => cell.Equals(value, StringComparison.OrdinalIgnoreCase)
        || (char.IsAsciiDigit(value.FirstOrDefault()) && Numbers.ReadOrNaN(cell) == Numbers.ReadOrNaN(value));

    private bool MayBeAside(ReadOnlySpan<char> first) =>
        first is ['#', ..] || Cells.IsSummary(first) || (Header.Count > 0 && first.SequenceEqual(Header[0]));

    // #DIV/0! in front of numbers is no comment.
    private bool IsAside(string[] row) => Cells.IsSummary(row[0])
        || (row[0] is ['#', ..] && (row[0] == "#" || row.Count(cell => NumberReader.IsNumber(cell)) < 3))
        || (Header.Count > 1 && row.Take(2).SequenceEqual(Header.Take(2)));

    /// <summary>Takes header and head from the first sheet that holds a table.</summary>
    private void FindData()
    {
        bool empty = true;
        do
        {
            var top = ReadTop(HeadRows);
            empty &= top.Count == 0;
            if (HeaderSearch.Find(top.ConvertAll(row => row.Cells), _rows.IsSpaced) is { } heading)
            {
                Heading = heading;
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
        foreach (var (line, cells) in rows.Where(row => !IsAside(row.Cells)))
        {
            _head.Add(cells);
            _headLines.Add(line);
        }
    }

    private List<(long Line, string[] Cells)> ReadTop(int rows)
    {
        var top = new List<(long Line, string[] Cells)>();
        try
        {
            for (long size = 0; _fault is null && top.Count < rows && size < HeadCharacters && NextKeptRow();)
            {
                top.Add((_rows.Line, _rows.Copy()));
                size += top[^1].Cells.Sum(cell => cell.Length + 4);
            }
        }
        catch (FogAccelException fault)
        {
            _fault = fault;
        }

        return top;
    }

    private bool NextKeptRow()
    {
        bool kept = false;
        while (!kept && _rows.MoveToFilled(Path))
        {
            kept = true;
            foreach (var (column, value) in _filters)
            {
                // A row that is cut short is kept, to be refused.
                kept &= column >= _rows.Count || Holds(_rows[column], value);
            }
        }

        return kept;
    }
}
