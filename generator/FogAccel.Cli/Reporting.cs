using System.CommandLine;
using FogAccel.Recordings.Values;
using FogAccel.Study.Reports;

namespace FogAccel.Cli;

/// <summary>
/// The <c>--report</c> option, and the printing of result tables, for the commands that report on accuracy.
/// </summary>
internal static class Reporting
{
    public static Option<string> Option { get; } = new("--report")
    {
        Description = "Also write a report with plots, as one self-contained file.",
        HelpName = "HTML",
    };

    public static void Print(IEnumerable<ReportTable> tables)
    {
        foreach (var table in tables)
        {
            Console.WriteLine($"\n{table.Title}. {table.Note}");
            Output.Table(table.Headings, table.Rows.Select(row => row.Select(Cells.Printable)));
        }
    }
}
