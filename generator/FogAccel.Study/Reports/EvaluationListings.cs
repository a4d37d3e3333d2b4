using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;
using static FogAccel.Study.Reports.Listing;

namespace FogAccel.Study.Reports;

/// <summary>An evaluation's summary as tables.</summary>
internal static class EvaluationListings
{
    /// <summary>What was done, in a few sentences.</summary>
    public static string Method(Summary summary)
    {
        var recordings = summary.Recordings.ToList();
        int atBlockEnds = recordings.Count(recording => recording.AtBlockEnds);
        int listed = recordings.Count(recording => recording.ListedEpisodes);
        string how = !summary.CrossValidated ? "one model as it is"
            : summary.Folds is { } folds ? $"leaving out each of {folds} groups of subjects"
            : "leaving one subject out";
        return $"Design {summary.Design}, {how}: {summary.Subjects.Count()} subject(s), "
            + $"{recordings.Count} labelled recording(s)."
            + (listed == 0 ? "" : $" {listed} take their labels from lists of episodes, and "
                + $"{recordings.Count - listed} keep their own.")
            + (atBlockEnds == 0 ? "" : $" {atBlockEnds} of them are scored at the ends of 2 s blocks.")
            + summary.Protocol.Adapt switch
            {
                AdaptMode.Off => "",
                AdaptMode.Calibrate => $" The model is calibrated on each subject's first {CalibrationWalk.AdvisedS} s "
                    + "without a freeze; what follows is scored.",
                var mode => $" Adaptation is {Key.SnakeCase($"{mode}")}, on each subject's first half; "
                    + "the second half is scored with learning off.",
            }
            + (summary.LeftOut.Count == 0 ? ""
                : $" {summary.LeftOut.Count} more subject(s) are left out, as they lack "
                    + $"{Adaptation.Needs(summary.Protocol.Adapt)}.");
    }

    /// <summary>All that follows the headline, but for the subjects and the recordings.</summary>
    public static IEnumerable<Listing> Overall(Summary summary)
    {
        if (summary.Activities.Count > 0)
        {
            yield return CueListings.Activities(summary.Activities);
        }

        if (summary.DataSets.Count > 1)
        {
            yield return DataSets(summary);
        }

        yield return Accuracy(summary);
        yield return Cueing(summary);
        if (summary.SensorSets is { } sensors)
        {
            yield return new Listing(
                "By sensor position",
                $"Means over subjects, the best first. {Smallest(summary)}".TrimEnd(),
                ["Sensor", "AUROC", "Pooled AUROC", "Sensitivity", "Specificity"],
                [
                    .. sensors.Select(each => new[]
                    {
                        Worn(each.Sensors), Mean(each.Auroc), Pooled(each.Auroc), Mean(each.Sensitivity),
                        Mean(each.Specificity),
                    }),
                ]);
        }
    }

    public static string Worn(IEnumerable<string> sensors) => string.Join(" + ", sensors);

    public static string Smallest(Summary summary) => summary.SmallestSensorSet is { } set
        ? $"The smallest set within {100 * SensorRanking.Slack}% of the best AUROC is {Worn(set)}."
        : "";

    public static Listing Subjects(Summary summary)
    {
        string[] IfAdapted(string cell) => summary.Protocol.Adapt == AdaptMode.Off ? [] : [cell];

        return new Listing(
            "Subjects",
            "AP is average precision and BA balanced accuracy. A dash stands where a subject lacks a class.",
            [
                "Subject", "AUROC", "AP", "Sens.", "Spec.", "BA", .. IfAdapted("BA before"), "F1", "Caught", "False/h",
                "Cued",
            ],
            [
                .. summary.Subjects.Select(string[] (each) =>
                [
                    each.Subject, Number(each.Auroc), Number(each.AveragePrecision), Number(each.Sensitivity),
                    Number(each.Specificity), Number(each.BalancedAccuracy),
                    .. IfAdapted(Number(each.Before?.BalancedAccuracy)),
                    Number(each.F1), $"{each.Cueing.Caught}/{each.Cueing.Episodes}",
                    Number(each.Cueing.FalseCuesPerHour, "F1"), Percent(each.Cueing.CuedShare),
                ]),
            ]);
    }

