using FogAccel.Model.Sensors;
using FogAccel.Recordings.Tables;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Layouts;

/// <summary>Guesses the columns of a table from its numbers alone.</summary>
internal static class Shape
{
    private const int FewestRows = 16;
    private const int SearchedColumns = 64;

    /// <summary>The column of each role that the numbers suggest; empty if they show no sensor.</summary>
    /// <param name="table">The table.</param>
    /// <param name="names">They only rule columns out.</param>
    /// <param name="holds">What the file's name says is in it.</param>
    public static SortedDictionary<Role, int> Guess(Table table, IReadOnlyList<ColumnName> names, Measure holds)
    {
        var found = new SortedDictionary<Role, int>();
        if (table.Head.Count < FewestRows || holds > Measure.AngularRate)
        {
            return found;
        }

        int[] clocks = [.. Enumerable.Range(0, table.Width).TakeWhile(column => IsClock(table, column))];
        bool IsOtherQuantity(int column) => names.ElementAtOrDefault(column)?.Measure > Measure.AngularRate;
        int triples = Math.Clamp(table.Width - clocks.Length - 2, 0, SearchedColumns);
        int[] starts = [.. Enumerable.Range(clocks.Length, triples)
            .Where(start => !Enumerable.Range(start, 3).Any(IsOtherQuantity))
            .OrderBy(start => (start - clocks.Length) % 3 != 0)];
        bool turnsOnly = holds == Measure.AngularRate;
        int first = starts.FirstOrDefault(start => turnsOnly ? Swings(table, start) : HoldsGravity(table, start), -1);
        if (first < 0)
        {
            return found;
        }

        int beside = new[] { first + 3, first - 3 }
            .FirstOrDefault(start => !turnsOnly && starts.Contains(start) && Swings(table, start), -1);
        foreach (int axis in Enumerable.Range(0, 3))
        {
            found[(turnsOnly ? Role.Gx : Role.Ax) + axis] = first + axis;
            if (beside >= 0)
            {
                found[Role.Gx + axis] = beside + axis;
            }
        }

        if (clocks.Length > 0)
        {
            found[Role.Time] = clocks.MinBy(column => Counts(table, column));
        }

        int last = table.Width - 1;
        if (last == found.Values.Max() + 1 && table.HeadValues(last).All(value => value is 0 or 1))
        {
            found[Role.Label] = last;
        }

        return found;
    }

    /// <summary>It mostly steps by 1.</summary>
    public static bool Counts(Table table, int column) => Steps(table, column).Median() == 1;

    private static IEnumerable<double> Steps(Table table, int column) =>
        table.HeadValues(column).Skip(1).Zip(table.HeadValues(column), (value, before) => value - before);

    private static bool IsClock(Table table, int column) =>
        TimestampReader.Parse(table.HeadCells(column).First()) is not null
        || (Steps(table, column).Count(step => step >= 0) > 0.98 * (table.Head.Count - 2)
            && Steps(table, column).Count(step => step > 0) > table.Head.Count / 50);

    // Forces and pressures can be of any size, but are never negative.
    private static bool HoldsGravity(Table table, int start) =>
        new Gravity(table, [start, start + 1, start + 2]) is { Suggested: not null, IsSteady: true, IsExact: false }
        && !IsQuaternion(table, start) && !IsQuaternion(table, start - 1)
        && Enumerable.Range(start, 3).All(column => table.HeadValues(column).Distinct().Count() > 2)
        && Enumerable.Range(start, 3).SelectMany(table.HeadValues).Any(value => value < 0);

    private static bool IsQuaternion(Table table, int start) => start >= 0 && table.Head.All(row =>
        Math.Abs(row.Skip(start).Take(4).Sum(cell => Math.Pow(table.Numbers.ReadOrNaN(cell), 2)) - 1) < 0.005);

    /// <summary>A leg that turns one way turns back, which a magnetic field or a temperature does not.</summary>
    private static bool Swings(Table table, int start) => Enumerable.Range(start, 3).All(column =>
        table.HeadValues(column).Where(double.IsFinite).ToArray() is var values
        && Math.Abs(values.Mean()) < 0.5 * values.StandardDeviation());
}
