using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>A header and rows of data. The first rows can be looked at before the reading begins.</summary>
internal sealed class Table : IDisposable
{
    private const int HeadRows = 4096;
    private const int HeadCharacters = 4_000_000;

    private readonly Stream _file;
    private readonly IRows _rows;
    private readonly List<string[]> _head = [];
    private readonly List<long> _headLines = [];
    private readonly int _fewestCells;
    private long _index = -1;

    // What stopped the head short. It is a fault only if the file turns out to be a recording.
    private FogAccelException? _fault;

    private Table(string path, Stream file, IRows rows)
    {
        (Path, _file, _rows) = (path, file, rows);
        FindData();
        Numbers = new NumberReader(_head);

        // Some programs leave out the empty cells at the end of a row; the first row shows whether this one does.
        int usualCells = _head.CountBy(row => row.Length).MaxBy(group => group.Value).Key;
        Width = Header.Count > 0 ? Header.Count : _head.Where(row => row.Length == usualCells).Max(FilledLength);
        _fewestCells = Math.Min(Width, Header.Count > 0 ? Math.Min(usualCells, _head[0].Length) : Width);
    }

    public string Path { get; }

    /// <summary>The names of the columns; empty if the file has none.</summary>
    public IReadOnlyList<string> Header { get; private set; } = [];

    public int Width { get; }

    /// <summary>The first rows of data, which <see cref="MoveNext"/> goes through too.</summary>
    public IReadOnlyList<string[]> Head => _head;

    public NumberReader Numbers { get; }

    public string? SheetAmongOthers => (_rows as WorkbookRows)?.SheetAmongOthers;

    public double Progress => _rows.Progress;

    private bool InHead => _index < _head.Count;

    private int Count => InHead ? _head[(int)_index].Length : _rows.Count;

    /// <summary>A cell of the current row, valid until the next one is asked for.</summary>
    public ReadOnlySpan<char> this[int column] =>
        column >= Count ? default : InHead ? _head[(int)_index][column] : _rows[column];

    public static Table Open(string path)
    {
        var file = TextFile.Open(path);
        IRows? rows = null;
        try
        {
            if (!file.CanSeek)
            {
                throw NoRecordingException.For(path, "it is a pipe or a device. Save it as a file first.");
            }

            rows = WorkbookRows.IsZip(file) ? new WorkbookRows(path, file) : new TextRows(path, file);
            return new Table(path, file, rows);
        }
        catch
        {
            rows?.Dispose();
            file.Dispose();
            throw;
        }
    }

    /// <summary>The numbers in one column of the head, with NaN for any other cell.</summary>
    public IEnumerable<double> HeadValues(int column) =>
        _head.Select(row => column < row.Length ? Numbers.ReadOrNaN(row[column]) : double.NaN);

    /// <summary>Moves to the next row of data, past comments, totals and repeats of the header.</summary>
    public bool MoveNext()
    {
        _index++;
        for (bool found = InHead; !found; found = !MayBeAside(_rows[0]) || !IsAside(CopyRow()))
        {
            if (_fault is null ? !NextFilledRow() : throw _fault)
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

    /// <summary>A column's number from 1, with its name if it has one.</summary>
    public string Describe(int column) => Header.ElementAtOrDefault(column) is { Length: > 0 } name
        ? $"{column + 1} ({Cells.Show(name)})"
        : $"{column + 1}";

    public FogAccelException Error(int column, string cause) => FogAccelException.BadInput(
        $"{Path}, line {(InHead ? _headLines[(int)_index] : _rows.Line)}, column {Describe(column)}: {cause}");

    /// <summary>An error whose cause goes on from the quoted cell.</summary>
    public FogAccelException CellError(int column, string cause) =>
        Error(column, $"\"{Cells.Show(this[column])}\" {cause}");

    public void Dispose()
    {
        _rows.Dispose();
        _file.Dispose();
    }

    private static int FilledLength(string[] row) => Array.FindLastIndex(row, cell => cell != "") + 1;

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
            var top = ReadTop();
            empty &= top.Count == 0;
            if (HeaderSearch.Find(top.ConvertAll(row => row.Cells), _rows.IsSpaced) is var (header, start))
            {
                Header = header;
                foreach (var (line, cells) in top.Skip(start).Where(row => !IsAside(row.Cells)))
                {
                    _head.Add(cells);
                    _headLines.Add(line);
                }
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

    private List<(long Line, string[] Cells)> ReadTop()
    {
        var top = new List<(long Line, string[] Cells)>();
        try
        {
            for (long size = 0; top.Count < HeadRows && size < HeadCharacters && NextFilledRow();)
            {
                top.Add((_rows.Line, CopyRow()));
                size += top[^1].Cells.Sum(cell => cell.Length + 4);
            }
        }
        catch (FogAccelException fault)
        {
            _fault = fault;
        }

        return top;
    }

    private string[] CopyRow() => [.. Enumerable.Range(0, _rows.Count).Select(column => _rows[column].ToString())];

    private bool NextFilledRow()
    {
        while (_rows.MoveNext())
        {
            if (_rows.Count > Limits.Columns)
            {
                throw FogAccelException.BadInput(
                    $"{Path}, line {_rows.Line}: it has more than the limit of {Limits.Columns} columns.");
            }

            for (int column = 0; column < _rows.Count; column++)
            {
                if (!_rows[column].IsEmpty)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
