namespace FogAccel.Study;

/// <summary>
/// Draws the examples of people who never freeze, leaning toward those that the model has taken for a freeze.
/// Drawn evenly they teach little, as most are easy walking. Subjects share it as they do an <see cref="Urn"/>.
/// </summary>
internal sealed class LeaningUrn
{
    // What an example weighs that was never scored high, against 1 for each round that was sure of a freeze.
    private const double EasyWeight = 0.01;

    private readonly IReadOnlyList<Example> _examples;
    private readonly double[] _shares;
    private readonly double[] _faults;
    private readonly double[] _cumulative;

    public LeaningUrn(IReadOnlyList<Example> examples)
    {
        _examples = examples;
        var counts = examples.CountBy(example => example.Subject).ToDictionary();
        _shares = [.. examples.Select(example => 1 / Math.Sqrt(counts[example.Subject]))];
        (_faults, _cumulative) = (new double[examples.Count], new double[examples.Count]);
        Lean(_ => 0);
    }

    /// <summary>Takes in each example's score. Earlier faults still count, or they would come back.</summary>
    public void Lean(Func<Example, double> scoreOf)
    {
        double total = 0;
        for (int i = 0; i < _cumulative.Length; i++)
        {
            double score = scoreOf(_examples[i]);
            _faults[i] += score * score;
            _cumulative[i] = total += _shares[i] * (_faults[i] + EasyWeight);
        }
    }

    public Example Draw(Random random)
    {
        int found = Array.BinarySearch(_cumulative, random.NextDouble() * _cumulative[^1]);
        return _examples[found < 0 ? ~found : found];
    }
}
