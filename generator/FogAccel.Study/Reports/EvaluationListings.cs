using FogAccel.Model;
using static FogAccel.Study.Listing;

namespace FogAccel.Study;

/// <summary>An evaluation's summary as tables.</summary>
internal static class EvaluationListings
{
    /// <summary>What was done, in a few sentences.</summary>
    public static string Method(Summary summary)
    {
        var recordings = summary.Recordings.ToList();
        int atBlockEnds = recordings.Count(recording => recording.AtBlockEnds);
        string how = summary.CrossValidated ? "leaving one subject out" : "one model as it is";
        return $"Design {summary.Design}, {how}: {summary.Subjects.Count()} subject(s), "
            + $"{recordings.Count} labelled recording(s)."
            + (atBlockEnds == 0 ? "" : $" {atBlockEnds} of them are scored at the ends of 2 s blocks.")
            + (summary.Protocol.Adapt == LearningMode.Off ? ""
                : $" Adaptation is {Key.SnakeCase(summary.Protocol.Adapt.ToString())}, on each subject's first half; "
                    + "the second half is scored with learning off.")
            + (summary.LeftOut.Count == 0 ? ""
                : $" {summary.LeftOut.Count} more subject(s) are left out, as a half of theirs lacks "
                    + $"{Adaptation.LeastSecondsOfEachClass} s of a class.");
    }

    public static IEnumerable<Listing> Overall(Summary summary)
    {
        yield return Accuracy(summary);
        yield return Cueing(summary);
        if (summary.Sensors is { } sensors)
        {
            yield return new Listing(
                "By sensor position",
                "Means over subjects.",
                ["Sensor", "AUROC", "Pooled AUROC", "Sensitivity", "Specificity"],
                [
                    .. sensors.Select(each => new[]
                    {
                        each.Sensor, Mean(each.Auroc), Pooled(each.Auroc), Mean(each.Sensitivity),
                        Mean(each.Specificity),
                    }),
                ]);
        }
    }

    public static Listing Subjects(Summary summary)
    {
        string[] IfAdapted(string cell) => summary.Protocol.Adapt == LearningMode.Off ? [] : [cell];

        return new Listing(
            "Subjects",
            "AP is average precision and BA balanced accuracy. A dash stands where a subject lacks a class.",
            ["Subject", "AUROC", "AP", "Sens.", "Spec.", "BA", .. IfAdapted("BA before"), "F1", "Caught", "False/h"],
            [
                .. summary.Subjects.Select(string[] (each) =>
                [
                    each.Subject, Number(each.Auroc), Number(each.AveragePrecision), Number(each.Sensitivity),
                    Number(each.Specificity), Number(each.BalancedAccuracy),
                    .. IfAdapted(Number(each.Before?.BalancedAccuracy)),
                    Number(each.F1), $"{each.Cueing.Caught}/{each.Cueing.Episodes}",
                    Number(each.Cueing.FalseCuesPerHour, "F1"),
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

        string[] IfAdapted(params string[] cells) => summary.Protocol.Adapt == LearningMode.Off ? [] : cells;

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
            ["Episodes caught", $"{cueing.Caught} of {cueing.Episodes}"],
            ["Caught by a cue that was running already", $"{cueing.AlreadyCued}"],
            ["Caught by a cue that started before onset", $"{cueing.CuedBeforeOnset}"],
            ["Median delay from onset to cue, s", Number(cueing.MedianDelayS, "F2")],
            ["False cues per hour", Number(cueing.FalseCuesPerHour, "F1")],
            ["Time outside episodes that is cued", Percent(Metrics.Share(cueing.UnfrozenCuedS, cueing.UnfrozenS))],
            ["ICC with the raters, time frozen", Number(percent.Value, percent.Interval)],
            ["ICC with the raters, episodes", Number(episodes.Value, episodes.Interval)],
        ];
        if (summary.QuietStanding is { } standing)
        {
            rows.Add(["Quiet standing flagged", Percent(standing.Flagged)]);
            rows.Add(["Cues in quiet standing", $"{standing.Cues} in {Number(standing.Seconds, "F0")} s"]);
        }

        return new Listing(
            "Cues and clinical measures",
            "Cues come from the node's own trigger. Labels in 2 s blocks give no delay.",
            ["Measure", "Value"],
            rows);
    }

    private static string Mean(Figure figure) => Number(figure.Mean, figure.MeanInterval);

    private static string Pooled(Figure figure) => Number(figure.Pooled, figure.PooledInterval);

    private static string Spell(Confusion counts) => $"TP {counts.Tp}, TN {counts.Tn}, FP {counts.Fp}, FN {counts.Fn}";
}
