using FogAccel.Model.Sensors;
using FogAccel.Model.Settings;
using FogAccel.Study.Evaluation;
using FogAccel.Study.Training;
using static FogAccel.Study.Reports.ReportTable;

namespace FogAccel.Study.Reports;

/// <summary>The tables and sentences in which the terminal and the HTML report show an evaluation.</summary>
internal static class EvaluationTables
{
    /// <summary>A few sentences that say what was scored, and how.</summary>
    public static string DescribeMethod(Summary summary)
    {
        var recordings = summary.Recordings.ToList();
        List<string> sentences =
        [
            $"Design {summary.Design}, {DescribeFolds(summary)}: {summary.Subjects.Count()} subject(s), "
                + $"{recordings.Count} labelled recording(s).",
        ];

        int listed = recordings.Count(recording => recording.ListedEpisodes);
        if (listed > 0)
        {
            sentences.Add($"{listed} take their labels from lists of episodes, and "
                + $"{recordings.Count - listed} keep their own.");
        }

        int atBlockEnds = recordings.Count(recording => recording.AtBlockEnds);
        if (atBlockEnds > 0)
        {
            sentences.Add($"{atBlockEnds} recording(s) are scored only at the end of each 2 s block.");
        }

        var adapt = summary.Protocol.Adapt;
        if (adapt == AdaptMode.Calibrate)
        {
            sentences.Add($"The model is calibrated on each subject's first {CalibrationWalk.AdvisedS} s without a "
                + "freeze, and what follows is scored.");
        }
        else if (adapt == AdaptMode.Button)
        {
            sentences.Add("A simulated wearer presses the button, and the model learns from that throughout. The "
                + "detector's own cues in the second half of each subject's recordings are scored.");
        }
        else if (adapt != AdaptMode.Off)
        {
            sentences.Add($"The model learns ({Key.SnakeCase($"{adapt}")}) on the first half of each subject's "
                + "recordings, and the second half is scored with learning off.");
        }

        if (summary.LeftOut.Count > 0)
        {
            sentences.Add($"{summary.LeftOut.Count} more subject(s) are left out, as they lack "
                + $"{Adaptation.Needs(adapt)}.");
        }

        return string.Join(' ', sentences);
    }

    /// <summary>The tables that cover all the subjects together, except the table of cues, which comes first.</summary>
    public static IEnumerable<ReportTable> OverallFigures(Summary summary)
    {
        if (summary.Activities.Count > 0)
        {
            yield return CueTables.ByActivity(summary.Activities);
        }

        if (summary.DataSets.Count > 1)
        {
            yield return ByDataSet(summary);
        }

        yield return Accuracy(summary);
        yield return ClinicalMeasures(summary);
        if (summary.SensorSets is { } sensors)
        {
            yield return new ReportTable(
                "By sensor position",
                $"Means over subjects, with the best AUROC first. {DescribeSmallestSet(summary)}".TrimEnd(),
                ["Sensor", "AUROC", "Pooled AUROC", "Sensitivity", "Specificity"],
                [
                    .. sensors.Select(each => new[]
                    {
                        SensorNames(each.Sensors), Mean(each.Auroc), Pooled(each.Auroc), Mean(each.Sensitivity),
                        Mean(each.Specificity),
                    }),
                ]);
        }
    }

    public static string SensorNames(IEnumerable<string> sensors) => string.Join(" + ", sensors);

    public static string DescribeSmallestSet(Summary summary) => summary.SmallestSensorSet is { } set
        ? $"The smallest set within {100 * SensorRanking.Slack}% of the best AUROC is {SensorNames(set)}."
        : "";

