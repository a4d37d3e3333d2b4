using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Options;
using FogAccel.Recordings.Subjects;

namespace FogAccel.Recordings.Episodes;

/// <summary>
/// Checks how the lists of episodes and the recordings of a run fit together, once all have been read.
/// </summary>
internal static class ListCoverage
{
    private const int NamedLists = 3;

    /// <summary>
    /// Refuses an <c>--events</c> that matches nothing, and warns of lists and recordings that are left over.
    /// </summary>
    public static void Check(IReadOnlyList<RecordingIdentity> recordings, ReadSettings options)
    {
        RecordingIdentity[] listed = [.. recordings.Where(each => each.EpisodeFile is not null)];
        var used = listed.Select(each => DataFiles.RealPath(each.EpisodeFile!)).ToHashSet(DataFiles.PathComparer);
        bool IsUsed(string list) => used.Contains(DataFiles.RealPath(list));

        string[] offered = options.Events is null ? [] : [.. DataFiles.Below(options.Events)];
        if (options.Events is null)
        {
            WarnOfUnusedStudyLists(recordings, options);
        }
        else if (!offered.Any(IsUsed))
        {
            throw EpisodeSearch.NoMatch(options.Events, recordings[0], options.Cache);
        }

        if (listed.Length > 0 && listed.Length < recordings.Count)
        {
            string[] stray = [.. offered.Where(list => EpisodeSearch.IsNamedAsList(list) && !IsUsed(list))];
            options.Warn?.Invoke(
                $"{listed.Length} of {recordings.Count} recordings are labelled from lists of episodes; " +
                $"{recordings.Count - listed.Length} without a list kept their own labels.{DescribeStray(stray)}");
        }

        if (listed.Length == 0 && options.Tiers is not null)
        {
            options.Warn?.Invoke("--tiers has no effect, since no recording has a list of episodes. " +
                "A recording's own column is named as in --columns label=fog.");
        }

        WarnOfSharedEpisodes(listed, options.Warn);
    }

    // A part of a study may well have no list, so this is no refusal.
    private static void WarnOfUnusedStudyLists(IReadOnlyList<RecordingIdentity> recordings, ReadSettings options)
    {
        foreach (var study in recordings.GroupBy(each => each.Study?.Flags.Events))
        {
            if (study.Key is { } lists && study.All(each => each.EpisodeFile is null))
            {
                options.Warn?.Invoke(EpisodeSearch.NoMatch(lists, study.First(), options.Cache).Message);
            }
        }
    }

    private static string DescribeStray(string[] lists)
    {
        string more = lists.Length > NamedLists ? " and more" : "";
        return lists.Length == 0 ? "" : $" No recording goes with {string.Join(", ", lists.Take(NamedLists))}{more}.";
    }

    private static void WarnOfSharedEpisodes(RecordingIdentity[] listed, Action<string>? warn)
    {
        var sharing = listed.GroupBy(each => (each.EpisodeFile, each.EpisodeListPart))
            .FirstOrDefault(group => group.Count() > 1);
        if (sharing?.ToArray() is [var one, var other, ..])
        {
            string second = one.Path == other.Path ? "another part of it" : other.Path;
            warn?.Invoke($"{one.EpisodeFile}: the same episodes label {one.Path} and {second}. " +
                "A column file or subject would tell them apart.");
        }
    }
}
