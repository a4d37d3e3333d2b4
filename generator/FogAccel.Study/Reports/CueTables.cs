using FogAccel.Study.Evaluation;
using static FogAccel.Study.Reports.ReportTable;

namespace FogAccel.Study.Reports;

/// <summary>
/// The tables of what the wearer would feel. Episodes caught, false cues and time cued always stand together,
/// because a detector can do well on any one of them by doing badly on the others.
/// </summary>
internal static class CueTables
{
    /// <summary>The table that opens every evaluation, with a row for each data set.</summary>
    public static ReportTable Headline(Summary summary)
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

        return new ReportTable(
            "What the wearer would feel",
            "An episode is caught if a cue is on at any moment of it. A false cue is one that overlaps no episode. "
                + "Time cued is the share of the time outside episodes in which a cue is on."
                + DescribeCaught(summary.Cueing, summary.PreOnsetS),
            [
                "Data set", "Episodes caught", "Already running", "False cues an hour", "Time cued",
                "Median delay, s", "Subjects", "Hours",
            ],
            rows);
    }

    public static ReportTable ByActivity(IEnumerable<ActivitySummary> activities) => new(
        "By activity",
        "Only time outside episodes is counted. A false cue belongs to the activity in which it starts.",
        ["Data set", "Activity", "Minutes", "False cues", "False cues an hour", "Time cued"],
        [
            .. activities.Select(each => new[]
            {
                each.DataSet, each.Activity == "" ? None : each.Activity, Number(each.Seconds / 60, "F1"),
                $"{each.FalseCues}", Number(each.FalseCuesPerHour, "F1"), Percent(each.CuedShare),
            }),
        ]);

    /// <summary>Says when the cues of the caught episodes started, so that the counts are read together.</summary>
    public static string DescribeCaught(CueTally cueing, double preOnsetS)
    {
        if (cueing.Caught == 0)
        {
            return "";
        }

        string early = $"{Number(preOnsetS, "0.##")} s";
        string when = preOnsetS > 0 ? $"more than {early} before the onset" : "before the onset";
        string text = $" For {cueing.AlreadyCued} of the {cueing.Caught} episode(s) caught, a cue was already running "
            + $"{when}, so the node did not react to them. For the other {cueing.Caught - cueing.AlreadyCued}, a new "
            + "cue started.";

        // A design that does not predict has no time before the onset in which a new cue could count.
        if (preOnsetS > 0)
        {
            text += $" Of those, {cueing.CuedBeforeOnset} were predicted: their cue started in the {early} before "
                + "the onset.";
        }

        return text + " The delay is measured on new cues only, and only where the labels give the exact onset.";
    }

    private static string[] Row(string name, int subjects, CueTally cueing) =>
    [
        name,
        cueing.Episodes == 0 ? "no episodes" : $"{cueing.Caught} of {cueing.Episodes} ({Percent(cueing.CaughtShare)})",
        cueing.Episodes == 0 ? None : $"{cueing.AlreadyCued}",
        Number(cueing.FalseCuesPerHour, "F1"), Percent(cueing.CuedShare), Number(cueing.MedianDelayS, "F2"),
        $"{subjects}", Number(cueing.LabelledS / 3600, "F2"),
    ];
}
