using FogAccel.Study.Evaluation;
using static FogAccel.Study.Reports.Listing;

namespace FogAccel.Study.Reports;

/// <summary>Designs side by side, as tables.</summary>
internal static class ComparisonListings
{
    public static Listing Headline(Comparison comparison) => new(
        "Designs side by side",
        "AUROC and balanced accuracy are means over subjects. The gain is in AUROC over "
            + $"{comparison.Designs[0].Design}, with its 95% interval. "
            + "Clocks are the core's for a decision, without learning.",
        [
            "Data set", "Design", "Caught", "False cues an hour", "Time cued", "Delay, s", "AUROC", "Gain",
            "Balanced accuracy", "Clocks", "Memory, kbit", "Multipliers",
        ],
        [
            .. comparison.Designs.SelectMany(design => design.Evaluation.DataSets.Select(set => Row(design, set)))
                .GroupBy(row => row[0]).SelectMany(rows => rows),
        ]);

    /// <summary>One table, if <c>--by-sensor</c> was given.</summary>
    public static IEnumerable<Listing> Sensors(Comparison comparison)
    {
        string[][] rows =
        [
            .. from design in comparison.Designs
               from each in design.Evaluation.SensorSets ?? []
               let worn = EvaluationListings.Worn(each.Sensors)
               orderby each.Sensors.Count, worn
               select new[] { worn, design.Design, Number(each.Auroc.Mean, each.Auroc.MeanInterval) },
        ];
        string smallest = string.Concat(
            comparison.Designs.Select(design => $" {design.Design}: {EvaluationListings.Smallest(design.Evaluation)}"));
        return rows.Length == 0 ? []
            : [new("By sensor position", $"Means over subjects.{smallest}", ["Sensor", "Design", "AUROC"], rows)];
    }

    public static Listing Subjects(Comparison comparison)
    {
        var scores = comparison.Designs
            .Select(design => design.Evaluation.Subjects.ToDictionary(each => each.Subject, each => each.Auroc))
            .ToList();
        var subjects = scores.SelectMany(own => own).Where(each => each.Value is not null).Select(each => each.Key);
        return new(
            "AUROC of each subject",
            "Those who have both classes.",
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
