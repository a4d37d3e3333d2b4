using FogAccel.Study.Evaluation;
using static FogAccel.Study.Reports.ReportTable;

namespace FogAccel.Study.Reports;

/// <summary>The tables that compare several designs on the same recordings.</summary>
internal static class ComparisonTables
{
    public static ReportTable Headline(Comparison comparison) => new(
        "Designs side by side",
        "AUROC and balanced accuracy are means over subjects. Gain is how much higher the AUROC is than that of "
            + $"{comparison.Designs[0].Design}, with its 95% interval. "
            + "Clocks are those that the core takes for one decision, without learning.",
        [
            "Data set", "Design", "Caught", "False cues an hour", "Time cued", "Delay, s", "AUROC", "Gain",
            "Balanced accuracy", "Clocks", "Memory, kbit", "Multipliers",
        ],
        [
            .. comparison.Designs.SelectMany(design => design.Evaluation.DataSets.Select(set => Row(design, set)))
                .GroupBy(row => row[0]).SelectMany(rows => rows),
        ]);

    /// <summary>Each design's AUROC for each set of sensors. There is no table without <c>--by-sensor</c>.</summary>
    public static IEnumerable<ReportTable> Sensors(Comparison comparison)
    {
        string[][] rows =
        [
            .. from design in comparison.Designs
               from each in design.Evaluation.SensorSets ?? []
               let names = EvaluationTables.SensorNames(each.Sensors)
               orderby each.Sensors.Count, names
               select new[] { names, design.Design, Number(each.Auroc.Mean, each.Auroc.MeanInterval) },
        ];
        if (rows.Length == 0)
        {
            return [];
        }

        string smallest = string.Concat(comparison.Designs.Select(
            design => $" {design.Design}: {EvaluationTables.DescribeSmallestSet(design.Evaluation)}"));
        return [new("By sensor position", $"Means over subjects.{smallest}", ["Sensor", "Design", "AUROC"], rows)];
    }

    public static ReportTable Subjects(Comparison comparison)
    {
        var scores = comparison.Designs
            .Select(design => design.Evaluation.Subjects.ToDictionary(each => each.Subject, each => each.Auroc))
            .ToList();
        var subjects = scores.SelectMany(own => own).Where(each => each.Value is not null).Select(each => each.Key);
        return new(
            "AUROC of each subject",
            "Only subjects who have both freezes and time without them have an AUROC.",
            ["Subject", .. comparison.Designs.Select(design => design.Design)],
            [
                .. subjects.Distinct().Select(subject =>
                    scores.Select(own => Number(own.GetValueOrDefault(subject))).Prepend(subject).ToArray()),
            ]);
    }

    private static string[] Row(ComparedDesign design, DataSetSummary set)
    {
        var (cueing, cost) = (set.Cueing, design.Cost);
        var gain = design.AurocGains.FirstOrDefault(each => each.DataSet == set.DataSet);
        return
        [
            set.DataSet, design.Design, Percent(cueing.CaughtShare), Number(cueing.FalseCuesPerHour, "F1"),
            Percent(cueing.CuedShare), Number(cueing.MedianDelayS, "F2"), Number(set.Mean.Auroc),
            Number(gain?.Mean, gain?.Interval), Number(set.Mean.BalancedAccuracy), Number(cost.DecisionClocks, "N0"),
            Number(cost.MemoryBits / 1024.0, "F1"), $"{cost.Multipliers}",
        ];
    }
}
