using FogAccel.Study.Evaluation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;
using static FogAccel.Study.Reports.ReportTable;

namespace FogAccel.Study.Reports;

/// <summary>
/// What <c>evaluate --adapt button</c> adds to its output: the presses, and false cues as time goes by.
/// </summary>
internal static class ButtonReport
{
    private const int Height = 280;

    /// <summary>The table of presses; none unless the model was adapted by the button.</summary>
    public static ReportTable[] Presses(Summary summary) => summary.Protocol.Presses is not { } habit ? [] :
    [
        new ReportTable(
            "Presses of a simulated wearer",
            $"The wearer makes {Percent(habit.Share)} of the presses that the labels call for, and dismisses "
                + $"{Percent(habit.Wrong)} of the true cues. These counts cover all the time worn.",
            ["Data set", "Dismissals", "Calls", "Presses an hour", "Presses a person"],
            [
                .. summary.DataSets.Select(set => new[]
                {
                    set.DataSet, $"{set.Button!.Dismissals}", $"{set.Button.Calls}",
                    Number(set.Button.PressesPerHour, "F1"),
                    Number((double)(set.Button.Dismissals + set.Button.Calls) / set.Subjects, "F1"),
                }),
            ]),
    ];

    public static void AddTo(HtmlPage page, Summary summary)
    {
        foreach (var table in Presses(summary))
        {
            page.Table(table);
            page.Figure(
                "False cues against time worn, with a simulated wearer. Each step pools the subjects who wore the "
                    + "node that long, so the later ones rest on fewer people.",
                [.. summary.DataSets.Select(set => FalseCues(set.DataSet, set.Button!.ByTimeWorn))]);
        }
    }

    private static Plot FalseCues(string dataSet, IReadOnlyList<WearSpan> spans)
    {
        double most = spans.Max(span => Math.Max(span.FalseCuesPerHour, span.FalseCuesPerHourBefore));
        var plot = new Plot(
            Plot.HalfWidth,
            Height,
            Plot.Axis(AxisPosition.Bottom, $"Minutes worn, {Plot.Label(dataSet)}", 0, spans[^1].ToMinute),
            Plot.Axis(AxisPosition.Left, "False cues an hour", 0, 1.25 * Math.Max(most, 1)));
        plot.Model.Series.Add(Steps("No button", Plot.Orange, spans, span => span.FalseCuesPerHourBefore));
        plot.Model.Series.Add(Steps("With the button", Plot.Blue, spans, span => span.FalseCuesPerHour));
        return plot.WithLegend(LegendPlacement.Inside, LegendPosition.TopRight, LegendOrientation.Horizontal);
    }

    private static LineSeries Steps(
        string title, OxyColor colour, IEnumerable<WearSpan> spans, Func<WearSpan, double> rate)
    {
        var line = new LineSeries { Title = title, Color = colour, StrokeThickness = 1.5 };
        foreach (var span in spans)
        {
            line.Points.AddRange(new DataPoint(span.FromMinute, rate(span)), new DataPoint(span.ToMinute, rate(span)));
        }

        return line;
    }
}
