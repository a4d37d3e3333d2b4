using FogAccel.Recordings.Episodes;
using FogAccel.Recordings.Studies;
using FogAccel.Recordings.Values;

namespace FogAccel.Cli.Commands;

/// <summary>The lines in which <c>inspect</c> says which rows made a recording's episodes.</summary>
internal static class EpisodeRowLines
{
    private const int Shown = 8;

    /// <summary>Each line comes after a line break.</summary>
    public static string Of(Inspection file)
    {
        var lines = file.EpisodeRows.Select(rows => Line(Heading(rows.Use), Describe(rows))).ToList();
        if (file.Events is not null && file.EpisodeRows.All(rows => rows.Use != RowUse.Freeze))
        {
            lines.Insert(0, Line(Heading(RowUse.Freeze), "no row"));
        }

        if (file.Raters.Count > 0)
        {
            lines.Add(Line("raters", $"{Some(file.Raters)}; time on which they disagree is unlabelled"));
        }

        return string.Concat(lines);
    }

    private static string Line(string heading, string text) => $"{Environment.NewLine}  {heading,-10}{text}";

    private static string Heading(RowUse use) => use switch
    {
        RowUse.Freeze => "freezes",
        RowUse.Unlabelled => "no label",
        _ => "left out",
    };

    private static string Describe(EpisodeRows rows)
    {
        string count = rows.Rows == 1 ? "1 row" : $"{rows.Rows:N0} rows";
        string tier = rows.Tier is null ? "the list" : Cells.Printable(rows.Tier);
        string values = rows.Values.Count == 0 ? "" : $": {Some(rows.Values)}";
        string lines = Some([.. rows.Lines.Select(line => $"{line}")]);
        string place = lines == "" ? "" : $" ({(rows.Rows == 1 ? "line" : "lines")} {lines})";
        return $"{count} of {tier}{values}{place}";
    }

    private static string Some(IReadOnlyList<string> items) =>
        string.Join(", ", items.Take(Shown).Select(item => Cells.Show(item))) + (items.Count > Shown ? ", ..." : "");
}
