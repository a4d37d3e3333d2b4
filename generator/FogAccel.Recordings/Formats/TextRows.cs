using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Values;
using nietras.SeparatedValues;

namespace FogAccel.Recordings.Formats;

/// <summary>The rows of a text file, whatever its encoding, line ends and separator.</summary>
internal sealed partial class TextRows : ITextRows
{
    private const int SniffedLength = 1 << 15;
    private const string Arrow = "->";

    private readonly string _path;
    private readonly Stream _file;
    private readonly LimitedReader _text;
    private readonly SepReader _reader;
    private readonly Range[] _words;
    private readonly string _separators;

    // A serial monitor has put its own time and an arrow before each line.
    private readonly bool _hasMonitorStamps;
    private long _nextLine = 1;

    /// <param name="path">The file's name, for messages.</param>
    /// <param name="file">Its bytes.</param>
    /// <param name="mayLackNumbers">The table may be all words, so numbers cannot show its separator.</param>
    public TextRows(string path, Stream file, bool mayLackNumbers)
    {
        (_path, _file) = (path, file);
        string[] lines = FirstLines();
        char separator = mayLackNumbers ? SeparatorOfWords(lines) : SeparatorOfNumbers(lines);
        IsSpaced = separator == ' ';
        _separators = IsSpaced ? " \t" : $"{separator}";
        _hasMonitorStamps = 2 * lines.Count(line => Stamp().IsMatch(line)) > lines.Length;
        _words = new Range[IsSpaced || _hasMonitorStamps ? Limits.Columns + 2 : 0];
        _text = new LimitedReader(OpenText(), TooLong);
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

    public string? SheetAmongOthers => null;

    public ReadOnlySpan<char> this[int column] =>
        Cells.Trim(_words.Length > 0 ? _reader.Current.Span[_words[column]] : _reader.Current[column].Span);

    public bool MoveNext()
    {
        Line = _nextLine;
        _text.StartLine();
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

        Count = _hasMonitorStamps ? SplitStamped(row.Span) : IsSpaced ? Split(row.Span, _words) : row.ColCount;
        return true;
    }

    public bool NextSheet() => false;

    public void Dispose()
    {
        _reader.Dispose();
        _text.Dispose();
        _file.Dispose();
    }

    /// <summary>The separator that yields the most numbers, which tells 1,5;2,5 from 1,5,2,5.</summary>
    private static char SeparatorOfNumbers(string[] lines) => "\t;|, ".MaxBy(separator => lines.Sum(line =>
        line.Split(separator).Count(cell => NumberReader.IsNumber(Cells.Trim(cell)))));

    /// <summary>
    /// The separator that most lines have, or else a space. A comma may be a decimal mark, so it comes last.
    /// </summary>
    private static char SeparatorOfWords(string[] lines)
    {
        const string Separators = "\t;|,";
        int LinesWith(char separator) => lines.Count(line => Quotation().Replace(line, "").Contains(separator));

        int most = Separators.Max(LinesWith);
        bool isRare = most == 0 || 2 * most < lines.Length - 2;
        return isRare ? ' ' : Separators.First(separator => 3 * LinesWith(separator) >= 2 * most);
    }

    [GeneratedRegex(@"^[0-9]{1,2}:[0-9]{2}:[0-9]{2}[.:][0-9]+ ?->")]
    private static partial Regex Stamp();

    [GeneratedRegex("\"[^\"]*\"")]
    private static partial Regex Quotation();

    private StreamReader OpenText() =>
        TextDecoder.Open(_file) ?? throw NoRecordingException.For(_path, "it is binary, and no text or xlsx table.");

    private string[] FirstLines()
    {
        using var text = OpenText();
        char[] start = new char[SniffedLength];
        string read = new(start, 0, text.ReadBlock(start));
        return [.. read.Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries).TakeLast(200)];
    }

    private int Split(ReadOnlySpan<char> line, Span<Range> cells) =>
        line.SplitAny(cells, _separators, IsSpaced ? StringSplitOptions.RemoveEmptyEntries : StringSplitOptions.None);

    private int SplitStamped(ReadOnlySpan<char> line)
    {
        int arrow = line.IndexOf(Arrow), rest = arrow < 0 ? 0 : arrow + Arrow.Length;
        int count = Split(line[rest..], _words.AsSpan(1));
        _words[0] = ..Math.Max(0, arrow);
        foreach (ref var word in _words.AsSpan(1, count))
        {
            word = (word.Start.Value + rest)..(word.End.Value + rest);
        }

        return line[rest..].IsWhiteSpace() ? 0 : count + 1;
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

    /// <summary>
    /// Throws when one line takes too many characters, which the CSV parser would buffer without end.
    /// </summary>
    private sealed class LimitedReader(TextReader inner, Func<Exception> tooLong) : TextReader
    {
        private long _taken;

        public void StartLine() => _taken = 0;

        public override int Peek() => inner.Peek();

        public override int Read() => inner.Read();

        public override int Read(Span<char> buffer)
        {
            if (_taken > Limits.LineLength)
            {
                throw tooLong();
            }

            int count = inner.Read(buffer);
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
