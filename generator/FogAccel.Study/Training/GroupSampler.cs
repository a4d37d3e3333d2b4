namespace FogAccel.Study.Training;

/// <summary>
/// Draws examples by groups, each as often as its <see cref="ExampleList.Share"/> says. The draws step through
/// them by the golden ratio, so that any few dozen, such as the anchors, cover all of them evenly. Within a group
/// they can lean toward what the model takes for a freeze; between groups not, or one slow walker would crowd out
/// everyone's stops.
/// </summary>
internal sealed class GroupSampler
{
    private const double GoldenStep = 0.6180339887498949;

    // What an example weighs that was never scored high, against 1 for each round that was sure of a freeze.
    private const double EasyWeight = 0.01;

    private readonly ExampleList[] _groups;

    // Running totals: of the groups' shares, and of the weights within each group that has been scored.
    private readonly double[] _shares;
    private double[][]? _weights;
    private double _place;

    public GroupSampler(ExampleList examples, Func<Example, string> groupOf, Random random)
    {
        double total = 0;
        _groups = [.. examples.Split(groupOf).Values];
        _shares = [.. _groups.Select(own => total += own.Share)];
        _place = random.NextDouble();
    }

    /// <summary>
    /// Draws high-scoring examples more often from now on. Earlier scores count too, or old mistakes return.
    /// </summary>
    public void FavourMistakes(Func<Example, double> scoreOf)
    {
        _weights ??= [.. _groups.Select(own => own.Select((_, index) => (index + 1) * EasyWeight).ToArray())];
        foreach (var (own, totals) in _groups.Zip(_weights))
        {
            double added = 0;
            foreach (var (i, example) in own.Index())
            {
                double score = scoreOf(example);
                totals[i] += added += score * score;
            }
        }
    }

    public Example Draw()
    {
        _place = (_place + GoldenStep) % 1;
        var (group, within) = Find(_shares, _place);
        var own = _groups[group];
        return own[_weights is null ? (int)(within * own.Count) % own.Count : Find(_weights[group], within).Index];
    }

    // The item at a share of the whole, and how far into that item the share lies.
    private static (int Index, double Within) Find(double[] totals, double share)
    {
        double point = share * totals[^1];
        int found = Array.BinarySearch(totals, point), index = found < 0 ? ~found : found;
        double start = index == 0 ? 0 : totals[index - 1];
        return (index, (point - start) / (totals[index] - start));
    }
}
