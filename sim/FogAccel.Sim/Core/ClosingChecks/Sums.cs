namespace FogAccel.Sim.Core.ClosingChecks;

/// <summary>Finds a given number of values, repeats allowed, whose sum lies on an edge or next to it.</summary>
internal sealed class Sums
{
    private readonly int[] _values;

    // By the number of values, and their sum.
    private readonly bool[][] _possible;

    /// <param name="values">None is negative.</param>
    /// <param name="count">How many are added.</param>
    /// <param name="ceiling">The largest sum of interest.</param>
    public Sums(IEnumerable<int> values, int count, int ceiling)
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

    /// <summary>Addends of the nearest sum below the edge, and of the nearest that is not, where they exist.</summary>
    public IEnumerable<int[]> Around(int edge, Random random)
    {
        int[] sums = [Array.LastIndexOf(_possible[^1], true, edge - 1), Array.IndexOf(_possible[^1], true, edge)];
        return [.. sums.Where(sum => sum >= 0).Select(sum => Split(sum, random))];
    }

    private int[] Split(int sum, Random random)
    {
        int[] addends = new int[_possible.Length - 1];
        for (int left = addends.Length - 1; left >= 0; left--)
        {
            int[] choices = [.. _values.Where(value => value <= sum && _possible[left][sum - value])];
            sum -= addends[left] = choices[random.Next(choices.Length)];
        }

        random.Shuffle(addends);
        return addends;
    }
}
