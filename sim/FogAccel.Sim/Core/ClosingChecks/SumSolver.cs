namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>
/// Picks a fixed number of values, repeats allowed, whose sum lies on a limit or just below it. Directed tests use it
/// to reach comparisons that the core makes on a sum.
/// </summary>
internal sealed class SumSolver
{
    private readonly int[] _values;

    // _possible[n][sum] says whether some n of the values add up to sum.
    private readonly bool[][] _possible;

    /// <param name="values">The values to pick from. None may be negative.</param>
    /// <param name="count">How many are added.</param>
    /// <param name="ceiling">The largest sum of interest.</param>
    public SumSolver(IEnumerable<int> values, int count, int ceiling)
    {
        _values = [.. values.Distinct()];
        _possible = [.. Enumerable.Range(0, count + 1).Select(_ => new bool[ceiling + 1])];
        _possible[0][0] = true;
        for (int taken = 0; taken < count; taken++)
        {
            var (before, after) = (_possible[taken], _possible[taken + 1]);
            foreach (int value in _values)
            {
                for (int sum = value; sum <= ceiling; sum++)
                {
                    after[sum] |= before[sum - value];
                }
            }
        }
    }

    /// <summary>
    /// Up to two picks: one with the largest sum below the limit, and one with the smallest sum at or above it.
    /// </summary>
    public IEnumerable<int[]> Around(int limit, Random random)
    {
        int below = Array.LastIndexOf(_possible[^1], true, limit - 1);
        int atOrAbove = Array.IndexOf(_possible[^1], true, limit);
        return [.. new[] { below, atOrAbove }.Where(sum => sum >= 0).Select(sum => Split(sum, random))];
    }

    private int[] Split(int sum, Random random)
    {
        int[] addends = new int[_possible.Length - 1];
        for (int left = addends.Length - 1; left >= 0; left--)
        {
            int[] choices = [.. _values.Where(value => value <= sum && _possible[left][sum - value])];
            addends[left] = choices[random.Next(choices.Length)];
            sum -= addends[left];
        }

        random.Shuffle(addends);
        return addends;
    }
}
