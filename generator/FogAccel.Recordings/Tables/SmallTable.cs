using FogAccel.Model;
using FogAccel.Model.Sensors;

namespace FogAccel.Recordings.Tables;

/// <summary>A table that people write and that is held whole, such as a list of episodes or of subjects.</summary>
internal static class SmallTable
{
    /// <summary>Its filled rows, without comments. Of a workbook, the first sheet that is wanted.</summary>
    public static List<SmallRow> Read(string path, Func<List<SmallRow>, bool> isWanted, int most = int.MaxValue)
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

    private static List<SmallRow> ReadWanted(string path, Func<List<SmallRow>, bool> isWanted, int most)
    {
        using var rows = RowFile.Open(path, ofWords: true);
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

    private static List<SmallRow> ReadSheet(string path, IRows rows, int most)
    {
        var sheet = new List<SmallRow>();
        for (long size = 0; sheet.Count < most && rows.MoveToFilled(path);)
        {
            string[] cells = [.. rows.Copy().Select(Cells.Plain)];
            size += cells.Sum(cell => cell.Length + 1);
            if (size > Limits.ListMegabytes << 20)
            {
                throw FogAccelException.BadInput($"{path}: it is larger than the limit of {Limits.ListMegabytes} MB.");
            }

            bool comments = cells[0] is ['#', ..] && (cells[0] is [_, ' ', ..] || cells.Count(cell => cell != "") < 2);
            if (!comments && !Cells.IsSummary(cells[0]))
            {
                sheet.Add(new SmallRow(rows.Line, cells));
            }
        }

        return sheet;
    }
}

/// <summary>A row and its line in the file.</summary>
internal sealed record SmallRow(long Line, string[] Cells)
{
    /// <summary>Empty where there is no such column.</summary>
    public string this[int? column] => column is { } at && at < Cells.Length ? Cells[at] : "";
}
