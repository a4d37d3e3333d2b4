using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Labels;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Timing;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Samples;

/// <summary>
/// Turns a table's rows into readings in the file's own units, and refuses a cell that is not a valid number, time or
/// label. It stops where another subject or trial begins, and a new parser goes on from there.
/// </summary>
internal sealed class RowParser
{
    // Above this, a double no longer holds every whole number.
    private const double LargestSubjectNumber = 1e15;

    private readonly Table _table;
    private readonly LabelColumns _labels;
    private readonly RowTimes _times;
    private readonly int?[] _accelerometer;
    private readonly int?[] _gyroscope;
    private readonly StoredGravity? _gravity;
    private readonly int[] _forces;
    private readonly int? _subjectColumn;
    private readonly int? _activityColumn;
    private string _subjectCell = "";
    private string? _activity;
    private bool _hasUnreadRow;

    /// <param name="table">The table, before its first row or on the row at which the last parser stopped.</param>
    /// <param name="columns">The roles of its columns.</param>
    /// <param name="gravity">The gravity to add to the acceleration; null for none.</param>
    /// <param name="labels">The reader of its labels.</param>
    /// <param name="continues">The table is on a row, which is the first to be parsed.</param>
    public RowParser(Table table, ColumnMap columns, StoredGravity? gravity, LabelColumns labels, bool continues)
    {
        _table = table;
        _labels = labels;
        _times = new RowTimes(table, columns);
        _accelerometer = [.. Roles.Accelerometer.Select(role => columns[role])];
        _gyroscope = [.. Roles.Gyroscope.Select(role => columns[role])];
        _gravity = gravity;
        _forces = columns.Forces;
        _subjectColumn = columns[Role.Subject];
        _activityColumn = columns[Role.Activity];
        _hasUnreadRow = continues;
    }

    /// <summary>Whether the time column holds times of day, which the readings give in seconds.</summary>
    public bool HasTimestamps => _times.HasTimestamps;

    /// <inheritdoc cref="RowTimes.CellUnit"/>
    public Unit? CellUnit => _times.CellUnit;

    /// <summary>The subject that the rows so far have named; null if none has.</summary>
    public string? Subject { get; private set; }

    /// <summary>The cells of the first row, some of which may say when it was taken.</summary>
    public IReadOnlyList<string> FirstRow { get; private set; } = [];

    /// <summary>
    /// Null until another subject or trial begins. Then it is the refusal for callers that need a single recording.
    /// </summary>
    public FogAccelException? NextPartRefusal { get; private set; }

    /// <summary>The next row; null at the end of the table, or of this subject's or trial's part of it.</summary>
    public Reading? Next()
    {
        while (NextPartRefusal is null && (_hasUnreadRow || _table.MoveNext()))
        {
            _hasUnreadRow = false;
            var acceleration = Axes(_accelerometer);
            var angularRate = Axes(_gyroscope);

            // Such a row only pads the sensor's columns to the length of a faster channel's.
            if (_forces.Length == 0 && _times.IsPadding(acceleration, angularRate))
            {
                continue;
            }

            // Each gives a refusal if another subject or another trial begins at this row.
            NextPartRefusal = CheckSubject() ?? _times.Advance();
            if (NextPartRefusal is null)
            {
                FirstRow = FirstRow.Count > 0 ? FirstRow : CopyRow();
                var label = _labels.Read(out bool isInvalid);
                return new Reading(_times.Time, WithGravity(acceleration), angularRate, label, _times.FollowsBreak)
                {
                    IsInvalid = isInvalid,
                    LostRows = _times.LostRows,
                    Activity = Activity(),
                    Forces = _forces.Length == 0 ? null : Array.ConvertAll(_forces, column => Value(column)),
                };
            }
        }

        return null;
    }

    private string[] CopyRow() => [.. Enumerable.Range(0, _table.Width).Select(column => _table[column].ToString())];

    private Vector3 Axes(int?[] columns) => new(Value(columns[0]), Value(columns[1]), Value(columns[2]));

    private Vector3 WithGravity(Vector3 acceleration) => _gravity is { Axes: [var x, var y, var z] }
        ? acceleration + _gravity.Scale * new Vector3(Value(x), Value(y), Value(z))
        : acceleration;

    private float Value(int? column) => column is { } present ? (float)_table.Number(present) : 0;

    // Rows share one string for as long as the activity stays the same.
    private string? Activity()
    {
        if (_activityColumn is { } column && !_table[column].SequenceEqual(_activity))
        {
            _activity = Cells.IsMissing(_table[column]) ? null : _table[column].ToString();
        }

        return _activity;
    }

    /// <summary>
    /// Notes the current row's subject. Returns a refusal if it is not that of the rows before; else null.
    /// </summary>
    private FogAccelException? CheckSubject()
    {
        if (_subjectColumn is not { } column
            || _table[column].SequenceEqual(_subjectCell) || Cells.IsMissing(_table[column]))
        {
            return null;
        }

        // A spreadsheet may write subject 3 as 3.0.
        _subjectCell = _table[column].ToString();
        double number = _table.NumberOrNaN(column);
        string subject = number < LargestSubjectNumber && double.IsInteger(number) ? $"{(long)number}" : _subjectCell;
        Subject ??= subject;
        return subject.Equals(Subject, StringComparison.OrdinalIgnoreCase)
            ? null
            : _table.CellError(column, $"follows subject {Cells.Show(Subject)}, and one recording is needed here. " +
                $"Give each subject a file, or choose one with --rows {Cells.Quoted($"{column + 1}={Subject}")}.");
    }
}
