using System.Xml;
using System.Xml.Linq;
using FogAccel.Model.Files;
using OxyPlot;

namespace FogAccel.Study.Reports;

/// <summary>One HTML file that needs no other. It is built as a tree, so a name can never turn into markup.</summary>
internal sealed class Page(string title)
{
    private readonly XElement _body = new("body", new XElement("h1", Printable(title)));
    private int _tables;
    private int _figures;

    /// <summary>Replaces what neither XML nor a reader can take.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? "\uFFFD" : rune.ToString()));

    public void Heading(string text) => _body.Add(new XElement("h2", Printable(text)));

    public void Paragraph(string text, string style = "plain") =>
        _body.Add(new XElement("p", new XAttribute("class", style), Printable(text)));

    public void Preformatted(string text) => _body.Add(new XElement("pre", Printable(text)));

    public void Table(Listing listing)
    {
        static XElement Row(string cell, IEnumerable<string> texts) =>
            new("tr", texts.Select(text => new XElement(cell, Printable(text))));

        _body.Add(new XElement(
            "table",
            new XElement(
                "caption", new XElement("b", $"Table {++_tables}. {listing.Title}. "), Printable(listing.Note)),
            new XElement("thead", Row("th", listing.Headings)),
            new XElement("tbody", "", listing.Rows.Select(row => Row("td", row)))));
    }

    public void Figure(string caption, params IReadOnlyList<Plot> plots)
    {
        _figures++;
        _body.Add(new XElement(
            "figure",
            plots.Select((plot, index) => Draw(plot, $"figure{_figures}-{index}-", caption)),
            new XElement("figcaption", new XElement("b", $"Figure {_figures}. "), Printable(caption))));
    }

    public override string ToString()
    {
        var head = new XElement(
            "head",
            new XElement("meta", new XAttribute("charset", "utf-8")),
            new XElement("meta", new XAttribute("name", "viewport"), new XAttribute("content", "width=device-width")),
            new XElement("title", Printable(title)),
            new XElement("style", Resources.Read(typeof(Page).Assembly, "Reports/report.css")));
        var html = new XElement("html", new XAttribute("lang", "en"), head, _body);
        return $"<!DOCTYPE html>\n{html}\n".ReplaceLineEndings("\n");
    }

    private static XElement Draw(Plot plot, string prefix, string description)
    {
        var svg = XElement.Parse(
            SvgExporter.ExportToString(plot.Model, plot.Width, plot.Height, isDocument: false, new TextMeasurer()));
        svg.SetAttributeValue("width", plot.Width);
        svg.SetAttributeValue("height", plot.Height);
        svg.SetAttributeValue("viewBox", $"0 0 {plot.Width} {plot.Height}");
        svg.SetAttributeValue("role", "img");
        svg.SetAttributeValue("aria-label", Printable(description));

        // Each plot numbers its clip paths from 1, but a page has one set of ids.
        foreach (var attribute in svg.Descendants().Attributes())
        {
            attribute.Value = attribute.Name == "id"
                ? prefix + attribute.Value
                : attribute.Value.Replace("url(#", $"url(#{prefix}", StringComparison.Ordinal);
        }

        return svg;
    }

    /// <summary>OxyPlot takes text for smaller than a browser draws it, and so cuts off labels and legends.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        private const double PixelsPerPoint = 4.0 / 3;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize * PixelsPerPoint, fontWeight);
    }
}
