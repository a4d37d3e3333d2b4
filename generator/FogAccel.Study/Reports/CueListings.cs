using FogAccel.Study.Evaluation;
using static FogAccel.Study.Reports.Listing;

namespace FogAccel.Study.Reports;

/// <summary>What the wearer would feel, as tables. Each figure can be gamed alone, so they stand together.</summary>
internal static class CueListings
{
    public static Listing Headline(Summary summary)
    {
        var rows = new List<string[]>();
        foreach (var set in summary.DataSets)
        {
            if (set.Before is { } before)
            {
                rows.Add(Row($"{set.DataSet}, before", set.Subjects, before.Cueing));
            }

            rows.Add(Row(set.Before is null ? set.DataSet : $"{set.DataSet}, after", set.Subjects, set.Cueing));
        }

        if (summary.DataSets.Count > 1)
        {
            rows.Add(Row("All", summary.DataSets.Sum(set => set.Subjects), summary.Cueing));
        }

        var all = summary.Cueing;
        string running = all.Caught == 0 ? "" : $" {all.AlreadyCued} of the {all.Caught} episode(s) caught met a cue "
            + "that was already running, so the node did not react to them; the delay is that of the rest.";
        return new Listing(
            "What the wearer would feel",
            $"A false cue touches no episode. Time cued is the share of the time outside episodes.{running}",
            [
                "Data set", "Episodes caught", "Already running", "False cues an hour", "Time cued",
                "Median delay, s", "Subjects", "Hours",
            ],
            rows);
    }

    public static Listing Activities(IEnumerable<ActivitySummary> activities) => new(
        "By activity",
        "Time outside episodes. A false cue counts for the activity in which it starts.",
        ["Data set", "Activity", "Minutes", "False cues", "An hour", "Time cued"],
        [
            .. activities.Select(each => new[]
            {
                each.DataSet, each.Activity == "" ? None : each.Activity, Number(each.Seconds / 60, "F1"),
                $"{each.FalseCues}", Number(each.FalseCuesPerHour, "F1"), Percent(each.CuedShare),
            }),
        ]);

    private static string[] Row(string name, int subjects, CueTally cueing) =>
    [
        name,
        cueing.Episodes == 0 ? "no episodes" : $"{cueing.Caught} of {cueing.Episodes} ({Percent(cueing.CaughtShare)})",
        cueing.Episodes == 0 ? None : $"{cueing.AlreadyCued}",
        Number(cueing.FalseCuesPerHour, "F1"), Percent(cueing.CuedShare), Number(cueing.MedianDelayS, "F2"),
        $"{subjects}", Number(cueing.LabelledS / 3600, "F2"),
    ];
}
