using System.Numerics;
using FogAccel.Model;
using FogAccel.Recordings.Layouts;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Timing;

namespace FogAccel.Recordings.Rows;

/// <summary>
/// Turns a table's rows into readings in the file's own units, and refuses senseless cells. It stops where another
/// subject or trial begins, and a new parser goes on from there.
/// </summary>
internal sealed class RowParser
{
    private readonly Table _table;
    private readonly int?[] _axes;
    private readonly int[] _forces;
    private readonly int? _subject;
    private readonly int? _activity;
    private readonly RowLabels _labels;
    private readonly RowTimes _times;
    private readonly List<string?> _activityWords = [null];
    private string _subjectCell = "";
    private bool _isOnRow;

    /// <param name="table">Before its first row, or on the row at which the last parser stopped.</param>
    /// <param name="columns">Its columns.</param>
    /// <param name="labels">The reader of its labels.</param>
    /// <param name="continues">The table is on a row.</param>
    public RowParser(Table table, ColumnMap columns, RowLabels labels, bool continues)
    {
        (_table, _labels, _isOnRow) = (table, labels, continues);
        _axes = [.. ColumnMap.AccelerometerRoles.Concat(ColumnMap.GyroscopeRoles).Select(role => columns[role])];
        _forces = columns.Forces;
        (_subject, _activity) = (columns[Role.Subject], columns[Role.Activity]);
        _times = new RowTimes(table, columns);
    }

    /// <summary>The time column holds clock times, which are given in seconds.</summary>
    public bool HasTimestamps => _times.HasTimestamps;

    /// <summary>What the subject column has said so far.</summary>
    public string? Subject { get; private set; }

    /// <summary>The cells of the first row, some of which may say when it was taken.</summary>
    public IReadOnlyList<string> FirstRow { get; private set; } = [];

    /// <summary>Once another recording has begun: the refusal for those who can take only one.</summary>
    public FogAccelException? Boundary { get; private set; }

    public string? ActivityOf(in Reading reading) => _activityWords[reading.Activity];

    public Reading? Next()
    {
        while (Boundary is null && (_isOnRow || _table.MoveNext()))
        {
            _isOnRow = false;
            var (acceleration, angularRate) = (Axes(0), Axes(3));
            if (_forces.Length == 0 && _times.IsPadding(acceleration, angularRate))
            {
                continue;
            }

            Boundary = OtherSubject() ?? _times.Advance();
            if (Boundary is null)
            {
                FirstRow = FirstRow.Count > 0 ? FirstRow : CopyRow();
                var label = _labels.Read(out bool isStruckOut);
                return new Reading(_times.Time, acceleration, angularRate, label, _times.FollowsBreak)
                {
                    IsStruckOut = isStruckOut,
                    Lost = _times.Lost,
                    Activity = Activity(),
                    Forces = _forces.Length == 0 ? null : Array.ConvertAll(_forces, column => Axis(column)),
                };
            }
        }

        return null;
    }

    private string[] CopyRow() => [.. Enumerable.Range(0, _table.Width).Select(column => _table[column].ToString())];

    private Vector3 Axes(int first) => new(Axis(_axes[first]), Axis(_axes[first + 1]), Axis(_axes[first + 2]));

    private float Axis(int? column) => column is { } present ? (float)_table.Number(present) : 0;

    private int Activity()
    {
        if (_activity is { } column && !_table[column].SequenceEqual(_activityWords[^1]))
        {
            string? word = Cells.IsMissing(_table[column]) ? null : _table[column].ToString();
            if (word != _activityWords[^1])
            {
                _activityWords.Add(word);
            }
        }

        return _activityWords.Count - 1;
    }

    private FogAccelException? OtherSubject()
    {
        if (_subject is not { } column || _table[column].SequenceEqual(_subjectCell) || Cells.IsMissing(_table[column]))
        {
            return null;
        }

        _subjectCell = _table[column].ToString();
        double number = _table.Numbers.ReadOrNaN(_subjectCell);
        string subject = number < 1e15 && double.IsInteger(number)
            ? $"{(long)number}"
            : _subjectCell;
        Subject ??= subject;
        return subject.Equals(Subject, StringComparison.OrdinalIgnoreCase)
            ? null
            : _table.CellError(column, $"follows subject {Cells.Show(Subject)}, and one recording is needed here. " +
                $"Give each subject a file, or choose one with --rows {Cells.Quoted($"{column + 1}={Subject}")}.");
    }
}
