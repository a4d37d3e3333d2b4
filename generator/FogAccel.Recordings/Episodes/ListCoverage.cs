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
            WarnOfUnusedStudyLists(recordings, options.Warn);
        }
        else if (!offered.Any(IsUsed))
        {
            throw EpisodeSearch.NoMatch(options.Events, recordings[0]);
        }

        if (listed.Length > 0 && listed.Length < recordings.Count)
        {
            string[] stray = [.. offered.Where(list => EpisodeSearch.IsNamedAsList(list) && !IsUsed(list))];
            options.Warn?.Invoke(
                $"{listed.Length} of {recordings.Count} recordings are labelled from lists of episodes; " +
                $"{recordings.Count - listed.Length} without a list kept their own labels.{DescribeStray(stray)}");
        }

        WarnOfSharedEpisodes(listed, options.Warn);
    }

    // A part of a study may well have no list, so this is no refusal.
    private static void WarnOfUnusedStudyLists(IReadOnlyList<RecordingIdentity> recordings, Action<string>? warn)
    {
        foreach (var study in recordings.GroupBy(each => each.Study?.Flags.Events))
        {
            if (study.Key is { } lists && study.All(each => each.EpisodeFile is null))
            {
                warn?.Invoke(EpisodeSearch.NoMatch(lists, study.First()).Message);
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
