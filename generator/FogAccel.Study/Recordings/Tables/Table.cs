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

    private Table(string path, Stream file, IRows rows)
    {
        (Path, _file, _rows) = (path, file, rows);
        Header = FindData();
        Numbers = new NumberReader(_head);

        // Some programs leave out the empty cells at the end of a row; the first row shows whether this one does.
        int usualCells = _head.CountBy(row => row.Length).MaxBy(group => group.Value).Key;
        Width = Header.Count > 0 ? Header.Count : _head.CountBy(FilledLength).MaxBy(group => group.Value).Key;
        _fewestCells = Math.Min(Width, Header.Count > 0 ? Math.Min(usualCells, _head[0].Length) : Width);
    }

    public string Path { get; }

    /// <summary>The names of the columns; empty if the file has none.</summary>
    public IReadOnlyList<string> Header { get; }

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

    /// <summary>Moves to the next row of data, past comments and repeats of the header.</summary>
    public bool MoveNext()
    {
        do
        {
            _index++;
            if (!InHead && !NextFilledRow())
            {
                return false;
            }
        }
        while (IsAside());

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
    public string Describe(int column) =>
        Header.ElementAtOrDefault(column) is { Length: > 0 } name ? $"{column + 1} ({Cells.Show(name)})" : $"{column + 1}";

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

    private bool IsAside()
    {
        var first = this[0];
        if (first is [>= '-' and <= '9', ..])
        {
            return false;
        }

        return (first is ['#', ..] && !Cells.IsMissing(first))
            || (Header.Count > 1 && first.SequenceEqual(Header[0]) && this[1].SequenceEqual(Header[1]));
    }

    /// <summary>Fills the head from the first sheet that holds a table, and returns its header.</summary>
    private string[] FindData()
    {
        bool empty = true;
        do
        {
            ReadHead();
            empty &= _head.Count == 0;
            if (HeaderSearch.Find(_head, _rows.IsSpaced) is var (header, start) && start < _head.Count)
            {
                _head.RemoveRange(0, start);
                _headLines.RemoveRange(0, start);
                return header;
            }
        }
        while (_rows.NextSheet());

        throw NoRecordingException.For(Path, empty ? "it is empty." : "it holds no rows of numbers.");
    }

    private void ReadHead()
    {
        _head.Clear();
        _headLines.Clear();
        for (long size = 0; _head.Count < HeadRows && size < HeadCharacters && NextFilledRow();)
        {
            string[] row = new string[_rows.Count];
            for (int column = 0; column < row.Length; column++)
            {
                row[column] = _rows[column].ToString();
                size += row[column].Length + 4;
            }

            _head.Add(row);
            _headLines.Add(_rows.Line);
        }
    }

    private bool NextFilledRow()
    {
        while (_rows.MoveNext())
        {
            if (_rows.Count > Limits.Columns)
            {
                string cause = $"has more than the limit of {Limits.Columns} columns.";
                throw _index < 0
                    ? NoRecordingException.For(Path, $"line {_rows.Line} {cause}")
                    : Cells.Error(Path, _rows.Line, $"it {cause}");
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
