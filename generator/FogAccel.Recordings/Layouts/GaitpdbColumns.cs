using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>
/// Recognises the files of PhysioNet's Gait in Parkinson's Disease, which have no header: a time, 8 left and 8 right
/// forces, and the total of each foot.
/// </summary>
internal static class GaitpdbColumns
{
    private const int SensorsPerFoot = 8;
    private const int FirstLeft = 1;
    private const int FirstRight = FirstLeft + SensorsPerFoot;
    private const int LeftTotal = FirstRight + SensorsPerFoot;
    private const int RightTotal = LeftTotal + 1;

    /// <summary>Names for the table's columns; null if it is not of this data set.</summary>
    public static ColumnName[]? Recognise(Table table)
    {
        bool fits = table.Width == RightTotal + 1 && table.Header.Count == 0
            && AddsUp(table, FirstLeft, LeftTotal) && AddsUp(table, FirstRight, RightTotal);
        string[] names = ["time [s]", .. Foot("left"), .. Foot("right"), "", ""];
        return fits ? Array.ConvertAll(names, ColumnName.Parse) : null;
    }

    private static IEnumerable<string> Foot(string side) =>
        Enumerable.Range(1, SensorsPerFoot).Select(number => $"{side}_{number} [N]");

    /// <summary>Whether, on most rows, one foot's forces come to its total within a newton.</summary>
    private static bool AddsUp(Table table, int first, int total)
    {
        var rests = table.HeadValues(total);
        for (int column = first; column < first + SensorsPerFoot; column++)
        {
            rests = rests.Zip(table.HeadValues(column), (rest, force) => rest - force);
        }

        return 2 * rests.Count(rest => Math.Abs(rest) < 1) > table.HeadCount;
    }
}
