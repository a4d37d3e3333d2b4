using FogAccel.Study.Evaluation;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace FogAccel.Study.Reports;

/// <summary>An evaluation's plots of accuracy: ROC curves, time frozen, and each subject's figures.</summary>
internal static class AccuracyPlots
{
    private const int RowHeight = 18;

    // A curve has up to 65,537 corners; those closer than this would fall on one pixel.
    private const double Resolution = 0.003;

    /// <summary>Each subject's ROC curve, and the pooled one. The evaluation must have both classes.</summary>
    public static Plot Roc(EvaluationResult evaluation)
    {
        var plot = new Plot(
            Plot.HalfWidth,
            Plot.HalfWidth,
            Plot.Axis(AxisPosition.Bottom, "1 - specificity", 0, 1),
            Plot.Axis(AxisPosition.Left, "Sensitivity", 0, 1));
        var series = plot.Model.Series;
        series.Add(Diagonal(1));
        var ranked = evaluation.Subjects.Where(subject => subject.Metrics.Auroc is not null);
        foreach (var (index, subject) in ranked.Index())
        {
            series.Add(Curve(
                subject.Ranking, index == 0 && evaluation.Subjects.Count > 1 ? "Each subject" : null, Plot.Grey, 0.8));
        }

        series.Add(Curve(evaluation.Ranking, "Pooled", Plot.Blue, 2.5));
        var pooled = Metrics.Of(evaluation.Counts);
        series.Add(Dots("Threshold", MarkerType.Circle, Plot.Orange, [(1 - pooled.Specificity, pooled.Sensitivity)]));
        return plot.WithLegend(LegendPlacement.Inside, LegendPosition.BottomRight, LegendOrientation.Vertical);
    }

    public static Plot TimeFrozen(IEnumerable<RecordingScore> recordings)
    {
        var plot = new Plot(
            Plot.HalfWidth,
            Plot.HalfWidth,
            Plot.Axis(AxisPosition.Bottom, "Time frozen by the raters (%)", -3, 103),
            Plot.Axis(AxisPosition.Left, "Time frozen by the node (%)", -3, 103));
        var points = recordings.Select(
            (double?, double?) (each) => (each.PercentFrozenRated, each.PercentFrozenDetected));
        plot.Model.Series.Add(Diagonal(100));
        plot.Model.Series.Add(Dots(null, MarkerType.Circle, OxyColor.FromAColor(150, Plot.Blue), points));
        return plot;
    }

    public static Plot Subjects(IReadOnlyList<SubjectScore> subjects)
    {
        var names = new CategoryAxis
        {
            Position = AxisPosition.Left,
            StartPosition = 1,
            EndPosition = 0,
            Minimum = -0.7,
            Maximum = subjects.Count - 0.3,
            IsTickCentered = true,
            TickStyle = TickStyle.None,
            MajorGridlineStyle = LineStyle.Dot,
        };
        names.Labels.AddRange(subjects.Select(subject => Plot.Label(subject.Name)));
        var values = Plot.Axis(AxisPosition.Bottom, "", -0.02, 1.02);
        var plot = new Plot(Plot.FullWidth, 110 + (RowHeight * subjects.Count), values, names);
        void Add(string title, MarkerType marker, OxyColor colour, Func<SubjectScore, double?> figure) =>
            plot.Model.Series.Add(
                Dots(title, marker, colour, subjects.Select((subject, row) => (figure(subject), (double?)row))));

        if (subjects[0].Before is null)
        {
            Add("Sensitivity", MarkerType.Triangle, Plot.Orange, subject => subject.Metrics.Sensitivity);
            Add("Specificity", MarkerType.Square, Plot.Green, subject => subject.Metrics.Specificity);
            Add("AUROC", MarkerType.Circle, Plot.Blue, subject => subject.Metrics.Auroc);
        }
        else
        {
            Add(
                "Balanced accuracy before",
                MarkerType.Square,
                Plot.Grey,
                each => each.Before!.Metrics.BalancedAccuracy);
            Add("After adaptation", MarkerType.Circle, Plot.Blue, subject => subject.Metrics.BalancedAccuracy);
        }

        return plot.WithLegend(LegendPlacement.Outside, LegendPosition.TopCenter, LegendOrientation.Horizontal);
    }

    private static LineSeries Diagonal(double end) => new()
    {
        Points = { new(0, 0), new(end, end) },
        Color = Plot.Grey,
        LineStyle = LineStyle.Dot,
        StrokeThickness = 1,
    };

    private static LineSeries Curve(Ranking ranking, string? title, OxyColor colour, double thickness)
    {
        var line = new LineSeries { Title = title, Color = colour, StrokeThickness = thickness };
        var curve = ranking.Curve();
        line.Points.AddRange(curve
            .Select(each =>
                new DataPoint((double)each.Others / curve[^1].Others, (double)each.Freezes / curve[^1].Freezes))
            .DistinctBy(point => Math.Floor((point.X + point.Y) / Resolution))
            .Append(new DataPoint(1, 1)));
        return line;
    }

    private static ScatterSeries Dots(
        string? title, MarkerType marker, OxyColor colour, IEnumerable<(double? X, double? Y)> points)
    {
        var dots = new ScatterSeries { Title = title, MarkerType = marker, MarkerFill = colour, MarkerSize = 4 };
        dots.Points.AddRange(points.Where(point => point.X is not null)
            .Select(point => new ScatterPoint(point.X!.Value, point.Y!.Value)));
        return dots;
    }
}
