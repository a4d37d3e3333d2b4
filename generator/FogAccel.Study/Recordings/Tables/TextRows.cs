using FogAccel.Model;
using nietras.SeparatedValues;

namespace FogAccel.Study;

/// <summary>The rows of a text file, whatever its encoding, line ends and separator.</summary>
internal sealed class TextRows : IRows
{
    private const int SniffedLength = 1 << 15;

    private readonly string _path;
    private readonly Stream _file;
    private readonly RationedReader _text;
    private readonly SepReader _reader;
    private readonly Range[] _words;
    private long _nextLine = 1;

    public TextRows(string path, Stream file)
    {
        (_path, _file) = (path, file);
        char separator = FindSeparator();
        IsSpaced = separator == ' ';
        _words = new Range[IsSpaced ? Limits.Columns + 1 : 0];
        _text = new RationedReader(OpenText(), TooLong);
        try
        {
            _reader = Sep.New(separator)
                .Reader(options => options with { HasHeader = false, DisableColCountCheck = true })
                .From(_text);
        }
        catch (FogAccelException firstLineTooLong)
        {
            throw NoRecordingException.From(path, firstLineTooLong);
        }
    }

    public long Line { get; private set; } = 1;

    public int Count { get; private set; }

    public double Progress => (double)_file.Position / _file.Length;

    public bool IsSpaced { get; }

    public ReadOnlySpan<char> this[int column] =>
        Cells.Trim(IsSpaced ? _reader.Current.Span[_words[column]] : _reader.Current[column].Span);

    public bool MoveNext()
    {
        Line = _nextLine;
        _text.Renew();
        if (!_reader.MoveNext())
        {
            return false;
        }

        var row = _reader.Current;
        _nextLine = row.LineNumberToExcl;
        if (row.Span.Length > Limits.LineLength)
        {
            throw TooLong();
        }

        if (row.Span.ContainsAny('\r', '\n'))
        {
            RefuseStrayQuote();
        }

        Count = IsSpaced ? row.Span.SplitAny(_words, " \t", StringSplitOptions.RemoveEmptyEntries) : row.ColCount;
        return true;
    }

    public bool NextSheet() => false;

    public void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
    }

    private StreamReader OpenText() =>
        TextDecoder.Open(_file) ?? throw NoRecordingException.For(_path, "it is binary, and no text or xlsx table.");

    /// <summary>The separator that yields the most numbers, which tells 1,5;2,5 from 1,5,2,5.</summary>
    private char FindSeparator()
    {
        using var text = OpenText();
        char[] start = new char[SniffedLength];
        string[] lines = new string(start, 0, text.ReadBlock(start))
            .Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
        return "\t;|, ".MaxBy(separator => lines.TakeLast(200).Sum(line =>
            line.Split(separator).Count(cell => NumberReader.IsNumber(Cells.Trim(cell)))));
    }

    /// <summary>A quoted note may span lines, but a lone quote would swallow the rows after it unseen.</summary>
    private void RefuseStrayQuote()
    {
        var row = _reader.Current;
        for (int column = 0; column < row.ColCount; column++)
        {
            var cell = row[column].Span;
            if (cell.ContainsAny('\r', '\n') && cell.Trim(' ') is not ['"', .., '"'])
            {
                throw FogAccelException.BadInput($"{_path}, line {Line}, column {column + 1}: a quote is not closed.");
            }
        }
    }

    private FogAccelException TooLong() => FogAccelException.BadInput(
        $"{_path}, line {Line}: it is longer than the limit of {Limits.LineLength:N0} characters, or opens a quote.");

    /// <summary>Stops Sep from buffering a line without end.</summary>
    private sealed class RationedReader(TextReader inner, Func<Exception> tooLong) : TextReader
    {
        private long _taken;

        public void Renew() => _taken = 0;

        public override int Peek() => inner.Peek();

        public override int Read() => inner.Read();

        public override int Read(Span<char> buffer)
        {
            int count = _taken > Limits.LineLength ? throw tooLong() : inner.Read(buffer);
            _taken += count;
            return count;
        }

        protected override void Dispose(bool disposing)
        {
            inner.Dispose();
            base.Dispose(disposing);
        }
    }
}
