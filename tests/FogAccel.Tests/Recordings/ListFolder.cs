using FogAccel.Study;
using static FogAccel.Tests.Recordings.Samples;

namespace FogAccel.Tests.Recordings;

/// <summary>Tests that label a walk of 6 s from a list. In the lists, a bar stands for a tab.</summary>
public abstract class ListFolder : Folder
{
    protected const string Both = "1-2.5 4-5";

    /// <summary>The episodes, and then the unlabelled time if there is any, as in "1-2.5, not 3-4".</summary>
    protected string Reading(string list, ReadOptions? options = null, int seconds = 6)
    {
        Files.Write("data/walk.csv", Table(Plain, row => $"{row / 50.0},{Axes(row / 50.0)}", 50 * seconds));
        string path = Files.Write(list.StartsWith('<') ? "rated.eaf" : "rated.txt", list.Replace('|', '\t'));
        var recording = Load("data", (options ?? new()) with { Events = path }).Single();

        bool IsUnknown(int at) =>
            at >= 0 && at < recording.Samples.Length && recording.Samples[at].Label == Label.Unknown;
        var edges = Enumerable.Range(0, recording.Samples.Length + 1).Where(at => IsUnknown(at) != IsUnknown(at - 1));
        var unlabelled = edges.Chunk(2).Select(edge => $", not {edge[0] / 50.0}-{edge[1] / 50.0}");
        return Episodes(recording) + string.Concat(unlabelled);
    }

    protected string RefusalOf(string list, ReadOptions? options = null, int seconds = 6) =>
        Refusal(() => Reading(list, options, seconds));

    /// <summary>The reading with the flags that the list's refusal suggests.</summary>
    protected string AfterHint(string list, int seconds = 6) =>
        Reading(list, Following(RefusalOf(list, seconds: seconds)), seconds);
}
