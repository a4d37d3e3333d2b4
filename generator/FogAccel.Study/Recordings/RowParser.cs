using System.Numerics;
using FogAccel.Model;

namespace FogAccel.Study;

/// <summary>Turns a table's rows into readings in the file's own units, and refuses senseless cells.</summary>
internal sealed class RowParser(Table table, ColumnMap columns, bool labelsCountFromOne, bool isListed)
{
    // Far beyond any clock or sensor, and small enough for sums of them to stay finite.
    private const double Largest = 1e30;

    private readonly int?[] _axes = [.. ColumnMap.Accelerometer.Concat(ColumnMap.Gyroscope)
        .Select(role => columns[role])];
    private readonly int? _time = columns[Role.Time];
    private readonly int? _subject = columns[Role.Subject];
    private readonly int[] _labels = isListed ? [] : columns.All(Role.Label);
    private readonly int? _activity = columns[Role.Activity];
    private readonly int[] _validity = columns.All(Role.Valid);
    private TimestampReader? _timestamps;
    private double _previousTime = double.NaN;
    private string _subjectCell = "";
    private string? _activityWord;

    /// <summary>The time column holds clock times, which are given in seconds.</summary>
    public bool HasTimestamps => _timestamps is not null;

    /// <summary>What the subject column has said so far.</summary>
    public string? Subject { get; private set; }

    public Reading? Next()
    {
        if (!table.MoveNext())
        {
            return null;
        }

        var reading = new Reading(_time is { } time ? Time(time) : double.NaN, Axes(0), Axes(3), ReadLabel());
        if (_subject is { } subject)
        {
            CheckSubject(subject);
        }

        if (_activity is { } activity && !table[activity].SequenceEqual(_activityWord))
        {
            _activityWord = Cells.IsMissing(table[activity]) ? null : table[activity].ToString();
        }

        return reading with { Activity = _activityWord };
    }

    private Vector3 Axes(int first) => new(Axis(_axes[first]), Axis(_axes[first + 1]), Axis(_axes[first + 2]));

    private float Axis(int? column) => column is { } present ? (float)Number(present) : 0;

    private double Number(int column)
    {
        var cell = table[column];
        if (table.Numbers.TryRead(cell, out double value))
        {
            return Math.Clamp(value, -Largest, Largest);
        }

        return Cells.IsMissing(cell) ? double.NaN : throw table.CellError(column, NumberReader.IsAmbiguous(cell)
            ? "may be a fraction or thousands. Save the file with one decimal mark and no thousands separator."
            : "is not a number.");
    }

    private double Time(int column)
    {
        if (double.IsNaN(_previousTime) && table[column].Contains(':'))
        {
            _timestamps = new TimestampReader();
        }

        double time;
        if (_timestamps is null || Cells.IsMissing(table[column]))
        {
            time = Number(column);
        }
        else if (_timestamps.Read(table[column], out time) is { } fault)
        {
            throw table.CellError(column, fault);
        }

        if (time < _previousTime)
        {
            throw table.Error(column, $"time runs backwards, to {Cells.Show(table[column])}. Sort or split the file.");
        }

        _previousTime = double.IsNaN(time) ? _previousTime : time;
        return time;
    }

    /// <summary>A freeze in any label column is a freeze, provided that every validity column holds.</summary>
    private Label ReadLabel()
    {
        var label = _labels.Length == 0 && !isListed ? Label.Unknown : Label.NoFreeze;
        foreach (int column in _labels)
        {
            var said = ReadLabel(column, labelsCountFromOne);
            label = label == Label.Freeze || said == Label.NoFreeze ? label : said;
        }

        foreach (int column in _validity)
        {
            label = ReadLabel(column, fromOne: false) == Label.Freeze ? label : Label.Unknown;
        }

        return label;
    }

    private Label ReadLabel(int column, bool fromOne)
    {
        var cell = table[column];
        if (table.Numbers.TryRead(cell, out double code) && (code is 0 or 1 || (code == 2 && fromOne)))
        {
            return (Label)(fromOne ? code : code + 1);
        }

        return Cells.IsMissing(cell) ? Label.Unknown
            : Cells.Truth(cell) is { } frozen ? (frozen ? Label.Freeze : Label.NoFreeze)
            : throw table.CellError(column, fromOne
                ? "is no label: 0 is unlabelled, 1 no freeze and 2 a freeze."
                : "is no label: 0 or false is no freeze, 1 or true a freeze, and an empty cell unlabelled." +
                    (code == 2 ? $" If 2 is the freeze, give --units {GivenUnits.DaphnetLabels}." : ""));
    }

    private void CheckSubject(int column)
    {
        var cell = table[column];
        if (cell.SequenceEqual(_subjectCell) || Cells.IsMissing(cell))
        {
            return;
        }

        // A spreadsheet may write subject 3 as 3.0 or 03.
        _subjectCell = cell.ToString();
        string subject = table.Numbers.TryRead(cell, out double number) && number is < 1e15 && double.IsInteger(number)
            ? $"{(long)number}"
            : _subjectCell;
        Subject ??= subject;
        if (!subject.Equals(Subject, StringComparison.OrdinalIgnoreCase))
        {
            throw table.CellError(column, $"follows subject {Cells.Show(Subject)}. Give each subject a file.");
        }
    }
}
