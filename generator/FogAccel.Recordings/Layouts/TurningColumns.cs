using FogAccel.Model;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Names the columns of a copy of the data set "turning" that has lost its header.</summary>
internal static class TurningColumns
{
    private static readonly string[] Header =
        ["frame", "time [s]", "acc ml", "acc ap", "acc si", "gyr ml", "gyr ap", "gyr si", "label"];

    /// <summary>Names for the table's columns; null if it is not of this data set.</summary>
    /// <param name="table">A table without a header.</param>
    /// <param name="stated">What <c>--layout</c> names. Without that, a table that may be it is refused.</param>
    public static ColumnName[]? Recognise(Table table, Layout? stated)
    {
        if (table.Width is not (8 or 9))
        {
            return null;
        }

        if (stated is null && HasShape(table))
        {
            throw FogAccelException.BadInput($"{table.Path}: it has no header, and the shape of the data set " +
                "turning, whose axes have their own order and signs. If it is a copy of that, give --layout turning; " +
                "if not, --layout table.");
        }

        return stated == Layout.Turning ? [.. Header.Take(table.Width).Select(ColumnName.Parse)] : null;
    }

    /// <summary>It has a frame number, that number over 128, and gravity mostly on its third axis.</summary>
    private static bool HasShape(Table table)
    {
        int timedRows = table.HeadValues(0).Zip(table.HeadValues(1)).Count(row => row.First == row.Second * 128);
        double Pull(int column) => Math.Abs(table.HeadValues(column).Where(double.IsFinite).Sum());

        return 2 * timedRows > table.HeadCount && Enumerable.Range(2, 3).MaxBy(Pull) == 4;
    }
}
