using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace FogAccel.Study;

/// <summary>A plot and its size in pixels, in the look that all reports share.</summary>
internal sealed class Plot
{
    public const int FullWidth = 860, HalfWidth = 420;

    public Plot(int width, int height, params IEnumerable<Axis> axes)
    {
        (Width, Height) = (width, height);
        foreach (var axis in axes)
        {
            Model.Axes.Add(axis);
        }
    }

    // Okabe and Ito's colours, which colour-blind readers can tell apart.
    public static OxyColor Blue { get; } = OxyColor.FromRgb(0x00, 0x72, 0xB2);

    public static OxyColor Orange { get; } = OxyColor.FromRgb(0xE6, 0x9F, 0x00);

    public static OxyColor Green { get; } = OxyColor.FromRgb(0x00, 0x9E, 0x73);

    public static OxyColor Grey { get; } = OxyColor.FromRgb(0x99, 0x99, 0x99);

    public int Width { get; }

    public int Height { get; }

    public PlotModel Model { get; } = new()
    {
        DefaultFont = "Helvetica",
        Culture = System.Globalization.CultureInfo.InvariantCulture,
        PlotAreaBorderColor = Grey,
    };

    public static LinearAxis Axis(AxisPosition position, string title, double minimum, double maximum) => new()
    {
        Position = position,
        Title = title,
        Minimum = minimum,
        Maximum = maximum,
        MinorTickSize = 0,
        TicklineColor = Grey,
        AxisTitleDistance = 8,
    };

    public Plot WithLegend(LegendPlacement placement, LegendPosition position, LegendOrientation orientation)
    {
        Model.Legends.Add(new Legend
        {
            LegendPlacement = placement,
            LegendPosition = position,
            LegendOrientation = orientation,
            LegendLineSpacing = 6,
        });
        return this;
    }
}
