using FogAccel.Recordings.Labels;

namespace FogAccel.Recordings.Episodes;

/// <summary>The time that some episodes cover, as stretches that are in order and do not touch.</summary>
internal sealed class Stretches
{
    // A start plus a duration can differ from the same end in the last place.
    private const double Rounding = 1e-6;

    private readonly List<(double Start, double End)> _parts = [];

    public Stretches(IEnumerable<Episode> episodes)
    {
        foreach (var episode in episodes.Where(each => each.Length > 0).OrderBy(each => each.Start))
        {
            if (_parts is [.., var last] && episode.Start <= last.End + Rounding)
            {
                _parts[^1] = (last.Start, Math.Max(last.End, episode.End));
            }
            else
            {
                _parts.Add((episode.Start, episode.End));
            }
        }
    }

    public bool IsEmpty => _parts.Count == 0;

    /// <summary>The times that some of these cover, but not all.</summary>
    public static List<(double Start, double End)> Disputed(params IReadOnlyList<Stretches> all) =>
        Covered(all, count => count > 0 && count < all.Count);

    /// <summary>Whether there is a time that two of these cover.</summary>
    public static bool Overlap(IReadOnlyList<Stretches> all) => Covered(all, count => count > 1).Count > 0;

    /// <summary>As in "2 episodes, 7 s".</summary>
    public override string ToString() =>
        EpisodeCount.Describe(_parts.Count, _parts.Sum(part => part.End - part.Start));

    /// <summary>The times that a wanted number of these cover.</summary>
    private static List<(double Start, double End)> Covered(IReadOnlyList<Stretches> all, Predicate<int> isWanted)
    {
        var parts = all.SelectMany(each => each._parts).ToList();
        var starts = parts.Select(part => (Time: part.Start, Step: 1));
        var ends = parts.Select(part => (Time: part.End, Step: -1));
        var covered = new List<(double, double)>();
        double since = 0;
        int count = 0;
        foreach (var (time, step) in starts.Concat(ends).Order())
        {
            if (isWanted(count) && time > since + Rounding)
            {
                covered.Add((since, time));
            }

            count += step;
            since = time;
        }

        return covered;
    }
}
