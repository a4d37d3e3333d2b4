using FogAccel.Model;
using FogAccel.Study.Evaluation;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace FogAccel.Study.Reports;

/// <summary>
/// Plots a recording's acceleration, score, labels and cues against time. It keeps a few points for each column of
/// pixels, so the SVG stays small however long the recording is.
/// </summary>
internal sealed class TimelinePlot
{
    public const string Legend = "From the top: the magnitude of the acceleration; the score, with the threshold "
        + "dashed; the raters' freezes in orange, with unlabelled time in grey; and the node's cues in blue.";

    private const int Height = 250, Columns = 800;

    private readonly Recording _recording;
    private readonly int _from;
    private readonly int _to;
    private readonly double _columnS;
    private readonly Plot _plot;

    private TimelinePlot(Recording recording, int from, int to)
    {
        (_recording, _from, _to) = (recording, from, to);
        _columnS = (End(to - 1) - _recording.Times[from]) / Columns;
        double highest = Math.Ceiling(Enumerable.Range(from, to - from).Max(Acceleration) + 0.1);
        var rows = new CategoryAxis
        {
            Position = AxisPosition.Left,
            Labels = { "Cue", "Label" },
            Minimum = -0.5,
            Maximum = 1.5,
        };
        _plot = new Plot(
            Plot.FullWidth,
            Height,
            Plot.Axis(AxisPosition.Bottom, "Time (s)", _recording.Times[from], End(to - 1)),
            Lane("signal", 0.64, 1, Plot.Axis(AxisPosition.Left, "|a| (g)", 0, highest), step: highest),
            Lane("score", 0.22, 0.56, Plot.Axis(AxisPosition.Left, "Score", 0, 1), step: 1),
            Lane("rows", 0, 0.16, rows, step: 1));
        (_plot.Model.PlotMargins, _plot.Model.PlotAreaBorderThickness) =
            (new OxyThickness(48, 4, 8, 40), new OxyThickness(0, 0, 0, 1));
    }

    /// <summary>Plots the samples from <paramref name="from"/> up to just before <paramref name="to"/>.</summary>
    public static Plot Of(Replay replay, int from, int to)
    {
        var timeline = new TimelinePlot(replay.Recording, from, to);
        var samples = replay.Recording.Samples;
        timeline.Trace("signal", OxyColor.FromRgb(0x44, 0x44, 0x44), 0.6, timeline.Acceleration);
        timeline.Trace("score", Plot.Blue, 1.3, n => replay.Detections[n].Score);
        timeline.Bars(row: 1, OxyColors.Gainsboro, n => samples[n].Label == Label.Unknown);
        timeline.Bars(row: 1, Plot.Orange, n => samples[n].Label == Label.Freeze);
        timeline.Bars(row: 0, Plot.Blue, n => replay.Cues[n]);
        timeline._plot.Model.Annotations.Add(new LineAnnotation
        {
            Type = LineAnnotationType.Horizontal,
            Y = replay.Design.Decision.Threshold,
            YAxisKey = "score",
            Color = Plot.Grey,
        });
        return timeline._plot;
    }

    private static Axis Lane(string key, double bottom, double top, Axis axis, double step)
    {
        (axis.Key, axis.StartPosition, axis.EndPosition, axis.MajorStep) = (key, bottom, top, step);
        (axis.AxislineStyle, axis.AxislineColor, axis.TicklineColor) = (LineStyle.Solid, Plot.Grey, Plot.Grey);
        return axis;
    }

    private double End(int sample) => _recording.Times[sample] + (1 / _recording.SampleRate);

    private double Acceleration(int n)
    {
        var sample = _recording.Samples[n].Sample;
        return double.Hypot(double.Hypot(sample.Ax, sample.Ay), sample.Az) * Sample.GPerCount;
    }

    // The least and the greatest value of each column, so that no spike is lost.
    private void Trace(string lane, OxyColor colour, double thickness, Func<int, double> value)
    {
        var line = new LineSeries
        {
            YAxisKey = lane,
            Color = colour,
            StrokeThickness = thickness,
            MinimumSegmentLength = 1,
        };
        double last = _recording.Times[_from];
        foreach (int[] column in Enumerable.Range(_from, _to - _from).Chunk(((_to - _from - 1) / Columns) + 1))
        {
            foreach (int n in new SortedSet<int> { column.MinBy(value), column.MaxBy(value) })
            {
                // Break the line at a jump in time.
                if (_recording.Times[n] - last > (2 * _columnS) + (2 / _recording.SampleRate))
                {
                    line.Points.Add(DataPoint.Undefined);
                }

                last = _recording.Times[n];
                line.Points.Add(new DataPoint(last, value(n)));
            }
        }

        _plot.Model.Series.Add(line);
    }

    // Bars less than a column apart are joined.
    private void Bars(int row, OxyColor colour, Func<int, bool> holds)
    {
        RectangleAnnotation? bar = null;
        foreach (int n in Enumerable.Range(_from, _to - _from).Where(holds))
        {
            if (bar is null || _recording.Times[n] - bar.MaximumX > _columnS)
            {
                bar = new() { YAxisKey = "rows", Fill = colour, MinimumX = _recording.Times[n] };
                (bar.MinimumY, bar.MaximumY) = (row - 0.4, row + 0.4);
                _plot.Model.Annotations.Add(bar);
            }

            bar.MaximumX = Math.Max(End(n), bar.MinimumX + _columnS);
        }
    }
}