    public static Listing Recordings(Summary summary) => new(
        "Recordings",
        "Time frozen and episodes, by the raters and by the node.",
        ["File", "Subject", "Frozen, rated", "Frozen, detected", "Episodes", "Caught", "Cues", "False"],
        [
            .. summary.Recordings.Select(each => new[]
            {
                Path.GetFileName(each.File), each.Subject, Percent(each.PercentFrozenRated / 100),
                Percent(each.PercentFrozenDetected / 100), $"{each.Cueing.Episodes}", $"{each.Cueing.Caught}",
                $"{each.Cueing.Cues}", $"{each.Cueing.FalseCues}",
            }),
        ]);

    private static Listing DataSets(Summary summary)
    {
        string[] IfAdapted(params string[] cells) => summary.Protocol.Adapt == AdaptMode.Off ? [] : cells;

        return new Listing(
            "By data set",
            "Means over subjects, but for the share of all decisions outside episodes that is flagged.",
            ["Data set", "AUROC", "Sens.", "Spec.", "BA", "Flagged", .. IfAdapted("BA before", "Flagged before")],
            [
                .. summary.DataSets.Select(string[] (each) =>
                [
                    each.DataSet, Number(each.Mean.Auroc), Number(each.Mean.Sensitivity),
                    Number(each.Mean.Specificity), Number(each.Mean.BalancedAccuracy), Percent(each.Flagged),
                    .. IfAdapted(Number(each.Before?.Mean.BalancedAccuracy), Percent(each.Before?.Flagged)),
                ]),
            ]);
    }

    private static Listing Accuracy(Summary summary)
    {
        List<(string Name, Figure Figure)> figures =
        [
            ("AUROC", summary.Auroc), ("Average precision", summary.AveragePrecision),
            ("Sensitivity", summary.Sensitivity),
            ("Specificity", summary.Specificity), ("Balanced accuracy", summary.BalancedAccuracy), ("F1", summary.F1),
        ];
        string counts = $"Strict counts: {Spell(summary.Counts)}.";
        if (summary.Tolerant is { } tolerant)
        {
            counts += $" With tolerance: {Spell(tolerant.Counts)}.";
            figures.AddRange(
                ("Sensitivity, 2 s tolerance", tolerant.Sensitivity),
                ("Specificity, 2 s tolerance", tolerant.Specificity),
                ("Balanced accuracy, 2 s tolerance", tolerant.BalancedAccuracy), ("F1, 2 s tolerance", tolerant.F1));
        }

        string[] IfAdapted(params string[] cells) => summary.Protocol.Adapt == AdaptMode.Off ? [] : cells;

        return new Listing(
            "Accuracy",
            $"In brackets, 95% bootstrap intervals over subjects. Pooling flatters. {counts}",
            ["Metric", "Mean of subjects", "Pooled", .. IfAdapted("Mean before", "Pooled before")],
            [
                .. figures.Select(string[] (each) =>
                [
                    each.Name, Mean(each.Figure), Pooled(each.Figure),
                    .. IfAdapted(Number(each.Figure.MeanBefore), Number(each.Figure.PooledBefore)),
                ]),
            ]);
    }

    private static Listing Cueing(Summary summary)
    {
        var (cueing, (percent, episodes)) = (summary.Cueing, summary.Agreement);
        List<string[]> rows =
        [
            ["Episodes caught by a cue that started before onset", $"{cueing.CuedBeforeOnset}"],
            ["ICC with the raters, time frozen", Number(percent.Value, percent.Interval)],
            ["ICC with the raters, episodes", Number(episodes.Value, episodes.Interval)],
        ];
        if (summary.QuietStanding is { } standing)
        {
            rows.Add(["Quiet standing flagged", Percent(standing.Flagged)]);
            rows.Add(["Cues in quiet standing", $"{standing.Cues} in {Number(standing.Seconds, "F0")} s"]);
        }

        return new Listing(
            "Clinical measures",
            "Cues come from the node's own trigger. Labels in 2 s blocks give no delay.",
            ["Measure", "Value"],
            rows);
    }

    private static string Mean(Figure figure) => Number(figure.Mean, figure.MeanInterval);

    private static string Pooled(Figure figure) => Number(figure.Pooled, figure.PooledInterval);

    private static string Spell(Confusion counts) => $"TP {counts.Tp}, TN {counts.Tn}, FP {counts.Fp}, FN {counts.Fn}";
}
