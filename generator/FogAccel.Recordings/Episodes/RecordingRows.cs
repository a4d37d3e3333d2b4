using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Episodes;

/// <summary>The rows of a list that are one recording's.</summary>
/// <param name="Path">The list's file.</param>
/// <param name="Columns">The list's columns.</param>
/// <param name="Tiers">The list's tiers, with the marks of all its recordings.</param>
/// <param name="Rows">The recording's rows.</param>
/// <param name="Times">Their times.</param>
internal sealed record RecordingRows(
    string Path, EpisodeColumns Columns, Tier[] Tiers, List<ListRow> Rows, ListTimes Times)
{
    private readonly HashSet<ListRow> _own = [.. Rows];

    /// <summary>The recording's marks in every tier.</summary>
    public IEnumerable<Mark> Marks => Tiers.SelectMany(MarksOf);

    public IEnumerable<Mark> MarksOf(Tier tier) => tier.Marks.Where(mark => _own.Contains(mark.Row));
}
