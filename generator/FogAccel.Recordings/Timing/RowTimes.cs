using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Timing;

/// <summary>
/// Follows the time from row to row, by a table's clock, its packet counter and its empty rows. It notices where a new
/// trial starts, and refuses time that runs backwards in any other way.
/// </summary>
internal sealed class RowTimes(Table table, ColumnMap columns)
{
    private const string WithoutTime = "To read evenly spaced rows without it, give --columns time=none and --rate HZ.";

    private readonly int? _timeColumn = columns[Role.Time];
    private readonly int? _counterColumn = columns[Role.Counter];
    private readonly int[] _trialColumns = columns.All(Role.Trial);
    private readonly string?[] _trialCells = new string?[columns.All(Role.Trial).Length];
    private readonly bool _hasAccelerometer = columns.Accelerometer.Length > 0;
    private readonly long? _lineStep = columns[Role.Time] is null ? EmptyRows.LineStepWithinCaptures(table) : null;
    private readonly WrappingCounter _clock = new();
    private readonly WrappingCounter _packets = new();
    private TimestampReader? _timestamps;
    private TimeWithUnit? _withUnit;
    private double _firstTime = double.NaN;
    private double _latestTime = double.NaN;
    private double? _lastPacket;
    private long? _lastLine;

    /// <summary>Whether the column holds times of day, which <see cref="Time"/> gives in seconds.</summary>
    public bool HasTimestamps => _timestamps is not null;

    /// <summary>
    /// The current row's time in the column's unit, with the clock's wraps added; NaN if it has none.
    /// </summary>
    public double Time { get; private set; } = double.NaN;

    /// <summary>The unit that the cells themselves give, as in "0.01 sec"; else null.</summary>
    public Unit? CellUnit => _withUnit?.Unit;

    /// <summary>How many rows the packet counter skipped before the current one.</summary>
    public int LostRows { get; private set; }

    /// <summary>Whether an empty row before the current one starts a new capture.</summary>
    public bool FollowsBreak { get; private set; }

    /// <summary>
    /// Whether the current row only pads a slow channel's columns, with empty cells or zeros, to the length of a faster
    /// channel's.
    /// </summary>
    public bool IsPadding(Vector3 acceleration, Vector3 angularRate)
    {
        if (_timeColumn is not { } time)
        {
            return false;
        }

        var axes = _hasAccelerometer ? acceleration : angularRate;
        if (axes == Vector3.Zero)
        {
            return _latestTime > 0 && angularRate == Vector3.Zero && table.NumberOrNaN(time) == 0;
        }

        return float.IsNaN(axes.X) && float.IsNaN(axes.Y) && float.IsNaN(axes.Z) && Cells.IsMissing(table[time]);
    }

    /// <summary>
    /// Takes in the table's current row. Returns null, unless another trial starts there: then it returns the refusal
    /// for callers that need a single recording.
    /// </summary>
    public FogAccelException? Advance()
    {
        FollowsBreak = table.Line - _lastLine > _lineStep;
        _lastLine = table.Line;
        if (_timeColumn is not { } column)
        {
            return null;
        }

        var change = FindTrialChange();
        double value = ReadTime(column);
        bool goesBack = _clock.IsBack(value);
        if (goesBack && change is var (trialColumn, lastTrial))
        {
            return table.CellError(trialColumn, "starts another trial, and one recording is needed here. " +
                $"Choose one with --rows {Cells.Quoted($"{trialColumn + 1}={lastTrial}")}.");
        }

        // Times of day have had midnight added already, so they cannot wrap.
        if (goesBack && HasTimestamps)
        {
            throw Backwards(column, value);
        }

        Time = _clock.Unwrap(value) ?? throw Backwards(column, value);
        _latestTime = double.IsNaN(Time) ? _latestTime : Time;
        _firstTime = double.IsNaN(_firstTime) ? Time : _firstTime;
        if (_counterColumn is { } counter)
        {
            double? packet = _packets.Unwrap(table.NumberOrNaN(counter));
            double? step = packet - _lastPacket;
            LostRows = step is > 1 and < int.MaxValue ? (int)step - 1 : 0;
            _lastPacket = packet;
        }

        return null;
    }

    private double ReadTime(int column)
    {
        if (double.IsNaN(_latestTime) && !Cells.IsMissing(table[column]))
        {
            LearnForm(column);
        }

        // A cell is not asked for as text without need, since a table of numbers would have to format it.
        if (_withUnit?.Read(table[column], table.Numbers) is { } number and not double.NaN)
        {
            return number;
        }

        if (_timestamps is null || Cells.IsMissing(table[column]))
        {
            return table.Number(column);
        }

        string? fault = _timestamps.Read(table[column], out double seconds);
        return fault is null ? seconds : throw table.CellError(column, $"{fault} {WithoutTime}");
    }

    /// <summary>Takes the form of the column's times from the first one.</summary>
    private void LearnForm(int column)
    {
        var cell = table[column];
        if (cell.Contains(':'))
        {
            _timestamps = new TimestampReader();
        }
        else if (!NumberReader.IsNumber(cell))
        {
            _withUnit = TimeWithUnit.Of(cell)
                ?? throw table.CellError(column, $"is not a number or a clock time. {WithoutTime}");
        }
    }

    /// <summary>A trial column whose cell differs from the row above, with that earlier cell; or null.</summary>
    private (int Column, string? Before)? FindTrialChange()
    {
        (int, string?)? change = null;
        for (int at = 0; at < _trialColumns.Length; at++)
        {
            int column = _trialColumns[at];
            if (!table[column].SequenceEqual(_trialCells[at]))
            {
                change = (column, _trialCells[at]);
                _trialCells[at] = table[column].ToString();
            }
        }

        return change;
    }

    // The rows are not sorted for the user, since that would shuffle two recordings into one.
    private FogAccelException Backwards(int column, double value)
    {
        bool startsAgain = value - _firstTime < (_latestTime - _firstTime) / 2;
        string advice = startsAgain
            ? "If another trial or sensor begins here, split the file, or name the column that says so with " +
                "--columns trial=COLUMN or device=COLUMN."
            : "If the rows are out of order, sort them. " +
                "If the clock was set back, give --columns time=none and --rate HZ.";
        return table.Error(column, $"time runs backwards, to {Cells.Show(table[column])}. {advice}");
    }
}
