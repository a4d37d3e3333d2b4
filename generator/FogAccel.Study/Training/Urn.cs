using MathNet.Numerics.Distributions;

namespace FogAccel.Study;

/// <summary>
/// Draws the examples of one class. A subject's share goes with the square root of their examples: in proportion,
/// a few people would supply most freezes; in equal shares, one short episode would count as much as an hour.
/// </summary>
internal sealed class Urn
{
    private readonly Example[][] _bySubject;
    private readonly double[] _shares;

    public Urn(IEnumerable<Example> examples)
    {
        _bySubject = [.. examples.GroupBy(example => example.Subject, (_, own) => own.ToArray())];
        _shares = [.. _bySubject.Select(own => Math.Sqrt(own.Length))];
    }

    public Example Draw(Random random)
    {
        var own = _bySubject[Categorical.Sample(random, _shares)];
        return own[random.Next(own.Length)];
    }
}
