using System.Xml;
using System.Xml.Linq;
using FogAccel.Model;
using FogAccel.Model.Files;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Episodes;

/// <summary>Reads an .eaf file, which the annotation program ELAN saves, as the table that ELAN would export.</summary>
internal static class ElanFile
{
    // A damaged file may have tiers that depend on each other in a circle.
    private const int DeepestTier = 32;

    public static bool IsOne(string path) => path.EndsWith(".eaf", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// A header, and a row for each annotation: its tier, its start and end in milliseconds, and its text. A
    /// tier without annotations has a row with only its name.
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

        var slots = document.Descendants("TIME_SLOT")
            .ToLookup(slot => Of(slot, "TIME_SLOT_ID"), slot => Of(slot, "TIME_VALUE"));
        var annotations = document.Descendants().Where(IsAnnotation).ToLookup(each => Of(each, "ANNOTATION_ID"));
        var rows = new List<ListRow> { new(0, ["tier", "start_ms", "end_ms", "annotation"]) };
        foreach (var tier in document.Descendants("TIER"))
        {
            string name = Cells.Normalise(Of(tier, "TIER_ID")).Trim();
            var own = tier.Descendants().Where(IsAnnotation).ToList();
            var siblings = own.ToLookup(each => Of(each, "ANNOTATION_REF"));
            foreach (var annotation in own)
            {
                // Annotations that divide their parent among them have no times of their own.
                string parent = Of(annotation, "ANNOTATION_REF");
                bool isShare = parent != "" && siblings[parent].DistinctBy(each => each.Value.Trim()).Skip(1).Any();
                var timed = isShare ? null : Aligned(annotation, annotations);
                string Time(string slot) => timed is null ? "" : slots[Of(timed, slot)].FirstOrDefault("");
                string value = Cells.Normalise(annotation.Value).Trim();
                rows.Add(new ListRow(Line(annotation), [name, Time("TIME_SLOT_REF1"), Time("TIME_SLOT_REF2"), value]));
            }

            if (own.Count == 0)
            {
                rows.Add(new ListRow(Line(tier), [name]));
            }
        }

        return document.Root?.Name.LocalName == "ANNOTATION_DOCUMENT"
            ? rows
            : throw FogAccelException.BadInput($"{path}: it is no ELAN file: it has no ANNOTATION_DOCUMENT.");
    }

    private static string Of(XElement element, string attribute) => element.Attribute(attribute)?.Value ?? "";

    private static int Line(XElement element) => ((IXmlLineInfo)element).LineNumber;

    private static bool IsAnnotation(XElement element) =>
        element.Name.LocalName is "ALIGNABLE_ANNOTATION" or "REF_ANNOTATION";

    /// <summary>The annotation whose times one has: itself or, in a dependent tier, a parent. Null if none.</summary>
    private static XElement? Aligned(XElement annotation, ILookup<string, XElement> annotations)
    {
        XElement? current = annotation;
        for (int depth = 0; depth < DeepestTier && current?.Name.LocalName == "REF_ANNOTATION"; depth++)
        {
            current = annotations[Of(current, "ANNOTATION_REF")].FirstOrDefault();
        }

        return current?.Name.LocalName == "ALIGNABLE_ANNOTATION" ? current : null;
    }
}
