using System.Xml;
using System.Xml.Linq;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Episodes;

/// <summary>Reads an .eaf file, which the annotation program ELAN saves, as the table that ELAN would export.</summary>
internal static class ElanFile
{
    public static bool IsOne(string path) => path.EndsWith(".eaf", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A header, and a row for each annotation: its tier, its start and end in milliseconds, and its text.
    /// </summary>
    public static List<ListRow> Read(string path)
    {
        XDocument document;
        try
        {
            using var xml = XmlReader.Create(new StringReader(TextFile.Read(path)));
            document = XDocument.Load(xml, LoadOptions.SetLineInfo);
        }
        catch (XmlException error)
        {
            throw FogAccelException.BadInput($"{path}: it is no ELAN file: {error.Message}", error);
        }

        static string Of(XElement? element, string attribute) => element?.Attribute(attribute)?.Value ?? "";
        var slots = document.Descendants("TIME_SLOT")
            .ToLookup(slot => Of(slot, "TIME_SLOT_ID"), slot => Of(slot, "TIME_VALUE"));
        string Time(XElement annotation, string slot) => slots[Of(annotation, slot)].FirstOrDefault("");
        return
        [
            new ListRow(0, ["tier", "start_ms", "end_ms", "annotation"]),
            .. document.Descendants("ALIGNABLE_ANNOTATION").Select(each => new ListRow(((IXmlLineInfo)each).LineNumber,
            [
                Of(each.Ancestors("TIER").FirstOrDefault(), "TIER_ID"), Time(each, "TIME_SLOT_REF1"),
                Time(each, "TIME_SLOT_REF2"), each.Value.Trim(),
            ])),
        ];
    }
}
