using FogAccel.Study.Evaluation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FogAccel.Study.Reports;

/// <summary>
/// Plots episodes caught against false cues, and against time cued, as the decision threshold moves. Each data set
/// has a line.
/// </summary>
internal static class TradeOffPlots
{
    private const int Height = 360;

    private static readonly OxyColor[] Colours =
        [Plot.Blue, Plot.Orange, Plot.Green, Plot.Purple, Plot.Red, Plot.Sky, OxyColors.Black];

    public static string Caption(Summary summary)
    {
        string caption = "The trade-off as the threshold moves in steps of 0.05. The large dot is the design's own "
            + "threshold. At low thresholds there are fewer false cues only because they merge into long ones.";
        if (summary.Cueing.Episodes == 0)
        {
            return $"{caption} Nobody here freezes, so the threshold is shown in place of episodes caught.";
        }

        return summary.DataSets.Any(set => set.Cueing.Episodes == 0)
            ? $"{caption} A dashed line is a data set in which nobody freezes. Its height is the share of episodes "
                + "caught in all the other data sets."
            : caption;
    }

    public static Plot[] Of(Summary summary, double threshold) =>
    [
        Draw(summary, threshold, "False cues an hour", point => point.FalseCuesPerHour),
        Draw(summary, threshold, "Time cued outside episodes (%)", point => 100 * point.CuedShare),
    ];

    private static Plot Draw(Summary summary, double threshold, string cost, Func<TradePoint, double?> costOf)
    {
        int episodes = summary.Cueing.Episodes;
        double CaughtByAll(int index) => summary.Trade.Zip(summary.DataSets)
            .Sum(each => (each.First.Points[index].CaughtShare ?? 0) * each.Second.Cueing.Episodes) / episodes;
        DataPoint At(TradePoint point, int index) => new(
            costOf(point) ?? double.NaN,
            episodes == 0 ? point.Threshold : 100 * (point.CaughtShare ?? CaughtByAll(index)));

        double most = Math.Max(summary.Trade.SelectMany(trade => trade.Points).Max(costOf) ?? 0, 1);
        var plot = new Plot(
            Plot.HalfWidth,
            Height,
            Plot.Axis(AxisPosition.Bottom, cost, -0.02 * most, 1.04 * most),
            episodes == 0
                ? Plot.Axis(AxisPosition.Left, "Threshold", 0, 1)
                : Plot.Axis(AxisPosition.Left, "Episodes caught (%)", -2, 102));
        foreach (var (number, trade) in summary.Trade.Index())
        {
            var colour = Colours[number % Colours.Length];
            var line = new LineSeries
            {
                Title = number < Colours.Length ? Plot.Label(trade.DataSet) : null,
                Color = colour,
                LineStyle = episodes > 0 && trade.Points[0].CaughtShare is null ? LineStyle.Dash : LineStyle.Solid,
                StrokeThickness = 1.5,
            };
            line.Points.AddRange(trade.Points.Select(At));
            var (own, _) = line.Points.Zip(trade.Points).First(each => each.Second.Threshold == threshold);
            plot.Model.Series.Add(line);
            plot.Model.Series.Add(new ScatterSeries
            {
                Points = { new ScatterPoint(own.X, own.Y) },
                MarkerType = MarkerType.Circle,
                MarkerFill = colour,
            });
        }

        var corner = episodes == 0 ? LegendPosition.TopRight : LegendPosition.BottomRight;
        return plot.WithLegend(LegendPlacement.Inside, corner, LegendOrientation.Vertical);
    }
}
