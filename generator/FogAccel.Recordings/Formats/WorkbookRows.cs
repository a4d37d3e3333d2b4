using System.Globalization;
using System.IO.Compression;
using System.Text;
using ExcelDataReader;
using FogAccel.Model;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Formats;

/// <summary>The rows of an xlsx workbook, as the text that a CSV export at full precision would hold.</summary>
internal sealed class WorkbookRows : ITextRows
{
    private readonly string _path;
    private readonly IExcelDataReader _reader;
    private readonly char[] _number = new char[32];

    // ExcelDataReader asks for Windows-1252 even where it has no use for it.
    static WorkbookRows() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public WorkbookRows(string path, Stream file)
    {
        _path = path;
        _reader = Guarded(() =>
        {
            CheckSize(file);
            file.Position = 0;
            return ExcelReaderFactory.CreateOpenXmlReader(file);
        });
    }

    public long Line { get; private set; }

    public int Count => _reader.FieldCount;

    public double Progress => (double)Line / _reader.RowCount;

    public bool IsSpaced => false;

    /// <summary>The current sheet's name, if there is more than one.</summary>
    public string? SheetAmongOthers => _reader.ResultsCount > 1 ? _reader.Name : null;

    public ReadOnlySpan<char> this[int column] => _reader.GetValue(column) switch
    {
        double number => Format(number),
        TimeSpan time => Format(time.TotalSeconds),
        DateTime moment => moment.ToString("O"),
        var other => Cells.Trim(Convert.ToString(other, CultureInfo.InvariantCulture)),
    };

    /// <summary>Whether a file starts as a zip archive does, which a workbook is.</summary>
    public static bool Recognises(ReadOnlySpan<byte> start) => start.StartsWith("PK\x03\x04"u8);

    public bool MoveNext()
    {
        Line++;
        return Guarded(_reader.Read);
    }

    public bool NextSheet()
    {
        Line = 0;
        return Guarded(_reader.NextResult);
    }

    public void Dispose() => _reader.Dispose();

    /// <summary>
    /// Refuses a workbook that unpacks too far. The sizes that a zip declares can be trusted, since .NET unpacks no
    /// more.
    /// </summary>
    private void CheckSize(Stream file)
    {
        using var zip = new ZipArchive(file, ZipArchiveMode.Read, leaveOpen: true);
        if (!zip.Entries.Any(entry => entry.Name.StartsWith("workbook.", StringComparison.OrdinalIgnoreCase)))
        {
            throw NoRecordingException.For(_path, "it is a zip archive, and no xlsx workbook. Unpack it.");
        }

        const double Megabyte = 1 << 20;
        double total = zip.Entries.Sum(entry => entry.Length / Megabyte);
        double held = zip.Entries
            .Where(entry => entry.Name.ToUpperInvariant() is "SHAREDSTRINGS.XML" or "STYLES.XML")
            .Sum(entry => entry.Length / Megabyte);
        double plausible = Math.Max(Limits.WorkbookPartMegabytes, Limits.WorkbookPackingRatio * file.Length / Megabyte);
        if (total > Math.Min(Limits.WorkbookMegabytes, plausible) || held > Limits.WorkbookPartMegabytes)
        {
            throw FogAccelException.BadInput(
                $"{_path}: the workbook unpacks to {total:N0} MB. The limits are {Limits.WorkbookMegabytes} MB, " +
                $"{Limits.WorkbookPackingRatio} times its packed size, and {Limits.WorkbookPartMegabytes} MB of " +
                "texts and styles. Save it as CSV.");
        }
    }

    private ReadOnlySpan<char> Format(double number)
    {
        number.TryFormat(_number, out int length, provider: CultureInfo.InvariantCulture);
        return _number.AsSpan(0, length);
    }

    // A damaged workbook surfaces as any exception at all from the zip, XML and Excel readers.
    private T Guarded<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not FogAccelException)
        {
            throw FogAccelException.BadInput($"{_path}: the workbook is damaged or cut short: {error.Message}", error);
        }
    }
}
