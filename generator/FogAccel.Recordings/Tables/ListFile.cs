using FogAccel.Model;
using FogAccel.Model.Sensors;
using FogAccel.Recordings.Files;
using FogAccel.Recordings.Formats;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Tables;

/// <summary>A table that people write and that is held whole, such as a list of episodes or of subjects.</summary>
internal static class ListFile
{
    /// <summary>
    /// Reads up to so many rows, without empty ones, comments and totals. Of a workbook it takes the first sheet that
    /// is wanted, or else the first.
    /// </summary>
    public static List<ListRow> Read(string path, Func<List<ListRow>, bool> isWanted, int most = int.MaxValue)
    {
        try
        {
            return ReadWanted(path, isWanted, most);
        }
        catch (FogAccelException error) when (error.InnerException is NoRecordingException)
        {
            // Else the recording that needs it would be passed over.
            throw FogAccelException.BadInput(error.Message);
        }
    }

    private static List<ListRow> ReadWanted(string path, Func<List<ListRow>, bool> isWanted, int most)
    {
        using var rows = FileFormats.OpenList(path);
        var first = ReadSheet(path, rows, most);
        var sheet = first;
        while (!isWanted(sheet))
        {
            if (!rows.NextSheet())
            {
                return first;
            }

            sheet = ReadSheet(path, rows, most);
        }

        return sheet;
    }

    private static List<ListRow> ReadSheet(string path, ITextRows rows, int most)
    {
        var sheet = new List<ListRow>();
        long size = 0;
        while (sheet.Count < most && rows.MoveToFilled(path))
        {
            string[] cells = [.. rows.CopyCells().Select(Cells.Normalise)];
            size += cells.Sum(cell => cell.Length + 1);
            if (size > Limits.ListMegabytes << 20)
            {
                throw FogAccelException.BadInput($"{path}: it is larger than the limit of {Limits.ListMegabytes} MB.");
            }

            // A header may start with # too, but has more cells and no space after it.
            bool isComment = cells[0].StartsWith("# ", StringComparison.Ordinal)
                || (cells[0].StartsWith('#') && cells.Count(cell => cell != "") < 2);
            if (!isComment && !Cells.IsSummary(cells[0]))
            {
                sheet.Add(new ListRow(rows.Line, cells));
            }
        }

        return sheet;
    }
}

/// <summary>A row and its line in the file.</summary>
internal sealed record ListRow(long Line, string[] Cells)
{
    /// <summary>The cell in a column; empty if the row has no such column.</summary>
    public string this[int? column] => column is { } at && at < Cells.Length ? Cells[at] : "";
}
