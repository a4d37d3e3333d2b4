using FogAccel.Model;
using FogAccel.Recordings.Columns;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Labels;

/// <summary>
/// Compares the column that was taken for the labels with a second one that is named as labels too, as fog is beside
/// label. If both hold nothing but labels and they disagree, only the user can say which is meant.
/// </summary>
internal sealed class RivalLabels(int taken, int rival)
{
    private readonly Tally _taken = new(taken);
    private readonly Tally _rival = new(rival);
    private long _rows;
    private long? _firstDifference;
    private bool _holdsOtherValues;

    public int Column => rival;

    /// <summary>The rivals of a table's label column. There are none if <c>--columns</c> has named it.</summary>
    public static RivalLabels[] Of(ColumnMap columns)
    {
        if (columns.IsGiven(Role.Label) || columns.All(Role.Label) is not [var taken])
        {
            return [];
        }

        // Beside a score or a cue, fog is what a detector decided.
        int[] decisions = columns.Named("score", "cue").Length > 0 ? columns.Named("fog") : [];
        var named = Enumerable.Range(0, columns.Names.Count).Where(column => columns.Names[column].Role == Role.Label);
        var rivals = named.Except(decisions).Except(Enum.GetValues<Role>().SelectMany(columns.All));
        return [.. rivals.Select(rival => new RivalLabels(taken, rival))];
    }

    /// <summary>Notes what the two columns say of a row. The rival's is null if its cell is no label.</summary>
    public void Add(long line, Label ofTaken, Label? ofRival)
    {
        _rows++;
        _taken.Add(ofTaken);
        _rival.Add(ofRival ?? Label.Unknown);
        _holdsOtherValues |= ofRival is null;
        bool differ = ofRival != Label.Unknown && (ofTaken == Label.Freeze) != (ofRival == Label.Freeze);
        _firstDifference ??= differ ? line : null;
    }

    /// <summary>Once all rows have been added, refuses two columns that disagree.</summary>
    public void RefuseDisagreement(Table table, double rate)
    {
        // A class that is 1 throughout is the subject's, and no label.
        if (_firstDifference is not { } line || _holdsOtherValues || _rival.Rows == _rows)
        {
            return;
        }

        string Shown(Tally tally) =>
            $"\n  {table.Describe(tally.Column)}: {EpisodeCount.Describe(tally.Episodes, tally.Rows / rate)}";
        var (first, second) = _taken.Rows == 0 ? (rival + 1, taken + 1) : (taken + 1, rival + 1);
        throw FogAccelException.BadInput(
            $"{table.Path}, {table.LineWord} {line}: two columns could hold the labels, and they disagree." +
            $"{Shown(_taken)}{Shown(_rival)}\n  Give --columns label={first} or --columns label={second}.");
    }

    private sealed class Tally(int column)
    {
        private Label _previous;

        public int Column => column;

        public long Episodes { get; private set; }

        public long Rows { get; private set; }

        public void Add(Label label)
        {
            Rows += label == Label.Freeze ? 1 : 0;
            Episodes += label == Label.Freeze && _previous != Label.Freeze ? 1 : 0;
            _previous = label;
        }
    }
}
