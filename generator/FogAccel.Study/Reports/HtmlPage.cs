using System.Xml;
using System.Xml.Linq;
using FogAccel.Model.Files;
using OxyPlot;

namespace FogAccel.Study.Reports;

/// <summary>
/// Builds a self-contained HTML file from headings, paragraphs, tables and plots. It is built as an XML tree, so that
/// the name of a file or a subject can never be taken for markup.
/// </summary>
internal sealed class HtmlPage(string title)
{
    private readonly XElement _body = new("body", new XElement("h1", Printable(title)));
    private int _tables;
    private int _figures;

    /// <summary>Replaces each character that XML forbids, such as a control character, with U+FFFD.</summary>
    public static string Printable(string text) => string.Concat(text.EnumerateRunes().Select(rune =>
        rune.IsBmp && !XmlConvert.IsXmlChar((char)rune.Value) ? "\uFFFD" : rune.ToString()));

    public void Heading(string text) => _body.Add(new XElement("h2", Printable(text)));

    public void Paragraph(string text, string style = "plain") =>
        _body.Add(new XElement("p", new XAttribute("class", style), Printable(text)));

    public void Preformatted(string text) => _body.Add(new XElement("pre", Printable(text)));

    public void Table(ReportTable table)
    {
        static XElement Row(string cell, IEnumerable<string> texts) =>
            new("tr", texts.Select(text => new XElement(cell, Printable(text))));

        _body.Add(new XElement(
            "table",
            new XElement(
                "caption", new XElement("b", $"Table {++_tables}. {table.Title}. "), Printable(table.Note)),
            new XElement("thead", Row("th", table.Headings)),
            new XElement("tbody", "", table.Rows.Select(row => Row("td", row)))));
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
            new XElement("style", Resources.Read(typeof(HtmlPage).Assembly, "Reports/report.css")));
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

    /// <summary>Measures text as large as a browser draws it. OxyPlot's own measure cuts off labels.</summary>
    private sealed class TextMeasurer() : PdfRenderContext(1, 1, OxyColors.White)
    {
        private const double PixelsPerPoint = 4.0 / 3;

        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize * PixelsPerPoint, fontWeight);
    }
}
