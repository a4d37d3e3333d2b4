using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;

namespace FogAccel.Recordings.Columns;

/// <summary>Finds the force sensors of two insoles among a table's columns.</summary>
internal static partial class InsoleColumns
{
    private const string Fillers = "insole|foot|force|fsr|sensor|cell|v?grf|f|s";

    /// <summary>
    /// The left foot's columns and then as many of the right's, each in the order of their numbers. Empty if the table
    /// has no pair of insoles.
    /// </summary>
    public static int[] Find(Table table, IReadOnlyList<ColumnName> names, Dictionary<Role, int[]> given)
    {
        int[] left = given.GetValueOrDefault(Role.Left) ?? Foot(names, 'l');
        int[] right = given.GetValueOrDefault(Role.Right) ?? Foot(names, 'r');
        if (left.Length == right.Length)
        {
            return [.. left, .. right];
        }

        if (given.ContainsKey(Role.Left) || given.ContainsKey(Role.Right))
        {
            throw FogAccelException.BadInput($"{table.Path}: --columns leaves {left.Length} force sensors on the "
                + $"left and {right.Length} on the right. Give each foot as many, as in left=2-9,right=10-17.");
        }

        return [];
    }

    public static void RequireNewtons(Table table, ColumnMap columns)
    {
        foreach (int column in columns.Forces)
        {
            if (columns.Names.ElementAtOrDefault(column)?.UnitText is { } unit
                && unit.ToLowerInvariant() is not ("n" or "newton" or "newtons"))
            {
                throw FogAccelException.BadInput($"{table.Path}: column {table.Describe(column)} is in "
                    + $"{Cells.Show(unit)}, and an insole's forces must be in newtons.");
            }
        }
    }

    private static int[] Foot(IReadOnlyList<ColumnName> names, char side) =>
    [
        .. from each in names.Index()
           let match = Force().Match(each.Item.Key)
           where match.Success && match.Groups["side"].Value[0] == side
           orderby int.Parse(match.Groups["number"].Value, System.Globalization.CultureInfo.InvariantCulture)
           select each.Index,
    ];

    // As in L1, left_fsr_3 or "Right Force 8".
    [GeneratedRegex($"^({Fillers})*(?<side>left|right|l|r)({Fillers})*(?<number>[0-9]{{1,2}})n?$")]
    private static partial Regex Force();
}
