using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>
/// Named columns and rows of data, whether the file stores text or numbers. The first rows, called the head, are kept
/// so that columns and units can be worked out from them. <see cref="MoveNext"/> then goes through all rows once.
/// </summary>
internal abstract class Table(string path, IReadOnlyList<INumericFormat> formats) : IDisposable
{
    /// <summary>The most rows that the head holds.</summary>
    protected const int HeadRows = 4096;

    /// <summary>
    /// Numbers are clamped to this: far beyond any clock or sensor, and small enough for sums to stay finite.
    /// </summary>
    protected const double Largest = 1e30;

    public string Path => path;

    /// <summary>The names of the columns; empty if the file has none.</summary>
    public abstract IReadOnlyList<string> Header { get; }

    /// <summary>How many columns there are.</summary>
    public abstract int Width { get; }

    /// <summary>The lines of text above the header.</summary>
    public virtual IReadOnlyList<string> Preamble => [];

    /// <summary>The device or program that the file's format names as its writer, if any.</summary>
    public virtual string? Device => null;

    /// <summary>The other files that describe the columns.</summary>
    public virtual IReadOnlyList<string> Sidecars => [];

    /// <summary>The name of the sheet that is read, if the file has others; else null.</summary>
    public virtual string? SheetAmongOthers => null;

    /// <summary>What the format has skipped or mended so far.</summary>
    public virtual IReadOnlyList<string> Warnings => [];

    /// <summary>Reads text as a number, with this table's decimal mark.</summary>
    public abstract NumberReader Numbers { get; }

    /// <summary>The place in the file of each row of the head, from 1.</summary>
    public abstract IReadOnlyList<long> HeadLines { get; }

    public int HeadCount => HeadLines.Count;

    /// <summary>The current row's place in the file, from 1.</summary>
    public abstract long Line { get; }

    /// <summary>What messages call a row's place: "line" in text, else "row".</summary>
    public abstract string LineWord { get; }

    /// <summary>The fraction of the file that has been read.</summary>
    public abstract double Progress { get; }

    public bool IsFiltered => Filters.Count > 0;

    /// <summary>Only rows that have all these values are read.</summary>
    protected List<(int Column, string Value)> Filters { get; } = [];

    /// <summary>A cell of the current row as text, valid until the next cell is asked for.</summary>
    public abstract ReadOnlySpan<char> this[int column] { get; }

    public static Table Open(string path, IReadOnlyList<INumericFormat> formats)
    {
        var rows = FileFormats.OpenRecording(path, formats);
        try
        {
            return rows is INumericRows numbers
                ? new NumericTable(path, formats, numbers)
                : new TextTable(path, formats, (ITextRows)rows);
        }
        catch
        {
            rows.Dispose();
            throw;
        }
    }

    /// <summary>What the header says about each column.</summary>
    public virtual ColumnName[] ParseHeader() => [.. Header.Select(ColumnName.Parse)];

    /// <summary>The rows a second that the file states for a column; null if it states none, or several.</summary>
    public abstract double? StatedRate(int column, Measurement measurement);

    /// <summary>One column of the head, as text.</summary>
    public abstract IEnumerable<string> HeadCells(int column);

    /// <summary>One column of the head, with NaN for each cell that is no number.</summary>
    public abstract IEnumerable<double> HeadValues(int column);

    /// <summary>Each row of the head, with NaN for each cell that is no number.</summary>
    public abstract IEnumerable<IEnumerable<double>> HeadRowValues();

    /// <summary>Whether a column is marked as missing in every row of the head.</summary>
    public abstract bool IsBlank(int column);

    /// <summary>The share of the head's rows at which a column's cell differs from the one above.</summary>
    public double ChangeRate(int column) =>
        HeadCells(column).Zip(HeadCells(column).Skip(1)).Count(pair => pair.First != pair.Second) / (double)HeadCount;

    /// <summary>
    /// Leaves out every row that has another value in this column. Call it before the reading begins.
    /// </summary>
    public void KeepRows(int column, string value)
    {
        Filters.Add((column, value));
        FilterHead(column, value);
        if (HeadCount == 0)
        {
            throw NoRecordingException.For(Path, $"no row has \"{value}\" in column {Describe(column)}.");
        }
    }

    /// <summary>The first so many different values of a column. It reads the file a second time to find them.</summary>
    public List<string> DistinctValues(int column, int most)
    {
        using var again = Open(Path, formats);
        Filters.ForEach(filter => again.KeepRows(filter.Column, filter.Value));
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

    /// <summary>Moves to the next row of data. Returns false at the end.</summary>
    public abstract bool MoveNext();

    /// <summary>The number in a cell of the current row, or NaN if it is missing. Anything else is refused.</summary>
    public abstract double Number(int column);

    /// <summary>The number in a cell of the current row, or NaN if it holds anything else.</summary>
    public abstract double NumberOrNaN(int column);

    /// <summary>A column for a message: its number from 1, with its name if it has one.</summary>
    public string Describe(int column) => Header.ElementAtOrDefault(column) is { Length: > 0 } name
        ? $"{column + 1} ({Cells.Show(name)})"
        : $"{column + 1}";

    /// <summary>A refusal that names the file, the current row and a column.</summary>
    public FogAccelException Error(int column, string cause) =>
        FogAccelException.BadInput($"{Path}, {LineWord} {Line}, column {Describe(column)}: {cause}");

    /// <summary>
    /// A refusal that also quotes the cell. The cause continues the sentence, as in "is not a number."
    /// </summary>
    public FogAccelException CellError(int column, string cause) =>
        Error(column, $"\"{Cells.Show(this[column])}\" {cause}");

    public abstract void Dispose();

    /// <summary>
    /// Drops the head's rows that a new filter leaves out, and fills the head up again from the file.
    /// </summary>
    protected abstract void FilterHead(int column, string value);

    /// <summary>Whether a cell passes a filter: as the same word in any case, or as the same number.</summary>
    protected bool Matches(ReadOnlySpan<char> cell, string value) =>
        cell.Equals(value, StringComparison.OrdinalIgnoreCase)
        || (char.IsAsciiDigit(value.FirstOrDefault()) && Numbers.ReadOrNaN(cell) == Numbers.ReadOrNaN(value));

    /// <summary>Does the work of <see cref="Number"/> for a cell that is stored as text.</summary>
    protected double ParseNumber(int column)
    {
        var cell = this[column];
        if (Numbers.TryRead(cell, out double value))
        {
            return Math.Clamp(value, -Largest, Largest);
        }

        return Cells.IsMissing(cell) ? double.NaN : throw CellError(column, NumberReader.Fault(cell));
    }
}
