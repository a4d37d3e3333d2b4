using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Finds a channel's own time in a table that has a time column before each channel.</summary>
/// <param name="table">The table.</param>
/// <param name="names">Its columns.</param>
/// <param name="times">Those of them that hold times or counts.</param>
internal sealed class ChannelClocks(Table table, IReadOnlyList<ColumnName> names, int[] times)
{
    private readonly int[] _clocks = [.. times.Where(column => !names[column].IsCounter)];

    /// <summary>The nearest time to the left of a channel; null where one time serves the whole table.</summary>
    public int? Of(int channel)
    {
        int own = _clocks.LastOrDefault(column => column < channel, -1);
        if (own < 0)
        {
            return null;
        }

        // Times that stand side by side are one time in several forms.
        bool StandsApart(int other) =>
            Enumerable.Range(Math.Min(own, other), Math.Abs(own - other))
                .Any(column => names[column].Role != Role.Time);
        int best = _clocks.Min(column => names[column].Rank);
        int[] rivals = [.. _clocks.Where(column => names[column].Rank == best && StandsApart(column))];
        bool isOwn = names[own].Rank == best
            ? rivals.Length > 0
            : own == channel - 1 && rivals.Any(other => names[other].Unit == names[own].Unit && Differ(own, other));
        return isOwn ? own : null;
    }

    /// <summary>Whether two channels' values on one row are of different moments.</summary>
    public bool RunApart(int channel, int? clock, int otherChannel, int? otherClock) =>
        (clock, otherClock) is ({ } one, { } other)
            ? one != other && Differ(one, other)
            : table.Heading.Rate(channel, Measure.Unstated) != table.Heading.Rate(otherChannel, Measure.Unstated);

    /// <summary>They mostly lie more than a step apart.</summary>
    private bool Differ(int one, int other)
    {
        var pairs = table.HeadValues(one).Zip(table.HeadValues(other))
            .Where(pair => double.IsFinite(pair.First + pair.Second)).ToList();
        double step = pairs.Count < 2 ? double.NaN : (pairs[^1].First - pairs[0].First) / (pairs.Count - 1);
        return step > 0 && 2 * pairs.Count(pair => Math.Abs(pair.First - pair.Second) > step) > pairs.Count;
    }
}