    public static ReportTable BySubject(Summary summary)
    {
        string[] IfAdapted(string cell) => IsAdapted(summary) ? [cell] : [];

        return new ReportTable(
            "Subjects",
            "AP is average precision, and BA is balanced accuracy. False/h is false cues an hour. "
                + "A dash means that the figure needs a class, freeze or no freeze, that the subject lacks.",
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

    public static ReportTable ByRecording(Summary summary) => new(
        "Recordings",
        "Time frozen, as the raters labelled it and as the node detected it, then the episodes and the cues.",
        ["File", "Subject", "Frozen, rated", "Frozen, detected", "Episodes", "Caught", "Cues", "False cues"],
        [
            .. summary.Recordings.Select(each => new[]
            {
                Path.GetFileName(each.File), each.Subject, Percent(each.PercentFrozenRated / 100),
                Percent(each.PercentFrozenDetected / 100), $"{each.Cueing.Episodes}", $"{each.Cueing.Caught}",
                $"{each.Cueing.Cues}", $"{each.Cueing.FalseCues}",
            }),
        ]);

    private static ReportTable ByDataSet(Summary summary)
    {
        string[] IfAdapted(params string[] cells) => IsAdapted(summary) ? cells : [];

        return new ReportTable(
            "By data set",
            "BA is balanced accuracy. Flagged is the share of all decisions outside episodes that say freeze. "
                + "The other figures are means over subjects.",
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

    private static ReportTable Accuracy(Summary summary)
    {
        List<(string Name, Figure Figure)> figures =
        [
            ("AUROC", summary.Auroc), ("Average precision", summary.AveragePrecision),
            ("Sensitivity", summary.Sensitivity),
            ("Specificity", summary.Specificity), ("Balanced accuracy", summary.BalancedAccuracy), ("F1", summary.F1),
        ];
        string counts = $"Counts of decisions: {Spell(summary.Counts)}.";
        if (summary.Tolerant is { } tolerant)
        {
            counts += $" With the 2 s tolerance: {Spell(tolerant.Counts)}.";
            figures.AddRange(
                ("Sensitivity, 2 s tolerance", tolerant.Sensitivity),
                ("Specificity, 2 s tolerance", tolerant.Specificity),
                ("Balanced accuracy, 2 s tolerance", tolerant.BalancedAccuracy), ("F1, 2 s tolerance", tolerant.F1));
        }

        string[] IfAdapted(params string[] cells) => IsAdapted(summary) ? cells : [];

        return new ReportTable(
            "Accuracy",
            "Brackets hold 95% bootstrap intervals over subjects. Pooled figures take all samples together, and are "
                + $"optimistic, as they also reward telling people who freeze from people who do not. {counts}",
            ["Metric", "Mean of subjects", "Pooled", .. IfAdapted("Mean before", "Pooled before")],
            [
                .. figures.Select(string[] (each) =>
                [
                    each.Name, Mean(each.Figure), Pooled(each.Figure),
                    .. IfAdapted(Number(each.Figure.MeanBefore), Number(each.Figure.PooledBefore)),
                ]),
            ]);
    }

    private static ReportTable ClinicalMeasures(Summary summary)
    {
        var (timeFrozen, episodes) = summary.Agreement;
        List<string[]> rows =
        [
            ["ICC with the raters, time frozen", Number(timeFrozen.Value, timeFrozen.Interval)],
            ["ICC with the raters, number of episodes", Number(episodes.Value, episodes.Interval)],
        ];
        if (summary.QuietStanding is { } standing)
        {
            rows.Add(["Quiet standing flagged", Percent(standing.Flagged)]);
            rows.Add(["Cues in quiet standing", $"{standing.Cues} in {Number(standing.Seconds, "F0")} s"]);
        }

        return new ReportTable(
            "Clinical measures",
            "ICC is the intraclass correlation over recordings, where 1 is perfect agreement. "
                + "Each cue from the node's trigger counts as one of its episodes.",
            ["Measure", "Value"],
            rows);
    }

    private static string DescribeFolds(Summary summary) => summary switch
    {
        { CrossValidated: false } => "one model scored as it is",
        { Folds: { } folds } => $"leaving out each of {folds} groups of subjects in turn",
        _ => "leaving one subject out",
    };

    private static bool IsAdapted(Summary summary) => summary.Protocol.Adapt != AdaptMode.Off;

    private static string Mean(Figure figure) => Number(figure.Mean, figure.MeanInterval);

    private static string Pooled(Figure figure) => Number(figure.Pooled, figure.PooledInterval);

    private static string Spell(Confusion counts) => $"TP {counts.Tp}, TN {counts.Tn}, FP {counts.Fp}, FN {counts.Fn}";
}
