using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;

namespace FogAccel.Study.Reports;

/// <summary>An OxyPlot plot and its size in pixels, with the colours and fonts that all reports share.</summary>
internal sealed class Plot
{
    public const int FullWidth = 860, HalfWidth = 420;

    private const int LongestLabel = 32;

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

    public static OxyColor Purple { get; } = OxyColor.FromRgb(0xCC, 0x79, 0xA7);

    public static OxyColor Red { get; } = OxyColor.FromRgb(0xD5, 0x5E, 0x00);

    public static OxyColor Sky { get; } = OxyColor.FromRgb(0x56, 0xB4, 0xE9);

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

    // OxyPlot takes _{ and ^{ for a subscript and a superscript; a space of no width keeps them as text.
    public static string Label(string name) =>
        HtmlPage.Printable(name.Length > LongestLabel ? $"...{name[^LongestLabel..]}" : name)
            .Replace("{", "\u200B{", StringComparison.Ordinal);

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
