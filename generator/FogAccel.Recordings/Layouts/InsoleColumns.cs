using System.Text.RegularExpressions;
using FogAccel.Model;
using FogAccel.Recordings.Tables;

namespace FogAccel.Recordings.Layouts;

/// <summary>Finds the force sensors of two insoles among a table's columns.</summary>
internal static partial class InsoleColumns
{
    /// <summary>What <c>--sensor</c> and the messages call the pair.</summary>
    public const string Sensor = "insoles";

    private const int PublishedSensors = 8;
    private const string Fillers = "insole|foot|force|fsr|sensor|cell|v?grf|f|s";

    /// <summary>PhysioNet's Gait in Parkinson's Disease: time, 8 left and 8 right forces, and the totals.</summary>
    public static ColumnName[]? PublishedNames(Table table)
    {
        const int Left = 1, Right = Left + PublishedSensors, Totals = Right + PublishedSensors;
        bool AddsUp(int first, int total) =>
            Enumerable.Range(first, PublishedSensors).Select(table.HeadValues)
                .Aggregate(table.HeadValues(total), (rest, forces) => rest.Zip(forces, (sum, force) => sum - force))
                .Average(rest => Math.Abs(rest) < 1 ? 1 : 0) > 0.5;
        IEnumerable<string> Foot(string side) => Enumerable.Range(1, PublishedSensors).Select(n => $"{side}_{n} [N]");

        return table is { Width: Totals + 2, Header.Count: 0 } && AddsUp(Left, Totals) && AddsUp(Right, Totals + 1)
            ? [.. Foot("left").Concat(Foot("right")).Prepend("time [s]").Append("").Append("").Select(ColumnName.Parse)]
            : null;
    }

    /// <summary>The left foot's columns and then as many of the right's, each by number; or none.</summary>
    public static int[] Find(Table table, IReadOnlyList<ColumnName> names, Dictionary<Role, int[]> given)
    {
        int[] Foot(Role role, char side) => given.GetValueOrDefault(role) ??
        [
            .. from each in names.Index()
               let match = Force().Match(each.Item.Key)
               where match.Success && match.Groups["side"].Value[0] == side
               orderby int.Parse(match.Groups["number"].Value, System.Globalization.CultureInfo.InvariantCulture)
               select each.Index,
        ];

        var (left, right) = (Foot(Role.Left, 'l'), Foot(Role.Right, 'r'));
        return left.Length == right.Length ? [.. left, .. right]
            : !given.ContainsKey(Role.Left) && !given.ContainsKey(Role.Right) ? []
            : throw FogAccelException.BadInput($"{table.Path}: --columns leaves {left.Length} force sensors on the "
                + $"left and {right.Length} on the right. Give each foot as many, as in left=2-9,right=10-17.");
    }

    public static void RequireNewtons(Table table, ColumnMap columns)
    {
        foreach (int column in columns.Forces)
        {
            if (columns.Names.ElementAtOrDefault(column)?.Unit is { } unit
                && unit.ToLowerInvariant() is not ("n" or "newton" or "newtons"))
            {
                throw FogAccelException.BadInput($"{table.Path}: column {table.Describe(column)} is in "
                    + $"{Cells.Show(unit)}, and an insole's forces must be in newtons.");
            }
        }
    }

    [GeneratedRegex($"^({Fillers})*(?<side>left|right|l|r)({Fillers})*(?<number>[0-9]{{1,2}})n?$")]
    private static partial Regex Force();
}
