using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Rows;

/// <summary>Reads what a row says of its place in time: by its clock, its counter, or an empty row above it.</summary>
internal sealed class RowTimes(Table table, ColumnMap columns)
{
    private const int ShortestCapture = 16;

    private readonly int? _time = columns[Role.Time];
    private readonly int? _counter = columns[Role.Counter];
    private readonly bool _hasAccelerometer = columns.Accelerometer.Length > 0;
    private readonly int[] _trials = columns.All(Role.Trial);
    private readonly string?[] _trialCells = new string?[columns.All(Role.Trial).Length];
    private readonly long? _lineStep = columns[Role.Time] is null ? StepWithinCaptures(table) : null;
    private readonly Odometer _clock = new();
    private readonly Odometer _packets = new();
    private TimestampReader? _timestamps;
    private double _first = double.NaN;
    private double _latest = double.NaN;
    private double? _count;
    private long? _line;

    public bool HasTimestamps => _timestamps is not null;

    /// <summary>In the column's unit, with its wraps added; NaN if there is none.</summary>
    public double Time { get; private set; } = double.NaN;

    /// <summary>The rows that the counter has passed over.</summary>
    public int Lost { get; private set; }

    public bool FollowsBreak { get; private set; }

    /// <summary>For a table without times: whether rows are set apart by more than the usual line ends.</summary>
    public static bool HasBreaks(Table table) => Breaks(table).Ends.Length > 0;

    /// <summary>Empty rows part captures only if those are of one length. Else they may be a slip.</summary>
    public static long? StepWithinCaptures(Table table)
    {
        var (step, ends) = Breaks(table);
        return ends is [>= ShortestCapture and var length, ..]
            && ends.Index().All(end => end.Item == (end.Index + 1) * length)
            && (ends.Length > 1 || table.Head.Count == 2 * length)
            ? step
            : null;
    }

    /// <summary>A slower channel's columns end before a faster one's, in empty cells or in zeros.</summary>
    public bool IsPadding(Vector3 acceleration, Vector3 angularRate)
    {
        var values = _hasAccelerometer ? acceleration : angularRate;
        return _time is { } time && (values == Vector3.Zero
            ? _latest > 0 && angularRate == Vector3.Zero && table.Numbers.ReadOrNaN(table[time]) == 0
            : float.IsNaN(values.X) && float.IsNaN(values.Y) && float.IsNaN(values.Z) && Cells.IsMissing(table[time]));
    }

    /// <summary>Takes the table's current row. If another trial begins there, gives the refusal of that.</summary>
    public FogAccelException? Advance()
    {
        FollowsBreak = table.Line - _line > _lineStep;
        _line = table.Line;
        if (_time is not { } column)
        {
            return null;
        }

        int changed = ChangedTrial(out string? trial);
        double value = Read(column);
        if (changed >= 0 && _clock.IsBack(value))
        {
            return OtherTrial(changed, trial);
        }

        double time = (HasTimestamps && _clock.IsBack(value) ? null : _clock.Follow(value))
            ?? throw Backwards(column, value);
        (Time, _latest) = (time, double.IsNaN(time) ? _latest : time);
        _first = double.IsNaN(_first) ? time : _first;
        if (_counter is { } counter)
        {
            double? count = _packets.Follow(table.Numbers.ReadOrNaN(table[counter]));
            (Lost, _count) = (count - _count is > 1 and < int.MaxValue and var step ? (int)step - 1 : 0, count);
        }

        return null;
    }

    private static (long Step, int[] Ends) Breaks(Table table)
    {
        long[] steps = [.. table.HeadLines.Skip(1).Zip(table.HeadLines, (line, before) => line - before)];
        long usual = steps.CountBy(step => step).DefaultIfEmpty().MaxBy(step => step.Value).Key;
        int rows = table.IsFiltered ? 0 : steps.Length;
        return (usual, [.. Enumerable.Range(1, rows).Where(row => steps[row - 1] > usual)]);
    }

    private double Read(int column)
    {
        if (double.IsNaN(_latest) && table[column].Contains(':'))
        {
            _timestamps = new TimestampReader();
        }

        return _timestamps is null || Cells.IsMissing(table[column]) ? table.Number(column)
            : _timestamps.Read(table[column], out double time) is { } fault ? throw table.CellError(column, fault)
            : time;
    }

    /// <summary>A column that names another trial than on the row above, or -1.</summary>
    private int ChangedTrial(out string? before)
    {
        (int changed, before) = (-1, null);
        for (int at = 0; at < _trials.Length; at++)
        {
            if (!table[_trials[at]].SequenceEqual(_trialCells[at]))
            {
                (changed, before, _trialCells[at]) = (_trials[at], _trialCells[at], table[_trials[at]].ToString());
            }
        }

        return changed;
    }

    private FogAccelException OtherTrial(int column, string? before) => table.CellError(column,
        "starts another trial, and one recording is needed here. Choose one with " +
        $"--rows {Cells.Quoted($"{column + 1}={before}")}.");

    // Sorting would shuffle two recordings into one.
    private FogAccelException Backwards(int column, double value) => table.Error(column,
        $"time runs backwards, to {Cells.Show(table[column])}. " + (value - _first < (_latest - _first) / 2
            ? "If another trial or sensor begins here, split the file, or name the column that says so with " +
                "--columns trial=COLUMN or device=COLUMN."
            : "If the rows are out of order, sort them. " +
                "If the clock was set back, give --columns time=none and --rate."));
}
