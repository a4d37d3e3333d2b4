using FogAccel.Model;
using FogAccel.Recordings.Files;

namespace FogAccel.Recordings.Formats;

/// <summary>The rows of a text file or a workbook, as cells of text. Any of them may be a title or a header.</summary>
internal interface ITextRows : IRows
{
    /// <summary>The current row's line in the file, from 1.</summary>
    long Line { get; }

    /// <summary>How many cells the current row has.</summary>
    int Count { get; }

    /// <summary>
    /// Whether cells are parted by runs of spaces. Then none can be empty, and a name can fall apart.
    /// </summary>
    bool IsSpaced { get; }

    /// <summary>The name of the current sheet, if the file has more than one; else null.</summary>
    string? SheetAmongOthers { get; }

    /// <summary>A trimmed cell of the current row, valid until the next cell is asked for.</summary>
    ReadOnlySpan<char> this[int column] { get; }

    /// <summary>Moves to the next row. Returns false at the end of the file or sheet.</summary>
    bool MoveNext();

    /// <summary>Moves to a workbook's next sheet. Returns false if there is none.</summary>
    bool NextSheet();
}

/// <summary>What every reader of text rows needs.</summary>
internal static class TextRowsExtensions
{
    /// <summary>The cells of the current row, to keep.</summary>
    public static string[] CopyCells(this ITextRows rows) =>
        [.. Enumerable.Range(0, rows.Count).Select(column => rows[column].ToString())];

    /// <summary>Moves to the next row that has anything in it. Returns false if there is none.</summary>
    public static bool MoveToFilled(this ITextRows rows, string path)
    {
        while (rows.MoveNext())
        {
            if (rows.Count > Limits.Columns)
            {
                throw FogAccelException.BadInput(
                    $"{path}, line {rows.Line}: it has more than the limit of {Limits.Columns} columns.");
            }

            for (int column = 0; column < rows.Count; column++)
            {
                if (!rows[column].IsEmpty)
                {
                    return true;
                }
            }
        }

        return false;
    }
}
