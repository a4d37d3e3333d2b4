using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// Finds the columns of a list of episodes that has no header, as ELAN exports it: the tier and the participant; then
/// start, end and perhaps duration, each in one or more forms; then the annotation and perhaps the file.
/// </summary>
internal sealed class UnnamedListColumns
{
    private const int SearchedColumns = 16;
    private const int Participant = 1;

    private readonly List<ListRow> _rows;
    private readonly NumberReader _numbers;

    private UnnamedListColumns(List<ListRow> rows)
    {
        _rows = rows;
        _numbers = new NumberReader(rows.ConvertAll(row => row.Cells));
    }

    /// <summary>Null if the rows, of which there must be one, are not of that form.</summary>
    public static EpisodeColumns? Find(List<ListRow> rows) => new UnnamedListColumns(rows).Find();

    private EpisodeColumns? Find()
    {
        var all = Enumerable.Range(0, Math.Min(_rows.Max(row => row.Cells.Length), SearchedColumns));
        int[] numeric = [.. all.Where(column => Mostly(row => double.IsFinite(Value(row, column))))];
        if (numeric.Length < 2)
        {
            return null;
        }

        // The participant and the annotation may be numbers too.
        bool hasParticipant = numeric.Length > 2 && numeric[0] == Participant
            && _rows.TrueForAll(row => row[Participant] == _rows[0][Participant]);
        int[] withoutParticipant = hasParticipant ? numeric[1..] : numeric;
        int[][] choices = [numeric, withoutParticipant, withoutParticipant[..^1]];
        if (choices.FirstOrDefault(each => FormsPerTime(each) > 0) is not { } times)
        {
            return null;
        }

        bool followsParticipant = times[0] == Participant + 1;
        int[] texts = [.. all.Except(times).Where(column => !(followsParticipant && column == Participant))];
        int[] files = [.. texts.Where(column => Mostly(row => ElanFile.IsOne(row[column])))];
        int[] words = [.. texts.Except(files)];
        int[] annotations = Array.FindAll(words, column => column > times[^1]);

        // Of a time's forms, ELAN writes seconds before milliseconds.
        int forms = FormsPerTime(times);
        var start = new TimeColumn(times[0], forms > 1 ? "s" : null);
        string Name(int column) => column == words[0] ? "annotation" : $"column {column + 1}";
        bool hasTiers = words is [0, ..];
        return new EpisodeColumns(start, start with { Index = times[forms] }, IsDuration: false)
        {
            Recording = files.Length > 0 ? files[0] : null,
            TierNames = hasTiers ? 0 : null,
            Annotation = annotations.Length > 0 ? annotations[0] : null,
            Tiers = hasTiers ? [] : Array.ConvertAll(words, column => (column, Name(column))),
            IsElan = hasTiers && followsParticipant,
            IsGuessed = times.Length == 2 && times[0] <= Participant,
        };
    }

    /// <summary>
    /// In how many forms each time is given; 0 if the columns are not a start, an end and perhaps a duration.
    /// </summary>
    private int FormsPerTime(int[] columns)
    {
        for (int forms = 1; 2 * forms <= columns.Length; forms++)
        {
            bool fits = columns.Length == 2 * forms
                || (columns.Length == 3 * forms && AddUp(columns[0], columns[forms], columns[2 * forms]));
            if (fits && columns[1..forms].All(other => AreSameTime(columns[0], other)))
            {
                return forms;
            }
        }

        return 0;
    }

    // The other column may be in milliseconds.
    private bool AreSameTime(int column, int other) => Mostly(row =>
        Math.Abs(Value(row, other) - Value(row, column)) < 0.002
        || Math.Abs(Value(row, other) - 1000 * Value(row, column)) < 2);

    private bool AddUp(int start, int end, int duration) =>
        Mostly(row => Math.Abs(Value(row, end) - Value(row, start) - Value(row, duration)) < 0.003);

    private double Value(ListRow row, int column) =>
        TimestampReader.Parse(row[column])?.Seconds ?? _numbers.ReadOrNaN(row[column]);

    private bool Mostly(Func<ListRow, bool> holds) => 2 * _rows.Count(holds) >= _rows.Count;
}
