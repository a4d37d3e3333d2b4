using FogAccel.Model.Sensors;
using FogAccel.Recordings.Names;
using FogAccel.Recordings.Tables;
using FogAccel.Recordings.Values;
using MathNet.Numerics.Statistics;

namespace FogAccel.Recordings.Columns;

/// <summary>Guesses the columns of a table from its numbers alone.</summary>
internal static class ColumnGuess
{
    private const int FewestRows = 16;
    private const int SearchedColumns = 64;

    /// <summary>The column of each role that the head's numbers suggest; empty if they show no sensor.</summary>
    /// <param name="table">The table.</param>
    /// <param name="names">The columns' names, if any. They serve only to rule columns out.</param>
    /// <param name="ofFile">What the file's name or title says that it measures.</param>
    public static SortedDictionary<Role, int> FromValues(
        Table table, IReadOnlyList<ColumnName> names, Measurement ofFile)
    {
        var found = new SortedDictionary<Role, int>();
        if (table.HeadCount < FewestRows || ofFile.IsUnusable())
        {
            return found;
        }

        int[] clocks = [.. Enumerable.Range(0, table.Width).TakeWhile(column => IsClock(table, column))];
        int[] starts = StartsOfTriples(table, names, clocks.Length);
        bool isGyroscope = ofFile == Measurement.AngularRate;
        int first = starts.FirstOrDefault(start => isGyroscope ? Swings(table, start) : HoldsGravity(table, start), -1);
        if (first < 0)
        {
            return found;
        }

        // An accelerometer's gyroscope stands right after it, or right before.
        int beside = new[] { first + 3, first - 3 }
            .FirstOrDefault(start => !isGyroscope && starts.Contains(start) && Swings(table, start), -1);
        for (int axis = 0; axis < 3; axis++)
        {
            found[isGyroscope ? Roles.Gyroscope[axis] : Roles.Accelerometer[axis]] = first + axis;
            if (beside >= 0)
            {
                found[Roles.Gyroscope[axis]] = beside + axis;
            }
        }

        if (clocks.Length > 0)
        {
            // A time says more than a count of rows.
            found[Role.Time] = clocks.FirstOrDefault(column => !StepsByOne(table, column), clocks[0]);
        }

        int last = table.Width - 1;
        if (last == found.Values.Max() + 1 && table.HeadValues(last).All(value => value is 0 or 1))
        {
            found[Role.Label] = last;
        }

        return found;
    }

    /// <summary>Whether a column mostly rises by 1 from row to row, as a counter does.</summary>
    public static bool StepsByOne(Table table, int column) => Steps(table, column).Median() == 1;

    /// <summary>Whether a column holds times of day, or numbers that hardly ever fall and often rise.</summary>
    public static bool IsClock(Table table, int column) =>
        TimestampReader.Parse(table.HeadCells(column).First()) is not null
        || (Steps(table, column).Count(step => step >= 0) > 0.98 * (table.HeadCount - 2)
            && Steps(table, column).Count(step => step > 0) > table.HeadCount / 50);

    /// <summary>
    /// Where three axes could start. The places that divide the columns after the clocks into threes come first.
    /// </summary>
    private static int[] StartsOfTriples(Table table, IReadOnlyList<ColumnName> names, int clocks)
    {
        bool IsRuledOut(int column) => column < names.Count && names[column].Measurement.IsUnusable();

        int places = Math.Clamp(table.Width - clocks - 2, 0, SearchedColumns);
        return [.. Enumerable.Range(clocks, places)
            .Where(start => !Enumerable.Range(start, 3).Any(IsRuledOut))
            .OrderBy(start => (start - clocks) % 3 != 0)];
    }

    private static IEnumerable<double> Steps(Table table, int column) =>
        table.HeadValues(column).Skip(1).Zip(table.HeadValues(column), (value, before) => value - before);

    // Forces and pressures can be of any size, but are never negative.
    private static bool HoldsGravity(Table table, int start) =>
        new Gravity(table, [start, start + 1, start + 2])
            is { SuggestedUnit: not null, IsPresent: true, IsNoiseless: false }
        && !IsQuaternion(table, start) && !IsQuaternion(table, start - 1)
        && Enumerable.Range(start, 3).All(column => table.HeadValues(column).Distinct().Count() > 2)
        && Enumerable.Range(start, 3).SelectMany(table.HeadValues).Any(value => value < 0);

    /// <summary>Whether the squares of four columns add up to 1 on every row.</summary>
    private static bool IsQuaternion(Table table, int start) => start >= 0 && table.HeadRowValues().All(row =>
        Math.Abs(row.Skip(start).Take(4).Sum(value => Math.Pow(value, 2)) - 1) < 0.005);

    /// <summary>
    /// Whether three columns average out near 0. A leg that turns one way turns back, which a magnetic field or a
    /// temperature does not.
    /// </summary>
    private static bool Swings(Table table, int start) => Enumerable.Range(start, 3).All(column =>
        table.HeadValues(column).Where(double.IsFinite).ToArray() is var values
        && Math.Abs(values.Mean()) < 0.5 * values.StandardDeviation());
}
