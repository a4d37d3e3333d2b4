using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Columns;

/// <summary>
/// Finds each channel's own time column in a table that has several, as Delsys exports have one before each channel.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="names">What each column's name says.</param>
/// <param name="times">The columns that hold times or counts.</param>
internal sealed class ChannelClocks(Table table, IReadOnlyList<ColumnName> names, int[] times)
{
    private readonly int[] _timeColumns = [.. times.Where(column => !names[column].IsCounter)];

    /// <summary>The nearest time to the left of a channel; null where one time serves the whole table.</summary>
    public int? Of(int channel)
    {
        int own = _timeColumns.LastOrDefault(column => column < channel, -1);
        if (own < 0)
        {
            return null;
        }

        // Times that stand side by side are one time in several forms.
        bool StandsApart(int other) =>
            Enumerable.Range(Math.Min(own, other), Math.Abs(own - other))
                .Any(column => names[column].Role != Role.Time);
        bool HasSameUnit(int other) => names[other].UnitText == names[own].UnitText;

        // A time with a poorer name counts only if it stands right before the channel and runs differently.
        int best = _timeColumns.Min(column => names[column].Rank);
        int[] rivals = [.. _timeColumns.Where(column => names[column].Rank == best && StandsApart(column))];
        bool isOwn = names[own].Rank == best
            ? rivals.Length > 0
            : own == channel - 1 && rivals.Any(other => HasSameUnit(other) && Differ(own, other));
        return isOwn ? own : null;
    }

    /// <summary>Whether two channels' values on one row are of different moments.</summary>
    public bool RunApart(int channel, int? clock, int otherChannel, int? otherClock)
    {
        if (clock is { } one && otherClock is { } other)
        {
            return one != other && Differ(one, other);
        }

        return table.StatedRate(channel, Measurement.Unstated) != table.StatedRate(otherChannel, Measurement.Unstated);
    }

    /// <summary>Whether two time columns are more than a step apart on most rows.</summary>
    private bool Differ(int one, int other)
    {
        var pairs = table.HeadValues(one).Zip(table.HeadValues(other))
            .Where(pair => double.IsFinite(pair.First + pair.Second)).ToList();
        double step = pairs.Count < 2 ? double.NaN : (pairs[^1].First - pairs[0].First) / (pairs.Count - 1);
        return step > 0 && 2 * pairs.Count(pair => Math.Abs(pair.First - pair.Second) > step) > pairs.Count;
    }
}
