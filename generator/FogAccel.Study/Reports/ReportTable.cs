using FogAccel.Study.Evaluation;

namespace FogAccel.Study.Reports;

/// <summary>A table with a title and a note, which the terminal and the HTML report both know how to show.</summary>
internal sealed record ReportTable(
    string Title, string Note, IReadOnlyList<string> Headings, IReadOnlyList<string[]> Rows)
{
    /// <summary>What a cell shows when its figure does not exist.</summary>
    public const string None = "-";

    public static string Number(double? value, string format = "F3") =>
        value?.ToString(format, System.Globalization.CultureInfo.InvariantCulture) ?? None;

    public static string Number(double? value, Interval? interval) =>
        Number(value) + (interval is null ? "" : $" [{Number(interval.Low)}, {Number(interval.High)}]");

    public static string Percent(double? share) => share is null ? None : $"{Number(100 * share, "F1")}%";
}
